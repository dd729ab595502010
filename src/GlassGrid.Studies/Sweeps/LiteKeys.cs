using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Sweeps;

/// <summary>
/// The keys that describe a lite and its load. A new key is one declaration here, and the code that uses its value: the
/// analyses, commands, schema, tables and reports all take their keys from these lists.
/// </summary>
internal static class LiteKeys
{
    public const string DefaultSet = "e1300";
    public const double DefaultDurationS = 3;
    public const double DefaultProbability = 0.008;

    private static readonly List<Key> Declared = [];

    public static readonly TextKey Parameters = Declare(new TextKey(
        "parameters", "the flaw parameter set (e1300)")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart | Takers.Proof,
        IsTyped = true,
        Default = DefaultSet,
        Meaning = TextMeaning.ParameterSet,
    });

    public static readonly TextKey Supports = Declare(new TextKey(
        "supports", "the edges that are held (four-edges)", [.. EdgeLayout.All.Select(layout => layout.Name)])
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart | Takers.Proof | Takers.PlateSample,
        IsTyped = true,
        Default = default(Edges).Layout.Name,
    });

    public static readonly QuantityKey Fixity = Declare(new QuantityKey(
        "fixity", Dimension.Number, Rules.Within(0, 1), "how far the held edges resist turning, up to 1 (0; 1 for a cantilever)")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart | Takers.Proof | Takers.PlateSample,
        Default = 0,
        DefaultIn = values => LayoutOf(values).IsCantilever ? 1 : null,
        Agreement = new([Supports], FixityFault),
    });

    public static readonly QuantityKey Long = Declare(new QuantityKey(
        "long", Dimension.Length, Rules.Positive, "the long side")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Proof,
        IsTyped = true,
    });

    public static readonly QuantityKey Short = Declare(new QuantityKey(
        "short", Dimension.Length, Rules.Positive, "the short side")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Proof,
        IsTyped = true,
    });

    public static readonly QuantityKey Thickness = Declare(new QuantityKey(
        "thickness", Dimension.Length, Rules.Positive, "the true thickness")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart | Takers.Proof,
        IsTyped = true,
        Alternatives = ["nominal_thickness", "glazing"],
    });

    public static readonly QuantityKey Nominal = Declare(new QuantityKey(
        "nominal_thickness", Dimension.Length, new(NominalFault), "the nominal thickness; its minimum is used")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart | Takers.Proof,
        IsTyped = true,
        IsDiscrete = true,
        Alternatives = ["thickness", "glazing"],
    });

    public static readonly QuantityKey Load = Declare(new QuantityKey(
        "load", Dimension.Pressure, Rules.Signed, "the uniform pressure on the outer face; suction is negative")
    {
        Many = true,
        TakenBy = Takers.Sweep,
        IsTyped = true,
    });

    public static readonly QuantityKey Probability = Declare(new QuantityKey(
        "probability", Dimension.Number, Rules.Probability, "the probability of breakage")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart,
        IsTyped = true,
    });

    public static readonly QuantityKey Duration = Declare(new QuantityKey(
        "duration", Dimension.Duration, Rules.Positive, "how long the load is held (3 s)")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart,
        IsTyped = true,
        Default = DefaultDurationS,
    });

    public static readonly QuantityKey Rcss = Declare(new QuantityKey(
        "rcss", Dimension.Pressure, Rules.NotNegative, "the residual compressive surface stress (the set's own)")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart | Takers.Proof,
        IsTyped = true,
    });

    public static readonly QuantityKey Temperature = Declare(new QuantityKey(
        "temperature", Dimension.Temperature, Rules.Within(Climate.ColdestK, Climate.HottestK, " K"), "the temperature (295 K)")
    {
        Many = true,
        TakenBy = Takers.Sweep,
        IsTyped = true,
        Default = Climate.Reference.TemperatureK,
    });

    public static readonly QuantityKey Humidity = Declare(new QuantityKey(
        "humidity", Dimension.Humidity, Rules.Positive, "the relative humidity (50 %)")
    {
        Many = true,
        TakenBy = Takers.Sweep,
        IsTyped = true,
        Default = Climate.Reference.Humidity,
    });

    public static readonly TextKey EdgeParameters = Declare(new TextKey(
        "edge_parameters", "a set of line flaws, to add the risk of the free edges")
    {
        Many = true,
        TakenBy = Takers.Sweep | Takers.Chart,
        IsTyped = true,
        Meaning = TextMeaning.ParameterSet,
        Flaws = FlawKind.Line,
    });

    public static readonly TextKey History = Declare(new TextKey(
        "history", "a file of time and load, in place of load and duration")
    {
        Many = true,
        TakenBy = Takers.Sweep,
        IsTyped = true,
        Meaning = TextMeaning.History,
        Agreement = new([GlazingKeys.Glazing, GlazingKeys.ShearModulus], HistoryFault),
    });

    // The lists below are made once, so every declaration stands above them.
    private static readonly Key[] All = [.. Declared, .. GlazingKeys.All];

    private static readonly Dictionary<Takers, Key[]> Carried = ByTaker(taker => TakenBy(taker).Where(key => !key.IsTyped));

    private static readonly Dictionary<Takers, Key[]> CarriedByAnyGlass =
        ByTaker(taker => Carried[taker].Except(GlazingKeys.All));

    /// <summary>The keys that say what the glass is. A case has one of them at most.</summary>
    public static IReadOnlyList<Key> OfGlass { get; } = [Thickness, Nominal, GlazingKeys.Glazing];

    /// <summary>The keys whose values are the names of parameter sets.</summary>
    public static IReadOnlyList<TextKey> NamingSets { get; } =
        [.. All.OfType<TextKey>().Where(key => key.Meaning == TextMeaning.ParameterSet)];

    /// <summary>In the order of their declarations. A sample has one value of each.</summary>
    public static Key[] TakenBy(Takers taker) =>
    [
        .. All.Where(key => (key.TakenBy & taker) != Takers.None)
            .Select(key => taker == Takers.PlateSample ? key.WithOneValue() : key),
    ];

    /// <summary>The keys that an analysis takes, and its rows have no property for.</summary>
    public static IReadOnlyList<Key> CarriedBy(Takers taker) => Carried[taker];

    /// <summary>A case's values of those keys, as far as they apply to its glazing.</summary>
    public static CarriedValues CarriedOf(Case values, Takers taker, CaseGlazing? glazing)
    {
        var carried = CarriedValues.Of(values, CarriedByAnyGlass[taker]);
        return glazing?.AddTo(carried) ?? carried;
    }

    public static string SetOf(Case values) => Parameters.ValueIn(values)!;

    public static string SupportsNameOf(Case values) => Supports.ValueIn(values)!;

    public static Edges EdgesOf(Case values) => new(LayoutOf(values).Supports, Fixity.ValueIn(values)!.Value);

    public static NominalThickness? NominalOf(Case values) =>
        values[Nominal] is { } nominal ? NominalThickness.Named(nominal) : null;

    /// <summary>The true thickness, which for a nominal one is its minimum; null where it is to be solved.</summary>
    public static double? ThicknessOf(Case values) => NominalOf(values)?.MinimumM ?? values[Thickness];

    /// <summary>Without a history the load is constant, and without an RCSS it is the set's own.</summary>
    public static Exposure ExposureOf(Case values, FlawParameters flaws, HistoryFile? history, double? rcssPa)
    {
        var climate = new Climate(Temperature.ValueIn(values)!.Value, Humidity.ValueIn(values)!.Value);
        Exposure exposure = history is null ? new(flaws, Duration.ValueIn(values)!.Value) : new(flaws, history.In(climate));
        return exposure with { RcssPa = rcssPa ?? flaws.RcssPa, Climate = climate };
    }

    /// <summary>Of load, probability and thickness a case must have two. Says so if it has not.</summary>
    public static string? UnknownFault(Func<Key, bool> has, bool hasLoad, StudyScope scope)
    {
        if (ThicknessFault(has, scope) is { } fault)
        {
            return fault;
        }

        bool[] given = [hasLoad, has(Probability), OfGlass.Any(has)];
        string? wrongCount = given.Count(isGiven => isGiven) switch
        {
            0 => "none",
            1 => "one",
            2 => null,
            _ => "all three",
        };
        return wrongCount is null
            ? null
            : $"needs two of {scope.Label(Load)}, {scope.Label(Probability)} "
                + $"and {scope.Label(Nominal)} (or {scope.Label(Thickness)}), "
                + $"so that the third can be solved, but has {wrongCount}";
    }

    /// <summary>Notes the default set as used, if any case may fall back on it.</summary>
    public static void UseDefaultSet(Section section)
    {
        if (!section.Has(Parameters))
        {
            section.Scope.Use(DefaultSet);
        }
    }

    /// <summary>Says so if a case describes its glass, or the air round it, in two ways.</summary>
    public static string? ThicknessFault(Func<Key, bool> has, StudyScope scope) =>
        OfGlass.Where(has).ToArray() is [var first, var second, ..]
            ? $"has both {scope.Label(first)} and {scope.Label(second)}; give one of them"
            : GlazingKeys.ClimateFault(has, scope);

    private static TKey Declare<TKey>(TKey key)
        where TKey : Key
    {
        Declared.Add(key);
        return key;
    }

    private static Dictionary<Takers, Key[]> ByTaker(Func<Takers, IEnumerable<Key>> keysOf)
    {
        Dictionary<Takers, Key[]> keys = [];
        foreach (Takers taker in Enum.GetValues<Takers>())
        {
            keys[taker] = [.. keysOf(taker)];
        }

        return keys;
    }

    private static EdgeLayout LayoutOf(Case values) => EdgeLayout.All[Supports.IndexOf(SupportsNameOf(values))];

    private static string? FixityFault(Case values) => LayoutOf(values).IsCantilever && values[Fixity] != 1
        ? $"must be 1 for the cantilever \"{SupportsNameOf(values)}\", which is fixed at its one edge; "
            + "give it 1 or none, apart from any lites that have another"
        : null;

    private static string? HistoryFault(Case values) => GlazingKeys.LacksModulus(values)
        ? "has no one duration to pick an interlayer's modulus by, so a laminate needs shear_modulus with it"
        : null;

    private static string? NominalFault(double value) => NominalThickness.Named(value) is not null
        ? null
        : "is no nominal thickness; "
            + $"those are {string.Join(", ", NominalThickness.All.Select(nominal => nominal.Millimetres))} mm, "
            + "or 3/32 in to 1 in (for any other, give the true one as thickness)";
}
