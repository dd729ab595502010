using System.Diagnostics;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Store;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GlassGrid.Cluster.Client;

/// <summary>A client's calls to the grains, made again through whichever silo is alive until they succeed.</summary>
internal sealed class Gateway(ClusterStore store, MutualTls? tls) : IDisposable
{
    /// <summary>Long enough for the cluster to mend after a silo's death, or for Redis to restart.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60), Connecting = TimeSpan.FromSeconds(10);

    private IHost? _host;

    /// <summary>Completes when a silo hangs up. Orleans would let a call to it wait out its whole timeout.</summary>
    private TaskCompletionSource _hungUp = new();

    public async Task<T> CallAsync<T>(Func<IGrainFactory, Task<T>> call, CancellationToken cancellation)
    {
        for (Stopwatch? failing = null; ; await Task.Delay(500, cancellation))
        {
            try
            {
                _host ??= await ConnectAsync(cancellation);
                Task<T> answer = call(_host.Services.GetRequiredService<IGrainFactory>());
                return await Task.WhenAny(answer, _hungUp.Task).WaitAsync(cancellation) == answer
                    ? await answer
                    : throw new IOException("a silo closed the connection");
            }
            catch (Exception error) when (error is not ClusterException && !cancellation.IsCancellationRequested)
            {
                Dispose();
                if ((failing ??= Stopwatch.StartNew()).Elapsed > Patience)
                {
                    throw new IOException($"the cluster does not answer: {error.GetBaseException().Message.Split('\n')[0]}");
                }
            }
        }
    }

    public Task CallAsync(Func<IGrainFactory, Task> call, CancellationToken cancellation) => CallAsync(
        async grains =>
        {
            await call(grains);
            return true;
        },
        cancellation);

    public void Dispose()
    {
        _host?.Dispose();
        _host = null;
    }

    private async Task<IHost> ConnectAsync(CancellationToken cancellation)
    {
        TaskCompletionSource hungUp = _hungUp = new(TaskCreationOptions.RunContinuationsAsynchronously);
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton<IHostLifetime, CommandLifetime>();
        builder.UseOrleansClient(client =>
        {
            RedisProviders.Configure(client, store);
            client.UseConnectionRetryFilter((_, _) => Task.FromResult(false));
            client.AddGatewayCountChangedHandler((_, count) =>
            {
                if (count.NumberOfConnectedGateways < count.PreviousNumberOfConnectedGateways)
                {
                    hungUp.TrySetResult();
                }
            });
            if (tls is not null)
            {
                client.UseTls(tls.Configure);
            }
        });
        IHost host = builder.Build();
        try
        {
            await host.StartAsync(cancellation).WaitAsync(Connecting, cancellation);
            return host;
        }
        catch
        {
            host.Dispose();
            throw;
        }
    }
}
