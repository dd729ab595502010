namespace GlassGrid.Studies.Rows;

/// <summary>A beam with a central hole in four-point bending. Only the flaws round the hole count.</summary>
[Table("beams")]
internal sealed record BeamRow : Row, ICaseRow
{
    public string Beam { get; set; } = "";

    public long Case { get; set; }

    public string Parameters { get; set; } = "";

    public double WidthM { get; set; }

    public double? ThicknessM { get; set; }

    public double HoleDiameterM { get; set; }

    public double? RcssPa { get; set; }

    /// <summary>The total of both loads.</summary>
    public double? LoadN { get; set; }

    public double? Probability { get; set; }

    /// <summary>On the net section.</summary>
    public double? StressConcentration { get; set; }

    public double? PeakStressPa { get; set; }

    /// <summary>Where thickness was solved, that of the nominal thickness which serves, at its minimum.</summary>
    public double? NominalProbability { get; set; }

    public string Status { get; set; } = Ok;

    public string? Note { get; set; }

    /// <summary>"probability", "load" or "thickness".</summary>
    public string Solved { get; set; } = "";

    public double ShearSpanM { get; set; }

    public double? NominalThicknessM { get; set; }

    public double DurationS { get; set; }

    public double? TemperatureK { get; set; }

    public double? Humidity { get; set; }

    /// <summary>
    /// The confidence bounds of the solved quantity, where the set was fitted with a bootstrap. The others are null.
    /// </summary>
    public double? LoadLowN { get; set; }

    public double? LoadHighN { get; set; }

    public double? ProbabilityLow { get; set; }

    public double? ProbabilityHigh { get; set; }

    public double? ThicknessLowM { get; set; }

    public double? ThicknessHighM { get; set; }

    public override void Place(string analysis, long casesBefore)
    {
        Beam = analysis;
        Case += casesBefore;
    }
}

/// <summary>
/// The stress along a quarter of a hole's rim, by rising angle from the strip's axis: for the case in the middle of a beam sweep,
/// and for the typical specimen of each holed-beam sample of a fit.
/// </summary>
[Table("hole_stresses")]
internal sealed record HoleStressRow : Row
{
    /// <summary>The name of the beam sweep or the fit.</summary>
    public string Analysis { get; set; } = "";

    /// <summary>Null for a beam sweep.</summary>
    public string? Sample { get; set; }

    public double WidthM { get; set; }

    public double ThicknessM { get; set; }

    public double HoleDiameterM { get; set; }

    /// <summary>The computed one, on the net section, even where the analysis was given another.</summary>
    public double StressConcentration { get; set; }

    public double AngleRad { get; set; }

    /// <summary>γ: the stress over its peak.</summary>
    public double StressRatio { get; set; }

    public override void Place(string analysis, long casesBefore) => Analysis = analysis;
}
