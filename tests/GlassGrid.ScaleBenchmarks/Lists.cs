using System.Globalization;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using StackExchange.Redis;

namespace GlassGrid.ScaleBenchmarks;

/// <summary>
/// What Redis carries as a cluster ages. Each night has a schedule's run and an edited study's. The registry is the real one,
/// while the states of the schedule and the runs are written here as their grains would leave them.
/// </summary>
internal static class Lists
{
    private const string Schedule = "nightly-0123456789";

    private static readonly DateTimeOffset FirstNight = new(2027, 1, 1, 2, 0, 0, TimeSpan.Zero);

    public static async Task MeasureAsync()
    {
        await using TestSilo silo = await TestSilo.StartAsync();
        ClusterStore store = silo.Store;
        IRegistryGrain registry = silo.Grains.GetGrain<IRegistryGrain>(RegistryGrain.Key);
        await registry.AddSchedule(Schedule);
        var client = new ClusterClient(store, tls: null);
        var schedule = new ScheduleState { Title = "Nightly", Cron = "0 2 * * *", TimeZone = "UTC" };
        Console.WriteLine("Commands and bytes to and from Redis:");
        int night = 0;
        foreach (int nights in new[] { 60, 365, 730 })
        {
            // A few nights are left to be measured.
            while (night < nights - Traffic.Repeats)
            {
                await PassNightAsync();
            }

            Traffic writing = await Traffic.OfAsync(store, PassNightAsync);
            Traffic latest = await Traffic.OfAsync(store, () => Overview.OfAsync(client));
            Traffic all = await Traffic.OfAsync(store, () => Overview.OfAllAsync(client));
            Console.WriteLine($"  after {nights} nights: a night {writing}; `status` {latest}; `status --all` {all}");
        }

        async Task PassNightAsync()
        {
            DateTimeOffset due = FirstNight.AddDays(night++);
            string dated = RunId.Dated(Schedule, due);
            IReadOnlyList<string> runs = await store.EarlierRunsOf(Schedule).TrimAsync([.. schedule.Runs, dated]);
            schedule = schedule with { Next = due.AddDays(1), Runs = runs };
            await WriteAsync(store, ScheduleGrain.StateName, Schedule, schedule);
            foreach (string run in new[] { dated, $"edited-{night:x10}" })
            {
                await registry.MarkActive(run);
                var status = new RunStatus { Phase = RunPhase.Done, Title = "Nightly", Started = due, Ended = due.AddHours(1) };
                await WriteAsync(store, CoordinatorGrain.StateName, run, new RunState { Status = status });
                await registry.MarkInactive(run);
            }
        }
    }

    private static Task<bool> WriteAsync<T>(ClusterStore store, string stateName, string id, T state) =>
        store.Connection.GetDatabase().HashSetAsync(ClusterStore.KeyOf(stateName, id), "data", StoredJson.Write(state));

    /// <summary>As Redis itself counts.</summary>
    private sealed record Traffic(long Commands, long Bytes)
    {
        /// <summary>The least is taken, since the silo's own traffic falls into some.</summary>
        public const int Repeats = 3;

        public static async Task<Traffic> OfAsync(ClusterStore store, Func<Task> action)
        {
            Traffic asking = await LeastAsync(store, () => Task.CompletedTask);
            return (await LeastAsync(store, action)).Less(asking);
        }

        public override string ToString() => $"{Commands:N0} and {Bytes / 1000.0:F0} kB";

        private static async Task<Traffic> LeastAsync(ClusterStore store, Func<Task> action)
        {
            List<Traffic> seen = [];
            for (int repeat = 0; repeat < Repeats; repeat++)
            {
                Traffic before = await SoFarAsync(store);
                await action();
                seen.Add((await SoFarAsync(store)).Less(before));
            }

            return seen.MinBy(traffic => traffic.Bytes)!;
        }

        private static async Task<Traffic> SoFarAsync(ClusterStore store)
        {
            IServer server = store.Connection.GetServers()[0];
            var figures = (await server.InfoAsync("stats")).SelectMany(section => section).ToDictionary();
            return new(Read("total_commands_processed"), Read("total_net_input_bytes") + Read("total_net_output_bytes"));

            long Read(string name) => long.Parse(figures[name], CultureInfo.InvariantCulture);
        }

        private Traffic Less(Traffic other) => new(Commands - other.Commands, Bytes - other.Bytes);
    }
}
