using CsCheck;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Fitting.Paths;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Model.Tests.Fitting;

public class LoadPathTests
{
    private static readonly Glazing Window = new(new(1.9, 1, 0.0056));

    /// <summary>The risk of a history sorts its time into bands of load, which shares nothing with a ramp's own rule.</summary>
    [Fact]
    public void A_ramp_has_the_risk_of_its_history_and_grows_as_that_does() =>
        Gen.Select(Gen.Double[2e3, 25e3], Gen.Double[-0.5, 0.9], Gen.Double[3, 12], Gen.Double[8, 30]).ForEach(
            (load, rcssShare, m, n) =>
            {
                const double Rate = 40;
                double rcss = Math.Max(rcssShare, 0) * Window.Respond(load)!.PeakStressPa;
                var flaws = new FlawParameters(m, 0, 3) { RcssPa = rcss, FatigueExponent = n };
                double LnS(double peak) =>
                    BreakageRisk.Of(Window.Respond(peak)!, new(flaws, LoadHistory.Ramp(peak, peak / Rate))).LnRisk;
                var specimen =
                    new CountedSpecimen(new RampPath(new PlatePiece(Window)), load, true) { SecondsPerClock = 1 / Rate };
                var law = new DamageLaw(rcss, n, 3);
                var table = new PathTable(specimen.Path, law, load);
                StressIntegral direct = specimen.Observe(law).Profile.At(new(m));
                StressIntegral tabulated = specimen.ProfileFrom(table, table.Scale.Coordinate(load), law).At(new(m));

                double step = 0.02 * (1 - Math.Max(rcssShare, 0)) * load;
                Near.Absolute(LnS(load), direct.LnS, 0.002);
                Near.Absolute(Math.Log((LnS(load + step) - LnS(load - step)) * Rate / (2 * step)), direct.LnGrowth, 0.01);
                Near.Absolute(direct.LnS, tabulated.LnS, 0.003);
                Near.Absolute(direct.LnGrowth, tabulated.LnGrowth, 0.003);
            },
            count: 25);

    /// <summary>Where stress goes with load, a ramp does the damage of its peak in 1 / (n + 1) of its time.</summary>
    [Fact]
    public void A_ramp_on_a_beam_without_rcss_is_its_peak_for_a_seventeenth_of_the_time()
    {
        var beam = new HoledBeam(0.2, 0.012, 0.036, 0.0762);
        var specimen = new CountedSpecimen(new RampPath(beam), 9000, true) { SecondsPerClock = 51.0 / 9000 };
        StressIntegral ramp = specimen.Observe(new(0, 16, 3)).Profile.At(new(7));

        Near.Absolute(beam.Integral(9000, 0, 7).LnS, ramp.LnS, 1e-6);
        Near.Absolute(Math.Log(7 * 17.0 / 16 / 51), ramp.LnGrowth, 3e-5);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.8)]
    [InlineData(4)]
    public void A_populations_factors_have_the_mean_1_and_its_spread_as_their_variance(double spread)
    {
        const int Draws = 200_000;
        var random = new SplitMix(1, 1);
        double[] factors = [.. Enumerable.Range(0, Draws).Select(_ => spread * Math.Exp(random.LnGamma(1 / spread)))];

        // Each is held to four standard errors.
        Near.Absolute(1, factors.Average(), 4 * Math.Sqrt(spread / Draws));
        Near.Relative(spread, factors.Average(z => (z - 1) * (z - 1)), 4 * Math.Sqrt((2 + (6 * spread)) / Draws));
        Near.Absolute(
            factors.Average(
                z => 1 - Math.Exp(-2 * z)), Weibull.Probability(Population.LnHazard(Math.Log(2), spread)), 2 / Math.Sqrt(Draws));
        Near.Absolute(Math.Log(2), Population.LnRisk(Population.LnHazard(Math.Log(2), spread), spread), 1e-11);
    }
}
