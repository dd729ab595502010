using GlassGrid.Reports.Figures;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>A sweep's cases along one input, in a line for each value of a second if there is one.</summary>
internal sealed record SweepLines<TRow>(List<List<TRow>> Lines, CaseColumn<TRow> Across, CaseColumn<TRow>? By)
{
    public IEnumerable<TRow> Rows => Lines.SelectMany(line => line);

    public double Place(TRow row) => Across.Number!(row)!.Value;

    /// <summary>Names each line. Empty if there is only one.</summary>
    public List<LegendEntry> Key(UnitSystem units) => By is null
        ? []
        : [
            new(By.Title, Heading: true),
            .. Lines.Zip(Ink.Series, (line, pen) => new LegendEntry(By.Show(line[0], units) ?? "none", pen.Sample)),
        ];
}

internal static class SweepLines
{
    /// <summary>The most points of a line that are each marked.</summary>
    public const int MarkedPoints = 30;

    /// <summary>Null unless one or two inputs vary, in a way that a few lines show truly.</summary>
    public static SweepLines<TRow>? Of<TRow>(SweepDigest<TRow> sweep)
        where TRow : class, ICaseRow
    {
        var rows = sweep.FirstRows;
        if (sweep.RowCount > rows.Count || sweep.Solved is null || sweep.Answers.ToList() is not [var answer])
        {
            return null;
        }

        var inputs = sweep.VaryingInputs();
        var across = inputs.Where(column => column.Number is not null && rows.All(row => column.Number(row) is not null))
            .MaxBy(column => rows.DistinctBy(column.Number!).Count());
        if (across is null || inputs.Count > 2)
        {
            return null;
        }

        var by = inputs.Find(column => column != across);
        var lines = rows.GroupBy(row => by?.ValueOf(row))
            .Select(line => line.OrderBy(across.Number!).ToList())
            .ToList();
        int Places(List<TRow> line) => line.DistinctBy(across.Number!).Count();
        int Points(List<TRow> line) => line.DistinctBy(row => (across.Number!(row), answer.Column.Number!(row))).Count();
        bool readable = lines.Count <= Ink.Series.Count
            && lines.TrueForAll(line => Places(line) >= 3 && Places(line) == Points(line))
            && answer.Column.Number!(answer.Highest!) > 0;
        return readable ? new(lines, across, by) : null;
    }
}
