using Orleans.Placement;
using Orleans.Runtime.Placement;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Keeps a grain off silos that lack their results folder. If all do, any will serve, so that it can say so.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsFolderAttribute() : PlacementFilterAttribute(new NeedsFolderStrategy());

internal sealed class NeedsFolderStrategy() : PlacementFilterStrategy(order: 0);

/// <param name="roster">Null in a local run.</param>
internal sealed class NeedsFolderDirector(FolderRoster? roster = null) : IPlacementFilterDirector
{
    public IEnumerable<SiloAddress> Filter(
        PlacementFilterStrategy filterStrategy, PlacementTarget target, IEnumerable<SiloAddress> silos)
    {
        SiloAddress[] all = [.. silos];
        SiloAddress[] withFolder = [.. all.Where(silo => roster?.HasFolder(silo) != false)];
        return withFolder.Length > 0 ? withFolder : all;
    }
}
