using CsCheck;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Model.Tests.Mechanics;

public class PlateSolverTests
{
    public static TheoryData<Supports> HingedSupports =>
        [.. EdgeLayout.All.Where(layout => !layout.IsCantilever).Select(layout => layout.Supports)];

    /// <summary>
    /// Every kind of support with each kind of edge that it takes. Four edges wrinkle soonest near a fixity of 0.85.
    /// </summary>
    public static TheoryData<Supports, double> AllEdges =>
    [
        .. from layout in EdgeLayout.All
           from fixity in layout.IsCantilever ? [1] : new[] { 0, 0.85, 1 }
           select (layout.Supports, fixity),
    ];

    [Theory]
    [InlineData(1, 0.22)]
    [InlineData(1.7, 0.3)]
    [InlineData(10, 0)]
    public void A_lightly_loaded_plate_follows_Naviers_series(double aspectRatio, double poisson)
    {
        const double Load = 1e-4, X = 0.31, Y = 0.22;
        double a = Math.Sqrt(aspectRatio), b = 1 / a, centre = 0, wxx = 0, wyy = 0, wxy = 0;
        for (int i = 1; i < 2000; i += 2)
        {
            for (int j = 1; j < 600; j += 2)
            {
                double alpha = i * Math.PI / a, beta = j * Math.PI / b, wave = (alpha * alpha) + (beta * beta);
                double term = 16 * Load * 12 * (1 - (poisson * poisson)) / (Math.PI * Math.PI * i * j * wave * wave);
                centre += term * double.SinPi(i / 2.0) * double.SinPi(j / 2.0);
                wxx -= term * alpha * alpha * double.SinPi(i * X) * double.SinPi(j * Y);
                wyy -= term * beta * beta * double.SinPi(i * X) * double.SinPi(j * Y);
                wxy += term * alpha * beta * double.CosPi(i * X) * double.CosPi(j * Y);
            }
        }

        double scale = -1 / (2 * (1 - (poisson * poisson))),
            sx = scale * (wxx + (poisson * wyy)),
            sy = scale * (wyy + (poisson * wxx));
        double radius = double.Hypot((sx - sy) / 2, scale * (1 - poisson) * wxy);
        var plate = PlateSolution.Solve(Supports.FourEdges, aspectRatio, Load, poisson);
        Near.Relative(centre, plate.Deflection, 2e-6);
        Near.Relative(((sx + sy) / 2) + radius, plate.StressAt(X, Y).Major, 2e-5);
        Near.Relative(-((sx + sy) / 2) - radius, plate.StressAt(X, Y, loadedFace: true).Minor, 2e-5);
    }

    [Fact]
    public void The_error_falls_threefold_or_more_with_each_further_term()
    {
        // The independent solver's deflection at a/b = 1 and q̂ = 3,000, good to its sixth digit.
        const double Converged = 11.6487;
        var family = new PlateFamily(Supports.FourEdges);
        double[] errors =
        [
            .. new[] { 3, 5, 7, 10 }.Select(terms =>
                Math.Abs((family.Solve(family.ElementOf(terms, terms), 1, 3000).Deflection / Converged) - 1)),
        ];
        Assert.True(errors[1] < errors[0] / 9 && errors[2] < errors[1] / 9, string.Join(' ', errors));
        Assert.True(errors[3] < 1e-5, $"{errors[3]}");
    }

    [Theory]
    [MemberData(nameof(AllEdges))]
    public void The_tangent_is_the_derivative_of_the_residual(Supports supports, double fixity)
    {
        // A fixed edge's spring is too stiff for differences, so the element of each support is tried with a softer one.
        var equations = new VonKarman(new PlateFamily(supports).ElementOf(5, 4));
        equations.SetPlate(new(new(Supports.FourEdges, 0.9 * fixity)), 1.4);
        Matrix w = equations.NewVector();
        var random = new Random(7);
        int order = w.Columns;
        for (int i = 0; i < order; i++)
        {
            w[0, i] = 4 * (random.NextDouble() - 0.5);
        }

        var tangent = new Matrix(order, order);
        equations.Residual(w, 50, equations.NewVector());
        equations.Tangent(tangent);
        for (int column = 0; column < order; column++)
        {
            // The residual is a cubic, of which five points give the exact slope.
            Matrix[] near = Array.ConvertAll([-2, -1, 1, 2], step => ResidualAt(column, step));
            for (int row = 0; row <= column; row++)
            {
                double slope = ((8 * (near[2][0, row] - near[1][0, row])) - (near[3][0, row] - near[0][0, row])) / 12;
                Near.Absolute(slope, tangent[row, column], 1e-11, (row, column));
            }
        }

        Matrix ResidualAt(int column, double step)
        {
            Matrix moved = equations.NewVector();
            Matrix residual = equations.NewVector();
            w.Values.CopyTo(moved.Values);
            moved[0, column] += step;
            equations.Residual(moved, 50, residual);
            return residual;
        }
    }

    [Theory]
    [MemberData(nameof(HingedSupports))]
    public void The_vector_residual_is_the_plain_one(Supports supports)
    {
        var family = new PlateFamily(supports, 0.3);
        var equations = new VonKarman(family.ElementOf(5, 4));
        equations.SetPlate(family, 1.7);
        var plain = new PlainVonKarman(family, equations.Element, 1.7);
        Gen.Double[-2, 2].Array[equations.Element.DeflectionCount].ForEach(
            deflection =>
            {
                Matrix w = equations.NewVector();
                Matrix residual = equations.NewVector();
                deflection.CopyTo(w.Values);
                equations.Residual(w, 50, residual);
                foreach ((int i, double expected) in plain.Residual(deflection, 50).Index())
                {
                    Near.Absolute(expected, residual[0, i], 1e-12 * (1 + Math.Abs(expected)), i);
                }
            },
            count: 5);
    }

    [Long]
    [Theory]
    [MemberData(nameof(AllEdges))]
    public void The_plate_is_still_stable_at_the_end_of_its_range(Supports supports, double fixity)
    {
        var edges = new Edges(supports, fixity);
        double load = edges.LargestLoad;
        foreach (double ratio in fixity > 0 && edges.HasFreeEdge ? [1, 2.5] : new[] { 1, 1.5, 2.5, 5, 10 })
        {
            foreach (double poisson in new[] { 0, 0.22, 0.49 })
            {
                var family = new PlateFamily(edges, poisson);
                Assert.True(Continuation.Solve(family, family.ElementFor((ratio, ratio), load), ratio, load).IsStable());
            }
        }
    }

    [Theory]
    [InlineData(0.999, 10, 0.22)]
    [InlineData(10.001, 10, 0.22)]
    [InlineData(1, 20_001, 0.22)]
    [InlineData(1, 0, 0.22)]
    [InlineData(1, double.NaN, 0.22)]
    [InlineData(1, 10, 0.5)]
    public void A_plate_outside_the_range_is_refused(double aspectRatio, double load, double poisson) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => PlateSolution.Solve(Supports.FourEdges, aspectRatio, load, poisson));
}
