namespace GlassGrid.Studies.Rows;

/// <summary>A sample of plates behind a fitted set, measured against the reference at its own tested size.</summary>
[Table("comparison_samples")]
internal sealed record ComparisonSampleRow : Row
{
    public string Compare { get; set; } = "";

    public string Parameters { get; set; } = "";

    public string Reference { get; set; } = "";

    public string Sample { get; set; } = "";

    /// <summary>Marks the one sample of each set whose lite stands for them all.</summary>
    public bool IsTypical { get; set; }

    public double LongM { get; set; }

    public double ShortM { get; set; }

    public double ThicknessM { get; set; }

    /// <summary>Null unless the plates are laminates.</summary>
    public string? Glazing { get; set; }

    public double RcssPa { get; set; }

    public double ReferenceRcssPa { get; set; }

    public double DurationS { get; set; }

    public double Probability { get; set; }

    /// <summary>The set's load resistance.</summary>
    public double? LoadPa { get; set; }

    /// <summary>The reference's, which is the design load.</summary>
    public double? ReferenceLoadPa { get; set; }

    public double? Ratio { get; set; }

    public double? RatioLow { get; set; }

    public double? RatioHigh { get; set; }

    /// <summary>The set's probability of breakage under the design load.</summary>
    public double? ProbabilityAtReference { get; set; }

    public double? ProbabilityAtReferenceLow { get; set; }

    public double? ProbabilityAtReferenceHigh { get; set; }

    /// <summary>Of this sample fitted alone, with the settings of the set's fit.</summary>
    public double? OwnRatio { get; set; }

    public double? OwnRatioLow { get; set; }

    public double? OwnRatioHigh { get; set; }

    public double? OwnProbabilityAtReference { get; set; }

    /// <summary>The broken and the survivors, without the excluded.</summary>
    public long Plates { get; set; }

    /// <summary>How many broke below the reference's load for their own thickness.</summary>
    public long BelowReference { get; set; }

    /// <summary>How many should have, if the reference is true.</summary>
    public double ExpectedBelowReference { get; set; }

    /// <summary>The same for the set's own load.</summary>
    public long BelowSet { get; set; }

    public double ExpectedBelowSet { get; set; }

    /// <summary>On the set's typical lite, the ratio of the pooled fit that leaves this sample out.</summary>
    public double? WithoutRatio { get; set; }

    /// <summary>How many of this sample's plates broke below the load of that fit, which never saw them.</summary>
    public long? BelowWithout { get; set; }

    public override void Place(string analysis, long casesBefore) => Compare = analysis;
}
