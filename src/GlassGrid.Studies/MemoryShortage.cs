namespace GlassGrid.Studies;

/// <summary>Recognises that memory ran out, which is no fault of a study's and says nothing of its files.</summary>
internal static class MemoryShortage
{
    public const string Message =
        "out of memory; use a smaller file or fewer workers, or allow the program more (a container's limit, or "
        + "DOTNET_GCHeapHardLimit)";

    /// <summary>Whether the exception is that, or wraps it at any depth.</summary>
    public static bool Caused(Exception? error) => error switch
    {
        null => false,
        OutOfMemoryException => true,
        AggregateException several => several.InnerExceptions.Any(Caused),
        _ => Caused(error.InnerException),
    };

    /// <summary>What to tell a user of an exception.</summary>
    public static string Explain(Exception error) => Caused(error) ? Message : error.Message;
}
