using CsCheck;
using GlassGrid.Reports.Comparisons;
using GlassGrid.Studies.Results;
using OxyPlot;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

public sealed class RatioMapTests
{
    [Fact]
    public void However_many_sizes_there_are_none_looks_better_than_it_is() =>
        Gen.Select(Gen.Double[0.3, 5], Gen.Double[0.3, 3], Gen.Double[-1, 1]).Array[1, 5000].ForEach(
            cases =>
            {
                var plane = new SizePlane();
                Array.ForEach(cases, each => plane.Add(each.Item1, each.Item2, each.Item3));
                double reach = (plane.SquareM / 2) + 1e-9;

                Assert.InRange(plane.Least.Count, 1, SizePlane.MaxSizes);
                Assert.Equal(cases.Min(each => each.Item3), plane.Least.Values.Min());
                Assert.All(cases.Take(50), each => Assert.Contains(plane.Least, size => size.Value <= each.Item3
                    && Math.Abs(size.Key.Long - each.Item1) <= reach && Math.Abs(size.Key.Short - each.Item2) <= reach));
            },
            count: 20);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Adverse_is_red_on_the_side_of_the_bar_where_its_ratio_lies(int sign)
    {
        var colours = new RatioColours("", [Math.Log(15)], sign);
        static bool IsRed(OxyColor colour) => colour.R > colour.B;

        Assert.Equal(["0.2", "0.5", "1", "2", "5"], colours.Bar.Edges.Skip(2).Take(5));
        Assert.Equal(colours.Bar.Colour(6), colours.Of(sign * Math.Log(3)));
        Assert.Equal(colours.Bar.Colour(0), colours.Of(sign * Math.Log(0)));
        Assert.Equal((true, false), (IsRed(colours.Of(-1e-6)), IsRed(colours.Of(0))));
    }

    [Fact]
    public void A_ratio_takes_the_band_between_the_round_ticks_that_enclose_it() => Gen.Double[-9, 9].ForEach(
        margin =>
        {
            var colours = new RatioColours("", [margin], 1);
            int band = colours.Bar.Edges.Count(edge => Number(edge) <= Math.Exp(margin));

            Assert.InRange(band, 1, 8);
            Assert.Equal(colours.Bar.Colour(band), colours.Of(margin));
        });

    [Fact]
    public void A_grid_is_tiled_with_long_across_and_short_up_and_scattered_sizes_are_dots()
    {
        static string Draw(params (double Long, double Short, double Margin)[] sizes)
        {
            var plane = new SizePlane();
            Array.ForEach(sizes, size => plane.Add(size.Long, size.Short, size.Margin));
            return new RatioMap([new("s", plane)], "", 1, UnitSystem.Si).Figures("").Single().ToSvg("f").ToString();
        }

        string grid = Draw((2, 1, 1), (3, 1, -1), (2, 2, 1), (3, 2, 1));
        double[] Corner(string colour) =>
            [.. Matches(grid, $"d=\"M([\\d.,]+)[^\"]*\" fill=\"#{colour}\"")[0].Split(',').Select(Number)];
        var (weak, strong) = (Corner("b2182b"), Corner("4393c3"));

        // The first strong tile is 2 × 1 m, level with the weak one and to its left, in the lower half of the frame.
        Assert.True(weak[0] > strong[0] && weak[1] == strong[1] && weak[1] > 100);
        Assert.Single(Matches(grid, "(<ellipse)"));
        Assert.Equal(4, Matches(Draw((2, 1, 1), (3, 1.5, -1), (2.2, 2, 1)), "(<ellipse)").Length);
    }

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
