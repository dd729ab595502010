using CsCheck;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

public sealed class HistoryTraceTests
{
    [Theory]
    [InlineData("[sweep.s]")]
    [InlineData("[compare.s]\nparameters = 'abiassi-new'")]
    public void A_short_history_is_tabled_whole(string analysis)
    {
        var study = Written.Study(
            $"{analysis}\nhistory = 'lites.csv'\nlong = '1 m'\nshort = '1 m'\nthickness = '2 cm'",
            "time_min,load_kpa,temperature_k\n0,0,300\n1,2,300\n2,-1,310\n");

        var rows = Written.Rows(study).OfType<HistoryRow>().ToList();

        Assert.Equal([(1, 0, 0), (2, 60, 2000), (3, 120, -1000)], rows.Select(row => ((int)row.Point, row.TimeS, row.LoadPa)));
        Assert.True(rows[2] is { Analysis: "s", History: "lites.csv", TemperatureK: 310, Humidity: null }, rows[2].ToString());
    }

    [Fact]
    public void Thinning_keeps_the_ends_and_a_point_at_least_as_high_and_one_as_low_near_every_other() =>
        Gen.Select(Gen.Double[0.01, 5], Gen.Double[-3000, 3000]).Array[2001, 9000].ForEach(
            steps =>
            {
                List<LoadPoint> points = [new(0, 0)];
                foreach (var (stepS, loadPa) in steps)
                {
                    points.Add(new(points[^1].TimeS + stepS, loadPa));
                }

                List<LoadPoint> kept = [.. HistoryTraces.Thin(points).Select(index => points[index])];

                Assert.InRange(kept.Count, 2, HistoryTraces.MaxPoints);
                Assert.Equal(kept.OrderBy(point => point.TimeS), kept);
                Assert.Equal((points[0], points[^1]), (kept[0], kept[^1]));
                Assert.All(points, point =>
                {
                    var near = kept.FindAll(other => Math.Abs(other.TimeS - point.TimeS) <= points[^1].TimeS / 500);
                    Assert.InRange(point.LoadPa, near.Min(other => other.LoadPa), near.Max(other => other.LoadPa));
                });
            },
            count: 3);
}
