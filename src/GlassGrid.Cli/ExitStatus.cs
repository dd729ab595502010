namespace GlassGrid.Cli;

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>Done, but some cases have no result.</summary>
    public const int SomeFailed = 1;

    /// <summary><c>status --check</c> found something wrong.</summary>
    public const int Troubled = 1;

    /// <summary>Bad input; nothing was computed.</summary>
    public const int BadInput = 2;

    /// <summary>
    /// The run could not be finished, for a cause outside the study such as a full disk. Running it again resumes it.
    /// </summary>
    public const int Unfinished = 3;

    /// <summary>Done, and every case has a result, but some opening of a check fails.</summary>
    public const int ChecksFail = 4;

    public const int Interrupted = 130;

    /// <summary>Whether a run that ended so has written its results.</summary>
    public static bool HasResults(int status) => status is Done or SomeFailed or ChecksFail;
}
