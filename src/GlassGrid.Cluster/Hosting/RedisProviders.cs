using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Clustering.Redis;
using Orleans.Configuration;
using StackExchange.Redis;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// Puts Orleans on Redis, with timings that find a dead silo within twenty seconds. The providers get the open connection and
/// empty options, so Orleans never holds the password and cannot log it.
/// </summary>
internal static class RedisProviders
{
    /// <summary>How often each silo tells every other its load, which only guides where a new grain is placed.</summary>
    private static readonly TimeSpan LoadInterval = TimeSpan.FromSeconds(10);

    public static void Configure(ISiloBuilder silo, ClusterStore store)
    {
        silo.UseRedisClustering(options => Share(options, store))
            .UseRedisReminderService(options =>
            {
                options.ConfigurationOptions = new();
                options.CreateMultiplexer = _ => Shared(store);
            })
            .AddRedisGrainStorageAsDefault(options =>
            {
                options.ConfigurationOptions = new();
                options.CreateMultiplexer = _ => Shared(store);
                options.GrainStorageSerializer = new StoredJson();
                options.GetStorageKey = (stateName, grain) => ClusterStore.KeyOf(stateName, grain.Key.ToString());
            });
        silo.Services.Configure<ClusterOptions>(Name)
            .Configure<SiloMessagingOptions>(options => options.ResponseTimeout = Seconds(10))
            .Configure<ClusterMembershipOptions>(options =>
            {
                // A silo whose machine vanishes closes no connection, and counts as alive for three of the longest timeouts.
                options.ProbeTimeout = Seconds(3);
                options.MinProbeTimeout = Seconds(3);
                options.MaxProbeTimeout = Seconds(5);
                options.NumMissedProbesLimit = 3;

                // Silos that start after all were killed wait for the dead ones' entries to grow this stale.
                options.IAmAliveTablePublishTimeout = Seconds(4);
                options.NumMissedTableIAmAliveLimit = 3;
                options.TableRefreshTimeout = Seconds(5);
                options.DefunctSiloExpiration = TimeSpan.FromHours(1);
            })
            .Configure<DeploymentLoadPublisherOptions>(options => options.DeploymentLoadPublisherRefreshTime = LoadInterval)
            .Configure<StatelessWorkerOptions>(options => options.IdleWorkersInspectionPeriod = Seconds(30))
            .Configure<ReminderOptions>(options =>
            {
                options.MinimumReminderPeriod = ScheduleGrain.ReminderPeriod;
                options.RefreshReminderListPeriod = Seconds(15);
            });
    }

    public static void Configure(IClientBuilder client, ClusterStore store) => client
        .UseRedisClustering(options => Share(options, store))
        .Services.Configure<ClusterOptions>(Name)
        .Configure<ClientMessagingOptions>(options => options.ResponseTimeout = Seconds(20))
        .Configure<GatewayOptions>(options => options.GatewayListRefreshPeriod = Seconds(3));

    private static TimeSpan Seconds(int seconds) => TimeSpan.FromSeconds(seconds);

    private static void Name(ClusterOptions options)
    {
        options.ClusterId = ClusterStore.Name;
        options.ServiceId = ClusterStore.Name;
    }

    private static void Share(RedisClusteringOptions options, ClusterStore store)
    {
        options.ConfigurationOptions = new();
        options.CreateMultiplexer = _ => Shared(store);
    }

    private static Task<(IConnectionMultiplexer Multiplexer, bool IsShared)> Shared(ClusterStore store) =>
        Task.FromResult((store.Connection, true));
}
