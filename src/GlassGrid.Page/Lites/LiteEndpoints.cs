using GlassGrid.Page.Hosting;
using Microsoft.AspNetCore.Builder;

namespace GlassGrid.Page.Lites;

internal static class LiteEndpoints
{
    public static void Map(WebApplication app, PageSettings settings) =>
        app.MapGet("/api/lite", http => Reply.JsonAsync(http, new { settings.Port }));
}
