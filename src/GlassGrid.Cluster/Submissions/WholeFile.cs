using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Submissions;

/// <summary>Small files that a reader, or a power cut, finds either as they were or as they are meant to be.</summary>
internal static class WholeFile
{
    /// <summary>The file's folder must exist. A file that already has these bytes is left alone.</summary>
    public static void Write(string path, byte[] bytes)
    {
        if (File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes))
        {
            return;
        }

        // The draft's name is fixed, so that a fault reads the same each time. Only a schedule's one grain writes here.
        string draft = $"{path}.draft";
        using (FileStream file = File.Create(draft))
        {
            file.Write(bytes);
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, path, overwrite: true);
        foreach (string folder in Disk.FoldersAbove(path))
        {
            Disk.Flush(folder);
        }
    }
}
