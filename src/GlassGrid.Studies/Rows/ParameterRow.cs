namespace GlassGrid.Studies.Rows;

/// <summary>A parameter set that the study used.</summary>
[Table("parameters")]
internal sealed record ParameterRow : Row
{
    public string Parameters { get; set; } = "";

    public double M { get; set; }

    /// <summary>ln k in metres and newtons; k itself leaves the range of a double at large m.</summary>
    public double LnKSi { get; set; }

    public double? KMmN { get; set; }

    public double? KInLbf { get; set; }

    public double DurationS { get; set; }

    public double RcssPa { get; set; }

    public string Source { get; set; } = "";

    public override void Place(string analysis, long casesBefore)
    {
    }
}
