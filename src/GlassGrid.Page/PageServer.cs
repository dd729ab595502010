using System.Net;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Page.Clusters;
using GlassGrid.Page.Hosting;
using GlassGrid.Page.Lites;
using GlassGrid.Page.Results;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GlassGrid.Page;

/// <summary>Serves the page and its data on loopback, until it is disposed.</summary>
internal sealed class PageServer : IAsyncDisposable
{
    private readonly WebApplication _app;

    private PageServer(WebApplication app) => _app = app;

    public Uri Address => new(_app.Urls.Single());

    /// <exception cref="IOException">The port is taken.</exception>
    public static async Task<PageServer> StartAsync(PageSettings settings, CancellationToken cancellation)
    {
        // Requests compute on the pool's threads. With some to spare, the server hears at once that one is no longer wanted.
        ThreadPool.GetMinThreads(out int workers, out int ports);
        ThreadPool.SetMinThreads(Math.Max(workers, Guards.MostAtOnce + Environment.ProcessorCount), ports);

        // An empty builder reads no variables and no settings file, so nothing but this can add a listener.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(IPAddress.Loopback, settings.Port, listener => listener.Protocols = HttpProtocols.Http1);
            Guards.Limit(kestrel.Limits);
        });
        builder.Services.AddRoutingCore();
        builder.Services.AddSingleton<IHostLifetime, CommandLifetime>();
        Guards.AddTo(builder.Services);

        WebApplication app = builder.Build();
        Guards.Use(app);
        app.Use(EmbeddedFiles.ServeAsync);
        app.UseRouting();
        LiteEndpoints.Map(app, settings);
        ResultsEndpoints.Map(app, settings);
        ClusterEndpoints.Map(app, settings);
        try
        {
            await app.StartAsync(cancellation);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }

        return new(app);
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        await _app.StopAsync(patience.Token);
        await _app.DisposeAsync();
    }
}
