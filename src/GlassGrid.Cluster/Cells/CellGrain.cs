using System.Globalization;
using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Cells;

[Alias("cell")]
internal interface ICellGrain : IGrainWithStringKey
{
    /// <summary>The plate's solutions at the cell's nodes.</summary>
    [Alias("solutions")]
    Task<Immutable<double[]>> Solutions();
}

/// <summary>
/// Owns one patch of aspect ratio and load, and solves its finite elements once for every silo and study. It hands out the
/// solutions, not answers: a search for a load crosses cells and takes microseconds a step, far less than a grain call.
/// </summary>
internal sealed class CellGrain : Grain, ICellGrain
{
    private double[]? _solutions;

    public static string NameOf(CellKey key) =>
        string.Create(CultureInfo.InvariantCulture, $"{Fingerprint.SolverVersion}/{key.Supports}/{key.Poisson:R}/{key.Column}/{key.Row}");

    public async Task<Immutable<double[]>> Solutions()
    {
        string[] parts = this.GetPrimaryKeyString().Split('/');
        var key = new CellKey(Enum.Parse<Supports>(parts[1]), Part<double>(2), Part<int>(3), Part<int>(4));
        _solutions ??= await Arithmetic.Run(() => Cell.Solve(key).Solutions.ToArray());
        return _solutions.AsImmutable();

        T Part<T>(int index)
            where T : IParsable<T> => T.Parse(parts[index], CultureInfo.InvariantCulture);
    }
}
