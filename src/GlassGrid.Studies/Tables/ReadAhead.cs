namespace GlassGrid.Studies.Tables;

/// <summary>Lets one core fetch the next piece of a table while another uses the last.</summary>
internal static class ReadAhead
{
    /// <summary>
    /// Pieces 0 to count − 1 in order. They are fetched one at a time, and none is still being fetched at the end.
    /// </summary>
    public static async IAsyncEnumerable<T> Of<T>(int count, Func<int, Task<T>> fetch)
    {
        Task<T>? next = null;
        try
        {
            for (int index = 0; index < count; index++)
            {
                T piece = await (next ?? fetch(index));
                int following = index + 1;
                next = following < count ? Task.Run(() => fetch(following)) : null;
                yield return piece;
            }
        }
        finally
        {
            // A caller that stops early has no use for the piece, nor for its error.
            if (next is Task unwanted)
            {
                await unwanted.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }
}
