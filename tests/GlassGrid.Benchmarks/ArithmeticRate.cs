using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace GlassGrid.Benchmarks;

/// <summary>
/// The solver's rate of arithmetic beside the core's measured peak. The counts are of the multiply-adds that the algorithms
/// need, without the padding to whole vectors, and each is two operations.
/// </summary>
internal static class ArithmeticRate
{
    private const int PeakSteps = 100_000;

    /// <summary>Eight or more chains hide the latency of two FMA units, and must fit in the registers.</summary>
    private static int PeakChains => Vector512.IsHardwareAccelerated ? 12 : 6;

    public static void Run()
    {
        double peak = 2.0 * PeakSteps * PeakChains * Lanes.Count / Timing.PerCall(() => MultiplyAdds(0.999));
        Console.WriteLine($"Peak {peak / 1e9:F1} GFLOP/s, with AVX-512 {(Vector512.IsHardwareAccelerated ? "on" : "off")}\n");
        Console.WriteLine("| Work | Terms | Operations | Time | GFLOP/s | Share of peak |\n|---|---|--:|--:|--:|--:|");
        foreach ((double ratio, double load) in new[] { (1.6, 78), (1, 1000), (2, 1000), (1.0, 20_000.0) })
        {
            Element element = ReferencePlate.Family.ElementFor((ratio, ratio), load);
            SolverCaches.Clear();
            Solve();
            Row($"Solve at {ratio}, {load:F0}", element, SolverCaches.Solvers.Sum(WorkOf), Solve);

            void Solve() => Continuation.Solve(ReferencePlate.Family, element, ratio, load);
        }

        var field = new PlateField(ReferencePlate.Family.Solve(1, 1000));
        LaneBuffer major = new(PlateField.BothFaces), minor = new(PlateField.BothFaces);
        Row("Stresses over the plate at 1, 1000", field.Element, WorkOfStresses(field), () =>
        {
            foreach (Interval y in field.PartsY)
            {
                foreach (Interval x in field.PartsX)
                {
                    field.Stresses(x, y, major.Vectors, minor.Vectors);
                }
            }
        });

        void Row(string work, Element element, double multiplyAdds, Action call)
        {
            double seconds = Timing.PerCall(call), rate = 2 * multiplyAdds / seconds;
            Console.WriteLine($"| {work} | {element.X.Terms} × {element.Y.Terms} | {2 * multiplyAdds / 1e6:G3} million "
                + $"| {seconds * 1e6:N1} µs | {rate / 1e9:F1} | {100 * rate / peak:F0} % |");
        }
    }

    /// <summary>Follows <see cref="VonKarman"/>: n and a count the deflection's and the Airy function's terms.</summary>
    private static double WorkOf(NewtonSolver solver)
    {
        (AxisBasis x, AxisBasis y, _) = solver.Equations.Element;
        double px = AxisQuadrature.Of(x).Points, py = AxisQuadrature.Of(y).Points;
        double n = x.Terms * y.Terms, a = x.AiryTerms * y.AiryTerms;
        double band = Math.Min(a, SteadyForm.BandOf(AxisQuadrature.Of(x).AiryProducts, AxisQuadrature.Of(y).AiryProducts));

        // A solver without a tangent of its own factors a band, and a corner that is not counted.
        double bending = Math.Min(n / 2, solver.Equations.BendingBand);
        double substitution = solver.Tangents > 0 ? n * n : 2 * n * bending;
        double elimination = solver.Tangents > 0 ? solver.Tangents * n * n * n / 6 : n * bending * bending / 2;
        double residual =
            (3 * ThereAndBack(x.Terms, y.Terms)) + ThereAndBack(x.AiryTerms, y.AiryTerms) + (2 * a * band) + substitution;
        double tangent = Set(3, y.Terms, y.Terms) + Assemble(3, n, n) + Set(3, y.AiryTerms, y.Terms) + Assemble(3, a, n)
            + (a * band * n) + (n * n * a / 2);
        double factoring = (a * band * band / 2) + elimination;
        return factoring + (solver.Residuals * residual) + (solver.Tangents * tangent);

        double ThereAndBack(int along, int across) => (along * py * (across + px)) + (across * px * (along + py));

        double Set(int terms, int tests, int trials) => terms * px * py * tests * trials;

        double Assemble(int terms, double tests, double trials) => terms * px * tests * trials;
    }

    /// <summary>
    /// Three derivatives of two series, along η for each strip and along ξ for each panel. Mohr's circle is left out.
    /// </summary>
    private static double WorkOfStresses(PlateField field)
    {
        (Element element, int rows) = (field.Element, PlateField.Rows);
        double strip = 3 * rows * (element.DeflectionCount + element.AiryCount);
        double panel = 3 * rows * rows * (element.X.Terms + element.X.AiryTerms);
        return field.PartsY.Length * (strip + (field.PartsX.Length * panel));
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static double MultiplyAdds(double factor)
    {
        // The chains start apart, or the compiler would merge them.
        Lanes x = Vector512.Create(factor), a = x + x, b = a + x, c = b + x, d = c + x, e = d + x, f = e + x;
        Lanes g = f + x, h = g + x, i = h + x, j = i + x, k = j + x, l = k + x;
        for (int step = 0; step < PeakSteps; step++)
        {
            a = x.Times(x, a);
            b = x.Times(x, b);
            c = x.Times(x, c);
            d = x.Times(x, d);
            e = x.Times(x, e);
            f = x.Times(x, f);
            if (Vector512.IsHardwareAccelerated)
            {
                g = x.Times(x, g);
                h = x.Times(x, h);
                i = x.Times(x, i);
                j = x.Times(x, j);
                k = x.Times(x, k);
                l = x.Times(x, l);
            }
        }

        return (a + b + c + d + e + f + g + h + i + j + k + l).Total();
    }
}
