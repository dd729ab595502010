using GlassGrid.Studies.Comparisons;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Comparisons;

/// <summary>A comparison's type factors, each spread being of the factor over the one that E1300 allows.</summary>
internal sealed class TypeFactorDigest
{
    /// <summary>The most pairs of a set and an RCSS that are told apart.</summary>
    private const int MaxLevels = 2000;

    private readonly OrderedDictionary<(string Set, double RcssPa), RatioSpread> _levels = [];
    private bool _tooMany;

    /// <summary>Heat-strengthened and fully tempered glass, by E1300's factor: 2 or 4.</summary>
    public SortedDictionary<double, RatioSpread> Types { get; } = [];

    /// <summary>The cases whose RCSS lies below both types or between them, of which the standard claims nothing.</summary>
    public RatioSpread Untyped { get; } = new(row => row.TypeFactor);

    /// <summary>By E1300's factor: the highest RCSS at which glass of that type falls short of it.</summary>
    public Dictionary<double, double> HighestShortPa { get; } = [];

    /// <summary>The parameter sets that the factors rest on, besides the reference.</summary>
    public HashSet<string?> Sets { get; } = [];

    public bool IsEmpty => Types.Count == 0 && Untyped.Count == 0;

    /// <summary>For each set and RCSS, by rising RCSS. Empty if there are too many.</summary>
    public List<RatioSpread> Levels =>
        _tooMany ? [] : [.. _levels.OrderBy(level => level.Key.RcssPa).Select(level => level.Value)];

    /// <summary>E1300's factors of 2 and 4 are for a load of 3 s, at a probability of 0.008.</summary>
    public static bool HasStandardLoad(ComparisonRow row) =>
        Math.Abs((row.Probability ?? 0) - LiteKeys.DefaultProbability) < 1e-12
        && Math.Abs((row.DurationS ?? 0) - LiteKeys.DefaultDurationS) < 1e-9;

    /// <summary>E1300's factor for the type of glass. Null if the glass is of neither type.</summary>
    public static double? Claim(ComparisonRow row) => row switch
    {
        { StandardTypeFactor: 4 } => 4,
        { StandardTypeFactor: 2, RcssPa: <= StandardTypes.MostStrengthenedPa } => 2,
        _ => null,
    };

    /// <summary>"heat-strengthened".</summary>
    public static string Glass(double? claim) => claim switch
    {
        4 => "fully tempered",
        2 => "heat-strengthened",
        _ => "neither type",
    };

    public void Add(ComparisonRow row)
    {
        if (row is not { TypeFactor: { } factor, StandardTypeFactor: not null, RcssPa: { } rcss })
        {
            return;
        }

        Sets.Add(row.Parameters);
        Sets.Add(row.EdgeParameters);
        LevelOf(row.Parameters, rcss)?.Add(row);
        if (Claim(row) is not { } claim)
        {
            Untyped.Add(row);
            return;
        }

        if (!Types.TryGetValue(claim, out var type))
        {
            type = new RatioSpread(OverStandard) { Margins = new() };
            Types.Add(claim, type);
        }

        type.Add(row);
        if (Math.Log(factor / claim) < -RatioSpread.Even)
        {
            HighestShortPa[claim] = Math.Max(rcss, HighestShortPa.GetValueOrDefault(claim));
        }
    }

    private static double? OverStandard(ComparisonRow row) => row.TypeFactor / row.StandardTypeFactor;

    private RatioSpread? LevelOf(string set, double rcssPa)
    {
        if (_levels.TryGetValue((set, rcssPa), out var level))
        {
            return level;
        }

        if (_levels.Count == MaxLevels)
        {
            _tooMany = true;
            return null;
        }

        level = new RatioSpread(OverStandard);
        _levels.Add((set, rcssPa), level);
        return level;
    }
}
