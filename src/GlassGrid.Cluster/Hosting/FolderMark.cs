using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Hosting;

/// <summary>A results folder's random mark, by which silos that mount it at different paths know it for the same.</summary>
internal static class FolderMark
{
    public static string ReadOrCreate(string results)
    {
        try
        {
            string own = Directory.CreateDirectory(Path.Combine(results, ResultsFolder.OwnFolder)).FullName;
            string mark = Guid.NewGuid().ToString("N");
            string path = Path.Combine(own, "cluster");
            string draft = $"{path}.{mark}";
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
}
