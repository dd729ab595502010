using GlassGrid.Strength;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>What an opening asks of its glass. The loads are magnitudes, and null where none is given.</summary>
internal readonly record struct Demands(double? PressurePa, double? SuctionPa, double Probability, double? DeflectionM)
{
    public double GreaterLoadPa => Math.Max(PressurePa ?? 0, SuctionPa ?? 0);
}

/// <summary>One glazing under an opening's design loads.</summary>
/// <param name="Worst">The state with the most risk.</param>
/// <param name="DeflectionM">The largest in any state.</param>
/// <param name="PeakStressPa">Likewise.</param>
internal sealed record Trial(Assessment Worst, double DeflectionM, double PeakStressPa)
{
    public double Probability => Weibull.Probability(Worst.Risk.LnRisk);

    /// <summary>Null if the model has no answer in some state, and then the status says why.</summary>
    public static Trial? Of(LiteProblem problem, Demands demands, out string status)
    {
        status = Row.Ok;
        List<Assessment> states = [];
        foreach (double loadPa in LoadsOn(problem.Glazing, demands))
        {
            LiteAnswer answer = problem.Probability(loadPa);
            if (answer.Found is null)
            {
                status = answer.Status;
                return null;
            }

            states.Add(answer.Found);
            if (problem.Exposure.History is { } history)
            {
                return UnderHistory(answer.Found, history);
            }
        }

        return new(
            states.MaxBy(state => state.Risk.LnRisk)!,
            states.Max(state => state.Response.DeflectionM),
            states.Max(state => state.Response.PeakStressPa));
    }

    public bool Meets(Demands demands) => Probability <= demands.Probability && !(DeflectionM > demands.DeflectionM);

    /// <summary>The wind may relieve what a climate does to a sealed unit, so calm weather counts too.</summary>
    private static List<double> LoadsOn(Glazing glazing, Demands demands)
    {
        double pressurePa = demands.PressurePa ?? 0;
        double suctionPa = demands.SuctionPa ?? 0;
        List<double> loadsPa = glazing.MakeUp.IsReversible && pressurePa > 0 && suctionPa > 0
            ? [suctionPa > pressurePa ? -suctionPa : pressurePa]
            : [pressurePa, -suctionPa];
        loadsPa.RemoveAll(loadPa => loadPa == 0);
        if (loadsPa.Count == 0 || glazing.HasClimateLoad)
        {
            loadsPa.Add(0);
        }

        return loadsPa;
    }

    /// <summary>The risk is that of the whole history, but either of its extremes may move the glass most.</summary>
    private static Trial UnderHistory(Assessment whole, LoadHistory history)
    {
        Response[] extremes = [whole.Glazing.RespondInRange(history.MostPa), whole.Glazing.RespondInRange(history.LeastPa)];
        return new(whole, extremes.Max(state => state.DeflectionM), extremes.Max(state => state.PeakStressPa));
    }
}
