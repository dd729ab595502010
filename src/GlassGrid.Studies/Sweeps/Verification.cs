using GlassGrid.Strength;
using GlassGrid.Strength.Risk;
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

    public static Verification Of(LiteRow row, SolvedLite solved, Case values)
    {
        Exposure exposure = solved.Problem.Exposure;
        Exposure steady = solved.Problem.Steady(values).Exposure;
        LoadHistory? history = exposure.History;
        Response usual = solved.Response;
        if ((usual.Glazing with { SolvesFinely = true }).RespondFreely(usual.LoadPa) is not { } finer)
        {
            return new([], "the finer solve lies outside the model's range");
        }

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
        if (!usual.Glazing.MakeUp.IsMonolithic)
        {
            discrepancies.RemoveAll(each => each.Column == "j");
        }

        if (OfSearch(row, usual, exposure, lnRatio) is { } searched)
        {
            discrepancies.Add(searched);
        }

        return new(discrepancies, history is null ? null : OfHistory);
    }

    /// <summary>Null where the probability was solved, which takes no search.</summary>
    private static Discrepancy? OfSearch(LiteRow row, Response usual, Exposure exposure, double lnRatio)
    {
        if (row.SolvedFor() == Unknown.Probability)
        {
            return null;
        }

        double lnRisk = Weibull.LnRisk(row.Probability!.Value) - lnRatio;
        bool canSearch = double.IsFinite(lnRisk);
        if (row.SolvedFor() == Unknown.Load)
        {
            Assessment? finer = canSearch ? RiskSearch.Load(usual.Glazing, exposure, lnRisk, Math.Sign(usual.LoadPa)) : null;
            return new("load_pa", row.LoadPa, finer?.SizePa);
        }

        Assessment? found = canSearch ? RiskSearch.Thickness(usual.Glazing, usual.LoadPa, exposure, lnRisk) : null;
        return new("thickness_m", row.ThicknessM, found?.Glazing.Lite.ThicknessM);
    }
}
