using System.Net;
using GlassGrid.Cluster.Store;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Dashboard;

namespace GlassGrid.Cluster.Hosting;

/// <summary>A silo's health endpoints and dashboard, each on a port of its own.</summary>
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

        // The port that was really reached decides, since a request can name any host and port.
        WebApplication app = builder.Build();
        app.Use(next => http => http.Connection.LocalPort == settings.Dashboard?.Port ? next(http) : AnswerHealthAsync(http));
        app.UseRouting();
        if (settings.Dashboard is not null)
        {
            app.MapOrleansDashboard();
        }

        return app;
    }

    /// <summary>A silo is live while it is a member, and ready while it also reaches Redis and its folder.</summary>
    private static Task AnswerHealthAsync(HttpContext http)
    {
        IServiceProvider services = http.RequestServices;
        SiloStatus membership = services.GetRequiredService<ISiloStatusOracle>().CurrentStatus;
        (http.Response.StatusCode, string text) = http.Request.Path.Value?.TrimEnd('/') switch
        {
            "/health/live" => membership == SiloStatus.Dead ? (503, "evicted from the cluster") : (200, "ok"),
            "/health" or "/health/ready" =>
                membership != SiloStatus.Active ? (503, "not a member of the cluster")
                : !services.GetRequiredService<ClusterStore>().Connection.IsConnected ? (503, "Redis is out of reach")
                : !Directory.Exists(services.GetRequiredService<SiloSettings>().Results) ? (503, "the results folder is gone")
                : (200, "ok"),
            _ => (404, "try /health/live or /health/ready"),
        };
        http.Response.ContentType = "text/plain";
        return http.Response.WriteAsync(text + "\n");
    }
}
