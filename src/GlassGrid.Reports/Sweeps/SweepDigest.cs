using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>What the report needs of a sweep of any size, gathered in one pass and in bounded memory.</summary>
internal sealed class SweepDigest
{
    /// <summary>The most rows that are kept, and so the most that a figure shows.</summary>
    public const int KeptRows = 2000;

    private readonly ColumnSpread[] spreads = [.. LiteColumn.All.Select(column => new ColumnSpread(column))];
    private readonly List<LiteRow> rows = [];
    private readonly OrderedDictionary<string, ColumnSpread> answers = [];

    /// <summary>The parameter sets of the cases that have confidence bounds.</summary>
    public HashSet<string> BoundedSets { get; } = [];

    public long Count { get; private set; }

    public IReadOnlyList<LiteRow> FirstRows => rows;

    /// <summary>The columns that have a value in some row.</summary>
    public IEnumerable<ColumnSpread> Columns => spreads.Where(spread => spread.Lowest is not null);

    /// <summary>
    /// Each quantity that was solved for, over the cases that have a result. There is one unless cases differ.
    /// </summary>
    public IEnumerable<ColumnSpread> Answers => answers.Values.Where(spread => spread.Lowest is not null);

    /// <summary>What every case was solved for, or null if they differ in that.</summary>
    public string? Solved { get; private set; }

    /// <summary>The true thickness is left out where it only follows the nominal one.</summary>
    public List<LiteColumn> VaryingInputs()
    {
        var inputs = Columns.Where(spread => spread.Varies && !spread.Computed).ToList();
        bool allNominal = inputs.Exists(spread => spread.Column == LiteColumn.Nominal && !spread.HasGaps);
        return [.. inputs.Select(spread => spread.Column).Where(column => !allNominal || column != LiteColumn.Thickness)];
    }

    public void Add(LiteRow row)
    {
        Solved = Count == 0 || Solved == row.Solved ? row.Solved : null;
        if (++Count <= KeptRows)
        {
            rows.Add(row);
        }

        foreach (var spread in spreads)
        {
            spread.Add(row);
        }

        if (LiteColumn.BoundsOf(row) is not (null, null))
        {
            BoundedSets.Add(row.Parameters);
        }

        if (row.Status == Row.Ok)
        {
            if (!answers.TryGetValue(row.Solved, out var answer))
            {
                answers[row.Solved] = answer = new ColumnSpread(LiteColumn.Answer(row.Solved).Column);
            }

            answer.Add(row);
        }
    }
}

/// <summary>How one column's values range over the rows.</summary>
internal sealed class ColumnSpread(LiteColumn column)
{
    private double least = double.PositiveInfinity;
    private double greatest = double.NegativeInfinity;
    private bool differs;

    public LiteColumn Column => column;

    /// <summary>The first row with the least number, or the first with any text.</summary>
    public LiteRow? Lowest { get; private set; }

    public LiteRow? Highest { get; private set; }

    /// <summary>Whether the column is a result in some row.</summary>
    public bool Computed { get; private set; }

    /// <summary>Whether a case with a result has no value here. One without a result may lack any.</summary>
    public bool HasGaps { get; private set; }

    public bool Varies => HasGaps || differs || least < greatest;

    public void Add(LiteRow row)
    {
        Computed = Computed || column.IsComputedIn(row);
        if (column.Number?.Invoke(row) is { } value)
        {
            (least, Lowest) = value < least ? (value, row) : (least, Lowest);
            (greatest, Highest) = value > greatest ? (value, row) : (greatest, Highest);
        }
        else if (column.Text?.Invoke(row) is { } text)
        {
            Lowest ??= row;
            differs = differs || text != column.Text(Lowest);
        }
        else
        {
            HasGaps = HasGaps || row.Status == Row.Ok;
        }
    }
}
