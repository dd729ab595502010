using GlassGrid.Cluster.Store;
using StackExchange.Redis;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// Starts a silo over when Redis has lost its data. Its membership went with the data, so no client could find it, and its grains
/// hold state that is no longer stored.
/// </summary>
internal static class Rejoining
{
    /// <summary>Holds a random value for as long as Redis keeps its data.</summary>
    private const string Key = ClusterStore.Name + "/incarnation";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    /// <summary>True if the silo stopped because it was told to.</summary>
    /// <param name="store">The cluster's Redis.</param>
    /// <param name="runSilo">Runs the silo until its token is cancelled, or it drops out.</param>
    /// <param name="onLoss">Called at each loss, before the silo stops.</param>
    /// <param name="stop">Stops the silo for good.</param>
    public static async Task<bool> RunAsync(
        ClusterStore store, Func<CancellationToken, Task> runSilo, Action onLoss, CancellationToken stop)
    {
        IDatabase redis = store.Connection.GetDatabase();
        while (!stop.IsCancellationRequested)
        {
            await redis.StringSetAsync(Key, Guid.NewGuid().ToString("N"), expiry: null, When.NotExists);
            RedisValue incarnation = await redis.StringGetAsync(Key);
            using var leave = CancellationTokenSource.CreateLinkedTokenSource(stop);
            Task running = runSilo(leave.Token);
            if (!await IsLostDuringAsync(running, redis, incarnation))
            {
                await running;
                return stop.IsCancellationRequested;
            }

            onLoss();
            await leave.CancelAsync();
            await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return true;
    }

    private static async Task<bool> IsLostDuringAsync(Task running, IDatabase redis, RedisValue incarnation)
    {
        do
        {
            // The loss may itself make the silo drop out, so there is a last look after it has.
            await Task.WhenAny(running, Beat.NextAsync(Beat.ChoreInterval, SiloClock.Shared, CancellationToken.None));
            Task<RedisValue> reading = redis.StringGetAsync(Key);
            reading.Ignore();

            // A Redis that does not answer may well have its data.
            Task answered = reading.WaitAsync(Patience, SiloClock.Shared);
            await answered.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (reading.IsCompletedSuccessfully && await reading != incarnation)
            {
                return true;
            }
        }
        while (!running.IsCompleted);

        return false;
    }
}
