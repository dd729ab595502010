using GlassGrid.Strength.Fitting;
using MathNet.Numerics.Statistics;

namespace GlassGrid.Model.Tests.Fitting;

/// <summary>The simulator judges the fits, so it is itself held to closed forms and to the independent solver's draws.</summary>
[Long]
public class BreakageSimulatorTests
{
    /// <summary>√N times the Kolmogorov-Smirnov distance exceeds this once in a hundred times.</summary>
    private const double KolmogorovLimit = 1.63;

    private const double SlowRate = Us.Psi / 3600;

    private static readonly Lite Window = new(66 * Us.Inch, 44 * Us.Inch, 0.22 * Us.Inch);

    private static readonly BreakageSimulator Weathered = new(new(Window, Us.Glass), FlawParameters.E1300);

    /// <summary>
    /// Without Poisson's effect a strip on two edges is a beam: σ = σ₀ 4ξ(1 − ξ) with σ₀ = 3qb² / 4h², and N = 0. For m = 4,
    /// c^m = 35/128 and the mean of [4ξ(1 − ξ)]^m is 128/315. A ramp does the damage of its last load in 1 / (n + 1) of its time.
    /// </summary>
    [Theory]
    [InlineData(16, 100)]
    [InlineData(16, 0.1)]
    [InlineData(9, 5000)]
    public void A_beam_has_the_risk_of_the_closed_form(double n, double rate)
    {
        const double Load = 20e3, K = 1e-30;
        var beam = new Glazing(new Lite(1, 0.5, 0.01, Supports.LongEdges), new Material(70e9, 0, 16));
        var simulator = new BreakageSimulator(beam, new(4, Math.Log(K), 60), n);
        double held = K * 0.5 * Math.Pow(0.75 * Load * 50 * 50, 4) * 35 / 315;

        Near.Relative(held, simulator.HeldRisk(Load, 60), 1e-4);
        Near.Relative(held * Math.Pow(Load / rate / (n + 1) / 60, 4 / n), simulator.RampRisk(Load, rate), 1e-4);
    }

    [Theory]
    [InlineData(0, 16)]
    [InlineData(24e6, 12)]
    [InlineData(69e6, 16)]
    public void The_failure_model_agrees_under_held_loads_and_ramps(double rcss, double n)
    {
        FlawParameters flaws = FlawParameters.E1300 with { RcssPa = rcss };
        var glazing = new Glazing(Window, new Material(71.7e9, 0.22, n));
        var simulator = new BreakageSimulator(glazing, flaws);
        var model = new FailureModel(glazing.Material);
        foreach (double probability in (double[])[0.008, 0.5, 0.95])
        {
            double held = model.LoadResistance(Window, probability, new(flaws, 3))!.LoadPa;
            Near.Relative(held, simulator.HeldLoad(probability, 3), 1e-3, probability);

            double load = simulator.RampLoad(probability, SlowRate);
            var ramp = new Exposure(flaws, LoadHistory.Ramp(load, load / SlowRate));
            Near.Relative(load, model.LoadResistance(Window, probability, ramp)!.LoadPa, 1e-3, probability);
        }
    }

    /// <summary>
    /// Its origins are points of its own grid over a quarter of the plate, so ours move to the nearest of those.
    /// </summary>
    [Fact]
    public void Loads_and_origins_are_distributed_as_those_of_the_independent_solver()
    {
        Breakage[] theirs =
        [
            .. Repository.Data("reference/simulated-slow.csv").Select(row => new Breakage(
                row["failure_load_psi"] * Us.Psi,
                row["failure_time_s"],
                row["origin_x_in"] * Us.Inch,
                row["origin_y_in"] * Us.Inch)),
        ];
        double[] xs = [.. theirs.Select(one => one.XM).Distinct()];
        double[] ys = [.. theirs.Select(one => one.YM).Distinct()];
        Breakage[] ours =
        [
            .. Weathered.Sample(new Random(1), 50_000, SlowRate).Specimens.Select(one => new Breakage(
                one.History!.PeakPa,
                one.History.DurationS,
                Nearest(xs, one.Origin!.Value.XM, Window.LongM),
                Nearest(ys, one.Origin.Value.YM, Window.ShortM))),
        ];

        static double Nearest(double[] grid, double place, double side) =>
            grid.MinBy(point => Math.Abs(point - Math.Min(place, side - place)));

        void Alike(Func<Breakage, double> measure)
        {
            double[] their = [.. theirs.Select(measure).Order()];
            double[] our = [.. ours.Select(measure).Order()];
            double distance = their.Max(value =>
                Math.Abs(SortedArrayStatistics.EmpiricalCDF(their, value) - SortedArrayStatistics.EmpiricalCDF(our, value)));
            Assert.InRange(distance * Math.Sqrt(their.Length), 0, KolmogorovLimit);
        }

        Alike(one => one.LoadPa);
        Alike(one => one.TimeS);
        Alike(one => one.XM);
        Alike(one => one.YM);

        // The stronger a plate, the nearer to a corner it breaks.
        Alike(one => (one.XM + one.YM) / one.LoadPa);
    }

    [Fact]
    public void Plates_of_many_buildings_break_as_the_gamma_mixture_says()
    {
        const double Spread = 0.8;
        var random = new Random(1);

        AssertUniform(Enumerable.Range(0, 5000).Select(_ =>
        {
            Specimen plate = Weathered.Ramp(random, 100, density: BreakageSimulator.DrawDensity(random, Spread));
            return 1 - Math.Pow(1 + (Spread * Weathered.RampRisk(plate.History!.PeakPa, 100)), -1 / Spread);
        }));
    }

    [Fact]
    public void Plates_that_reach_the_last_load_survive_without_an_origin()
    {
        var random = new Random(1);
        double stop = Weathered.RampLoad(0.7, 100);
        Specimen[] survivors = [.. Weathered.Sample(random, 10_000, 100, stop).Specimens.Where(one => one.Survived)];
        int held = Enumerable.Range(0, 10_000).Count(_ => Weathered.Held(random, 3, Weathered.HeldLoad(0.7, 3)).Survived);

        // Three standard errors.
        Near.Absolute(3000, survivors.Length, 138);
        Near.Absolute(3000, held, 138);
        Assert.All(survivors, one => Assert.True(one.Origin is null && one.History!.PeakPa == stop));
    }

    private static void AssertUniform(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        double distance = sorted.Select((value, rank) => Math.Abs((value * sorted.Length) - rank - 0.5) + 0.5).Max();
        Assert.InRange(distance / Math.Sqrt(sorted.Length), 0, KolmogorovLimit);
    }

    private sealed record Breakage(double LoadPa, double TimeS, double XM, double YM);
}
