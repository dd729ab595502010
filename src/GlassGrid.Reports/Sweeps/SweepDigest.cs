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

    public long Count { get; private set; }

    public IReadOnlyList<LiteRow> FirstRows => rows;

    /// <summary>The columns that have a value in some row.</summary>
    public IEnumerable<ColumnSpread> Columns => spreads.Where(spread => spread.Lowest is not null);

    /// <summary>Each quantity that was solved for, over the cases that have a result. There is one unless cases differ.</summary>
    public IEnumerable<ColumnSpread> Answers => answers.Values.Where(spread => spread.Lowest is not null);

    public void Add(LiteRow row)
    {
        if (++Count <= KeptRows)
        {
            rows.Add(row);
        }

        foreach (var spread in spreads)
        {
            spread.Add(row);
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
    private bool gaps;
    private bool differs;

    public LiteColumn Column => column;

    /// <summary>The first row with the least number, or the first with any text.</summary>
    public LiteRow? Lowest { get; private set; }

    public LiteRow? Highest { get; private set; }

    /// <summary>Whether the column is a result in some row.</summary>
    public bool Computed { get; private set; }

    public bool Varies => gaps || differs || least < greatest;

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
            // A case without a result may lack values that its sweep did give.
            gaps = gaps || row.Status == Row.Ok;
        }
    }
}
