using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Model.Tests.Fitting;

/// <summary>
/// Samples of 20 plates, well into large deflection, are drawn from known flaws by inverting <see cref="FailureModel"/>, which
/// shares nothing with the bootstrap's own draws. What a fit claims to happen nine times in ten must do so.
/// </summary>
public class CoverageTests(ITestOutputHelper output)
{
    private const int Samples = 400, Replicates = 199;

    /// <summary>Half of the 90 % point of χ² with one degree of freedom.</summary>
    private const double Drop = 2.705543 / 2;

    private static readonly Lite Tested = new(1.5, 1, 0.00556), Designed = new(2, 1.2, 0.00742);

    private readonly FailureModel _model = new();

    [Theory]
    [InlineData(0, 1, false)]
    [InlineData(69e6, 1, false)]
    [InlineData(0, 0.7, false)]
    [InlineData(0, 1, true)]
    public void Ninety_percent_intervals_cover_the_truth_and_p_values_are_uniform(double rcss, double stopAt, bool moments)
    {
        var truth = new Exposure(FlawParameters.E1300 with { RcssPa = rcss });
        double load = _model.LoadResistance(Designed, 0.008, truth)!.LoadPa;
        FitMethod method = moments ? FitMethod.Moments : FitMethod.Mle;
        var random = new Random(2022);
        List<(string Claim, double Expected, bool Held)> trials = [];
        for (int sample = 0; sample < Samples; sample++)
        {
            FitData data = Data(Draw(Tested, truth, random, stopAt));
            Likelihood likelihood = data.LikelihoodAt(new(rcss, 16, 3));
            Estimate best = likelihood.Solve(method)!;
            var fitted = new Exposure(new(best.M, best.LnK, 3) { RcssPa = rcss });
            var estimate = new FlawEstimate(new() { Method = method }, data.Specimens, [new(fitted.Flaws, 0, 0)]);
            Replicate[] replicates = [.. estimate.Draw(1, Replicates, sample, TestContext.Current.CancellationToken)];
            Uncertainty uncertainty = Uncertainty.Of(estimate.Profile, replicates, 0.9, 1)!;
            LiteBounds At(LiteResult? result) => new(
                _model.Glaze(
                    result!.Lite).RespondInRange(result.LoadPa), fitted, Weibull.LnRisk(result.Probability), uncertainty);
            void Covers(string what, double value, ConfidenceInterval bounds) =>
                trials.Add((what, 0.9, bounds.Low <= value && value <= bounds.High));

            Bounds pivotal = uncertainty.OfModulus();
            ConfidenceInterval m =
                moments ? new(pivotal.Low, pivotal.High) : LikelihoodIntervals.OfModulus(likelihood, best, Drop);
            Covers("m", 7, m);
            Covers("load", load, At(_model.LoadResistance(Designed, 0.008, fitted)).Load());
            Covers("probability", 0.008, At(_model.Probability(Designed, load, fitted)).Probability());
            Covers("thickness", Designed.ThicknessM,
                At(_model.Thickness(2, 1.2, Supports.FourEdges, load, 0.008, fitted)).Thickness());

            (double ks, double ad) = FitQuality.Distances(likelihood.Score(best));
            foreach (double p in (double[])[0.1, 0.5])
            {
                trials.Add(($"KS p below {p}", p, replicates.Count(one => one.Ks >= ks) < p * replicates.Length));
                trials.Add(($"AD p below {p}", p, replicates.Count(one => one.Ad >= ad) < p * replicates.Length));
            }
        }

        // Each margin is a little over three standard errors.
        var rates = trials.GroupBy(trial => (trial.Claim, trial.Expected))
            .ToDictionary(group => group.Key, group => Rate(group.Key.Claim, group.Select(trial => trial.Held)));
        Assert.All(rates, rate =>
            Near.Absolute(rate.Key.Expected, rate.Value, rate.Key.Expected == 0.5 ? 0.08 : 0.05, rate.Key.Claim));
    }

    [Theory]
    [InlineData(1, 0.02, 0.09)]
    [InlineData(20, 0.99, 1)]
    public void The_pooling_test_rejects_one_time_in_twenty_unless_the_flaws_differ(double timesK, double least, double most)
    {
        var truth = new Exposure(FlawParameters.E1300);
        var other = new Exposure(new(7, truth.Flaws.LnK + Math.Log(timesK), 60));
        var random = new Random(1995);
        double rate = Rate("pooling p below 0.05", Enumerable.Range(0, Samples).Select(_ =>
        {
            FitData data = Data(
                [.. Draw(Tested, truth, random), .. Draw(Designed, other, random).Select(one => one with { Sample = 1 })]);
            return PoolingTest.Of(data.LikelihoodAt(new(0, 16, 3)).Observations, 2, 7).P < 0.05;
        }));

        Assert.InRange(rate, least, most);
    }

    [Theory]
    [InlineData(1, 0.01, 0.08)]
    [InlineData(0.1, 0.95, 1)]
    public void A_sound_sample_seldom_gets_an_outlier_flag_and_a_misplaced_decimal_point_does(double slip, double least,
        double most)
    {
        var random = new Random(1984);
        double rate = Rate("flagged", Enumerable.Range(0, 2 * Samples).Select(_ =>
        {
            CountedSpecimen[] specimens = Draw(Tested, new(FlawParameters.E1300), random);
            specimens[0] = specimens[0] with { Clock = slip * specimens[0].Clock };
            Likelihood likelihood = Data(specimens).LikelihoodAt(new(0, 16, 3));
            return FitQuality.Outliers(likelihood, likelihood.Solve(FitMethod.Mle)!).Count > 0;
        }));

        Assert.InRange(rate, least, most);
    }

    private double Rate(string what, IEnumerable<bool> trials)
    {
        double rate = trials.Average(held => held ? 1.0 : 0);
        output.WriteLine($"{what}: {rate:P1}");
        return rate;
    }

    private static FitData Data(CountedSpecimen[] specimens) =>
        new(specimens, Pooling.Common, TestContext.Current.CancellationToken);

    /// <summary>The tests stop at the load that breaks the share <paramref name="stopAt"/> of all such plates.</summary>
    private CountedSpecimen[] Draw(Lite lite, Exposure truth, Random random, double stopAt = 1) =>
    [
        .. Enumerable.Range(0, 20).Select(_ => random.NextDouble()).Select(probability =>
            new CountedSpecimen(
                new PlatePiece(new(lite)), _model.LoadResistance(lite, Math.Min(probability, stopAt), truth)!.LoadPa,
                probability < stopAt)),
    ];
}
