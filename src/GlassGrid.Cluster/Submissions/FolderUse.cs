using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cluster.Submissions;

/// <summary>Does a grain's work on the results folder off its scheduler, and names the silo if the folder fails.</summary>
internal static class FolderUse
{
    public static async Task<T> UseFolderAsync<T>(this SiloContext silo, Func<T> work)
    {
        try
        {
            return await DedicatedThread.Run(() =>
            {
                silo.Folder?.Require();
                return work();
            });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw new ClusterException($"silo {silo.Name} cannot use its results folder: {error.Message}");
        }
    }

    public static Task UseFolderAsync(this SiloContext silo, Action work) => silo.UseFolderAsync(() =>
    {
        work();
        return true;
    });
}
