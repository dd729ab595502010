using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

internal static class SweepDigest
{
    /// <summary>The most rows that are kept, and so the most that a figure shows.</summary>
    public const int KeptRows = 2000;
}

/// <summary>What the report needs of a sweep of any size, gathered in one pass and in bounded memory.</summary>
internal class SweepDigest<TRow>(CaseKind<TRow> kind)
    where TRow : class, ICaseRow
{
    private readonly ColumnSpread<TRow>[] _spreads = [.. kind.Columns.Select(column => new ColumnSpread<TRow>(column))];
    private readonly List<TRow> _rows = [];
    private readonly OrderedDictionary<Unknown, ColumnSpread<TRow>> _answers = [];

    public CaseKind<TRow> Kind => kind;

    /// <summary>The parameter sets of the cases that have confidence bounds.</summary>
    public HashSet<string> BoundedSets { get; } = [];

    /// <summary>The parameter sets of the cases that have a result.</summary>
    public HashSet<string> Sets { get; } = [];

    /// <summary>Counts the distinct cases.</summary>
    public long Count { get; private set; }

    public Repeats Repeats { get; } = new();

    public long RowCount => Count + Repeats.Count;

    /// <summary>With any repeats among them.</summary>
    public IReadOnlyList<TRow> FirstRows => _rows;

    /// <summary>The columns that have a value in some row.</summary>
    public IEnumerable<ColumnSpread<TRow>> Columns => _spreads.Where(spread => spread.Lowest is not null);

    /// <summary>
    /// Each quantity that was solved for, over the cases that have a result. There is one unless cases differ.
    /// </summary>
    public IEnumerable<ColumnSpread<TRow>> Answers => _answers.Values.Where(spread => spread.Lowest is not null);

    /// <summary>What every case was solved for, or null if they differ in that.</summary>
    public Unknown? Solved { get; private set; }

    /// <summary>The inputs that every case shares.</summary>
    public IEnumerable<(string Name, string? Value)> Constants(UnitSystem units) => Columns
        .Where(spread => !spread.Varies && !spread.Computed && !spread.Column.IsUsualIn(spread.Lowest!))
        .Select(spread => (spread.Column.Title, spread.Column.Show(spread.Lowest!, units)));

    /// <summary>The true thickness is left out where it only follows the nominal one.</summary>
    public virtual List<CaseColumn<TRow>> VaryingInputs()
    {
        var inputs = Columns.Where(spread => spread.Varies && !spread.Computed).ToList();
        bool allNominal = inputs.Exists(spread => spread.Column.IsNominalThickness && !spread.HasGaps);
        return [.. inputs.Select(spread => spread.Column).Where(column => !allNominal || column != kind.Thickness)];
    }

    /// <summary>False if the row repeats an earlier case, and so counts for nothing.</summary>
    public bool Add(TRow row)
    {
        if (_rows.Count < SweepDigest.KeptRows)
        {
            _rows.Add(row);
        }

        if (!Admit(row))
        {
            Repeats.Add(row);
            return false;
        }

        Unknown solved = kind.SolvedOf(row);
        Solved = Count == 0 || Solved == solved ? solved : null;
        Count++;
        foreach (var spread in _spreads)
        {
            spread.Add(row);
        }

        if (kind.BoundsOf(row) is not (null, null))
        {
            BoundedSets.UnionWith(kind.SetsOf(row));
        }

        if (row.Status == Row.Ok)
        {
            if (!_answers.TryGetValue(solved, out var answer))
            {
                answer = new ColumnSpread<TRow>(kind.Answer(solved).Column);
                _answers[solved] = answer;
            }

            answer.Add(row);
            Sets.UnionWith(kind.SetsOf(row));
        }

        return true;
    }

    /// <summary>Counts distinct cases that are like one already added, and that would change no range.</summary>
    public virtual void AddLike(TRow row, long count)
    {
        Count += count;
        foreach (var spread in _spreads)
        {
            spread.AddLike(count);
        }

        if (row.Status == Row.Ok)
        {
            _answers[kind.SolvedOf(row)].AddLike(count);
        }
    }

    /// <summary>Takes note of what only one kind of case has. False if the row is a repeat.</summary>
    protected virtual bool Admit(TRow row) => true;
}

/// <summary>How one column's values range over the rows.</summary>
internal sealed class ColumnSpread<TRow>(CaseColumn<TRow> column)
    where TRow : class, ICaseRow
{
    private double _least = double.PositiveInfinity;
    private double _greatest = double.NegativeInfinity;
    private bool _differs;

    public CaseColumn<TRow> Column => column;

    /// <summary>The first row with the least number, or the first with any text.</summary>
    public TRow? Lowest { get; private set; }

    public TRow? Highest { get; private set; }

    public long Count { get; private set; }

    /// <summary>Whether the column is a result in some row.</summary>
    public bool Computed { get; private set; }

    /// <summary>Whether a case with a result has no value here. One without a result may lack any.</summary>
    public bool HasGaps { get; private set; }

    public bool Varies => HasGaps || _differs || _least < _greatest;

    public void AddLike(long count) => Count += count;

    public void Add(TRow row)
    {
        Count++;
        Computed = Computed || column.IsComputedIn(row);
        if (column.Number?.Invoke(row) is { } value)
        {
            if (value < _least)
            {
                _least = value;
                Lowest = row;
            }

            if (value > _greatest)
            {
                _greatest = value;
                Highest = row;
            }
        }
        else if (column.Text?.Invoke(row) is { } text)
        {
            Lowest ??= row;
            _differs = _differs || text != column.Text(Lowest);
        }
        else
        {
            HasGaps = HasGaps || row.Status == Row.Ok;
        }
    }
}
