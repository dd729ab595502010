using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>All that a silo logs of its own.</summary>
internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "Silo {Silo} is ready: workers {Workers}, gateway port {Gateway}, results in {Results}")]
    public static partial void SiloReady(this ILogger log, string silo, int workers, int gateway, string results);

    [LoggerMessage(LogLevel.Information, "Silo {Silo} has left the cluster")]
    public static partial void SiloStopped(this ILogger log, string silo);

    [LoggerMessage(LogLevel.Warning, "Redis at {Redis} is out of reach; work goes on, and is reported when it is back")]
    public static partial void RedisLost(this ILogger log, string redis);

    [LoggerMessage(LogLevel.Information, "Redis at {Redis} is back")]
    public static partial void RedisBack(this ILogger log, string redis);

    [LoggerMessage(LogLevel.Error, "This silo takes no work for now: {Fault}")]
    public static partial void FolderLost(this ILogger log, string fault);

    [LoggerMessage(LogLevel.Information, "The results folder is back")]
    public static partial void FolderBack(this ILogger log);

    [LoggerMessage(LogLevel.Warning, "Run {Run} is left to a silo that has the results folder")]
    public static partial void RunHandedOver(this ILogger log, string run);

    [LoggerMessage(LogLevel.Warning, "Silo {Silo} does not reach Redis, and is evicted so that others take over its runs")]
    public static partial void SiloEvicted(this ILogger log, string silo);

    [LoggerMessage(LogLevel.Information, "Run {Run} has {Cases} cases to compute, in {Units} units")]
    public static partial void RunComputing(this ILogger log, string run, long cases, int units);

    [LoggerMessage(LogLevel.Information, "Run {Run} had lost its coordinator, and resumes here")]
    public static partial void RunInherited(this ILogger log, string run);

    [LoggerMessage(LogLevel.Information, "Run {Run} is done: {Cases} cases, {WithoutResult} without a result")]
    public static partial void RunDone(this ILogger log, string run, long cases, long withoutResult);

    [LoggerMessage(LogLevel.Information, "Run {Run} is cancelled")]
    public static partial void RunCancelled(this ILogger log, string run);

    [LoggerMessage(LogLevel.Error, "Run {Run} is stalled, and keeps trying: {Error}")]
    public static partial void RunStalled(this ILogger log, string run, string? error);

    [LoggerMessage(LogLevel.Error, "Run {Run} has failed: {Error}")]
    public static partial void RunFailed(this ILogger log, string run, string error);

    [LoggerMessage(LogLevel.Warning, "Run {Run}: unit {Unit} of {Analysis} was not done by {Worker}: {Error}")]
    public static partial void UnitNotDone(this ILogger log, string run, string analysis, int unit, string worker, string? error);

    [LoggerMessage(LogLevel.Warning, "Run {Run}: a stored unit is missing or damaged, and will be computed again")]
    public static partial void UnitDamaged(this ILogger log, string run);

    [LoggerMessage(LogLevel.Warning, "Run {Run}: its progress cannot be stored for now: {Error}")]
    public static partial void StateNotSaved(this ILogger log, string run, string error);

    [LoggerMessage(LogLevel.Information, "Schedule {Schedule} starts run {Run}")]
    public static partial void ScheduleDue(this ILogger log, string schedule, string run);

    [LoggerMessage(LogLevel.Error, "Schedule {Schedule} is hindered, and keeps trying: {Fault}")]
    public static partial void ScheduleHindered(this ILogger log, string schedule, string fault);

    [LoggerMessage(LogLevel.Warning, "Schedule {Schedule} is restored from the results folder")]
    public static partial void ScheduleRestored(this ILogger log, string schedule);

    [LoggerMessage(LogLevel.Debug, "A call to {Target} failed, and will be made again")]
    public static partial void CallFailed(this ILogger log, string target, Exception error);
}
