using BenchmarkDotNet.Attributes;
using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Benchmarks;

/// <summary>
/// One plate from nothing to J: shape functions, quadrature, work space, the path from no load, and the risk integral.
/// </summary>
[MemoryDiagnoser]
public class ColdSolve
{
    public static IEnumerable<ReferencePlate> Plates => ReferencePlate.All;

    [ParamsSource(nameof(Plates))]
    public ReferencePlate Plate { get; set; } = Plates.First();

    [GlobalSetup]
    public void CheckAccuracy()
    {
        if (!(Math.Abs(Solve() - Plate.J) <= 0.01))
        {
            throw new BenchmarkException($"J is {Solve()}, not {Plate.J}.");
        }
    }

    [Benchmark]
    public double Solve() => J(Plate, UsersElement(Plate));

    internal static Element UsersElement(ReferencePlate plate) =>
        ReferencePlate.Family.ElementFor((plate.AspectRatio, plate.AspectRatio), plate.Load);

    internal static double J(ReferencePlate plate, Element element)
    {
        SolverCaches.Clear();
        PlateSolution solution = ReferencePlate.Family.Solve(element, plate.AspectRatio, plate.Load);
        return new RiskIntegral().Integrate(new SteadyStress(solution), new(ReferencePlate.M));
    }
}
