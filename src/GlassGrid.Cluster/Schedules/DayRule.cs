using System.Text.Json.Serialization;

namespace GlassGrid.Cluster.Schedules;

/// <summary>Which days a cron expression means when it names both days of the month and weekdays.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<DayRule>))]
internal enum DayRule
{
    /// <summary>Those that match both. A stored schedule that names no rule has this one.</summary>
    Both,

    /// <summary>Those that match either, as in crontab.</summary>
    Either,
}
