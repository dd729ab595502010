using GlassGrid.Studies;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Commands;

/// <summary>The folder that a command was told to write into cannot be used. Nothing has been computed.</summary>
internal sealed class DestinationException(string message) : Exception(message);

/// <summary>The checks of a results folder before anything is computed or fetched.</summary>
internal static class Destination
{
    public static void Check(ResultsFolder folder, IEnumerable<string> paths) => Guard(folder, () =>
    {
        folder.CheckRoomFor(paths);
        return true;
    });

    /// <summary>The warning for a folder whose results came from another study file, if this is one.</summary>
    public static string? OtherOrigin(ResultsFolder folder, string studyPath, Study study) =>
        Guard(folder, () => new FolderOrigin(folder).WarningFor(studyPath, study));

    public static IDisposable Lock(ResultsFolder folder) => Guard(folder, folder.Lock);

    private static T Guard<T>(ResultsFolder folder, Func<T> step)
    {
        if (folder.Root.Length == 0)
        {
            throw new DestinationException("--out is empty");
        }

        try
        {
            return step();
        }
        catch (ResultsFolderException error)
        {
            throw new DestinationException($"{folder.Root}: {error.Message}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new DestinationException(FolderTrouble.Explain(folder.Root, error));
        }
    }
}
