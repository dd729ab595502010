using StackExchange.Redis;

namespace GlassGrid.Cluster.Store;

internal static class RedisCalls
{
    /// <summary>
    /// When StackExchange.Redis gives up a connection that has fallen silent, the calls under way end with whatever its pipes
    /// threw, such as a cancellation or an invalid operation. This makes that an outage like any other.
    /// </summary>
    public static async Task<T> OrOutageAsync<T>(this Task<T> call)
    {
        try
        {
            return await call;
        }
        catch (Exception error) when (!ClusterStore.IsOutage(error))
        {
            throw new RedisException("the connection was lost", error);
        }
    }
}
