using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Rows;

/// <summary>A sweep's row for one set, beside the reference set's result for the same case.</summary>
[Table("comparisons")]
internal sealed record ComparisonRow : LiteRow
{
    public string Compare { get; set; } = "";

    public string Reference { get; set; } = "";

    /// <summary>The set's solved quantity over the reference's.</summary>
    public double? Ratio { get; set; }

    /// <summary>Where either set was fitted with a bootstrap.</summary>
    public double? RatioLow { get; set; }

    public double? RatioHigh { get; set; }

    /// <summary>The reference's solved quantity: a load in pascals, a thickness in metres or a probability.</summary>
    public double? ReferenceValue { get; set; }

    public double? ReferenceRcssPa { get; set; }

    /// <summary>For a load resistance with RCSS: that over the reference set's without any.</summary>
    public double? TypeFactor { get; set; }

    /// <summary>What ASTM E1300 allows at this RCSS: 2 from 24 MPa, 4 from 69 MPa, and 1 below.</summary>
    public double? StandardTypeFactor { get; set; }

    /// <summary>The set's probability of breakage at the load or thickness that was solved for the reference.</summary>
    public double? ProbabilityAtReference { get; set; }

    public double? ProbabilityAtReferenceLow { get; set; }

    public double? ProbabilityAtReferenceHigh { get; set; }

    /// <summary>Whether the size lies beyond those tested for either set; null where neither has known samples.</summary>
    public bool? Extrapolated { get; set; }

    public override void Place(string analysis, long casesBefore)
    {
        Compare = analysis;
        Case += casesBefore;
    }
}

/// <summary>
/// A point of a figure that shows the sets of a comparison on one lite from the middle of its cases, under a constant load.
/// </summary>
internal abstract record OverlayRow : Row, ICarryingRow
{
    public string Compare { get; set; } = "";

    public string Parameters { get; set; } = "";

    /// <summary>The reference's rows come first.</summary>
    public bool IsReference { get; set; }

    public string Supports { get; set; } = "";

    public double ThicknessM { get; set; }

    public double? NominalThicknessM { get; set; }

    public double RcssPa { get; set; }

    public double DurationS { get; set; }

    public double Probability { get; set; }

    public double LoadPa { get; set; }

    public double LongM { get; set; }

    public double ShortM { get; set; }

    [Carries(Takers.Sweep)]
    public CarriedValues Carried { get; set; } = CarriedValues.None;

    /// <summary>The make-up as it was written, if the lite has one.</summary>
    public string? Glazing => Carried[GlazingKeys.Glazing];

    /// <summary>As it was asked for: "pressure", "suction" or "worse".</summary>
    [Trailing]
    public string? Direction { get; set; }

    public override void Place(string analysis, long casesBefore) => Compare = analysis;
}

/// <summary>The distribution of that lite's failure load under one set, by rising probability.</summary>
[Table("comparison_curves")]
internal sealed record ComparisonCurveRow : OverlayRow
{
    public double? LoadLowPa { get; set; }

    public double? LoadHighPa { get; set; }
}

/// <summary>
/// The chart of that lite's thickness under one set, ordered like <c>charts</c>. All sets share its loads and frame.
/// </summary>
[Table("comparison_contours")]
internal sealed record ComparisonContourRow : OverlayRow
{
    public long Piece { get; set; }

    public double LongLimitM { get; set; }

    public double ShortLimitM { get; set; }

    /// <summary>Set on a point where the model's range ends the contour.</summary>
    public string? Note { get; set; }
}
