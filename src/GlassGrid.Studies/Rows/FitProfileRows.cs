namespace GlassGrid.Studies.Rows;

/// <summary>
/// The fit at one value of the RCSS and the fatigue exponent. Point 0 is the estimate, and any others are alternatives.
/// </summary>
[Table("fit_profiles")]
internal sealed record FitProfileRow : Row
{
    public string Fit { get; set; } = "";

    public long Point { get; set; }

    public double RcssPa { get; set; }

    /// <summary>Null where the fit takes the material's.</summary>
    public double? FatigueExponent { get; set; }

    public double M { get; set; }

    public double LnKSi { get; set; }

    public double? Spread { get; set; }

    /// <summary>Twice how far ln L lies below its peak.</summary>
    public double Deviance { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}

/// <summary>A point on the outline of the joint confidence region of m and k, in order round it.</summary>
[Table("fit_regions")]
internal sealed record FitRegionRow : Row
{
    public string Fit { get; set; } = "";

    public double M { get; set; }

    public double LnKSi { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}

/// <summary>The load by which a share of a sample's typical specimens have broken, under a ramp of one rate.</summary>
[Table("rate_curves")]
internal sealed record RateCurveRow : Row
{
    public string Fit { get; set; } = "";

    public string Sample { get; set; } = "";

    public double Probability { get; set; }

    public double? RatePaS { get; set; }

    public double? LoadPa { get; set; }

    public double? RateNS { get; set; }

    public double? LoadN { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}
