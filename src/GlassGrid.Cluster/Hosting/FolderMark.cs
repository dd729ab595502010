using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Hosting;

/// <summary>A results folder's random mark, by which silos that mount it at different paths know it for the same.</summary>
internal static class FolderMark
{
    private const string FileName = "cluster";

    public static string Read(string results) => File.ReadAllText(Path.Combine(results, ResultsFolder.OwnFolder, FileName));

    public static string ReadOrCreate(string results)
    {
        try
        {
            string own = Directory.CreateDirectory(Path.Combine(results, ResultsFolder.OwnFolder)).FullName;
            string mark = Guid.NewGuid().ToString("N");
            string path = Path.Combine(own, FileName);
            string draft = $"{path}.{mark}";
            try
            {
                File.WriteAllText(draft, mark);
                Disk.Flush(draft);
                File.Move(draft, path, overwrite: false);
                Disk.Flush(own);
            }
            catch (IOException) when (File.Exists(draft) && File.Exists(path))
            {
                // Another silo has marked it.
            }
            finally
            {
                File.Delete(draft);
            }

            return Read(results);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ClusterException(FolderTrouble.Explain(results, error));
        }
    }
}
