namespace GlassGrid.Studies.Rows;

[Table("fits")]
internal sealed record FitRow : Row, ICaseRow
{
    /// <summary>A test rejects where its p-value is below this.</summary>
    public const double Significance = Strength.Fitting.FlawFit.Significance;

    public string Fit { get; set; } = "";

    /// <summary>"exact", "mle" or "moments".</summary>
    public string Method { get; set; } = "";

    /// <summary>Those that were fitted: the broken and the survivors, without the excluded.</summary>
    public long Specimens { get; set; }

    public double DurationS { get; set; }

    public double? M { get; set; }

    /// <summary>Null where the data set no bound.</summary>
    public double? MLow { get; set; }

    public double? MHigh { get; set; }

    public double? LnKSi { get; set; }

    public double? KMmN { get; set; }

    public double? KInLbf { get; set; }

    public double? RcssPa { get; set; }

    /// <summary>With loads and times in SI.</summary>
    public double? LogLikelihood { get; set; }

    public double? Ks { get; set; }

    public double? KsP { get; set; }

    public double? Ad { get; set; }

    public double? AdP { get; set; }

    /// <summary>The p-value of the test that one set serves all the samples; null for one sample.</summary>
    public double? PoolingP { get; set; }

    public string Status { get; set; } = Ok;

    public string? Note { get; set; }

    public long Broken { get; set; }

    /// <summary>Of every interval and bound that comes from this fit.</summary>
    public double Confidence { get; set; }

    /// <summary>"none", "given", "base", "min", "mean", "max" or "estimate".</summary>
    public string RcssMethod { get; set; } = "";

    /// <summary>Only for an estimated RCSS.</summary>
    public double? RcssLowPa { get; set; }

    public double? RcssHighPa { get; set; }

    /// <summary>How many bootstrap replicates could be fitted.</summary>
    public long Replicates { get; set; }

    /// <summary>"surface" or "line", which sets the units of k.</summary>
    public string Flaws { get; set; } = "surface";

    /// <summary>Only under the pseudo three-parameter model. The fit itself then has no RCSS.</summary>
    public double? FittedOnRcssPa { get; set; }

    /// <summary>"common" or "population".</summary>
    public string Pooling { get; set; } = "common";

    /// <summary>Null where it was to be estimated, and the data do not fix it.</summary>
    public double? FatigueExponent { get; set; }

    /// <summary>Only for an estimated one, and null where the data set no bound.</summary>
    public double? FatigueExponentLow { get; set; }

    public double? FatigueExponentHigh { get; set; }

    /// <summary>Only for a population.</summary>
    public double? Spread { get; set; }

    public double? SpreadLow { get; set; }

    public double? SpreadHigh { get; set; }

    /// <summary>
    /// For "mle": the exact method's load resistance over this fit's, on the tested piece where they differ most.
    /// </summary>
    public double? ExactLoadRatio { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}

/// <summary>A sample as one fit uses it.</summary>
[Table("samples")]
internal sealed record SampleRow : Row
{
    public string Fit { get; set; } = "";

    public string Sample { get; set; } = "";

    /// <summary>"plate", "uniform" or "holed-beam". For a uniform sample every load in pascals is a stress.</summary>
    public string Kind { get; set; } = "";

    public string? Supports { get; set; }

    public double? LongM { get; set; }

    public double? ShortM { get; set; }

    /// <summary>Of the sample's typical specimen, which its curve, map and load resistance refer to.</summary>
    public double? ThicknessM { get; set; }

    /// <summary>Null unless the plates are laminates, whose thickness is then that of all their glass.</summary>
    public string? Glazing { get; set; }

    /// <summary>Null unless they have interlayers, and all have the same.</summary>
    public double? ShearModulusPa { get; set; }

    public long Specimens { get; set; }

    public long Broken { get; set; }

    /// <summary>In a pooled fit, the m of this sample fitted alone.</summary>
    public double? OwnM { get; set; }

    /// <summary>Of a holed beam, like the next two.</summary>
    public double? WidthM { get; set; }

    public double? HoleDiameterM { get; set; }

    public double? ShearSpanM { get; set; }

    /// <summary>Of a plate's held edges.</summary>
    public double? Fixity { get; set; }

    /// <summary>How many of its fracture origins were tested against the fit's prediction.</summary>
    public long Origins { get; set; }

    /// <summary>The p-value of that test; null without origins.</summary>
    public double? OriginsP { get; set; }

    /// <summary>In a pooled fit, the fit with this sample left out.</summary>
    public double? WithoutM { get; set; }

    public double? WithoutLnKSi { get; set; }

    /// <summary>In a population, this sample's flaw density over the mean one.</summary>
    public double? DensityFactor { get; set; }

    public string? TestedBy { get; set; }

    /// <summary>Of the tests, or of their first report.</summary>
    public string? Year { get; set; }

    public string? Remark { get; set; }

    public string? Citation { get; set; }

    /// <summary>For a built-in sample, the work that printed its records, such as "Goswami 2022".</summary>
    public string? RecordsFrom { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}

/// <summary>A specimen, in file order. Excluded ones are listed too.</summary>
[Table("specimens")]
internal sealed record SpecimenRow : Row
{
    public string Fit { get; set; } = "";

    public string Sample { get; set; } = "";

    public string Specimen { get; set; } = "";

    public double? EquivalentStressPa { get; set; }

    /// <summary>For a plate.</summary>
    public double? EquivalentLoadPa { get; set; }

    /// <summary>For a beam.</summary>
    public double? EquivalentLoadN { get; set; }

    /// <summary>What the fit gives for this specimen at its equivalent load.</summary>
    public double? Probability { get; set; }

    /// <summary>Within its sample, by probability; null for a survivor or an excluded specimen.</summary>
    public double? MedianRank { get; set; }

    public string? Note { get; set; }

    public bool Survived { get; set; }

    public bool Excluded { get; set; }

    public bool Outlier { get; set; }

    /// <summary>
    /// The load that gives the sample's typical specimen the same probability: where it belongs on Weibull paper.
    /// </summary>
    public double? TypicalLoadPa { get; set; }

    public double? TypicalLoadN { get; set; }

    public double? ThicknessM { get; set; }

    public double? RcssPa { get; set; }

    /// <summary>Along the long side from a corner, within the plate.</summary>
    public double? OriginXM { get; set; }

    public double? OriginYM { get; set; }

    /// <summary>The end of a ramp. A coupon's is its stress.</summary>
    public double? FailureLoadPa { get; set; }

    public double? FailureLoadN { get; set; }

    public double? FailureTimeS { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}

/// <summary>
/// A point of the fitted distribution of a sample's typical specimen. Probabilities rise, and include 0.001 and 0.008.
/// </summary>
[Table("fit_curves")]
internal sealed record FitCurveRow : Row
{
    public string Fit { get; set; } = "";

    public string Sample { get; set; } = "";

    public double Probability { get; set; }

    public double? LoadPa { get; set; }

    /// <summary>Null without a bootstrap.</summary>
    public double? LoadLowPa { get; set; }

    public double? LoadHighPa { get; set; }

    public double? LoadN { get; set; }

    public double? LoadLowN { get; set; }

    public double? LoadHighN { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}

/// <summary>
/// Where a plate's risk lies at its median failure load, on a grid over the whole plate that tightens towards the edges, with
/// y varying fastest.
/// </summary>
[Table("risk_maps")]
internal sealed record RiskMapRow : Row
{
    public string Fit { get; set; } = "";

    public string Sample { get; set; } = "";

    public double XM { get; set; }

    public double YM { get; set; }

    /// <summary>Risk per area on both faces, over its mean on the plate.</summary>
    public double Density { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}

/// <summary>A refit to failures drawn from a fit. One that could not be fitted has no row.</summary>
internal abstract record RefitRow : Row
{
    public string Fit { get; set; } = "";

    public long Replicate { get; set; }

    public double M { get; set; }

    public double LnKSi { get; set; }

    public double Ks { get; set; }

    public double Ad { get; set; }

    /// <summary>Only for a population.</summary>
    public double? Spread { get; set; }

    public override void Place(string analysis, long casesBefore) => Fit = analysis;
}

[Table("replicates")]
internal sealed record ReplicateRow : RefitRow;

/// <summary>A replicate of the fit at another point of the profile than the estimate.</summary>
[Table("profile_replicates")]
internal sealed record ProfileReplicateRow : RefitRow
{
    public long Point { get; set; }
}
