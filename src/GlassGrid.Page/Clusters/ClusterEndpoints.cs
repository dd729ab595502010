using System.Text.Json.Nodes;
using GlassGrid.Cluster.Client;
using GlassGrid.Page.Hosting;
using GlassGrid.Page.Results.Folders;
using GlassGrid.Studies.Results;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace GlassGrid.Page.Clusters;

/// <summary>What <c>status --json</c> prints, with the troubles of <c>status --check</c>.</summary>
internal static class ClusterEndpoints
{
    private const string Path = "/api/cluster";

    public static void Map(WebApplication app, PageSettings settings)
    {
        if (settings.ConnectCluster is null)
        {
            app.MapGet(Path, http => Reply.JsonAsync(http, new { State = "not_given" }));
            return;
        }

        var watch = new ClusterWatch(settings.ConnectCluster, app.Lifetime.ApplicationStopping);
        app.Lifetime.ApplicationStopped.Register(watch.Dispose);
        app.MapGet(Path, http => AnswerAsync(http, watch, settings.Results));
    }

    private static async Task AnswerAsync(HttpContext http, ClusterWatch watch, ResultsRoot? results)
    {
        ClusterReading reading = await watch.ReadAsync().WaitAsync(http.RequestAborted);
        if (reading.Overview is not { } overview)
        {
            await Reply.JsonAsync(http, new { State = "out_of_reach", Troubles = StatusJson.Of(reading.Troubles) });
            return;
        }

        JsonObject status = StatusJson.Of(overview, reading.Troubles);
        status["state"] = "reached";
        status["published"] = new JsonArray([.. PublishedRuns(overview, results).Select(id => JsonValue.Create(id))]);
        await Reply.JsonAsync(http, status);
    }

    /// <summary>The runs whose results the page can show, as it can if <c>--results</c> is the silos' shared folder.</summary>
    private static IEnumerable<string> PublishedRuns(Overview overview, ResultsRoot? results)
    {
        if (results is null)
        {
            return [];
        }

        var files = new ResultFiles(results);
        return overview.Runs.Concat(overview.Schedules.SelectMany(schedule => schedule.Runs))
            .Select(run => run.Id)
            .Where(id => files.FileAt(ResultFiles.Join(id, Manifest.FileName)) is not null);
    }
}
