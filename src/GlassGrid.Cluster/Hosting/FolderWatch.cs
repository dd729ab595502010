namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// Tells whether the folder at a silo's path is still the one that it started with. That the path exists says nothing: an
/// unmounted share leaves an empty folder behind. Thread-safe.
/// </summary>
internal sealed class FolderWatch(string results, string mark, TimeProvider time)
{
    private volatile Finding _latest = new(null, time.GetTimestamp());

    /// <summary>A share whose server is gone gives no error, and holds up whoever reads it.</summary>
    public static TimeSpan LongestSilence { get; } = TimeSpan.FromSeconds(15);

    /// <summary>Why the folder cannot be used, as last seen; null if it can. It never waits for the disk.</summary>
    public string? Fault
    {
        get
        {
            Finding latest = _latest;
            return time.GetElapsedTime(latest.Timestamp) > LongestSilence
                ? $"the results folder {results} does not answer"
                : latest.Fault;
        }
    }

    /// <summary>Reads the folder's mark, and gives the <see cref="Fault"/> that follows.</summary>
    public string? Look()
    {
        string? fault = FindFault();
        _latest = new(fault, time.GetTimestamp());
        return fault;
    }

    /// <exception cref="IOException">The folder cannot be used at this moment.</exception>
    public void Require()
    {
        if (Look() is { } fault)
        {
            throw new IOException(fault);
        }
    }

    public async Task KeepLookingAsync(CancellationToken stopping)
    {
        while (true)
        {
            await Beat.NextAsync(Beat.ChoreInterval, time, stopping);
            Look();
        }
    }

    private string? FindFault()
    {
        try
        {
            return FolderMark.Read(results) == mark
                ? null
                : $"the results folder {results} is not the one that the silo started with";
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return $"the results folder {results} is gone, or is not mounted";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"the results folder {results} cannot be read: {error.Message}";
        }
    }

    private sealed record Finding(string? Fault, long Timestamp);
}
