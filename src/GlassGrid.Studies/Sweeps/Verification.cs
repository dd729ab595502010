using GlassGrid.Strength;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Sweeps;

/// <summary>One column of a result, as answered and by a finer solve. Either is null where there is no such value.</summary>
internal sealed record Discrepancy(string Column, double? Answer, double? Finer)
{
    public double? Difference => Answer - Finer;

    public double? RelativeDifference => Finer == 0 ? null : Difference / Finer;
}

/// <summary>How far a lite's result is from a solve without cells, on a finer element.</summary>
/// <remarks>
/// That solve is slow, so it is made once, at the answer's load and thickness. The ratio of its risk to the usual one changes
/// slowly with both, so the usual search for a risk that is smaller by this ratio gives the finer load or thickness. A history
/// has hundreds of loads, but does its damage near its peak, so it takes the ratio at that peak.
/// </remarks>
internal sealed record Verification(IReadOnlyList<Discrepancy> Discrepancies, string? Note)
{
    private const string OfHistory = "only the history's peak is solved again; its change in risk is applied to the whole";

    /// <summary>Null for a row that has no result.</summary>
    public static Verification? Of(LiteRow row, Case values, StudyScope scope, Workbench bench)
    {
        if (row.Status != Row.Ok || !LiteKeys.TryEdges(values, scope, bench, out ResolvedSet? edgeSet))
        {
            return null;
        }

        FlawParameters flaws = bench.Resolve(scope.Sets[row.Parameters]!)!.Flaws;
        HistoryFile? history = LiteCase.HistoryOf(values, scope);
        Exposure exposure = LiteKeys.ExposureOf(values, flaws, history, row.RcssPa) with { EdgeFlaws = edgeSet?.Flaws };
        Exposure steady = LiteKeys.ExposureOf(values, flaws, null, row.RcssPa) with { EdgeFlaws = edgeSet?.Flaws };

        Glazing glazing = bench.Model.Glaze(Lite.Of(row.LongM, row.ShortM, row.ThicknessM!.Value, LiteKeys.EdgesOf(values)));
        Response usual = glazing.RespondInRange(row.LoadPa!.Value);
        Response finer = (glazing with { SolvesFinely = true }).RespondInRange(row.LoadPa.Value);
        RiskValue usualRisk = BreakageRisk.Of(usual, steady);
        RiskValue finerRisk = BreakageRisk.Of(finer, steady);
        double lnRatio = finerRisk.LnRisk - usualRisk.LnRisk;
        double finerLnRisk = finerRisk.LnRisk;
        double finerJ = finerRisk.J;
        if (history is not null && double.IsFinite(usualRisk.LnRisk))
        {
            RiskValue whole = BreakageRisk.Of(usual, exposure);
            finerLnRisk = whole.LnRisk + lnRatio;
            finerJ = whole.J + (finerRisk.J - usualRisk.J);
        }

        List<Discrepancy> discrepancies =
        [
            new("probability", row.Probability, Weibull.Probability(finerLnRisk)),
            new("j", row.J, double.IsFinite(finerJ) ? finerJ : null),
            new("deflection_m", row.DeflectionM, finer.DeflectionM),
            new("peak_stress_pa", row.PeakStressPa, finer.PeakStressPa),
        ];
        if (OfSearch(row, glazing, exposure, lnRatio) is { } solved)
        {
            discrepancies.Add(solved);
        }

        return new(discrepancies, history is null ? null : OfHistory);
    }

    /// <summary>Null where the probability was solved, which takes no search.</summary>
    private static Discrepancy? OfSearch(LiteRow row, Glazing glazing, Exposure exposure, double lnRatio)
    {
        if (row.SolvedFor() == Unknown.Probability)
        {
            return null;
        }

        double lnRisk = Weibull.LnRisk(row.Probability!.Value) - lnRatio;
        bool canSearch = double.IsFinite(lnRisk);
        if (row.SolvedFor() == Unknown.Load)
        {
            return new("load_pa", row.LoadPa, canSearch ? RiskSearch.Load(glazing, exposure, lnRisk)?.LoadPa : null);
        }

        Assessment? found = canSearch ? RiskSearch.Thickness(glazing, row.LoadPa!.Value, exposure, lnRisk) : null;
        return new("thickness_m", row.ThicknessM, found?.Glazing.Lite.ThicknessM);
    }
}
