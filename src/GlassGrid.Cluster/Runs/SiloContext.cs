using GlassGrid.Cluster.Hosting;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Runs;

/// <summary>All that the grains need to know of the silo that they are on, which may serve one local run or a cluster.</summary>
/// <param name="Name">The silo's name, for messages.</param>
/// <param name="Open">Gives a run by its ID. It may read files and take long.</param>
/// <param name="FolderOf">Gives a run's results folder by its ID.</param>
/// <param name="InCluster">False for a local run, whose caller holds the folder's lock throughout.</param>
/// <param name="Folder">Watches the silos' shared folder. Null for a local run.</param>
internal sealed record SiloContext(
    string Name, Func<string, StudyRun> Open, Func<string, ResultsFolder> FolderOf, bool InCluster, FolderWatch? Folder = null);
