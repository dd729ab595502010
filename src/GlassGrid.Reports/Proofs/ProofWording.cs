using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Proofs;

/// <summary>The findings on proof tests, and their numbers.</summary>
internal sealed class ProofWording(ProofDigest proof, UnitSystem units)
{
    public const string Standard = "ASTM E997";

    /// <summary>Never rounded to the confidence that was asked for, nor to certainty.</summary>
    public static string? Confidence(double? reached, ProofRow row) => reached switch
    {
        null => null,
        > 0.999 when row.Confidence <= 0.999 => "over\u00A099.9\u00A0%",
        < 0.001 => "under\u00A00.1\u00A0%",
        _ => Measure.Percent.Si.After(Digits.Apart(100 * reached.Value, 100 * row.Confidence)),
    };

    /// <summary>A least factor is rounded up, since a lower one would not serve.</summary>
    public static double RoundedUp(double factor) => Math.Ceiling((100 * factor) - 1e-9) / 100;

    public string? Show(double? answer, ProofRow row) => answer is not { } value ? null : proof.Question switch
    {
        ProofQuestion.SampleSize => Digits.Count((long)value),
        ProofQuestion.Factor => Digits.Hundredths(RoundedUp(value)),
        _ => Confidence(value, row),
    };

    public string Finding() => proof is { Least: { } least, Greatest: { } greatest }
        ? Answers(least, greatest) + Disagreement()
        : "No case has a result.";

    /// <summary>" (factor 1.6, 2 breaks)": what tells the case from the others.</summary>
    private string Case(ProofRow row) => string.Join(", ", proof.Varying.Where(input => input.Value(row) is not null)
        .Select(input => input.Phrase(row, units.Primary())))
        is [_, ..] inputs ? $" ({inputs})" : "";

    private string Answers(ProofRow least, ProofRow greatest)
    {
        string by = least.Cov is null ? "the failure model" : Standard;
        var (low, high) = (Show(proof.Answer(least), least), Show(proof.Answer(greatest), greatest));
        string span = low == high ? low! : $"from {low}{Case(least)} to {high}{Case(greatest)}";
        string verdict = proof.Answered == 1
            ? $"the test {(proof.Passed == 1 ? "passes" : "fails")}"
            : $"{Digits.Count(proof.Passed)} of {Digits.Count(proof.Answered)} tests {(proof.Passed == 1 ? "passes" : "pass")}";
        return proof.Question switch
        {
            ProofQuestion.SampleSize => $"By {by}, the number of specimens needed {(low == high ? "is" : "runs")} {span}.",
            ProofQuestion.Factor => $"By {by}, the least factor on the design load {(low == high ? "is" : "runs")} {span}.",
            _ => $"By {by}, {verdict}. The confidence reached {(low == high ? "is" : "runs")} {span}.",
        };
    }

    private string Disagreement()
    {
        if (proof.MostLenient is not { } row)
        {
            return proof.Compared == 0 ? ""
                : proof.Question == ProofQuestion.Verdict ? " The failure model fails no test that the standard passes."
                : " In no case does the failure model ask for more.";
        }

        string share = $"{Digits.Count(proof.Lenient)} of {Digits.Count(proof.Compared, "case")}";
        string claim = proof.Question switch
        {
            ProofQuestion.SampleSize => $"asks for too few specimens in {share}",
            ProofQuestion.Factor => $"asks for too low a factor in {share}",
            _ => $"passes a test that should fail in {share}",
        };
        string shows = row.ModelConfidence is null || proof.Question == ProofQuestion.Verdict
            ? ""
            : $", and its test then gives a confidence of {Confidence(row.ModelConfidence, row)} "
                + $"in place of {Bounds.Level(row.Confidence)}";
        return $" By the failure model, the standard {claim}. At worst{Case(row)} it gives {Show(proof.ByStandard(row), row)} "
            + $"where the model gives {Show(proof.ByModel(row), row)}{shows}.";
    }
}
