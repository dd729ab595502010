using GlassGrid.Page.Hosting;
using Microsoft.AspNetCore.Builder;

namespace GlassGrid.Page.Results;

internal static class ResultsEndpoints
{
    public static void Map(WebApplication app, PageSettings settings) =>
        app.MapGet("/api/results", http => Reply.JsonAsync(http, new { settings.Port }));
}
