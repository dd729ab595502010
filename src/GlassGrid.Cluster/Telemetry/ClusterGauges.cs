using System.Diagnostics.Metrics;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Store;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>
/// The state of the whole cluster as gauges. Every silo reads it from Redis, so it is told while any one of them lives, and
/// outlasts restarts. A silo that cannot read it tells only that it is not ready.
/// </summary>
internal sealed class ClusterGauges(
    ClusterStore store, SiloHealthCheck health, TimeProvider time, ILogger<ClusterGauges> log) : BackgroundService
{
    private static readonly TimeSpan RefreshPeriod = TimeSpan.FromSeconds(5);

    private volatile Overview? _overview;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var meter = new Meter(Signals.Name);
        meter.CreateObservableGauge(
            "glassgrid.silo.ready",
            () => health.Readiness() == SiloHealth.Healthy ? 1 : 0,
            description: "1 while this silo is a member, and reaches Redis and its results folder.");
        meter.CreateObservableGauge(
            "glassgrid.troubles", CountTroubles, description: "What status --check finds wrong with the cluster.");
        meter.CreateObservableGauge(
            "glassgrid.schedule.last_success",
            () => BySchedule(schedule => ScheduleHealth.Of(schedule).LastSuccess?.ToUnixTimeSeconds() ?? 0),
            "s",
            "When a run of the schedule last finished, in Unix time; 0 if none has.");
        meter.CreateObservableGauge(
            "glassgrid.schedule.next_due",
            () => BySchedule(schedule => schedule.State.Next!.Value.ToUnixTimeSeconds()),
            "s",
            "When the schedule's next run is due, in Unix time.");
        meter.CreateObservableGauge(
            "glassgrid.schedule.failed",
            () => BySchedule(schedule => HasFailed(schedule) ? 1 : 0),
            description: "1 if the schedule's last run failed.");

        using var timer = new PeriodicTimer(RefreshPeriod, time);
        do
        {
            _overview = await ReadAsync();
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private bool HasFailed(ScheduleView schedule) =>
        Checkup.OfSchedule(schedule, time.GetUtcNow()).Any(trouble => trouble.Cause == TroubleCause.ScheduleFailed);

    private async Task<Overview?> ReadAsync()
    {
        try
        {
            return await Overview.UnderWayAsync(store);
        }
        catch (Exception error)
        {
            // An error that left a background service would stop the silo.
            log.CallFailed("Redis", error);
            return null;
        }
    }

    private IEnumerable<Measurement<long>> CountTroubles()
    {
        if (_overview is not { } overview)
        {
            return [];
        }

        Trouble[] troubles = Checkup.Of(overview, time.GetUtcNow());
        TroubleCause[] ofClients = [TroubleCause.OutOfReach, TroubleCause.NoSilo, TroubleCause.RunFailed];
        return Enum.GetValues<TroubleCause>().Except(ofClients).Select(
            cause => new Measurement<long>(troubles.Count(trouble => trouble.Cause == cause), Signals.Tag("cause", cause)));
    }

    private IEnumerable<Measurement<long>> BySchedule(Func<ScheduleView, long> measure) =>
        from schedule in _overview?.Schedules ?? []
        where schedule.State.Next is not null
        select new Measurement<long>(measure(schedule), KeyValuePair.Create<string, object?>("schedule", schedule.Id));
}
