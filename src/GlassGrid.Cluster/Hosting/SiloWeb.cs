using System.Diagnostics;
using System.Net;
using GlassGrid.Cluster.Telemetry;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Dashboard;

namespace GlassGrid.Cluster.Hosting;

/// <summary>A silo's health endpoints and metrics on one port, and its dashboard on another.</summary>
internal static class SiloWeb
{
    public static IHost Build(SiloSettings settings, Action<IHostApplicationBuilder> configure)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(kestrel =>
        {
            if (settings.Health is { } health)
            {
                kestrel.Listen(health);
            }

            if (settings.Dashboard is { } dashboard)
            {
                kestrel.Listen(dashboard, listener =>
                {
                    if (settings.Tls is { } tls && !IPAddress.IsLoopback(dashboard.Address))
                    {
                        listener.UseHttps(tls.Certificate, https =>
                        {
                            https.ClientCertificateMode = ClientCertificateMode.RequireCertificate;
                            https.ClientCertificateValidation = (peer, _, _) => tls.Admits(peer);
                        });
                    }
                });
            }
        });
        configure(builder);
        if (settings.Health is not null)
        {
            Prometheus.AddTo(builder);
        }

        // The port that was really reached decides, since a request can name any host and port.
        WebApplication app = builder.Build();
        if (settings.Health is { Port: int healthPort })
        {
            app.UseOpenTelemetryPrometheusScrapingEndpoint(
                http => http.Connection.LocalPort == healthPort && http.Request.Path == Prometheus.Path);
        }

        app.Use(next => http => http.Connection.LocalPort == settings.Dashboard?.Port ? next(http) : AnswerHealthAsync(http));
        app.UseRouting();
        if (settings.Dashboard is not null)
        {
            app.MapOrleansDashboard();
        }

        return app;
    }

    private static Task AnswerHealthAsync(HttpContext http)
    {
        SiloHealthCheck check = http.RequestServices.GetRequiredService<SiloHealthCheck>();
        return http.Request.Path.Value?.TrimEnd('/') switch
        {
            "/health/live" => AnswerAsync(http.Response, check.Liveness()),
            "/health" or "/health/ready" => AnswerAsync(http.Response, check.Readiness()),
            _ => AnswerAsync(http.Response, StatusCodes.Status404NotFound, "try /health/live, /health/ready or /metrics"),
        };
    }

    private static Task AnswerAsync(HttpResponse response, SiloHealth health)
    {
        int status = health == SiloHealth.Healthy ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        string text = health switch
        {
            SiloHealth.Healthy => "ok",
            SiloHealth.Evicted => "evicted from the cluster",
            SiloHealth.NotMember => "not a member of the cluster",
            SiloHealth.RedisOutOfReach => "Redis is out of reach",
            SiloHealth.ResultsFolderGone => "the results folder is gone, or is another one",
            _ => throw new UnreachableException(),
        };
        return AnswerAsync(response, status, text);
    }

    private static Task AnswerAsync(HttpResponse response, int status, string text)
    {
        response.StatusCode = status;
        response.ContentType = "text/plain";
        return response.WriteAsync(text + "\n");
    }
}
