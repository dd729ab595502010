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

    /// <summary>
    /// Has a file's writes go straight to the disk, or through the cache again. False where the system or the file system cannot.
    /// </summary>
    public static bool TryBypassCache(SafeFileHandle file, bool bypass)
    {
        const int GetFlags = 3, SetFlags = 4;
        int? direct = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => 0x4000,
            Architecture.Arm64 => 0x10000,
            _ => null,
        };
        if (!OperatingSystem.IsLinux() || direct is not { } flag)
        {
            return false;
        }

        int descriptor = (int)file.DangerousGetHandle();
        int flags = Control(descriptor, GetFlags, 0);
        return flags >= 0 && Control(descriptor, SetFlags, bypass ? flags | flag : flags & ~flag) == 0;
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

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command, int argument);
}
