using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Proofs;

/// <summary>The findings on proof tests, and their numbers.</summary>
internal sealed class ProofWording(ProofDigest proof, UnitSystem units, Doubts doubts)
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

    public string? Show(double? answer, ProofRow row) => proof.Question switch
    {
        _ when answer is null => null,
        ProofQuestion.SampleSize => Digits.Count((long)answer.Value),
        ProofQuestion.Factor => Digits.Hundredths(RoundedUp(answer.Value)),
        _ => Confidence(answer, row),
    };

    public string Finding() => proof is { Least: { } least, Greatest: { } greatest }
        ? Answers(least, greatest) + Disagreement()
        : "No case has a result.";

    /// <summary>The confidence of tests that were run, and the case in which the standard is most lenient.</summary>
    public string Detail() => Section.Sentences(
        proof is { Question: ProofQuestion.Verdict, Least: { } least, Greatest: { } greatest }
            ? $"The confidence reached {Span(least, greatest)}{DoubtOnAnswer(least)}."
            : null,
        proof.MostLenient is { } row ? AtWorst(row) : null);

    private string AtWorst(ProofRow row)
    {
        string shows = row.ModelConfidence is null || proof.Question == ProofQuestion.Verdict
            ? ""
            : $", and its test then gives a confidence of {Confidence(row.ModelConfidence, row)} "
                + $"in place of {Bounds.Level(row.Confidence)}";
        return $"At worst{Case(row)} the standard gives {Show(proof.ByStandard(row), row)} "
            + $"where the model gives {Show(proof.ByModel(row), row)}{shows}{doubts.Clause(row.Parameters)}.";
    }

    /// <summary>" (factor 1.6, 2 breaks)": what tells the case from the others.</summary>
    private string Case(ProofRow row)
    {
        var given = proof.Varying.Where(input => input.Value(row) is not null);
        string inputs = string.Join(", ", given.Select(input => input.Phrase(row, units.Primary())));
        return inputs.Length == 0 ? "" : $" ({inputs})";
    }

    /// <summary>The standard's answers rest on no parameter set.</summary>
    private string DoubtOnAnswer(ProofRow row) => row.Cov is null ? doubts.Clause(proof.Sets) : "";

    /// <summary>"is 3", or "runs from 3 (factor 2) to 9 (factor 1.5)".</summary>
    private string Span(ProofRow least, ProofRow greatest)
    {
        string? low = Show(proof.Answer(least), least);
        string? high = Show(proof.Answer(greatest), greatest);
        return low == high ? $"is {low}" : $"runs from {low}{Case(least)} to {high}{Case(greatest)}";
    }

    private string Answers(ProofRow least, ProofRow greatest)
    {
        string answer = proof.Question switch
        {
            ProofQuestion.SampleSize => $"the number of specimens needed {Span(least, greatest)}",
            ProofQuestion.Factor => $"the least factor on the design load {Span(least, greatest)}",
            _ when proof.Answered == 1 => $"the test {(proof.Passed == 1 ? "passes" : "fails")}",
            _ => $"{Digits.Count(proof.Passed)} of {Digits.Count(proof.Answered)} tests "
                + (proof.Passed == 1 ? "passes" : "pass"),
        };
        return $"By {(least.Cov is null ? "the failure model" : Standard)}, {answer}{DoubtOnAnswer(least)}.";
    }

    private string Disagreement()
    {
        if (proof.Compared == 0)
        {
            return "";
        }

        string share = $"{Digits.Count(proof.Lenient)} of {Digits.Count(proof.Compared, "case")}";
        string claim = (proof.Question, proof.Lenient) switch
        {
            (ProofQuestion.Verdict, 0) => "The failure model fails no test that the standard passes",
            (_, 0) => "In no case does the failure model ask for more",
            (ProofQuestion.SampleSize, _) => $"By the failure model, the standard asks for too few specimens in {share}",
            (ProofQuestion.Factor, _) => $"By the failure model, the standard asks for too low a factor in {share}",
            _ => $"By the failure model, the standard passes a test that should fail in {share}",
        };
        return $" {claim}{doubts.Clause(proof.Sets)}.";
    }
}
