namespace GlassGrid.Studies.Rows;

/// <summary>How many of a sample's tested origins lie in one part of the plate, and how many the fit puts there.</summary>
[Table("origin_zones")]
internal sealed record OriginZoneRow : Row
{
    public string Fit { get; set; } = "";

    public string Sample { get; set; } = "";

    /// <summary>"corners", "edges", "between" or "centre".</summary>
    public string Zone { get; set; } = "";

    public long Observed { get; set; }

    public double Expected { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}
