using GlassGrid.Strength.Fitting;

namespace GlassGrid.Testing.Coverage;

/// <summary>
/// Carries out a case many times, fits it as a user of the library would, and counts how often each claim is so.
/// </summary>
internal sealed class CoverageTrials
{
    private const int Replicates = 199;
    private const double DesignProbability = 0.008;

    private readonly CoverageCase _case;
    private readonly Glazing _designed = new(CoverageCase.Designed);
    private readonly double _trueLoadPa;

    private CoverageTrials(CoverageCase programme)
    {
        _case = programme;
        _trueLoadPa = new FailureModel().LoadResistance(CoverageCase.Designed, DesignProbability, new(programme.Truth))!.LoadPa;
    }

    /// <summary>
    /// The share of the trials in which each claim was so. A longer run begins with the trials of a shorter one.
    /// </summary>
    public static IReadOnlyDictionary<Claim, double> Measure(CoverageCase programme, int count)
    {
        var trials = new CoverageTrials(programme);
        var simulator = new BreakageSimulator(new(CoverageCase.Tested), programme.Truth, programme.Truth.FatigueExponent);
        var random = new Random(programme.Seed);
        TestSample[][] records = [.. Enumerable.Range(0, count).Select(_ => programme.Draw(simulator, random))];
        return ParallelEnumerable.Range(0, count)
            .SelectMany(trial => trials.Judge(records[trial], bootstrapSeed: trial))
            .GroupBy(outcome => outcome.Key, outcome => outcome.Value)
            .ToDictionary(claim => claim.Key, claim => claim.Average(isSo => isSo ? 1.0 : 0));
    }

    /// <summary>An interval that is missing, or open on a side, excludes nothing there.</summary>
    public static bool Holds(ConfidenceInterval? interval, double truth) => !(interval?.Low > truth) && !(interval?.High < truth);

    private Dictionary<Claim, bool> Judge(TestSample[] samples, int bootstrapSeed)
    {
        if (FlawFit.Of(samples, _case.Options).Estimate is not { } estimate)
        {
            return new() { [Claim.Refused] = true };
        }

        FitBootstrap bootstrap = estimate.Bootstrap(Replicates, bootstrapSeed);
        var fitted = new Exposure(estimate.Flaws);
        ConfidenceInterval? load = bootstrap.LoadResistance(_designed, DesignProbability, fitted)?.Bounds;
        ConfidenceInterval? probability = bootstrap.Probability(_designed, _trueLoadPa, fitted)?.Bounds;
        ConfidenceInterval? thickness = bootstrap.Thickness(_designed, _trueLoadPa, DesignProbability, fitted)?.Bounds;
        Dictionary<Claim, bool> outcomes = new()
        {
            [Claim.Refused] = false,
            [Claim.LoadUnbounded] = load?.Low is null || load?.High is null,
            [Claim.ModulusHeld] = Holds(bootstrap.ModulusInterval, _case.Truth.M),
            [Claim.LoadHeld] = Holds(load, _trueLoadPa),
            [Claim.LowerLoadHeld] = !(load?.Low > _trueLoadPa),
            [Claim.ProbabilityHeld] = Holds(probability, DesignProbability),
            [Claim.ThicknessHeld] = Holds(thickness, CoverageCase.Designed.ThicknessM),
            [Claim.KsBelowATenth] = bootstrap.KsP <= 0.1,
            [Claim.AdBelowATenth] = bootstrap.AdP <= 0.1,
            [Claim.KsBelowAHalf] = bootstrap.KsP <= 0.5,
            [Claim.AdBelowAHalf] = bootstrap.AdP <= 0.5,
        };
        if (ThirdParameterHolds(estimate) is { } holds)
        {
            outcomes[Claim.ThirdParameterHeld] = holds;
        }

        return outcomes;
    }

    private bool? ThirdParameterHolds(FlawEstimate estimate) => _case.Options switch
    {
        { Pooling: Pooling.Population } => Holds(estimate.SpreadInterval, _case.Spread),
        { Rcss: var rcss } when rcss == RcssChoice.Estimate => Holds(estimate.RcssInterval, _case.Truth.RcssPa),
        _ when _case.Truth.FatigueExponent is { } n => Holds(estimate.FatigueExponentInterval, n),
        _ => null,
    };
}
