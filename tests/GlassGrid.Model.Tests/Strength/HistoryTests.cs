using CsCheck;

namespace GlassGrid.Model.Tests.Strength;

public class HistoryTests
{
    private static readonly Lite Window = new(1.6, 1.2, 0.004), Slab = new(1, 0.8, 0.05);

    private readonly FailureModel _model = new();

    [Theory]
    [InlineData(0, 1)]
    [InlineData(24e6, -1)]
    public void A_constant_history_equals_the_constant_load(double rcss, int sign)
    {
        var climate = new Climate(305, 0.8);
        LiteResult steady = _model.Probability(Window, 2500, new(FlawParameters.E1300, 45) { RcssPa = rcss, Climate = climate })!;
        var history = new LoadHistory([new(5, sign * 2500, climate), new(50, sign * 2500, climate)]);
        Near.Relative(steady.Probability, Under(history, Window, rcss), 1e-11);
    }

    [Fact]
    public void On_a_linear_plate_a_ramp_equals_its_peak_held_for_a_seventeenth_of_the_time() => Near.Relative(
        _model.Probability(Slab, 2000, new(FlawParameters.E1300, 2))!.Probability, Under(LoadHistory.Ramp(2000, 34), Slab), 1e-5);

    [Fact]
    public void Suction_swaps_the_faces()
    {
        // The far face of a linear plate has a share of the risk that is known from its stresses, and the loaded face the rest.
        // After pressure and equal suction each face has had both, so its damage is the sum of the two faces'.
        var plate = PlateSolution.Solve(Supports.FourEdges, 1.25, 1e-3);
        double once = 0, both = 0;
        for (int i = 0; i < 200 * 200; i++)
        {
            var faces = new[] { false, true }
                .Select(loaded => plate.StressAt(((i / 200) + 0.5) / 400, ((i % 200) + 0.5) / 400, loaded))
                .Where(stress => stress.Major > 0)
                .Select(stress => (Damage: Math.Pow(stress.Major * 1e3, 16), Ratio: Math.Max(-1, stress.Minor / stress.Major)))
                .ToArray();
            once += faces.Sum(face => Risk(face.Damage, face.Ratio));
            both += 2 * Risk(
                faces.Sum(face => face.Damage), faces.Sum(face => face.Damage * face.Ratio) / faces.Sum(face => face.Damage));
        }

        double pressure = Under(new([new(0, 2000), new(3, 2000)]), Slab);
        Near.Relative(both / once, Under(new([new(0, 2000), new(3, 2000), new(3, -2000), new(6, -2000)]), Slab) / pressure, 7e-7);

        static double Risk(double damage, double ratio) =>
            Math.Pow(damage, 7.0 / 16) * Enumerable.Range(0, 40)
                .Average(k => Math.Pow(Math.Max(0, 1 + ((ratio - 1) * Math.Pow(double.SinPi((k + 0.5) / 80), 2))), 7));
    }

    [Fact]
    public void Points_added_along_straight_parts_change_nothing() =>
        Seeded.Check(
            Gen.Select(Gen.Double[0.1, 100], Gen.Double[-3000, 3000], Gen.Double[280, 310]).Array[2, 6]
                .Select(Gen.Int[2, 40], Gen.Bool),
            drawn =>
            {
                var (corners, parts, tempered) = drawn;
                double time = 0;
                LoadPoint[] coarse =
                [
                    new(0, 2800, new(295, 0.2)),
                    .. corners.Select(corner => new LoadPoint(time += corner.Item1, corner.Item2, new(corner.Item3, 0.9))),
                ];
                IEnumerable<LoadPoint> fine =
                    from pair in coarse.Zip(coarse.Skip(1))
                    from t in Enumerable.Range(0, parts).Select(step => (double)step / parts)
                    let air = (pair.First.Climate!, pair.Second.Climate!)
                    select new LoadPoint(
                        double.Lerp(pair.First.TimeS, pair.Second.TimeS, t),
                        double.Lerp(pair.First.LoadPa, pair.Second.LoadPa, t),
                        new(
                            double.Lerp(air.Item1.TemperatureK, air.Item2.TemperatureK, t),
                            double.Lerp(air.Item1.Humidity, air.Item2.Humidity, t)));
                Near.Relative(
                    Under(new(coarse), Window, tempered ? 24e6 : 0),
                    Under(new([.. fine, coarse[^1]]), Window, tempered ? 24e6 : 0),
                    7e-8);
            },
            count: 25);

    [Fact]
    public void A_ramp_on_a_heat_treated_linear_plate_matches_its_closed_form()
    {
        // At a point with peak stress σ, a ramp of length T does the damage T (σ − r)ⁿ⁺¹ / ((n + 1) σ). Only the middle is in
        // net tension here, and on a very long plate it is a cylinder, with σ(y) = σ₀ · 4y(1 − y).
        var strip = new Lite(1, 0.1, 0.02);
        double Risk(double rcss, bool ramp) => Enumerable.Range(0, 4000).Select(i => (i + 0.5) / 4000)
            .Select(y => 30e6 * 4 * y * (1 - y)).Where(stress => stress > rcss)
            .Sum(stress => Math.Pow(stress - rcss, 7) * Math.Pow(ramp ? (stress - rcss) / (17 * stress) : 1, 7.0 / 16));
        double load = 30e6 / (0.75 * 25),
            steady = _model.Probability(strip, load, new(FlawParameters.E1300, 10) { RcssPa = 20e6 })!.Probability;
        Near.Relative(Risk(20e6, true) / Risk(20e6, false), Under(LoadHistory.Ramp(load, 10), strip, 20e6) / steady, 5e-3);
    }

    [Fact]
    public void A_long_low_load_is_not_lost_beside_a_brief_peak()
    {
        double lasting = _model.Probability(Slab, 500, new(FlawParameters.E1300, 1e9))!.Probability;
        var history = new LoadHistory([new(0, 2000), new(0.1, 2000), new(0.1, 500), new(1e9 + 0.1, 500)]);
        Near.Relative(lasting * Math.Pow(1 + (0.1 * Math.Pow(4, 16) / 1e9), 7.0 / 16), Under(history, Slab), 4e-5);
    }

    [Fact]
    public void A_history_that_runs_backwards_or_has_no_length_is_refused()
    {
        Assert.ThrowsAny<ArgumentException>(() => new LoadHistory([new(0, 1), new(2, 1), new(1, 1)]));
        Assert.ThrowsAny<ArgumentException>(() => new LoadHistory([new(1, 0), new(1, 5)]));
    }

    private double Under(LoadHistory history, Lite lite, double rcss = 0) =>
        _model.Probability(lite, history.PeakPa, new(FlawParameters.E1300, history) { RcssPa = rcss })!.Probability;
}
