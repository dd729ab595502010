using GlassGrid.Page.Hosting;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace GlassGrid.Page.Lites;

/// <summary><c>/api/plate</c>, which is for programs, and what the view of a lite asks for.</summary>
internal static class LiteEndpoints
{
    public static void Map(WebApplication app, PageSettings settings)
    {
        var charts = new ChartCache();
        app.MapGet("/api/lite/form", http => Reply.JsonAsync(http, LiteForm.Describe()));
        MapQuery("/api/plate", PlateAsync);
        MapQuery("/api/lite", (http, query) => Reply.JsonAsync(http, LiteView.Of(ViewRequest.Of(query), http.RequestAborted)));
        MapQuery("/api/lite/chart", (http, query) => charts.Of(ViewRequest.Of(query), http.RequestAborted) is { } chart
            ? Reply.JsonAsync(http, chart)
            : Reply.TextAsync(http, StatusCodes.Status400BadRequest, "This glass has no chart."));

        void MapQuery(string path, Func<HttpContext, LiteQuery, Task> answer) => app.MapGet(path, http =>
        {
            var keys = http.Request.Query.ToLookup(pair => pair.Key.Replace('-', '_'), pair => pair.Value);
            if (keys.FirstOrDefault(key => key.Sum(values => values.Count) > 1) is { } repeated)
            {
                string fault = $"{Problem.Quote(repeated.Key)} is given more than once; give it one value";
                return Reply.TextAsync(http, StatusCodes.Status400BadRequest, Problem.Harmless(fault));
            }

            return answer(http, new(keys.ToDictionary(key => key.Key, key => key.Single().ToString()), settings.Results));
        });
    }

    private static async Task PlateAsync(HttpContext http, LiteQuery query)
    {
        var problems = new Problems();
        if (query.Read(problems, http.RequestAborted) is not FlagCase given)
        {
            await Reply.TextAsync(http, StatusCodes.Status400BadRequest, string.Join('\n', problems.Refusal));
            return;
        }

        using var json = new MemoryStream();
        given.WriteJson(json);
        http.Response.ContentType = Reply.JsonType;
        http.Response.ContentLength = json.Length;
        await http.Response.Body.WriteAsync(json.ToArray(), http.RequestAborted);
    }
}
