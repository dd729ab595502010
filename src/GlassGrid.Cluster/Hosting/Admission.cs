using GlassGrid.Cluster.Store;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Checks that a new silo fits the cluster that it is about to join.</summary>
internal static class Admission
{
    /// <summary>The folder's random mark, by which silos that mount it at different paths know it for the same.</summary>
    public static string MarkOf(string results)
    {
        try
        {
            string own = Directory.CreateDirectory(Path.Combine(results, ResultsFolder.OwnFolder)).FullName;
            string mark = Guid.NewGuid().ToString("N"), path = Path.Combine(own, "cluster"), draft = $"{path}.{mark}";
            try
            {
                File.WriteAllText(draft, mark);
                File.Move(draft, path, overwrite: false);
            }
            catch (IOException) when (File.Exists(draft) && File.Exists(path))
            {
                // Another silo has marked it.
            }
            finally
            {
                File.Delete(draft);
            }

            return File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ClusterException($"{results}: cannot write results here: {error.Message}");
        }
    }

    public static async Task CheckAsync(ClusterStore store, SiloSettings settings, string mark, CancellationToken cancellation)
    {
        if (await FindMisfitAsync() is not null)
        {
            // The others may have just been killed.
            await Task.Delay(Beacon.Life, cancellation);
            if (await FindMisfitAsync() is { } misfit)
            {
                throw new ClusterException(misfit);
            }
        }

        async Task<string?> FindMisfitAsync() => (await store.SilosAsync())
            .Select(other => other.Folder == mark
                ? MutualTls.Mismatch(settings.Tls, other.Authority)
                : $"{settings.Results} is not the folder that silo {other.Name} uses; all silos must share one")
            .FirstOrDefault(misfit => misfit is not null);
    }
}
