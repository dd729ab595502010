using System.Reflection;
using Microsoft.AspNetCore.Http;

namespace GlassGrid.Page.Hosting;

/// <summary>Serves the files of <c>wwwroot</c>, which are built into the assembly.</summary>
internal static class EmbeddedFiles
{
    private static readonly Assembly Own = typeof(EmbeddedFiles).Assembly;

    /// <summary>A build on Windows names its resources with backslashes.</summary>
    private static readonly Dictionary<string, string> ResourceOfPath =
        Own.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static async Task ServeAsync(HttpContext http, RequestDelegate next)
    {
        string path = http.Request.Path.Value is null or "/" ? "/index.html" : http.Request.Path.Value;
        if (!ResourceOfPath.TryGetValue(path, out string? resource))
        {
            await next(http);
            return;
        }

        await using Stream content = Own.GetManifestResourceStream(resource)!;
        http.Response.ContentLength = content.Length;
        http.Response.ContentType = Path.GetExtension(path) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => "text/plain; charset=utf-8",
        };
        await content.CopyToAsync(http.Response.Body, http.RequestAborted);
    }
}
