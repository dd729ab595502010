using GlassGrid.Cluster.Telemetry;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
using Orleans.Concurrency;
using Orleans.Placement;

namespace GlassGrid.Cluster.Cells;

[Alias("cell")]
internal interface ICellGrain : IGrainWithStringKey
{
    /// <summary>The plate's solutions at the cell's nodes.</summary>
    [Alias("solutions"), ResponseTimeout("00:00:05")]
    Task<Immutable<double[]>> Solutions();
}

/// <summary>
/// Owns one patch of aspect ratio and load, and solves its finite elements once for every silo and study. It hands out the
/// solutions, not answers: a search for a load crosses cells and takes microseconds a step, far less than a grain call.
/// It lives where it is first asked for: that worker's core is free while it waits, and a silo without workers solves nothing.
/// </summary>
[PreferLocalPlacement, GrainType("cell")]
internal sealed class CellGrain : Grain, ICellGrain
{
    private static readonly string VersionPrefix = $"{Fingerprint.SolverVersion}/";

    private double[]? _solutions;

    /// <summary>
    /// Fetches a cell from its owner, blocking the thread. If the owner is lost or slow, solving it here is quicker.
    /// </summary>
    public static Cell Obtain(IGrainFactory grains, CellKey key)
    {
        string name = VersionPrefix + key;
        try
        {
            return Cell.Restore(key, grains.GetGrain<ICellGrain>(name).Solutions().Result.Value);
        }
        catch (AggregateException)
        {
            return Solve(key);
        }
    }

    public async Task<Immutable<double[]>> Solutions()
    {
        string name = this.GetPrimaryKeyString();
        if (!name.StartsWith(VersionPrefix, StringComparison.Ordinal))
        {
            DeactivateOnIdle();
            throw new ClusterException("this silo has another version of the solver");
        }

        var key = CellKey.Parse(name[VersionPrefix.Length..]);
        Signals.ReusedCells.Add(_solutions is null ? 0 : 1);
        _solutions ??= await DedicatedThread.Run(() => Solve(key).Solutions.ToArray());
        return _solutions.AsImmutable();
    }

    private static Cell Solve(CellKey key)
    {
        var cell = Cell.Solve(key);
        Signals.Solves.Add(key.NodeCount);
        Signals.NewtonIterations.Add(cell.Iterations);
        return cell;
    }
}
