using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace GlassGrid.Page.Results;

/// <summary>Sends a file of a results folder, which anybody may have written.</summary>
internal static class OutputReply
{
    /// <summary>
    /// A report needs its own styles and pictures, and links to its sheets. It gets no script, form, frame or connection. It
    /// keeps its origin, which without scripts gives it nothing, or its links would count as another site's.
    /// </summary>
    public const string ContentPolicy = "sandbox allow-same-origin allow-downloads; default-src 'none'; "
        + "style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task SendAsync(HttpContext http, string path, Stream file)
    {
        string? shownAs = Path.GetExtension(path) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".svg" => "image/svg+xml",
            ".png" => "image/png",
            _ => null,
        };
        if (shownAs is null)
        {
            OfferToSave(http, Path.GetFileName(path));
        }

        http.Response.Headers.ContentSecurityPolicy = ContentPolicy;
        http.Response.ContentType = shownAs ?? "application/octet-stream";
        http.Response.ContentLength = file.Length;
        return file.CopyToAsync(http.Response.Body, http.RequestAborted);
    }

    public static void OfferToSave(HttpContext http, string name)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(name);
        http.Response.Headers.ContentDisposition = disposition.ToString();
    }
}
