using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace GlassGrid.Page.Hosting;

/// <summary>The two forms of an answer.</summary>
internal static class Reply
{
    public const string JsonType = "application/json; charset=utf-8";

    private static readonly JsonSerializerOptions SnakeCase = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    /// <summary>Names are in snake case, as in the tables.</summary>
    public static Task JsonAsync<T>(HttpContext http, T value) =>
        http.Response.WriteAsJsonAsync(value, SnakeCase, JsonType, http.RequestAborted);

    /// <summary>A message for people, which is how every error is told.</summary>
    public static Task TextAsync(HttpContext http, int status, string text)
    {
        http.Response.StatusCode = status;
        http.Response.ContentType = "text/plain; charset=utf-8";
        return http.Response.WriteAsync(text + "\n", http.RequestAborted);
    }
}
