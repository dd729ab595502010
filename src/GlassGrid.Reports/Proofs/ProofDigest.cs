using GlassGrid.Reports.Sweeps;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Proofs;

internal enum ProofQuestion
{
    SampleSize,
    Factor,
    Verdict,
}

/// <summary>What the report needs of the cases of a proof analysis that ask one question, gathered in one pass.</summary>
internal sealed class ProofDigest(ProofRow first)
{
    /// <summary>The most cases that are remembered, to know a lite that comes again with its sides swapped.</summary>
    private const int MaxRemembered = 100_000;

    private readonly HashSet<ProofRow> _seen = [];
    private readonly List<ProofRow> _rows = [];
    private readonly HashSet<ProofInput> _varying = [];

    public ProofQuestion Question { get; } = QuestionOf(first);

    public ProofRow First => first;

    /// <summary>Counts the rows, with any repeats.</summary>
    public long Count { get; private set; }

    public Repeats Repeats { get; } = new();

    /// <summary>The parameter sets of the failure model's answers.</summary>
    public HashSet<string> Sets { get; } = [];

    public IReadOnlyList<ProofRow> FirstRows => _rows;

    public IEnumerable<ProofInput> Varying => ProofInput.All.Where(_varying.Contains);

    /// <summary>The cases with the least and the greatest <see cref="Answer"/>.</summary>
    public ProofRow? Least { get; private set; }

    public ProofRow? Greatest { get; private set; }

    public long Answered { get; private set; }

    public long Passed { get; private set; }

    /// <summary>Counts the cases that both the standard and the failure model answer.</summary>
    public long Compared { get; private set; }

    /// <summary>Counts the cases in which the standard is the more lenient.</summary>
    public long Lenient { get; private set; }

    /// <summary>Of those, the one whose test shows the least confidence under the failure model.</summary>
    public ProofRow? MostLenient { get; private set; }

    public static ProofQuestion QuestionOf(ProofRow row) => row switch
    {
        { Solved: "factor" } => ProofQuestion.Factor,
        { Tested: null } => ProofQuestion.SampleSize,
        _ => ProofQuestion.Verdict,
    };

    /// <summary>The specimens, the factor or the confidence reached, by the standard's normal model.</summary>
    public double? ByStandard(ProofRow row) => Question switch
    {
        ProofQuestion.SampleSize => row.SampleSize,
        ProofQuestion.Factor => row.Factor,
        _ => row.ConfidenceReached,
    };

    public double? ByModel(ProofRow row) => Question switch
    {
        ProofQuestion.SampleSize => row.ModelSampleSize,
        ProofQuestion.Factor => row.ModelFactor,
        _ => row.ModelConfidence,
    };

    /// <summary>The standard's, unless the case has no coefficient of variation.</summary>
    public double? Answer(ProofRow row) => row.Cov is null ? ByModel(row) : ByStandard(row);

    public bool IsLenient(ProofRow row) =>
        Question == ProofQuestion.Verdict ? row is { Verdict: "pass", ModelVerdict: "fail" } : ByStandard(row) < ByModel(row);

    public void Add(ProofRow row)
    {
        Count++;
        if (Count <= SweepDigest.KeptRows)
        {
            _rows.Add(row);
        }

        if (IsRepeat(row))
        {
            Repeats.Add(row);
            return;
        }

        if (row.Parameters is { } set && ByModel(row) is not null)
        {
            Sets.Add(set);
        }

        _varying.UnionWith(
            ProofInput.All.Where(input => !_varying.Contains(input) && !Equals(input.Value(row), input.Value(first))));
        if (Answer(row) is { } answer)
        {
            AddAnswer(row, answer);
        }

        if (ByStandard(row) is not null && ByModel(row) is not null)
        {
            Compared++;
        }

        if (IsLenient(row))
        {
            Lenient++;
            if (MostLenient is null || row.ModelConfidence < (MostLenient.ModelConfidence ?? 1))
            {
                MostLenient = row;
            }
        }
    }

    private void AddAnswer(ProofRow row, double answer)
    {
        Answered++;
        if (Least is null || answer < Answer(Least))
        {
            Least = row;
        }

        if (Greatest is null || answer > Answer(Greatest))
        {
            Greatest = row;
        }

        if ((row.Verdict ?? row.ModelVerdict) == "pass")
        {
            Passed++;
        }
    }

    private bool IsRepeat(ProofRow row)
    {
        if (row.LongM is null)
        {
            return false;
        }

        var unnumbered = row with { Case = 0 };
        if (_seen.Count < MaxRemembered)
        {
            return !_seen.Add(unnumbered);
        }

        Repeats.MayBeMore = true;
        return _seen.Contains(unnumbered);
    }
}
