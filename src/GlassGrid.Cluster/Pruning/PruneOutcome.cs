namespace GlassGrid.Cluster.Pruning;

internal enum PruneOutcome
{
    Removed,

    /// <summary>The run is gone, but its folder stays for the files in it that are not GlassGrid's.</summary>
    FolderKept,

    /// <summary>The run was started again after it was chosen, and stays.</summary>
    StartedAgain,
}
