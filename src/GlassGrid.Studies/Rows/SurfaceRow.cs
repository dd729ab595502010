namespace GlassGrid.Studies.Rows;

/// <summary>One glass surface of a glazing under one load.</summary>
[Table("surfaces")]
internal sealed record SurfaceRow : Row
{
    /// <summary>"sweep" or "chart", which may share a name.</summary>
    public string Kind { get; set; } = "";

    public string Analysis { get; set; } = "";

    /// <summary>The case of the sweep, or the sheet of the chart.</summary>
    public long Case { get; set; }

    public string Glazing { get; set; } = "";

    public double LongM { get; set; }

    public double ShortM { get; set; }

    /// <summary>Negative for suction.</summary>
    public double LoadPa { get; set; }

    /// <summary>That any ply breaks.</summary>
    public double Probability { get; set; }

    /// <summary>From 1 at the outer face.</summary>
    public long Surface { get; set; }

    /// <summary>The lite that it belongs to, from 1 at the outside.</summary>
    public long Lite { get; set; }

    /// <summary>The net load of that lite, which is positive inwards.</summary>
    public double LiteLoadPa { get; set; }

    public double PeakStressPa { get; set; }

    public double RcssPa { get; set; }

    public double RiskShare { get; set; }

    public override void Place(string analysis, long casesBefore) => Analysis = analysis;
}
