using System.Text.Json;
using System.Text.Json.Nodes;

namespace GlassGrid.Cluster.Client;

/// <summary>
/// A cluster's status for scripts and the page. The names here are promised, whatever the stored state calls them.
/// </summary>
internal static class StatusJson
{
    public static JsonObject Of(Overview overview, Trouble[] troubles) => new()
    {
        ["silos"] = List(overview.Silos, silo => new()
        {
            ["name"] = silo.Name,
            ["version"] = silo.Version,
            ["workers"] = silo.Workers,
            ["units"] = silo.Units,
            ["cases"] = silo.Cases,
            ["busy_s"] = silo.BusySeconds,
            ["folder_fault"] = silo.FolderFault,
            ["certificate_expires"] = silo.CertificateExpires,
        }),
        ["runs"] = List(overview.Runs, Of),
        ["runs_not_shown"] = overview.EarlierRuns,
        ["schedules"] = List(overview.Schedules, schedule => new()
        {
            ["id"] = schedule.Id,
            ["title"] = schedule.State.Title,
            ["cron"] = schedule.State.Cron,
            ["time_zone"] = schedule.State.TimeZone,
            ["next"] = schedule.State.Next,
            ["last_success"] = ScheduleHealth.Of(schedule).LastSuccess,
            ["fault"] = schedule.State.Fault,
            ["runs"] = List(schedule.Runs, Of),
        }),
        ["troubles"] = Of(troubles),
    };

    public static JsonArray Of(Trouble[] troubles) => List(troubles, trouble => new()
    {
        ["cause"] = JsonNamingPolicy.SnakeCaseLower.ConvertName(trouble.Cause.ToString()),
        ["text"] = trouble.Text,
    });

    private static JsonObject Of(RunView run) => new()
    {
        ["id"] = run.Id,
        ["title"] = run.Status.Title,
        ["phase"] = run.Status.Phase.ToString().ToLowerInvariant(),
        ["cases"] = run.Status.Cases,
        ["done"] = run.Status.Done,
        ["share"] = run.Status.Share,
        ["reused"] = run.Status.Reused,
        ["without_result"] = run.Status.WithoutResult,
        ["retries"] = run.Status.Retries,
        ["left_s"] = run.Status.Left?.TotalSeconds,
        ["error"] = run.Status.Error,
        ["started"] = run.Status.Started,
        ["ended"] = run.Status.Ended,
        ["coordinator"] = run.Status.Silo,
    };

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonObject> toJson) => new([.. items.Select(toJson)]);
}
