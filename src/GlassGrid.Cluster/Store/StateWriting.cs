namespace GlassGrid.Cluster.Store;

internal static class StateWriting
{
    /// <summary>Stores a new state. If that fails, the grain keeps the old one, so it never acts on what Redis lacks.</summary>
    public static async Task ReplaceAsync<T>(this IPersistentState<T> stored, T state)
    {
        T before = stored.State;
        try
        {
            stored.State = state;
            await stored.WriteStateAsync();
        }
        catch
        {
            stored.State = before;
            throw;
        }
    }
}
