using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Rows;

/// <summary>One opening of a schedule, judged with one parameter set.</summary>
[Table("checks")]
internal sealed record CheckRow : Row, ICaseRow, ICarryingRow
{
    /// <summary>The words of <see cref="Verdict"/>.</summary>
    public const string Pass = "pass", Fail = "fail";

    /// <summary>The words of <see cref="Governs"/>.</summary>
    public const string ByPressure = "pressure", BySuction = "suction", ByDeflection = "deflection", ByClimate = "climate";

    public string Check { get; set; } = "";

    public long Case { get; set; }

    /// <summary>As the schedule has it. An opening without one is named after its row, as in "row 12".</summary>
    public string Mark { get; set; } = "";

    /// <summary>The opening's place in its schedule, from 1. Rows that share it differ in a key with several values.</summary>
    public long Opening { get; set; } = 1;

    /// <summary>How many such openings the building has.</summary>
    public long Quantity { get; set; } = 1;

    public string Parameters { get; set; } = "";

    /// <summary>Null where the sides were given as long and short.</summary>
    public double? WidthM { get; set; }

    public double? HeightM { get; set; }

    public double LongM { get; set; }

    public double ShortM { get; set; }

    /// <summary>As given: the name of an edge layout, "top-bottom" or "left-right".</summary>
    public string Supports { get; set; } = "";

    /// <summary>"AN", "HS" or "FT", where the schedule gives the type of all plies.</summary>
    public string? GlassType { get; set; }

    /// <summary>Null for several plies.</summary>
    public double? NominalThicknessM { get; set; }

    /// <summary>The true thickness of all the glass.</summary>
    public double? ThicknessM { get; set; }

    /// <summary>Null where the plies differ.</summary>
    public double? RcssPa { get; set; }

    public double? DurationS { get; set; }

    /// <summary>The design loads, both as magnitudes.</summary>
    public double? PressurePa { get; set; }

    public double? SuctionPa { get; set; }

    /// <summary>The probability of breakage that the resistances are for.</summary>
    public double AllowedProbability { get; set; }

    public double? DeflectionLimitM { get; set; }

    /// <summary>The 60 of span/60, where the limit was given so.</summary>
    public double? DeflectionLimitRatio { get; set; }

    /// <summary>0 where the climate alone is too much. Null where it lies beyond the model's range.</summary>
    public double? PressureResistancePa { get; set; }

    public double? SuctionResistancePa { get; set; }

    /// <summary>The greater of each design load over its resistance. Null if such a resistance is 0 or null.</summary>
    public double? Utilisation { get; set; }

    /// <summary>That one such opening breaks, under the worse design load.</summary>
    public double? Probability { get; set; }

    /// <summary>The largest of any lite under either design load.</summary>
    public double? DeflectionM { get; set; }

    /// <summary>Null for an opening that could not be judged, and then <see cref="Status"/> says why.</summary>
    public string? Verdict { get; set; }

    /// <summary>The criterion that is nearest to its limit, or furthest past it.</summary>
    public string? Governs { get; set; }

    /// <summary>The candidate with the least glass that passes. Null if none does, or none was given.</summary>
    public string? Lightest { get; set; }

    public double? StandardResistancePa { get; set; }

    public string Status { get; set; } = Ok;

    public string? Note { get; set; }

    /// <summary>The largest on any surface under either design load, before the RCSS is taken off.</summary>
    public double? PeakStressPa { get; set; }

    /// <summary>The surface with the most risk under the worse design load, from 1 at the outer face.</summary>
    public long? GoverningSurface { get; set; }

    /// <summary>The confidence bounds, where a set was fitted with a bootstrap. The verdict rests on the estimate.</summary>
    public double? UtilisationLow { get; set; }

    public double? UtilisationHigh { get; set; }

    public double? ProbabilityLow { get; set; }

    public double? ProbabilityHigh { get; set; }

    public double? TemperatureK { get; set; }

    public double? Humidity { get; set; }

    public string? EdgeParameters { get; set; }

    /// <summary>The file of a load history, whose extremes are then the design loads.</summary>
    public string? History { get; set; }

    [Carries(Takers.Sweep)]
    public CarriedValues Carried { get; set; } = CarriedValues.None;

    /// <summary>
    /// The make-up that was judged: as written, or as "6 mm HS" from a thickness and type. For an opening that gives no glass
    /// it is the lightest candidate that passes, or else the one that comes nearest.
    /// </summary>
    public string? Glazing => Carried[GlazingKeys.Glazing];

    /// <summary>The cells of the schedule's other columns, in its order. Each title is a further column of the table.</summary>
    [UsersColumns]
    public IReadOnlyList<UsersCell> Others { get; set; } = [];

    public override void Place(string analysis, long casesBefore)
    {
        Check = analysis;
        Case += casesBefore;
    }
}

/// <summary>A cell of a column that GlassGrid only carries along. The text is null where the cell is empty.</summary>
internal readonly record struct UsersCell(string Title, string? Text);

/// <summary>Marks the property whose columns are known only once a study is read.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class UsersColumnsAttribute : Attribute;
