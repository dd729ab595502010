using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Rows;

/// <summary>What tells one sheet of a chart analysis from another. A sheet is one figure, and one case.</summary>
internal abstract record SheetRow : Row, ICarryingRow
{
    public string Chart { get; set; } = "";

    /// <summary>Counts the sheets of a chart analysis from 1.</summary>
    public long Sheet { get; set; }

    public string Parameters { get; set; } = "";

    public string Supports { get; set; } = "";

    public double ThicknessM { get; set; }

    public double? NominalThicknessM { get; set; }

    public double? RcssPa { get; set; }

    public double DurationS { get; set; }

    public double Probability { get; set; }

    public string? EdgeParameters { get; set; }

    [Carries(Takers.Chart)]
    public CarriedValues Carried { get; set; } = CarriedValues.None;

    /// <summary>The make-up as it was written, if the sheet has one.</summary>
    public string? Glazing => Carried[GlazingKeys.Glazing];

    /// <summary>That which was asked for. On a point it is that which governs, and null where the climate alone does.</summary>
    public string? Direction { get; set; }

    public override void Place(string analysis, long casesBefore)
    {
        Chart = analysis;
        Sheet += casesBefore;
    }
}

/// <summary>A point of a contour. Contours come by rising load, and their points in order along each piece.</summary>
[Table("charts")]
internal sealed record ChartRow : SheetRow
{
    public double LoadPa { get; set; }

    public double LongM { get; set; }

    public double ShortM { get; set; }

    public double DeflectionM { get; set; }

    /// <summary>Counts the unbroken pieces of one contour from 1. No line joins two pieces.</summary>
    public long Piece { get; set; }

    /// <summary>Set on a point where the model's range ends the contour, to the limit that does so.</summary>
    public string? Note { get; set; }

    /// <summary>The confidence bounds of this lite's load resistance, where the set was fitted with a bootstrap.</summary>
    public double? LoadLowPa { get; set; }

    public double? LoadHighPa { get; set; }

    /// <summary>The net load of the outer lite, which is positive inwards.</summary>
    public double? FirstLiteLoadPa { get; set; }

    /// <summary>The surface with the most risk, from 1 at the outer face.</summary>
    public long? GoverningSurface { get; set; }
}

/// <summary>Where the confidence band of a contour crosses one aspect ratio.</summary>
[Table("chart_bands")]
internal sealed record ChartBandRow : SheetRow
{
    public double LoadPa { get; set; }

    /// <summary>Counts the unbroken pieces of one band from 1.</summary>
    public long Piece { get; set; }

    /// <summary>The lite up to which even the lower bound of the resistance reaches the load.</summary>
    public double LongLowM { get; set; }

    public double ShortLowM { get; set; }

    /// <summary>The lite past which not even the upper bound does.</summary>
    public double LongHighM { get; set; }

    public double ShortHighM { get; set; }

    /// <summary>Set where the larger lite is only the end of the model's range, to that limit.</summary>
    public string? Note { get; set; }
}

[Table("chart_sheets")]
internal sealed record ChartSheetRow : SheetRow, ICaseRow
{
    /// <summary>The end of the long side's axis, which starts at 0. No point lies beyond it.</summary>
    public double? LongLimitM { get; set; }

    /// <summary>The end of the short side's axis, which starts at 0. No point lies beyond it.</summary>
    public double? ShortLimitM { get; set; }

    public string Status { get; set; } = Ok;

    public string? Note { get; set; }
}
