using Cronos;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cluster.Schedules;

/// <summary>
/// The times of a cron expression in a time zone. A time of day that the clocks skip falls at the moment of the change, and one
/// that they repeat counts once.
/// </summary>
internal sealed class CronSchedule
{
    private readonly CronExpression _expression;
    private readonly TimeZoneInfo _zone;

    /// <exception cref="ClusterException">The expression or the zone is not one.</exception>
    public CronSchedule(string cron, string timeZone)
    {
        if (!TimeZoneInfo.TryFindSystemTimeZoneById(timeZone, out TimeZoneInfo? zone))
        {
            throw new ClusterException($"{Problem.Quote(timeZone)} is not a time zone; write one such as Europe/Berlin or UTC");
        }

        _zone = zone;
        try
        {
            bool hasSeconds = cron.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Length == 6;
            _expression = CronExpression.Parse(cron, hasSeconds ? CronFormat.IncludeSeconds : CronFormat.Standard);
        }
        catch (Exception error) when (error is CronFormatException or ArgumentException)
        {
            throw new ClusterException(
                $"{Problem.Quote(cron)} is not a cron expression, such as \"30 2 * * *\" "
                + $"(minute, hour, day, month, weekday). {error.Message}");
        }
    }

    /// <summary>The first time after a moment, with the zone's offset; null if none ever comes.</summary>
    public DateTimeOffset? After(DateTimeOffset moment) => _expression.GetNextOccurrence(moment, _zone);
}
