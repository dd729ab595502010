using BenchmarkDotNet.Attributes;
using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Benchmarks;

/// <summary>One plate from no load to J, with no solution reused, on the element that users get.</summary>
[MemoryDiagnoser]
public class ColdSolve
{
    private readonly RiskIntegral _integral = new();
    private readonly BiaxialFactor _factor = new(7);

    /// <summary>J is the independent solver's.</summary>
    public static IEnumerable<Plate> Plates { get; } = [new(1.6, 78, 17.2314), new(1, 1000, 29.8303), new(2, 1000, 29.6916)];

    [ParamsSource(nameof(Plates))]
    public Plate Case { get; set; } = Plates.First();

    [GlobalSetup]
    public void CheckAccuracy()
    {
        if (!(Math.Abs(Solve() - Case.J) <= 0.01))
        {
            throw new InvalidOperationException($"J is {Solve()}, not {Case.J}: a wrong answer is not worth timing.");
        }
    }

    [Benchmark]
    public double Solve() =>
        _integral.Integrate(new SteadyStress(PlateSolution.Solve(Supports.FourEdges, Case.AspectRatio, Case.Load).Field), _factor);
}

public sealed record Plate(double AspectRatio, double Load, double J)
{
    public override string ToString() => $"a/b {AspectRatio}, q {Load}";
}
