using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>One sweep: its constant inputs once, a figure if one suits, and its cases or a summary of them.</summary>
internal sealed class SweepSection(SweepDigest sweep, UnitSystem units)
{
    /// <summary>The most cases that are listed in full.</summary>
    public const int MaxListed = 200;

    private const int SampleRows = 20;

    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        var digests = new OrderedDictionary<string, SweepDigest>();
        await foreach (var row in source.Rows<SweepRow>())
        {
            if (!digests.TryGetValue(row.Sweep, out var digest))
            {
                digests[row.Sweep] = digest = new SweepDigest();
            }

            digest.Add(row);
        }

        return digests.ToDictionary(pair => pair.Key, pair =>
        {
            var section = new SweepSection(pair.Value, source.Units);
            var figure = SweepFigure.Of(pair.Value, source.Units);
            var shown = figure is null ? null : source.Figures.Save(figure, figure.Description, "sweep", pair.Key);
            return new Section(section.Finding(), $"{section.Constants()}{shown}{section.Cases()}");
        });
    }

    private string Finding() => sweep.Answers.Any() ? string.Join(' ', sweep.Answers.Select(Sentence)) : "No case has a result.";

    private string Sentence(ColumnSpread answer)
    {
        var (low, high) = (answer.Lowest!, answer.Highest!);
        string name = LiteColumn.Answer(low.Solved).Name;
        string Value(LiteRow row) => answer.Column.Show(row, units)!;
        if (sweep.Count == 1)
        {
            return $"{name} is {Value(low)} for a lite of {GlassWording.Size(low.LongM, low.ShortM, units)}.";
        }

        return Value(low) == Value(high)
            ? $"{name} is {Value(low)} wherever it was found."
            : $"{name} runs from {Value(low)} in {Case(low)} to {Value(high)} in {Case(high)}.";
    }

    /// <summary>"case 7 (1600 × 1000 mm, duration 3 s)": the number, and the inputs that tell the case from others.</summary>
    private string Case(LiteRow row)
    {
        var primary = units == UnitSystem.Both ? UnitSystem.Si : units;
        var inputs = sweep.VaryingInputs()
            .Where(column => column.Show(row, primary) is not null)
            .Select(column => column == LiteColumn.Long || column == LiteColumn.Short
                ? GlassWording.Size(row.LongM, row.ShortM, units)
                : $"{column.Noun} {column.Show(row, primary)}")
            .Distinct()
            .ToList();
        return $"case {Digits.Count(row.Case)}" + (inputs.Count > 0 ? $" ({string.Join(", ", inputs)})" : "");
    }

    private Markup Constants() => HtmlTable.Facts(sweep.Columns
        .Where(spread => !spread.Varies && !spread.Computed)
        .Select(spread => (spread.Column.Title, spread.Column.Show(spread.Lowest!, units))));

    private Markup Cases()
    {
        if (sweep.Count <= MaxListed)
        {
            return Table(Digits.Count(sweep.Count, "case"), sweep.FirstRows);
        }

        var ranges = HtmlTable.Of(
            $"Ranges over {Digits.Count(sweep.Count, "case")}",
            [new("Quantity"), new("Least", Numeric: true), new("Greatest", Numeric: true)],
            Shown().Where(spread => spread.Highest is not null).Select(spread => new[]
            {
                Title(spread.Column), spread.Column.Show(spread.Lowest!, units), spread.Column.Show(spread.Highest!, units),
            }));
        LiteRow[] extremes = [.. sweep.Answers.SelectMany(answer => new[] { answer.Lowest!, answer.Highest! }).Distinct()];
        return $"""
            {ranges}{(extremes.Length > 0 ? Table("The cases with the least and the greatest result", extremes) : null)}
            {Table($"The first {SampleRows} cases", [.. sweep.FirstRows.Take(SampleRows)])}
            <p>Every case is in <code>tables/sweeps.parquet</code>.</p>
            """;
    }

    /// <summary>The inputs that vary, then the results.</summary>
    private IEnumerable<ColumnSpread> Shown() =>
        sweep.Columns.Where(spread => spread.Varies || spread.Computed).OrderBy(spread => spread.Computed);

    private Markup Table(string caption, IReadOnlyList<LiteRow> rows)
    {
        var columns = Shown().Select(spread => spread.Column).ToList();
        List<Heading> headings = [new("Case", Numeric: true), .. columns.Select(column => new Heading(
            Title(column), column.Number is not null, column == LiteColumn.Nominal ? "" : column.Measure.Symbols(units)))];
        if (rows.Any(row => Remark(row).Length > 0))
        {
            headings.Add(new("Remark"));
        }

        return HtmlTable.Of(caption, headings, rows.Select(row => columns
            .Select(column => column.Show(row, units, symbols: false))
            .Prepend(Digits.Count(row.Case))
            .Append(Remark(row))
            .Take(headings.Count)));
    }

    private string Title(LiteColumn column) =>
        sweep.Solved is { } solved && LiteColumn.Answer(solved) is var answer && answer.Column == column
            ? answer.Name
            : column.Title;

    private static string Remark(LiteRow row) =>
        row.Status == Row.Ok ? row.Note ?? "" : $"No result: {row.Status}{(row.Note is null ? "" : "; ")}{row.Note}";
}
