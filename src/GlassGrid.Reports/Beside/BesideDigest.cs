using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Beside;

/// <summary>How a sweep's load resistances stand to those of one simplified method, gathered in one pass.</summary>
internal sealed class BesideDigest(SimplifiedMethod method)
{
    /// <summary>Below this ratio a method errs by more than a designer would neglect.</summary>
    public const double Marked = 0.9;

    /// <summary>The most kinds of glazing that are told apart.</summary>
    private const int MaxKinds = 60;

    private static readonly CaseColumn<LiteRow>[] BesidesSize =
        [.. LiteColumns.Kind.Columns.Except([LiteColumns.Long, LiteColumns.Short, GlazingColumns.Direction])];

    private readonly OrderedDictionary<string, BesideSpread> _kinds = [];
    private bool _tooMany;

    public SimplifiedMethod Method => method;

    public BesideSpread All { get; } = new();

    /// <summary>The cases that differ in size alone, in the study's order. Empty if there are too many kinds.</summary>
    public List<BesideSpread> Kinds => _tooMany ? [] : [.. _kinds.Values.Where(kind => kind.Ratios.Count > 0)];

    /// <summary>The make-ups for which the method is safe in each of several cases.</summary>
    public List<string> SafeMakeUps => _tooMany
        ? []
        : [
            .. from kind in _kinds.Values
               group kind by kind.Glazing into alike
               where alike.Key is not null && alike.All(kind => kind.IsSafe) && alike.Sum(kind => kind.Ratios.Count) > 1
               select alike.Key,
        ];

    /// <summary>Counts the cases for which the method gives no load.</summary>
    public long WithoutValue { get; private set; }

    /// <summary>The model's resistance over the method's. It is 0 where the climate alone is too much.</summary>
    public static double? RatioOf(SweepRow row) => row.Status switch
    {
        Row.Ok => row.LoadPa / row.BesidePa(),
        Remarks.ClimateAlone => 0 / row.BesidePa(),
        _ => null,
    };

    public void Add(SweepRow row)
    {
        All.Add(row);
        if (row.BesidePa() is null)
        {
            WithoutValue++;
        }

        if (!_tooMany)
        {
            KindOf(row).Add(row);
            _tooMany = _kinds.Count > MaxKinds;
        }
    }

    private BesideSpread KindOf(SweepRow row)
    {
        string inputs = string.Join('\n', BesidesSize.Select(column => column.IsComputedIn(row) ? null : column.ValueOf(row)));
        if (!_kinds.TryGetValue(inputs, out BesideSpread? kind))
        {
            kind = new() { Glazing = row.Glazing };
            _kinds.Add(inputs, kind);
        }

        return kind;
    }
}

/// <summary>How the ratio and the true probability range over some cases.</summary>
internal sealed class BesideSpread
{
    private long _cases;

    /// <summary>The make-up of all its cases, if they share one.</summary>
    public string? Glazing { get; init; }

    public RatioSpread<SweepRow> Ratios { get; } = new(BesideDigest.RatioOf) { Margins = new() };

    /// <summary>The case that breaks most often under the method's load.</summary>
    public SweepRow? Riskiest { get; private set; }

    /// <summary>The largest short side with a ratio below <see cref="BesideDigest.Marked"/>; 0 if there is none.</summary>
    public double WidestMarkedM { get; private set; }

    /// <summary>The largest short side of any case with a ratio.</summary>
    public double WidestM { get; private set; }

    /// <summary>Counts the cases whose climate alone exceeds the probability.</summary>
    public long Exhausted { get; private set; }

    /// <summary>Whether every case has a ratio, and none is below 1.</summary>
    public bool IsSafe => Ratios.Count == _cases && Ratios.Adverse == 0;

    public void Add(SweepRow row)
    {
        _cases++;
        Ratios.Add(row);
        if (BesideDigest.RatioOf(row) is not { } ratio)
        {
            return;
        }

        WidestM = Math.Max(WidestM, row.ShortM);
        if (ratio < BesideDigest.Marked)
        {
            WidestMarkedM = Math.Max(WidestMarkedM, row.ShortM);
        }

        if (ratio == 0)
        {
            Exhausted++;
        }

        if (row.BesideProbability > (Riskiest?.BesideProbability ?? -1))
        {
            Riskiest = row;
        }
    }
}
