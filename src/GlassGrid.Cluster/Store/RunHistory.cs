using StackExchange.Redis;

namespace GlassGrid.Cluster.Store;

/// <summary>
/// The earlier part of a list of runs, oldest first. A grain's state is read and written whole, so it holds only the latest
/// IDs, and the rest are here in a sorted set. An ID is added here before it leaves the state: a kill between the two leaves it
/// in both, which readers allow for, and never in neither. Only the grain that owns a list writes it.
/// </summary>
internal sealed class RunHistory(IDatabase redis, string list)
{
    /// <summary>How many IDs a grain's state holds.</summary>
    public const int Latest = 50;

    private readonly RedisKey _key = $"{ClusterStore.Name}/history/{list}";

    /// <summary>Takes over all but the latest of the runs, and gives those, for the caller to store.</summary>
    public async Task<IReadOnlyList<string>> TrimAsync(IReadOnlyList<string> runs)
    {
        await AppendAsync([.. runs.SkipLast(Latest)]);
        return [.. runs.TakeLast(Latest)];
    }

    /// <summary>A run that is here already moves to the end.</summary>
    public async Task AppendAsync(IReadOnlyList<string> runs)
    {
        if (runs.Count == 0)
        {
            return;
        }

        SortedSetEntry[] last = await redis.SortedSetRangeByRankWithScoresAsync(_key, start: -1).OrOutageAsync();
        double next = last is [var entry] ? entry.Score + 1 : 0;
        SortedSetEntry[] entries = [.. runs.Select((run, index) => new SortedSetEntry(run, next + index))];
        await redis.SortedSetAddAsync(_key, entries).OrOutageAsync();
    }

    public Task RemoveAsync(string run) => redis.SortedSetRemoveAsync(_key, run).OrOutageAsync();

    public Task<long> CountAsync() => redis.SortedSetLengthAsync(_key).OrOutageAsync();

    public async Task<string[]> LastAsync(int count) =>
        [.. (await redis.SortedSetRangeByRankAsync(_key, start: -count).OrOutageAsync()).Select(run => run.ToString())];

    /// <summary>The whole list, given the part in the grain's state. Read that first, or a run may move unseen.</summary>
    public async Task<IReadOnlyList<string>> WithAsync(IReadOnlyList<string> latest)
    {
        RedisValue[] earlier = await redis.SortedSetRangeByRankAsync(_key).OrOutageAsync();
        return [.. earlier.Select(run => run.ToString()).Except(latest), .. latest];
    }
}
