using CsCheck;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength.Risk;
using MathNet.Numerics;

namespace GlassGrid.Model.Tests.Strength;

public class RiskTests
{
    [Fact]
    public void The_biaxial_factor_gives_Boves_table()
    {
        // He prints two decimals, and twice rounds a value just under the half (0.7049 and 0.7749) up.
        foreach (DataRow row in Repository.Data("published/biaxial-factor.csv"))
        {
            Near.Absolute(row["c"], Math.Pow(Share(row["m"], row["stress_ratio"]), 1 / row["m"]), 0.0052, row);
        }
    }

    /// <summary>At m = 1 the factor is least smooth in the stress ratio, so its table is least exact.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2.5)]
    [InlineData(7)]
    [InlineData(50)]
    [InlineData(200)]
    public void The_biaxial_factor_has_its_closed_forms(double m)
    {
        double uniaxial = SpecialFunctions.Beta(m + 0.5, 0.5) / Math.PI, tolerance = m < 2 ? 2e-4 : 3e-6;
        Near.Relative(1, Share(m, 1), tolerance);
        Near.Relative(uniaxial, Share(m, 0), tolerance);
        Near.Relative(SpecialFunctions.Beta((m + 1) / 2, 0.5) / (2 * Math.PI), Share(m, -1), tolerance);
    }

    [Fact]
    public void The_vector_power_equals_the_runtimes() => Gen.Select(Gen.Double[-40, 40], Gen.Double[1, 14]).ForEach(
        (exponent, m) =>
            Near.Relative(Math.Exp(exponent * m), Power.Exp(Power.Log(Vector512.Create(Math.Exp(exponent))) * m)[3], 2e-11),
        count: 2000);

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e-12)]
    [InlineData(0.008)]
    [InlineData(0.999999)]
    public void Probability_and_risk_keep_their_digits(double probability)
    {
        Near.Relative(
            probability < 1e-10 ? probability : -Math.Log(1 - probability), Math.Exp(Weibull.LnRisk(probability)), 1e-11);
        Near.Relative(probability, Weibull.Probability(Weibull.LnRisk(probability)), 1e-12);
    }

    [Theory]
    [MemberData(nameof(Mechanics.PlateSolverTests.HingedSupports), MemberType = typeof(Mechanics.PlateSolverTests))]
    public void Anywhere_in_the_range_a_cell_agrees_with_a_finer_solve_on_a_dense_grid(Supports supports)
    {
        var random = new Random(11);
        var family = new PlateFamily(supports);
        for (int trial = 0; trial < 24; trial++)
        {
            double ratio = trial switch { 0 => 1, 1 => 10, _ => Math.Pow(10, random.NextDouble()) };
            double load = PlateRange.LargestLoad(supports) * (trial < 2 ? 1 : Math.Exp(-12 * Math.Pow(random.NextDouble(), 2)));
            PlateSolution plate = CellAtlas.InProcess.Solution(family, ratio, load);
            PlateSolution fine =
                family.Solve(family.ElementOf(plate.Element.X.Terms + 4, plate.Element.Y.Terms + 4), ratio, load);
            double m = 2 + (trial % 4 == 3 ? 48 : 10 * random.NextDouble()),
                rcss = trial % 2 * 0.9 * random.NextDouble() * fine.PeakStress;
            (double j, double peak) = DenseGrid(new(fine), m, rcss);
            peak = Math.Max(peak, PeakOnEdges(fine));
            string what = $"a/b {ratio}, load {load}, m {m}, rcss {rcss}";
            Near.Relative(fine.Deflection, plate.Deflection, 1e-5, what);
            Near.Relative(peak, plate.PeakStress, 2e-3, what);
            Near.Absolute(j, new RiskIntegral().Integrate(new SteadyStress(plate, rcss), new(m)), 0.001 * m, what);
        }
    }

    [Fact]
    public void A_rough_peak_stress_is_near_that_of_a_search_even_at_a_kink() =>
        Gen.Select(Gen.Double[1, 6], Gen.Double[3, 7.5]).ForEach(
            (ratio, lnLoad) =>
            {
                PlateSolution plate = CellAtlas.InProcess.Solution(new(Supports.FourEdges), ratio, Math.Exp(lnLoad));
                Near.Relative(FieldProbe.OfThread.PeakStress(plate), plate.Cell!.RoughPeakStress(plate.Shape, plate.Load), 0.005);
            },
            count: 300);

    [Fact]
    public void What_a_cell_has_tabulated_is_what_its_plate_gives() =>
        Gen.Select(Gen.Double[1, 10], Gen.Double[-9, 0], Gen.Int[0, 2], Gen.Bool).ForEach(
            (ratio, lnShare, modulus, hasFreeEdges) =>
            {
                double m = new[] { 3, 7, 40 }[modulus];
                var family = new PlateFamily(hasFreeEdges ? Supports.LongEdges : Supports.FourEdges);
                PlateSolution plate = CellAtlas.InProcess.Solution(family, ratio, 2000 * Math.Exp(lnShare));
                var factor = BiaxialFactor.Of(m);
                double j = new RiskIntegral(roughness: 1e-4).Integrate(new SteadyStress(plate), factor);
                PlyRisk? known = RiskTables.Find(new(plate, 1, false, null), new(FlawKind.Surface, 0), Faces.Both, factor);
                Assert.True(known is not null || m != 7 || hasFreeEdges);
                Near.Absolute(j, known?.J ?? j, 1.5e-5 * m);
                Near.Relative(FieldProbe.OfThread.PeakDeflection(plate), plate.Deflection, 5e-7);
                Near.Relative(FieldProbe.OfThread.PeakStress(plate), plate.PeakStress, 5e-5);
            },
            count: 600);

    /// <summary>The independent solver's peak stress is lowest here, so a finer solve says which of the two is right.</summary>
    [Fact]
    public void The_peak_on_the_edge_of_a_long_thin_plate_is_that_of_a_finer_solve()
    {
        var family = new PlateFamily(Supports.FourEdges);
        PlateSolution plate = CellAtlas.InProcess.Solution(family, 5, 10_000);
        Element finer = family.ElementOf(plate.Element.X.Terms + 8, plate.Element.Y.Terms + 8);
        Near.Relative(PeakOnEdges(family.Solve(finer, 5, 10_000)), plate.PeakStress, 1e-3);
    }

    [Theory]
    [InlineData(1, 5, 0.9999)]
    [InlineData(1.3, 3000, 0.99)]
    public void A_stress_that_barely_passes_the_rcss_is_still_found(double ratio, double load, double share)
    {
        PlateSolution plate = PlateSolution.Solve(Supports.FourEdges, ratio, load);
        double rcss = share * plate.PeakStress;
        var stress = new SteadyStress(plate, rcss);
        Near.Absolute(DenseGrid(new(plate), 7, rcss, halvings: 7).J, new RiskIntegral().Integrate(stress, new(7)), 0.003);
        stress = new(plate, 1.0001 * plate.PeakStress);
        Assert.Equal(double.NegativeInfinity, new RiskIntegral().Integrate(stress, new(7)));
    }

    private static double Share(double m, double ratio)
    {
        Lanes[] values = [Lanes.One, Lanes.One, Lanes.One, Lanes.One];
        new BiaxialFactor(m).Apply([.. values.Select(one => one * ratio)], values);
        return values[2][5];
    }

    /// <summary>The integral and the peak by plain sums over every panel halved many times, with a table for cᵐ.</summary>
    private static (double J, double Peak) DenseGrid(PlateField field, double m, double rcss, int halvings = 3)
    {
        double[] shares = [.. Enumerable.Range(0, 1002).Select(i => Integrate.GaussLegendre(
            angle => Math.Pow(Math.Max(0, 1 - ((2 - (i / 500.0)) * Math.Pow(Math.Sin(angle), 2))), m),
            0, Math.PI / 2, 96) * 2 / Math.PI)];
        Lanes[] major = new Lanes[16], minor = new Lanes[16];
        double sum = 0, peak = 0;
        Interval[] xs = Halve(field.PartsX, halvings);
        foreach (Interval y in Halve(field.PartsY, halvings))
        {
            foreach (Interval x in xs)
            {
                field.Stresses(x, y, major, minor);
                for (int k = 0; k < 128; k++)
                {
                    double net = major[k / 8][k % 8] - rcss;
                    peak = Math.Max(peak, net + rcss);
                    if (net > 0)
                    {
                        double at = (Math.Max(-1, (minor[k / 8][k % 8] - rcss) / net) + 1) * 500;
                        double weight = x.Share * y.Share * Interval.Rule.Weights[k / 8 % 8] * Interval.Rule.Weights[k % 8];
                        sum += weight * Math.Pow(net, m) * double.Lerp(shares[(int)at], shares[(int)at + 1], at % 1);
                    }
                }
            }
        }

        return (Math.Log(sum), peak);
    }

    /// <summary>Gauss points miss the edges, where the peak lies at high loads.</summary>
    private static double PeakOnEdges(PlateSolution plate) =>
        (from step in Enumerable.Range(0, 801)
         from loaded in new[] { false, true }
         let along = (1 - double.CosPi(step / 800.0)) / 2
         from point in new[] { (along, 0), (along, 1), (0, along), (1.0, along) }
         select plate.StressAt(point.Item1, point.Item2, loaded).Major).Max();

    private static Interval[] Halve(Interval[] parts, int times) =>
        times == 0 ? parts : Halve([.. parts.SelectMany(part => new[] { part.Lower, part.Upper })], times - 1);
}
