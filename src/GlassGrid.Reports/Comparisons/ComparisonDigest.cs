using GlassGrid.Reports.Sweeps;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Comparisons;

/// <summary>What the report needs of the cases of a comparison that are solved for one quantity, gathered in one pass.</summary>
internal sealed class ComparisonDigest(ComparisonRow first)
{
    private readonly OrderedDictionary<string, RatioSpread> _sets = [];
    private readonly Dictionary<string, SizePlane> _extrapolated = [];
    private readonly OrderedDictionary<string, RatioSpread> _probabilities = [];

    public string Name => first.Compare;

    public string Reference => first.Reference;

    public Unknown Solved => first.SolvedFor();

    /// <summary>Weak glass resists less load, but needs more thickness and breaks more often.</summary>
    public int Sign { get; } = first.SolvedFor() == Unknown.Load ? 1 : -1;

    public LiteDigest Cases { get; } = new();

    /// <summary>Of the cases that E1300's factors are meant for.</summary>
    public TypeFactorDigest TypeFactors { get; } = new();

    /// <summary>Of the cases at another probability or duration.</summary>
    public TypeFactorDigest OtherTypeFactors { get; } = new();

    public bool HasTypeFactors => !TypeFactors.IsEmpty || !OtherTypeFactors.IsEmpty;

    /// <summary>The sets with a case whose ratio has bounds.</summary>
    public HashSet<string> Bounded { get; } = [];

    /// <summary>The sets with a case that is adverse even at the more favourable of its bounds.</summary>
    public HashSet<string> SurelyAdverse { get; } = [];

    /// <summary>Whether every ratio is a type factor, or else the reference's against itself.</summary>
    public bool IsOnlyTypeFactors => HasTypeFactors && !HasOwnRatios;

    /// <summary>The sets that have a ratio, the worst first.</summary>
    public List<RatioSpread> Ranking => [.. _sets.Values.Where(set => set.Count > 0).OrderBy(set => set.WorstMargin)];

    public IEnumerable<string> SetsWithoutRatio => _sets.Where(set => set.Value.Count == 0).Select(set => set.Key);

    /// <summary>How each set's probability of breakage at the reference's answer ranges, the highest first.</summary>
    public List<RatioSpread> Probabilities =>
        [.. _probabilities.Values.Where(set => set.Count > 0).OrderBy(set => set.WorstMargin)];

    /// <summary>How many cases have a ratio that is an extrapolation in size.</summary>
    public long Extrapolations { get; private set; }

    private bool HasOwnRatios { get; set; }

    /// <summary>The sizes of a set's map, with a negative value where the ratio is an extrapolation.</summary>
    public SizePlane ExtrapolatedSizes(string set) => _extrapolated[set];

    public void Add(ComparisonRow row)
    {
        if (!Cases.Add(row))
        {
            return;
        }

        var factors = TypeFactorDigest.HasStandardLoad(row) ? TypeFactors : OtherTypeFactors;
        factors.Add(row);
        if (!_sets.TryGetValue(row.Parameters, out var set))
        {
            set = new RatioSpread(each => each.Ratio, Sign) { Margins = new() };
            _sets[row.Parameters] = set;
            _probabilities[row.Parameters] = new RatioSpread(each => each.ProbabilityAtReference, sign: -1);
            _extrapolated[row.Parameters] = new();
        }

        set.Add(row);
        _probabilities[row.Parameters].Add(row);
        _extrapolated[row.Parameters].Add(row.LongM, row.ShortM, row.Extrapolated == true ? -1 : 0);
        if (row is { Extrapolated: true, Ratio: not null })
        {
            Extrapolations++;
        }

        if ((row.RatioLow ?? row.RatioHigh) is not null)
        {
            Bounded.Add(row.Parameters);
        }

        bool surelyAdverse = Sign > 0 ? row.RatioHigh < 1 : row.RatioLow > 1;
        if (surelyAdverse)
        {
            SurelyAdverse.Add(row.Parameters);
        }

        if (HasOwnRatio(row))
        {
            HasOwnRatios = true;
        }
    }

    private static bool HasOwnRatio(ComparisonRow row)
    {
        if (row.Ratio is not { } ratio)
        {
            return false;
        }

        if (row.TypeFactor is null && row.Parameters != row.Reference)
        {
            return true;
        }

        bool onlyRepeats = Math.Abs(ratio - (row.TypeFactor ?? 1)) <= RatioSpread.Even;
        return !onlyRepeats;
    }
}
