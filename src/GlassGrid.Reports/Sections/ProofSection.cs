using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Proofs;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>Proof tests: their plans, least factors or verdicts, by the standard and beside it by the failure model.</summary>
internal sealed class ProofSection(ProofDigest proof, UnitSystem units, Doubts doubts)
{
    private const int MaxListed = 100;
    private const int SampleRows = 20;
    private const int MaxPivoted = 4;
    private const string Mark = "▲";

    private readonly ProofWording _words = new(proof, units, doubts);

    private string Subject => proof.Question switch
    {
        ProofQuestion.SampleSize => "Specimens needed",
        ProofQuestion.Factor => "Least factor, rounded up",
        _ => "Verdict and confidence reached",
    };

    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        var digests = await source.DigestAsync(
            (ProofRow row) => (row.Proof, ProofDigest.QuestionOf(row)), row => new ProofDigest(row),
            (digest, row) => digest.Add(row));
        return digests.GroupBy(digest => digest.First.Proof).ToDictionary(
            parts => parts.Key,
            parts => Section.Join([.. parts.Select(part => new ProofSection(part, source.Units, source.Doubts).Write(source))]));
    }

    private Section Write(ReportSource source)
    {
        var constants = HtmlTable.Facts(ProofInput.All.Except(proof.Varying)
            .Where(input => input.Value(proof.First) is not null && !input.IsUsualIn(proof.First))
            .Select(input => (input.Title, input.Show(proof.First, units))));
        var key = proof.Lenient == 0
            ? null
            : Markup.Of($"""
                <p>{Mark} marks where the standard, which takes strength to be normal,
                is more lenient than the failure model.</p>
                """);
        var shown = ProofFigure.Of(proof, units) is { } figure
            ? source.Figures.Save(figure, figure.Description, "proof", proof.First.Proof)
            : null;
        return new(_words.Finding(), $"{constants}{shown}{Pivoted() ?? Listed()}{key}{proof.Repeats.Explanation()}")
        {
            Detail = _words.Detail(),
            Repeats = [proof.Repeats],
        };
    }

    /// <summary>
    /// A row for each plan and columns for each number of breaks. Null where that would hide a remark, or not help.
    /// </summary>
    private Markup? Pivoted()
    {
        var others = proof.Varying.Where(input => input != ProofInput.Breaks).ToList();
        long[] breaks = [.. proof.FirstRows.Select(row => row.Breaks).Distinct().Order()];
        List<ProofRow[]> plans = [.. proof.FirstRows
            .GroupBy(row => string.Join('\n', others.Select(
                input => input.Value(row) is double number ? BitConverter.DoubleToUInt64Bits(number) : input.Value(row))))
            .Select(plan => plan.OrderBy(row => row.Breaks).ToArray())];
        bool fits = breaks.Length is >= 2 and <= MaxPivoted && plans.Count <= MaxListed;
        bool allSolved = proof.Count <= proof.FirstRows.Count && proof.FirstRows.All(row => row.Status == Row.Ok);
        bool noGaps = plans.TrueForAll(plan => plan.Select(row => row.Breaks).SequenceEqual(breaks));
        if (proof.Question != ProofQuestion.SampleSize || !fits || !allSolved || !noGaps)
        {
            return null;
        }

        TableColumn<ProofRow[]>[] columns =
        [
            .. others.Select(input => input.Column(units))
                .Append(ProofLoad()).Select(column => column.Of((ProofRow[] plan) => plan[0])),
            .. breaks.SelectMany((count, i) => Answers().Select(column =>
                column.Of((ProofRow[] plan) => plan[i])
                    with { Heading = new(Digits.Count(count, "break"), true, column.Heading.Unit) })),
        ];
        return columns.Table(Subject, plans);
    }

    private Markup Listed()
    {
        bool judged = proof.Question == ProofQuestion.Verdict;
        TableColumn<ProofRow>[] columns =
        [
            new(new("Case", true), row => Digits.Count(row.Case)),
            .. proof.Varying.Select(input => input.Column(units)),
            .. Answers(),
            new(new("Confidence of the standard's plan", true, "by the model"),
                row => judged ? null : ProofWording.Confidence(row.ModelConfidence, row)),
            ProofLoad(),
        ];
        if (proof.Count <= MaxListed)
        {
            return columns.TableOfCases(Subject, proof.FirstRows);
        }

        ProofRow[] extremes = [.. new[] { proof.Least, proof.Greatest, proof.MostLenient }.OfType<ProofRow>().Distinct()];
        return $"""
            {(extremes.Length == 0 ? null : columns.TableOfCases($"{Subject}: the extreme cases", extremes))}
            {columns.TableOfCases($"The first {SampleRows} cases", [.. proof.FirstRows.Take(SampleRows)])}
            <p>Every case is in <code>tables/proofs.parquet</code>.</p>

            """;
    }

    /// <summary>At the factor as the table shows it.</summary>
    private TableColumn<ProofRow> ProofLoad()
    {
        bool solved = proof.Question == ProofQuestion.Factor;
        double? Load(ProofRow row) =>
            solved && proof.Answer(row) is { } factor ? ProofWording.RoundedUp(factor) * row.DesignLoadPa : row.ProofLoadPa;
        return new(
            new(solved && proof.Compared > 0 ? "Proof load by E997" : "Proof load", true, Measure.Pressure.Symbols(units)),
            row => Load(row) is { } load ? Measure.Pressure.Result(load, units, symbols: false) : null);
    }

    private TableColumn<ProofRow>[] Answers()
    {
        string? Cell(double? answer, string? verdict, ProofRow row) =>
            verdict is null ? _words.Show(answer, row) : $"{verdict}, {_words.Show(answer, row)}";
        string title = proof.Question switch
        {
            ProofQuestion.SampleSize => "Specimens",
            ProofQuestion.Factor => "Least factor",
            _ => "Verdict",
        };
        return
        [
            new(new(title, true, "by E997"), row => proof.IsLenient(row)
                ? $"{Mark}\u00A0{Cell(proof.ByStandard(row), row.Verdict, row)}"
                : Cell(proof.ByStandard(row), row.Verdict, row)),
            new(new(title, true, "by the model"), row => Cell(proof.ByModel(row), row.ModelVerdict, row)),
        ];
    }
}
