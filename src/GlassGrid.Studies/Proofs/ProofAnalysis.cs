using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Proofs;
using GlassGrid.Strength.Risk;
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
        (double? factor, long? specimens) = (row.Factor, row.SampleSize ?? row.Tested);
        if (factor is null && row.Breaks >= specimens)
        {
            row.Status = "no factor serves where every specimen may break";
            return;
        }

        if (row.Cov is { } variation)
        {
            Plan? plan = PlanBy(new NormalProof(row.DesignProbability, variation), row, factor, specimens);
            (row.Factor, row.SampleSize, row.ProofProbability) =
                (factor ?? plan?.Factor, row.SampleSize ?? plan?.SampleSize, plan?.Probability);
            (row.ConfidenceReached, row.Verdict) = factor is null ? default : Judge(row, plan);
            row.Status = plan is null
                ? "the normal model has no answer at this variation and probability"
                : plan.Refusal ?? Row.Ok;
        }

        if (values.Has(LiteKeys.Long))
        {
            PlanForLite(row, values, factor, specimens, bench);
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

    /// <summary>
    /// Solves the sample size for a factor, or else the factor for so many specimens. Null if the model has no answer.
    /// </summary>
    private static Plan? PlanBy(ProofModel model, ProofRow row, double? factor, long? specimens)
    {
        if (factor is { } given)
        {
            return model.LnRiskAt(given) is { } lnRisk
                ? new(given, ProofTest.SampleSize(row.Breaks, row.Confidence, lnRisk), lnRisk)
                : null;
        }

        return ProofTest.LeastLnRisk(specimens!.Value, row.Breaks, row.Confidence) is { } needed
            && model.FactorFor(needed) is { } least
            ? new(least, specimens, needed)
            : null;
    }

    private static (double? Confidence, string? Verdict) Judge(ProofRow row, Plan? plan)
    {
        double? reached = plan is not null && row.Tested is { } tested
            ? ProofTest.Confidence(tested, row.Breaks, plan.LnRisk)
            : null;
        return (reached, reached is null ? null : reached >= row.Confidence ? "pass" : "fail");
    }

    private void PlanForLite(ProofRow row, Case values, double? factor, long? specimens, Workbench bench)
    {
        Lite lite = DescribeLite(values, row);
        if (bench.Resolve(Scope.Sets[row.Parameters!]!) is not { } set)
        {
            row.Status = Remarks.FitRefused(row.Parameters!);
            return;
        }

        Exposure exposure = LiteKeys.ExposureOf(values, set.Flaws, null, values[LiteKeys.Rcss]);
        var model = new LiteProof(bench.Model.Glaze(lite), exposure, row.DesignLoadPa!.Value, row.DesignProbability);
        row.RcssPa = exposure.RcssPa;
        Plan? plan = PlanBy(model, row, factor, specimens);
        if (plan is not { Refusal: null })
        {
            row.Status = "failure model: " + (plan?.Refusal
                ?? (double.IsInfinity(model.Shift) ? "the design load does not overcome the RCSS"
                    : PlateRange.HoldsAspectRatio(lite.AspectRatio) ? Remarks.LoadBeyond(lite.Edges)
                    : Remarks.AspectRatioBeyond));
            return;
        }

        (row.ModelSampleSize, row.ModelFactor) = factor is null ? (null, plan.Factor) : (plan.SampleSize, (double?)null);
        (row.ModelProofProbability, row.ModelVerdict) = (plan.Probability, factor is null ? null : Judge(row, plan).Verdict);
        row.ModelConfidence = (row.Tested ?? row.SampleSize, row.Factor) is ({ } count, { } used)
            && model.LnRiskAt(used) is { } lnRisk
            ? ProofTest.Confidence(count, row.Breaks, lnRisk)
            : null;
        LiteResult? loaded = bench.Model.Probability(lite, plan.Factor * row.DesignLoadPa.Value, exposure);
        row.Note = Remarks.Join(
            loaded is null ? null : Remarks.OfTheory(lite, loaded.DeflectionM),
            Remarks.OfEdges(lite.Edges, exposure),
            row.ModelSampleSize > row.SampleSize ? "the standard asks for too few specimens for this lite" : null,
            row.ModelFactor > row.Factor ? "the standard's factor is too low for this lite" : null,
            Math.Abs(model.Shift) > Math.Log(1000) ? "k had to be scaled over 1,000 times to meet the design probability" : null);
    }

    private sealed record Plan(double Factor, long? SampleSize, double LnRisk)
    {
        public double Probability => Weibull.Probability(LnRisk);

        public string? Refusal => SampleSize is null ? $"more than {ProofTest.MostSpecimens:N0} specimens would be needed" : null;
    }
}
