using GlassGrid.Page.Hosting;
using Microsoft.AspNetCore.Builder;

namespace GlassGrid.Page.Clusters;

internal static class ClusterEndpoints
{
    public static void Map(WebApplication app, PageSettings settings) =>
        app.MapGet("/api/cluster", http => Reply.JsonAsync(http, new { settings.Port }));
}
