using GlassGrid.Testing.Coverage;

namespace GlassGrid.Model.Tests.Fitting;

/// <summary>
/// What a fit claims to happen nine times in ten must do so, on samples of 20 plates from <see cref="BreakageSimulator"/>.
/// A population, or an estimated RCSS or n, takes minutes a case: those are left to the benchmark "coverage".
/// </summary>
[Long]
public class CoverageTests(ITestOutputHelper output)
{
    private const int Samples = 400;

    private static readonly Claim[] Intervals =
        [Claim.ModulusHeld, Claim.ThirdParameterHeld, Claim.LoadHeld, Claim.ProbabilityHeld, Claim.ThicknessHeld];

    [Theory]
    [InlineData("slow")]
    [InlineData("survivors")]
    [InlineData("known-69")]
    [InlineData("held")]
    [InlineData("held-69")]
    [InlineData("held-survivors")]
    [InlineData("moments")]
    public void Ninety_percent_intervals_cover_the_truth_and_p_values_are_uniform(string name)
    {
        IReadOnlyDictionary<Claim, double> shares = CoverageTrials.Measure(CoverageCase.Named(name), Samples);
        foreach ((Claim claim, double share) in shares.OrderBy(pair => pair.Key))
        {
            output.WriteLine($"{claim}: {share:P1}");
        }

        Assert.All(Intervals.Where(shares.ContainsKey), claim => Assert.InRange(shares[claim], 0.86, 0.95));
        Assert.InRange(shares[Claim.LowerLoadHeld], 0.92, 1);

        // Coverage must not be had by saying nothing.
        Assert.InRange(shares[Claim.Refused] + shares[Claim.LoadUnbounded], 0, 0.01);

        // Each margin is a little over three standard errors.
        Assert.All([Claim.KsBelowATenth, Claim.AdBelowATenth], claim => Near.Absolute(0.1, shares[claim], 0.05, claim));
        Assert.All([Claim.KsBelowAHalf, Claim.AdBelowAHalf], claim => Near.Absolute(0.5, shares[claim], 0.08, claim));
    }

    [Theory]
    [InlineData(1, 0.02, 0.09)]
    [InlineData(20, 0.99, 1)]
    public void The_pooling_test_rejects_one_time_in_twenty_unless_the_flaws_differ(double timesK, double least, double most) =>
        Assert.InRange(new SampleSizeTrials(plates: 20, Samples).PoolingRejected(timesK), least, most);

    [Theory]
    [InlineData(1, 0.01, 0.08)]
    [InlineData(0.1, 0.95, 1)]
    public void A_sound_sample_seldom_gets_an_outlier_flag_and_a_misplaced_decimal_point_does(
        double slip, double least, double most) =>
        Assert.InRange(new SampleSizeTrials(plates: 20, 2 * Samples).OutlierFlagged(slip), least, most);
}
