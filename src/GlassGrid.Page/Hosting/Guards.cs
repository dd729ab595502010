using System.Threading.RateLimiting;
using GlassGrid.Studies.Input;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;

namespace GlassGrid.Page.Hosting;

/// <summary>What stands before every request. Any site that the user has open can make a browser call a loopback port.</summary>
internal static class Guards
{
    public const string ContentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public const int MostAddressBytes = 8192;
    public const int MostAtOnce = 8;
    public const int MostWaiting = 32;

    public static void Limit(KestrelServerLimits limits)
    {
        limits.MaxRequestLineSize = MostAddressBytes;
        limits.MaxRequestHeadersTotalSize = 32 * 1024;
        limits.MaxRequestBodySize = 0;
        limits.MaxConcurrentConnections = 128;
        limits.RequestHeadersTimeout = TimeSpan.FromSeconds(10);
    }

    public static void AddTo(IServiceCollection services) => services.AddRateLimiter(limiter =>
    {
        limiter.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
        limiter.OnRejected = (rejected, cancellation) =>
            new(rejected.HttpContext.Response.WriteAsync("The server is busy. Try again in a moment.\n", cancellation));
        limiter.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, bool>(http => IsForData(http.Request)
            ? RateLimitPartition.GetConcurrencyLimiter(true, _ => new() { PermitLimit = MostAtOnce, QueueLimit = MostWaiting })
            : RateLimitPartition.GetNoLimiter(false));
    });

    public static void Use(WebApplication app)
    {
        app.Use(AdmitAsync);
        app.UseRateLimiter();
    }

    private static async Task AdmitAsync(HttpContext http, RequestDelegate next)
    {
        IHeaderDictionary headers = http.Response.Headers;
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        try
        {
            await (Refusal(http) ?? next(http));
        }
        catch (OperationCanceledException) when (http.RequestAborted.IsCancellationRequested)
        {
            // The page has asked something newer, and nobody waits for this answer.
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            string text = $"An unforeseen fault; please report it. {Problem.Harmless(error.Message)}";
            await Reply.TextAsync(http, StatusCodes.Status500InternalServerError, text);
        }
    }

    private static Task? Refusal(HttpContext http)
    {
        HttpRequest request = http.Request;
        if (!IsOwnHost(request.Host, http.Connection.LocalPort))
        {
            return Reply.TextAsync(http, StatusCodes.Status400BadRequest, "This server answers only to its own address.");
        }

        if (!HttpMethods.IsGet(request.Method))
        {
            http.Response.Headers.Allow = HttpMethods.Get;
            return Reply.TextAsync(http, StatusCodes.Status405MethodNotAllowed, "This server only reads: use GET.");
        }

        // A link from elsewhere may open the page, but another site may not set the server to work.
        if (IsForData(request) && request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"])
        {
            return Reply.TextAsync(http, StatusCodes.Status403Forbidden, "Another site may not call this server.");
        }

        return null;
    }

    private static bool IsForData(HttpRequest request) => request.Path.StartsWithSegments("/api");

    private static bool IsOwnHost(HostString host, int port) =>
        (host.Port ?? 80) == port && host.Host.ToLowerInvariant() is "127.0.0.1" or "localhost";
}
