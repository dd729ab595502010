using StackExchange.Redis;

namespace GlassGrid.Cluster.Store;

internal static class RedisCalls
{
    /// <summary>
    /// StackExchange.Redis cancels the calls under way when it gives up a connection that has fallen silent. This makes that an
    /// outage like any other, which a caller cannot mistake for a request to stop.
    /// </summary>
    public static async Task<T> OrOutageAsync<T>(this Task<T> call)
    {
        try
        {
            return await call;
        }
        catch (OperationCanceledException error)
        {
            throw new RedisException("the connection fell silent", error);
        }
    }
}
