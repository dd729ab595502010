using CsCheck;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Model.Tests.Strength;

public class RestrainedEdgeTests
{
    /// <summary>Without a Poisson effect a plate that is held on one or two edges bends exactly as a beam does.</summary>
    private static readonly Material BeamLike = new(70e9, 0, 16);

    [Theory]
    [InlineData("four-edges", 0.003)]
    [InlineData("long-edges", 0.002)]
    [InlineData("short-edges", 0.003)]
    [InlineData("long-edge-free", 0.01)]
    [InlineData("short-edge-free", 0.002)]
    [InlineData("one-long-edge", 0.0045)]
    [InlineData("one-short-edge", 0.0045)]
    public void Every_plate_of_the_independent_solver_is_matched(string supports, double peakTolerance)
    {
        DataRow[] rows = [.. Repository.Data("reference/edges.csv").Where(row => row.Text("supports") == supports)];
        Assert.NotEmpty(rows);
        foreach (DataRow row in rows)
        {
            var family = new PlateFamily(new(EdgeLayout.Named(supports)!.Supports, row["fixity"]));
            PlateSolution plate = CellAtlas.InProcess.Solution(family, row["aspect_ratio"], row["load"]);
            Near.Relative(row["deflection"], plate.Deflection, 1e-4, row);
            Near.Relative(row["peak_stress"], plate.PeakStress, peakTolerance, row);
            Near.Absolute(row["j"], J(plate, row["m"], row["rcss"]), 0.007, row);
        }
    }

    [Fact]
    public void A_fixed_square_plate_deflects_as_the_series_solution_does() => Near.Relative(
        0.00126532 * 1e-3 * 12 * (1 - (0.3 * 0.3)),
        new PlateFamily(new(Supports.FourEdges, 1), 0.3).Solve(1, 1e-3).Deflection,
        5e-6);

    [Theory]
    [InlineData(Supports.LongEdges, 1.0)]
    [InlineData(Supports.ShortEdges, 1.6)]
    public void The_edge_moment_of_a_strip_is_the_fixitys_share_of_a_fixed_ones(Supports supports, double span) =>
        Gen.Double[0, 1].ForEach(
            fixity =>
            {
                const double Load = 10, Thickness = 0.02;
                var lite = new Lite(1.6, 1, Thickness) { Edges = new(supports, fixity) };
                Response response = new Glazing(lite, BeamLike).Respond(Load)!;
                (double x, double y) = supports == Supports.LongEdges ? (0.3, 0.0) : (0.0, 0.3);

                double fixedStress = 6 * (Load * span * span / 12) / (Thickness * Thickness);
                double rigidity = BeamLike.ModulusPa * Math.Pow(Thickness, 3) / 12;
                Near.Absolute(fixity * fixedStress, response.Surfaces[0].StressAt(x, y).Major, 2e-9 * fixedStress);
                Near.Relative((1.5 - fixity) * fixedStress, response.Surfaces[1].StressAt(0.8, 0.5).Major, 2e-9);
                Near.Relative((5 - (4 * fixity)) * Load * Math.Pow(span, 4) / (384 * rigidity), response.DeflectionM, 2e-9);
            },
            count: 3);

    /// <summary>
    /// The stress falls from the root as the square of what is left, so its mth power has the mean 1 / (2m + 1).
    /// </summary>
    [Theory]
    [InlineData(Supports.OneLongEdge, 1.0)]
    [InlineData(Supports.OneShortEdge, 1.5)]
    public void A_cantilever_has_the_risk_of_a_beam_on_its_loaded_face_and_along_its_sides(Supports supports, double overhang)
    {
        const double Load = 500, Thickness = 0.012;
        double root = 3 * Load * overhang * overhang / (Thickness * Thickness);
        var exposure = new Exposure(new(7, -124, 3)) { EdgeFlaws = new(5, -91, 3, FlawKind.Line) };
        LiteResult result = new FailureModel(BeamLike).Probability(new(1.5, 1, Thickness, supports), Load, exposure)!;

        // Of flaws that lie in every direction, a uniaxial stress opens the share 13!! / 14!! at m = 7.
        double surface = Math.Exp(-124) * 1.5 * (135135.0 / 645120) * Math.Pow(root, 7) / 15;
        double sides = Math.Exp(-91) * 2 * overhang * Math.Pow(root, 5) / 11;
        Near.Relative(root, result.PeakStressPa, 2e-9);
        Near.Relative(
            1.5 * Load * Math.Pow(overhang, 4) / (BeamLike.ModulusPa * Math.Pow(Thickness, 3)), result.DeflectionM, 2e-9);
        Near.Relative(1 - Math.Exp(-surface - sides), result.Probability, 7e-7);
        Near.Relative(sides / (surface + sides), result.EdgeShare, 7e-7);
    }

    /// <summary>Along a free edge the stress is σ₀ (6 u (1 − u) − 1), on one arris or the other.</summary>
    [Fact]
    public void The_free_edges_of_a_fixed_strip_count_the_arris_in_tension()
    {
        PlateSolution plate = new PlateFamily(new(Supports.ShortEdges, 1), 0).Solve(1, 1e-3);
        var stress = new SteadyStress();
        stress.Show(plate, FlawKind.Line, 0);

        // The mean of that shifted Legendre polynomial's fourth power is 3/35.
        Near.Absolute(Math.Log(Math.Pow(0.5e-3, 4) * 3 / 35), new RiskIntegral().Integrate(stress, new(4)), 4e-7);
    }

    [Fact]
    public void Anywhere_in_the_range_a_cell_agrees_with_a_finer_solve() =>
        Gen.Select(Gen.Enum<Supports>(), Gen.Double[0.01, 1.3], Gen.Double[0, 1], Gen.Double[-8, 0]).ForEach(
            (supports, fixity, slenderness, lnShare) =>
            {
                var family = new PlateFamily(new(supports, EdgeLayout.Of(supports).IsCantilever ? 1 : Math.Min(fixity, 1)));
                double ratio = Math.Pow(10, slenderness * slenderness);
                double load = family.LargestLoad * Math.Exp(lnShare);
                PlateSolution plate = CellAtlas.InProcess.Solution(family, ratio, load);
                PlateSolution fine = family.SolveFinely(ratio, load);
                Near.Relative(fine.Deflection, plate.Deflection, 4e-5);
                Near.Relative(fine.PeakStress, plate.PeakStress, family.Edges.HasFreeEdge ? 0.01 : 2e-5);
                Near.Absolute(J(fine, 7, 0), J(plate, 7, 0), 2e-4);
                Near.Absolute(J(fine, 7, fine.PeakStress / 2), J(plate, 7, fine.PeakStress / 2), 0.005);
            },
            count: 12);

    [Fact]
    public void The_peak_stress_leaves_out_the_corner_where_the_theory_has_none()
    {
        var family = new PlateFamily(new(Supports.ShortEdges, 0.75));
        PlateSolution coarse = family.Solve(family.ElementOf(16, 16), 1.5, 100);
        PlateSolution fine = family.Solve(family.ElementOf(32, 32), 1.5, 100);

        Assert.True(fine.StressAt(0, 0, loadedFace: true).Major > 1.05 * coarse.StressAt(0, 0, loadedFace: true).Major);
        Near.Relative(fine.PeakStress, coarse.PeakStress, 6e-4);
    }

    [Theory]
    [InlineData(0, 1e-9)]
    [InlineData(1, 1 - 1e-9)]
    public void The_ends_of_the_range_of_fixity_are_its_limits(double end, double near)
    {
        PlateSolution atEnd = new PlateFamily(new(Supports.FourEdges, end)).Solve(1.5, 300);
        PlateSolution nearEnd = new PlateFamily(new(Supports.FourEdges, near)).Solve(1.5, 300);
        Near.Relative(atEnd.Deflection, nearEnd.Deflection, 1e-7);
        Near.Absolute(J(atEnd, 7, 0), J(nearEnd, 7, 0), 1.2e-6);
    }

    [Theory]
    [InlineData(Supports.FourEdges, -0.01)]
    [InlineData(Supports.FourEdges, 1.01)]
    [InlineData(Supports.FourEdges, double.NaN)]
    [InlineData(Supports.OneLongEdge, 0.99)]
    public void A_fixity_that_cannot_be_is_refused(Supports supports, double fixity) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Edges(supports, fixity));

    private static double J(PlateSolution plate, double m, double rcss) =>
        new RiskIntegral().Integrate(new SteadyStress(plate, rcss), new(m));
}
