using BenchmarkDotNet.Attributes;
using GlassGrid.Mechanics;

namespace GlassGrid.Benchmarks;

/// <summary>The stress round a hole, from meshing the strip to the stress concentration.</summary>
[MemoryDiagnoser]
public class HoleSolve
{
    /// <summary>Cervenka's beam, and one of the slowest shapes: a very wide strip, thin against its hole.</summary>
    public static IEnumerable<Strip> Strips => [new(200, 12.5, 36.4), new(75_000, 1, 500)];

    [ParamsSource(nameof(Strips))]
    public Strip Shape { get; set; } = Strips.First();

    [Benchmark]
    public double Solve() => HoleStress.Solve(Shape.Width, Shape.Thickness, Shape.Diameter).Concentration;
}

public sealed record Strip(double Width, double Thickness, double Diameter)
{
    public override string ToString() => $"b {Width} h {Thickness} d {Diameter}";
}
