using Cronos;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cluster.Schedules;

/// <summary>
/// The times of a cron expression in a time zone. A time of day that the clocks skip falls at the moment of the change, and one
/// that they repeat counts once.
/// </summary>
internal sealed class CronSchedule
{
    private static readonly Index Day = ^3;
    private static readonly Index Weekday = ^1;

    /// <summary>The schedule's times are those of any of these. Cronos itself only knows <see cref="DayRule.Both"/>.</summary>
    private readonly CronExpression[] _expressions;
    private readonly TimeZoneInfo _zone;

    /// <exception cref="ClusterException">The expression or the zone is not one.</exception>
    public CronSchedule(string cron, string timeZone, DayRule days = DayRule.Either)
    {
        if (!TimeZoneInfo.TryFindSystemTimeZoneById(timeZone, out TimeZoneInfo? zone))
        {
            throw new ClusterException(ExplainUnknownZone(timeZone, OperatingSystem.IsWindows()));
        }

        _zone = zone;
        CronExpression whole = Parse(cron);
        _expressions = days == DayRule.Either && NamesDayAndWeekday(cron)
            ? [Parse(WithAny(cron, Weekday)), Parse(WithAny(cron, Day))]
            : [whole];
    }

    /// <summary>Whether the <see cref="DayRule"/> matters. As in crontab, a field that starts with * names no day.</summary>
    public static bool NamesDayAndWeekday(string cron)
    {
        string[] fields = FieldsOf(cron);
        return fields.Length >= 5 && fields[Day][0] is not ('*' or '?') && fields[Weekday][0] is not ('*' or '?');
    }

    /// <summary>Windows knows IANA's names only through ICU, which the program does without.</summary>
    public static string ExplainUnknownZone(string timeZone, bool onWindows) => onWindows
        ? $"{Problem.Quote(timeZone)} is not a time zone that Windows has; "
            + "write one that `tzutil /l` lists, such as \"W. Europe Standard Time\" or UTC"
        : $"{Problem.Quote(timeZone)} is not a time zone that this machine's tzdata has; "
            + "write one such as Europe/Berlin or UTC, or install tzdata";

    /// <summary>The first time after a moment, with the zone's offset; null if none ever comes.</summary>
    public DateTimeOffset? After(DateTimeOffset moment) =>
        _expressions.Min(expression => expression.GetNextOccurrence(moment, _zone));

    /// <summary>One of the schedule's times, and all that follow it.</summary>
    public IEnumerable<DateTimeOffset> From(DateTimeOffset first)
    {
        for (DateTimeOffset? next = first; next is { } time; next = After(time))
        {
            yield return time;
        }
    }

    public bool Includes(DateTimeOffset time) => time > DateTimeOffset.UnixEpoch && After(time.AddSeconds(-1)) == time;

    private static string[] FieldsOf(string cron) => cron.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static string WithAny(string cron, Index field)
    {
        string[] fields = FieldsOf(cron);
        fields[field] = "*";
        return string.Join(' ', fields);
    }

    private static CronExpression Parse(string cron)
    {
        try
        {
            return CronExpression.Parse(cron, FieldsOf(cron).Length == 6 ? CronFormat.IncludeSeconds : CronFormat.Standard);
        }
        catch (Exception error) when (error is CronFormatException or MissingSeedException or ArgumentException)
        {
            string cause = error is MissingSeedException ? "Write a number in place of H." : error.Message;
            throw new ClusterException(
                $"{Problem.Quote(cron)} is not a cron expression, such as \"30 2 * * *\" "
                + $"(minute, hour, day, month, weekday). {cause}");
        }
    }
}
