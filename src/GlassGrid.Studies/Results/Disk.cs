using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace GlassGrid.Studies.Results;

/// <summary>Makes what has been written outlast a power cut.</summary>
internal static class Disk
{
    private const int ReadOnly = 0;
    private const int PermissionDenied = 13;

    /// <summary>Waits until the disk has a file's bytes, or the names in a folder.</summary>
    public static void Flush(string path)
    {
        if (Directory.Exists(path))
        {
            FlushFolder(path);
            return;
        }

        using SafeFileHandle file = File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        RandomAccess.FlushToDisk(file);
    }

    /// <summary>The folders that lead to a path, from the innermost. Any of them may be as new as the path itself.</summary>
    public static IEnumerable<string> FoldersAbove(string path)
    {
        for (DirectoryInfo? folder = Directory.GetParent(path); folder is not null; folder = folder.Parent)
        {
            yield return folder.FullName;
        }
    }

    /// <summary>.NET opens no folder. Windows is left to the journal of its file system.</summary>
    private static void FlushFolder(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        int descriptor = Open(Encoding.UTF8.GetBytes(path + '\0'), ReadOnly);
        if (descriptor >= 0)
        {
            using var folder = new SafeFileHandle(descriptor, ownsHandle: true);
            RandomAccess.FlushToDisk(folder);
            return;
        }

        // Someone else's folder, further up, may let us through without letting us read it.
        int error = Marshal.GetLastPInvokeError();
        if (error != PermissionDenied)
        {
            throw new IOException($"{path}: {Marshal.GetPInvokeErrorMessage(error)}");
        }
    }

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);
}
