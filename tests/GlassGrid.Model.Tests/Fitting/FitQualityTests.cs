using CsCheck;
using GlassGrid.Strength.Fitting;

namespace GlassGrid.Model.Tests.Fitting;

public class FitQualityTests
{
    [Fact]
    public void The_distances_equal_their_textbook_sums() =>
        Gen.Double[0.0001, 0.9999].Array[2, 60].ForEach(
            probabilities =>
            {
                double[] u = [.. probabilities.Order()];
                int n = u.Length;
                (double ks, double ad) = FitQuality.Distances(probabilities.Select(p => Score(p, true)));

                Near.Absolute(u.Select((p, i) => Math.Max(((i + 1.0) / n) - p, p - ((double)i / n))).Max(), ks, 1e-12);
                Near.Absolute(-n - (u.Select((p, i) => ((2 * i) + 1) * Math.Log(p * (1 - u[n - 1 - i]))).Sum() / n), ad, 1e-11);
            });

    [Fact]
    public void With_survivors_the_integral_ends_where_the_tests_stop()
    {
        const int Steps = 600_000;
        double[] broken = [0.1, 0.25, 0.5];
        double area = Enumerable.Range(0, Steps).Select(i => 0.6 * (i + 0.5) / Steps)
            .Sum(u => Math.Pow((broken.Count(p => p <= u) / 5.0) - u, 2) / (u * (1 - u))) * 0.6 / Steps;

        (double ks, double ad) =
            FitQuality.Distances([.. broken.Select(p => Score(p, true)), Score(0.6, false), Score(0.6, false)]);

        Near.Absolute(0.15, ks, 1e-12);
        Near.Relative(5 * area, ad, 6e-11);
    }

    [Fact]
    public void A_breakage_whose_probability_underflows_leaves_the_distances_finite()
    {
        // The textbook sum, with ln u = −900 for the first of the two.
        double expected = -2 - ((-900 + Math.Log(0.5) + (3 * Math.Log(0.5))) / 2);

        Near.Relative(expected, FitQuality.Distances([new(-900, true), Score(0.5, true)]).Ad, 1e-12);
    }

    [Fact]
    public void Median_ranks_follow_Johnsons_adjustment_for_survivors()
    {
        // Each breakage adds (N + 1 − last rank) / (1 + specimens left): 9/8, then 7.875/6, 6.5625/5, 5.25/4 and 3.9375/2.
        double?[] ranks = [null, 1.125, null, 2.4375, 3.75, 5.0625, null, 7.03125];
        double[] loads = [10, 30, 45, 49, 82, 90, 96, 100];
        int[] shuffled = [5, 0, 7, 2, 1, 6, 3, 4];

        double?[] found =
            FitQuality.MedianRanks([.. shuffled.Select(i => new Scored(Math.Log(loads[i]), ranks[i] is not null))]);

        Assert.Equal(shuffled.Select(i => (ranks[i] - 0.3) / 8.4), found);
    }

    [Fact]
    public void A_survivor_outlives_a_breakage_at_the_same_load() =>
        Assert.Equal([null, (1 - 0.3) / (2 + 0.4)], FitQuality.MedianRanks([new(0, false), new(0, true)]));

    private static Scored Score(double probability, bool broken) => new(Math.Log(-Math.Log(1 - probability)), broken);
}
