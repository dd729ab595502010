using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>One sweep: its constant inputs once, a figure if one suits, and its cases or a summary of them.</summary>
internal sealed class SweepSection(SweepDigest sweep, UnitSystem units, string boundsName)
{
    /// <summary>The most cases that are listed in full.</summary>
    public const int MaxListed = 200;

    private const int SampleRows = 20;

    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        var digests = await source.DigestAsync((SweepRow row) => row.Sweep, _ => new SweepDigest(), (digest, row) => digest.Add(row));
        static string NameOf(SweepDigest digest) => ((SweepRow)digest.FirstRows[0]).Sweep;
        return digests.ToDictionary(NameOf, digest =>
        {
            string boundsName = source.BoundsName(digest.BoundedSets);
            var section = new SweepSection(digest, source.Units, boundsName);
            var figure = SweepFigure.Of(digest, source.Units, boundsName);
            var shown = figure is null ? null : source.Figures.Save(figure, figure.Description, "sweep", NameOf(digest));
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
            string bounds = LiteColumn.ShowBounds(low, units) is { } span ? $", with {boundsName} of {span}" : "";
            return $"{name} is {Value(low)} for a lite of {GlassWording.Size(low.LongM, low.ShortM, units)}{bounds}.";
        }

        return Value(low) == Value(high)
            ? $"{name} is {Value(low)} wherever it was found."
            : $"{name} runs from {Value(low)} in {Case(low)} to {Value(high)} in {Case(high)}.";
    }

    /// <summary>"case 7 (1600 × 1000 mm, duration 3 s)": the number, and the inputs that tell the case from others.</summary>
    private string Case(LiteRow row) => $"case {Digits.Count(row.Case)}"
        + (LiteWording.Inputs(row, sweep.VaryingInputs(), units) is [_, ..] inputs ? $" ({inputs})" : "");

    private Markup Constants() => HtmlTable.Facts(LiteWording.Constants(sweep, units));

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
        var shown = Shown().Select(spread => spread.Column).ToList();
        List<TableColumn<LiteRow>> columns =
        [
            new(new("Case", Numeric: true), row => Digits.Count(row.Case)),
            .. shown.Select(column => LiteWording.Column(column, Title(column), units)),
        ];
        if (sweep.BoundedSets.Count > 0)
        {
            // Beside the answer, under its units. Where answers differ, each cell names its own.
            var answer = sweep.Solved is { } solved ? LiteColumn.Answer(solved).Column : null;
            columns.Insert(
                2 + shown.FindLastIndex(column => answer is null || column == answer),
                new(new(boundsName, Numeric: true, answer?.Measure.Symbols(units) ?? ""),
                    row => LiteColumn.ShowBounds(row, units, symbols: answer is null)));
        }

        if (rows.Any(row => TableColumns.Remark(row).Length > 0))
        {
            columns.Add(new(new("Remark"), TableColumns.Remark));
        }

        return HtmlTable.Of(
            caption,
            columns.ConvertAll(column => column.Heading),
            rows.Select(row => columns.Select(column => column.Cell(row))));
    }

    private string Title(LiteColumn column) =>
        sweep.Solved is { } solved && LiteColumn.Answer(solved) is var answer && answer.Column == column
            ? answer.Name
            : column.Title;
}
