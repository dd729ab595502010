using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Proofs;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;
using static GlassGrid.Studies.Proofs.ProofKeys;

namespace GlassGrid.Studies.Proofs;

/// <summary><c>[proof.NAME]</c>: plans and verdicts of proof tests.</summary>
internal sealed class ProofAnalysis(string name, CaseProduct product, StudyScope scope)
    : ProductAnalysis(AnalysisKind.Proof, name, product, scope)
{
    private const int CasesPerUnit = 512;

    public override IReadOnlyList<Table> Tables => [Table.Of<ProofRow>()];

    /// <summary>Without <c>breaks</c> a study plans for none, one and two, as the standard's tables do.</summary>
    public static Analysis? Read(string name, Section section) => Read(name, section, usualBreaks: 3);

    /// <summary>Without <c>breaks</c> it plans for none.</summary>
    public static Analysis? ReadOne(string name, Section section) => Read(name, section, usualBreaks: 1);

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        ProofRow row = Blank(values, number);
        rows.Add(row);
        if (row.Factor is null && row.Breaks >= row.SampleSize)
        {
            row.Status = Wording(ProofRefusal.EverySpecimenMayBreak, glazing: null);
            return;
        }

        if (row.Cov is { } variation)
        {
            PlanByStandard(row, values, ProofModel.Normal(row.DesignProbability, variation));
        }

        if (values.Has(LiteKeys.Long))
        {
            PlanForLite(row, values, bench);
        }

        row.ProofLoadPa = (row.Factor ?? row.ModelFactor) * row.DesignLoadPa;
        row.Note = Remarks.Join(row.Note, (row.Factor ?? row.ModelFactor) < 1 ? "the proof load is below the design load" : null);
    }

    protected override Row Fail(Case values, int number, string reason) => Blank(values, number) with { Status = reason };

    private static ProofAnalysis? Read(string name, Section section, int usualBreaks)
    {
        if (section.Has(LiteKeys.Long))
        {
            LiteKeys.UseDefaultSet(section);
        }

        Axis[]? axes = AxisReader.Read(section, All, has => ShapeFault(has, section.Scope), Limits.Cases / usualBreaks);
        QuantityAxis? AxisOf(Key key) => axes?.OfType<QuantityAxis>().FirstOrDefault(axis => axis.Keys[0] == key);
        if (AxisOf(Broken)?.Values.Max() > AxisOf(Tested)?.Values.Min())
        {
            section.Fault(Broken, $"is more than {section.Scope.Label(Tested)}");
            return null;
        }

        Axis[] usual = section.Has(Breaks) || section.Has(Broken) ? [] : [new QuantityAxis(Breaks, usualBreaks, index => index)];
        return axes is null ? null : new(name, new([.. axes, .. usual], CasesPerUnit), section.Scope);
    }

    private static ProofRow Blank(Case values, int number) => new()
    {
        Case = number,
        DesignProbability = values[DesignProbability]!.Value,
        DesignLoadPa = values[DesignLoad],
        Cov = values[Cov],
        Factor = values[Factor],
        Breaks = (long)(values[Broken] ?? values[Breaks])!.Value,
        Confidence = values[Confidence] ?? 0.9,
        SampleSize = (long?)(values[SampleSize] ?? (values.Has(Factor) ? null : values[Tested])),
        Tested = (long?)values[Tested],
        Broken = (long?)values[Broken],
        Solved = values.Has(Factor) ? "sample_size" : "factor",
    };

    /// <summary>Solves the sample size for a factor, or else the factor for so many specimens.</summary>
    private static ProofPlan PlanBy(ProofModel model, ProofRow row, Case values) => values[Factor] is { } factor
        ? model.PlanSampleSize(factor, row.Breaks, row.Confidence)
        : model.PlanFactor(row.SampleSize!.Value, row.Breaks, row.Confidence);

    /// <summary>Null unless the case is a finished test at a given factor.</summary>
    private static ProofVerdict? VerdictBy(ProofModel model, ProofRow row, Case values) =>
        values[Factor] is { } factor && row.Tested is { } tested ? model.Judge(factor, tested, row.Breaks, row.Confidence) : null;

    private static string? Wording(ProofVerdict? verdict) => verdict switch
    {
        null => null,
        { Passed: true } => "pass",
        _ => "fail",
    };

    private static string Wording(ProofRefusal refusal, Glazing? glazing) => refusal switch
    {
        ProofRefusal.EverySpecimenMayBreak => "no factor serves where every specimen may break",
        ProofRefusal.TooManySpecimens => $"more than {ProofTest.MostSpecimens:N0} specimens would be needed",
        ProofRefusal.OutsideNormalModel => "the normal model has no answer at this variation and probability",
        ProofRefusal.DesignLoadBelowRcss => "the design load does not overcome the RCSS",
        ProofRefusal.OutsideRange =>
            PlateRange.HoldsAspectRatio(glazing!.AspectRatio)
                ? Remarks.LoadBeyond(glazing.Edges, glazing.MakeUp)
                : Remarks.AspectRatioBeyond,
    };

    private static void PlanByStandard(ProofRow row, Case values, ProofModel model)
    {
        ProofPlan plan = PlanBy(model, row, values);
        row.Factor = plan.Factor;
        row.SampleSize = plan.SampleSize;
        row.ProofProbability = plan.ProofProbability;
        row.Status = plan.Refusal is { } refusal ? Wording(refusal, glazing: null) : Row.Ok;

        ProofVerdict? verdict = VerdictBy(model, row, values);
        row.ConfidenceReached = verdict?.ConfidenceReached;
        row.Verdict = Wording(verdict);
    }

    private void PlanForLite(ProofRow row, Case values, Workbench bench)
    {
        string? reason = DescribeLite(values, Scope, row);
        if (reason is not null
            || !LiteProblem.TryPose(values, new(row.Parameters!), Scope, bench, out LiteProblem? problem, out reason))
        {
            row.Status = reason;
            return;
        }

        var model = new LiteProof(problem.Glazing, problem.Exposure, row.DesignLoadPa!.Value, row.DesignProbability);
        row.RcssPa = problem.RcssPa;
        ProofPlan plan = PlanBy(model, row, values);
        if (plan.Refusal is { } refusal)
        {
            row.Status = "failure model: " + Wording(refusal, problem.Glazing);
            return;
        }

        row.ModelSampleSize = values.Has(Factor) ? plan.SampleSize : null;
        row.ModelFactor = values.Has(Factor) ? null : plan.Factor;
        row.ModelProofProbability = plan.ProofProbability;
        row.ModelVerdict = Wording(VerdictBy(model, row, values));
        if (row.Factor is { } factor && (row.Tested ?? row.SampleSize) is { } specimens)
        {
            row.ModelConfidence = model.Judge(factor, specimens, row.Breaks, row.Confidence)?.ConfidenceReached;
        }

        Response? loaded = problem.Glazing.Respond(plan.Factor!.Value * row.DesignLoadPa.Value);
        row.Note = Remarks.Join(
            loaded is null ? null : Remarks.OfTheory(problem.Glazing, loaded.DeflectionM),
            Remarks.OfEdges(problem),
            problem.InputNote,
            row.ModelSampleSize > row.SampleSize ? "the standard asks for too few specimens for this lite" : null,
            row.ModelFactor > row.Factor ? "the standard's factor is too low for this lite" : null,
            Math.Abs(model.Shift) > Math.Log(1000) ? "k had to be scaled over 1,000 times to meet the design probability" : null);
    }
}
