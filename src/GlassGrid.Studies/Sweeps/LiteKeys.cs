using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Sweeps;

/// <summary>The keys that describe a lite and its load, with their defaults.</summary>
internal static class LiteKeys
{
    public const string DefaultSet = "e1300";
    public const double DefaultDurationS = 3, DefaultProbability = 0.008;

    public static readonly TextKey Parameters = new("parameters", "the flaw parameter set (e1300)")
    {
        Many = true,
        Meaning = TextMeaning.ParameterSet,
    };

    /// <summary>The choices are in the order of <see cref="Mechanics.Supports"/>.</summary>
    public static readonly TextKey Supports = new(
        "supports",
        "the edges that are held (four-edges)",
        [.. EdgeLayout.All.Select(layout => layout.Name)])
    {
        Many = true,
    };

    public static readonly TextKey EdgeParameters = new(
        "edge_parameters", "a set of line flaws, to add the risk of the free edges")
    {
        Many = true,
        Meaning = TextMeaning.ParameterSet,
        Flaws = FlawKind.Line,
    };

    public static readonly QuantityKey Long = QuantityKey.ForMany("long", Dimension.Length, Rules.Positive, "the long side");
    public static readonly QuantityKey Short = QuantityKey.ForMany("short", Dimension.Length, Rules.Positive, "the short side");

    public static readonly QuantityKey Thickness = new("thickness", Dimension.Length, Rules.Positive, "the true thickness")
    {
        Many = true,
        Alternative = "nominal_thickness",
    };

    public static readonly QuantityKey Nominal = new(
        "nominal_thickness", Dimension.Length, new(NominalFault), "the nominal thickness; its minimum is used")
    {
        Many = true,
        IsDiscrete = true,
        Alternative = "thickness",
    };

    public static readonly QuantityKey Load =
        QuantityKey.ForMany("load", Dimension.Pressure, Rules.NotNegative, "the uniform pressure");

    public static readonly QuantityKey Probability =
        QuantityKey.ForMany("probability", Dimension.Number, Rules.Probability, "the probability of breakage");

    public static readonly QuantityKey Duration =
        QuantityKey.ForMany("duration", Dimension.Duration, Rules.Positive, "how long the load is held (3 s)");

    public static readonly QuantityKey Rcss =
        QuantityKey.ForMany(
            "rcss", Dimension.Pressure, Rules.NotNegative, "the residual compressive surface stress (the set's own)");

    public static readonly QuantityKey Temperature =
        QuantityKey.ForMany(
            "temperature", Dimension.Temperature,
            Rules.Within(Climate.ColdestK, Climate.HottestK, " K"), "the temperature (295 K)");

    public static readonly QuantityKey Humidity =
        QuantityKey.ForMany("humidity", Dimension.Humidity, Rules.Positive, "the relative humidity (50 %)");

    public static readonly TextKey History = new("history", "a file of time and load, in place of load and duration")
    {
        Many = true,
        Meaning = TextMeaning.History,
    };

    public static string SetOf(Case values) => values[Parameters] ?? DefaultSet;

    public static string SupportsNameOf(Case values) => values[Supports] ?? Supports.Choices[0];

    public static Supports SupportsOf(Case values) => (Supports)Supports.IndexOf(SupportsNameOf(values));

    public static NominalThickness? NominalOf(Case values) =>
        values[Nominal] is { } nominal ? NominalThickness.Named(nominal) : null;

    /// <summary>The true thickness, which for a nominal one is its minimum; null where it is to be solved.</summary>
    public static double? ThicknessOf(Case values) => NominalOf(values)?.MinimumM ?? values[Thickness];

    /// <summary>Without a history the load is constant, and without an RCSS it is the set's own.</summary>
    public static Exposure ExposureOf(Case values, FlawParameters flaws, HistoryFile? history, double? rcssPa)
    {
        var climate = new Climate(
            values[Temperature] ?? Climate.Reference.TemperatureK, values[Humidity] ?? Climate.Reference.Humidity);
        Exposure exposure = history is null ? new(flaws, values[Duration] ?? DefaultDurationS) : new(flaws, history.In(climate));
        return exposure with { RcssPa = rcssPa ?? flaws.RcssPa, Climate = climate };
    }

    /// <summary>Finds the set of the free edges, if the case names one. False if that is a fit which was refused.</summary>
    public static bool TryEdges(Case values, StudyScope scope, Workbench bench, out ResolvedSet? edges)
    {
        edges = values[EdgeParameters] is { } name ? bench.Resolve(scope.Sets[name]!) : null;
        return edges is not null || !values.Has(EdgeParameters);
    }

    /// <summary>Of load, probability and thickness a case must have two. Says so if it has not.</summary>
    public static string? UnknownFault(Func<Key, bool> has, bool hasLoad, StudyScope scope)
    {
        int given = (hasLoad ? 1 : 0) + (has(Probability) ? 1 : 0) + (has(Thickness) || has(Nominal) ? 1 : 0);
        return ThicknessFault(has, scope) ?? (given == 2
            ? null
            : $"needs two of {scope.Label(Load)}, {scope.Label(Probability)} "
                + $"and {scope.Label(Nominal)} (or {scope.Label(Thickness)}), "
                + $"so that the third can be solved, but has {(given == 3 ? "all three" : given == 1 ? "one" : "none")}");
    }

    /// <summary>Notes the default set as used, if any case may fall back on it.</summary>
    public static void UseDefaultSet(Section section)
    {
        if (!section.Has(Parameters))
        {
            section.Scope.Use(DefaultSet);
        }
    }

    public static string? ThicknessFault(Func<Key, bool> has, StudyScope scope) =>
        has(Thickness) && has(Nominal) ? $"has both {scope.Label(Thickness)} and {scope.Label(Nominal)}; give one of them" : null;

    private static string? NominalFault(double value) => NominalThickness.Named(value) is not null
        ? null
        : "is no nominal thickness; "
            + $"those are {string.Join(", ", NominalThickness.All.Select(nominal => nominal.Millimetres))} mm, "
            + "or 3/32 in to 1 in (for any other, give the true one as thickness)";
}
