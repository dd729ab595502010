using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Rows;

/// <summary>One lite under one load.</summary>
internal abstract record LiteRow : Row, ICaseRow, ICarryingRow
{
    public long Case { get; set; }

    public string Parameters { get; set; } = "";

    public string Supports { get; set; } = "";

    public double LongM { get; set; }

    public double ShortM { get; set; }

    /// <summary>The true thickness; for a nominal one, its minimum; for several plies, that of all the glass.</summary>
    public double? ThicknessM { get; set; }

    /// <summary>The nominal thickness that was given, or the thinnest that serves where thickness was solved.</summary>
    public double? NominalThicknessM { get; set; }

    public double? RcssPa { get; set; }

    public double? DurationS { get; set; }

    public double? LoadPa { get; set; }

    public double? Probability { get; set; }

    /// <summary>Null where no point is in net tension.</summary>
    public double? J { get; set; }

    public double? DeflectionM { get; set; }

    public double? PeakStressPa { get; set; }

    /// <summary>Where thickness was solved, that of the nominal lite which serves, at its minimum, like the next.</summary>
    public double? NominalProbability { get; set; }

    public double? NominalDeflectionM { get; set; }

    public string Status { get; set; } = Ok;

    public string? Note { get; set; }

    /// <summary>The name of an <see cref="Unknown"/>.</summary>
    public string Solved { get; set; } = "";

    public double? TemperatureK { get; set; }

    /// <summary>Relative humidity, from 0 to 1.</summary>
    public double? Humidity { get; set; }

    public string? EdgeParameters { get; set; }

    /// <summary>The shares of the risk, which add up to 1, where the free edges are counted.</summary>
    public double? SurfaceShare { get; set; }

    public double? EdgeShare { get; set; }

    /// <summary>The file of a load history. The load is then its peak, and the duration its length.</summary>
    public string? History { get; set; }

    /// <summary>
    /// The confidence bounds of the solved quantity, where the set was fitted with a bootstrap. The others are null.
    /// </summary>
    public double? LoadLowPa { get; set; }

    public double? LoadHighPa { get; set; }

    public double? ProbabilityLow { get; set; }

    public double? ProbabilityHigh { get; set; }

    public double? ThicknessLowM { get; set; }

    public double? ThicknessHighM { get; set; }

    [Carries(Takers.Sweep)]
    public CarriedValues Carried { get; set; } = CarriedValues.None;

    /// <summary>The make-up as it was written, if the case has one.</summary>
    public string? Glazing => Carried[GlazingKeys.Glazing];

    /// <summary>"pressure" or "suction": that which governed a solved load, or that of a given one.</summary>
    public string? Direction { get; set; }

    /// <summary>The net load of the outer lite, which is positive inwards.</summary>
    public double? FirstLiteLoadPa { get; set; }

    /// <summary>The surface with the most risk, from 1 at the outer face; null where there is none.</summary>
    public long? GoverningSurface { get; set; }
}

[Table("sweeps")]
internal sealed record SweepRow : LiteRow
{
    public string Sweep { get; set; } = "";

    /// <summary>The simplified method that was asked for. Of the next two, only its own can have a value.</summary>
    [Trailing]
    public string? Beside { get; set; }

    [Trailing]
    public double? StandardResistancePa { get; set; }

    [Trailing]
    public double? EffectiveThicknessResistancePa { get; set; }

    /// <summary>The model's probability of breakage under the method's load.</summary>
    [Trailing]
    public double? BesideProbability { get; set; }

    /// <summary>The load that the method allows.</summary>
    public double? BesidePa() => StandardResistancePa ?? EffectiveThicknessResistancePa;

    public override void Place(string analysis, long casesBefore)
    {
        Sweep = analysis;
        Case += casesBefore;
    }
}
