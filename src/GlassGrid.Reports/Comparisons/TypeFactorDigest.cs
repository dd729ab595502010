using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Comparisons;

/// <summary>A comparison's type factors, each spread being of the factor over the one that E1300 allows.</summary>
internal sealed class TypeFactorDigest
{
    /// <summary>The most pairs of a set and an RCSS that are told apart.</summary>
    private const int MaxLevels = 2000;

    private readonly OrderedDictionary<(string Set, double RcssPa), RatioSpread> _levels = [];
    private bool _tooMany;

    /// <summary>By E1300's factor: 1, 2 or 4.</summary>
    public SortedDictionary<double, RatioSpread> Classes { get; } = [];

    /// <summary>For each set and RCSS, by rising RCSS. Empty if there are too many.</summary>
    public List<RatioSpread> Levels =>
        _tooMany ? [] : [.. _levels.OrderBy(level => level.Key.RcssPa).Select(level => level.Value)];

    /// <summary>"heat-strengthened".</summary>
    public static string Glass(double standard) => standard switch
    {
        4 => "fully tempered",
        2 => "heat-strengthened",
        _ => "lightly strengthened",
    };

    public void Add(ComparisonRow row)
    {
        if (row is not { TypeFactor: not null, StandardTypeFactor: { } standard, RcssPa: { } rcss })
        {
            return;
        }

        if (!Classes.TryGetValue(standard, out var spread))
        {
            Classes[standard] = spread = new RatioSpread(OverStandard) { Margins = new() };
        }

        spread.Add(row);
        if (!_levels.TryGetValue((row.Parameters, rcss), out var level) && !(_tooMany |= _levels.Count == MaxLevels))
        {
            _levels[(row.Parameters, rcss)] = level = new RatioSpread(OverStandard);
        }

        level?.Add(row);
    }

    private static double? OverStandard(ComparisonRow row) => row.TypeFactor / row.StandardTypeFactor;
}
