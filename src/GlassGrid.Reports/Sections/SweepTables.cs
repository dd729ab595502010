using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>What is said and tabled of a sweep of lites or beams: its range, its constant inputs and its cases.</summary>
internal sealed class SweepTables<TRow>(SweepDigest<TRow> sweep, UnitSystem units, string boundsName, Doubts doubts)
    where TRow : class, ICaseRow
{
    /// <summary>The most cases that are listed in full.</summary>
    private const int MaxListed = 200;

    private const int SampleRows = 20;

    private CaseKind<TRow> Kind => sweep.Kind;

    public string Finding() => sweep.Answers.Any() ? Section.Sentences(sweep.Answers.Select(Range)) : "No case has a result.";

    /// <summary>Where each answer is least and greatest. Empty if it does not vary.</summary>
    public string Extremes() => Section.Sentences(sweep.Answers.Select(Extremes));

    private string Range(ColumnSpread<TRow> answer)
    {
        TRow low = answer.Lowest!;
        TRow high = answer.Highest!;
        string name = Kind.Answer(Kind.SolvedOf(low)).Name;
        string doubt = doubts.Clause(sweep.Sets);
        string Value(TRow row) => answer.Column.Show(row, units)!;
        if (sweep.Count == 1)
        {
            string bounds = Kind.ShowBounds(low, units) is { } span ? $", with {boundsName.ToLowerInvariant()} of {span}" : "";
            return $"{name} is {Value(low)} for {Kind.Subject(low, units)}{bounds}{doubt}.";
        }

        return Value(low) == Value(high)
            ? $"{name} is {Value(low)} wherever it was found{doubt}."
            : $"{name} runs from {Value(low)} to {Value(high)} over {Digits.Count(answer.Count, "case")}{doubt}.";
    }

    private string? Extremes(ColumnSpread<TRow> answer)
    {
        TRow low = answer.Lowest!;
        TRow high = answer.Highest!;
        string Value(TRow row) => answer.Column.Show(row, units.Primary())!;
        return Value(low) == Value(high)
            ? null
            : $"{Kind.Answer(Kind.SolvedOf(low)).Name} is least in {Case(low)}, at {Value(low)}, "
                + $"and greatest in {Case(high)}, at {Value(high)}{doubts.Clause([.. Kind.SetsOf(low), .. Kind.SetsOf(high)])}.";
    }

    /// <summary>"case 7 (1600 × 1000 mm, duration 3 s)": the number, and the inputs that tell the case from others.</summary>
    private string Case(TRow row)
    {
        string number = Digits.Count(Kind.NumberOf(row));
        string inputs = sweep.VaryingInputs().Describe(row, units);
        return inputs.Length == 0 ? $"case {number}" : $"case {number} ({inputs})";
    }

    public Markup Constants() => HtmlTable.Facts(sweep.Constants(units));

    /// <summary>Too many are summarised, with a pointer to the named table.</summary>
    public Markup Cases(string table)
    {
        if (sweep.RowCount <= MaxListed)
        {
            return $"{Table(Digits.Count(sweep.Count, "case"), sweep.FirstRows)}{sweep.Repeats.Explanation()}";
        }

        var ranges = HtmlTable.Of(
            $"Ranges over {Digits.Count(sweep.Count, "case")}",
            [new("Quantity"), new("Least", Numeric: true), new("Greatest", Numeric: true)],
            Shown().Where(spread => spread.Highest is not null).Select(spread => new[]
            {
                Title(spread.Column), spread.Column.Show(spread.Lowest!, units), spread.Column.Show(spread.Highest!, units),
            }));
        TRow[] extremes = [.. sweep.Answers.SelectMany(answer => new[] { answer.Lowest!, answer.Highest! }).Distinct()];
        return $"""
            {ranges}{(extremes.Length > 0 ? Table("The cases with the least and the greatest result", extremes) : null)}
            {Table($"The first {SampleRows} cases", [.. sweep.FirstRows.Take(SampleRows)])}
            <p>Every case is in <code>tables/{table}.parquet</code>.</p>
            {sweep.Repeats.Explanation()}
            """;
    }

    /// <summary>The inputs that vary, then the results.</summary>
    private IEnumerable<ColumnSpread<TRow>> Shown() =>
        sweep.Columns.Where(spread => spread.Varies || spread.Computed).OrderBy(spread => spread.Computed);

    private Markup Table(string caption, IReadOnlyList<TRow> rows)
    {
        var shown = Shown().Select(spread => spread.Column).ToList();
        List<TableColumn<TRow>> columns =
        [
            new(new("Case", Numeric: true), row => Digits.Count(Kind.NumberOf(row))),
            .. shown.Select(column => column.InTable(units, Title(column))),
        ];
        if (sweep.BoundedSets.Count > 0)
        {
            // Beside the answer, under its units. Where answers differ, each cell names its own.
            var answer = sweep.Solved is { } solved ? Kind.Answer(solved).Column : null;
            columns.Insert(
                2 + shown.FindLastIndex(column => answer is null || column == answer),
                new(new(boundsName, Numeric: true, answer?.Measure.Symbols(units) ?? ""),
                    row => Kind.ShowBounds(row, units, symbols: answer is null)));
        }

        var remarks = new RemarkColumn<TRow>(rows);
        if (remarks.IsNeeded)
        {
            columns.Add(remarks.Column);
        }

        var table = HtmlTable.Of(
            caption,
            columns.ConvertAll(column => column.Heading),
            rows.Select(row => columns.Select(column => column.Cell(row))));
        return $"{table}{remarks.Key()}";
    }

    private string Title(CaseColumn<TRow> column)
    {
        if (sweep.Solved is not { } solved)
        {
            return column.Title;
        }

        var answer = Kind.Answer(solved);
        return answer.Column == column ? answer.Name : column.Title;
    }
}
