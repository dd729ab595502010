using System.Diagnostics;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Store;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GlassGrid.Cluster.Client;

/// <summary>
/// A client's calls to the grains, made again through whichever silo is alive until they succeed. Calls may overlap.
/// </summary>
internal sealed class Gateway(ClusterStore store, MutualTls? tls) : IDisposable
{
    /// <summary>Long enough for the cluster to mend after a silo's death, or for Redis to restart.</summary>
    private static readonly TimeSpan RetryTimeout = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(500);

    private readonly Lock _lock = new();
    private Connection? _connection;

    public async Task<T> CallAsync<T>(Func<IGrainFactory, Task<T>> call, CancellationToken cancellation)
    {
        Stopwatch? failing = null;
        while (true)
        {
            Connection connection = Connect(cancellation);
            try
            {
                IHost host = await connection.Host;
                Task<T> answer = call(host.Services.GetRequiredService<IGrainFactory>());
                Task first = await Task.WhenAny(answer, connection.HungUp.Task).WaitAsync(cancellation);
                if (first != answer)
                {
                    throw new IOException("a silo closed the connection");
                }

                return await answer;
            }
            catch (Exception error) when (error is not ClusterException && !cancellation.IsCancellationRequested)
            {
                Close(connection);
                failing ??= Stopwatch.StartNew();
                if (failing.Elapsed > RetryTimeout)
                {
                    throw new IOException($"the cluster does not answer: {error.GetBaseException().Message.Split('\n')[0]}");
                }
            }

            await Task.Delay(RetryDelay, cancellation);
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
        if (_connection is { } connection)
        {
            Close(connection);
        }
    }

    private Connection Connect(CancellationToken cancellation)
    {
        lock (_lock)
        {
            if (_connection is null)
            {
                var hungUp = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
                _connection = new(StartAsync(hungUp, cancellation), hungUp);
            }

            return _connection;
        }
    }

    /// <summary>Of the calls that fail together, the first closes the connection, and all go on with the same new one.</summary>
    private void Close(Connection connection)
    {
        lock (_lock)
        {
            if (_connection != connection)
            {
                return;
            }

            _connection = null;
        }

        connection.HungUp.TrySetResult();
        if (connection.Host.IsCompletedSuccessfully)
        {
            connection.Host.Result.Dispose();
        }
    }

    private async Task<IHost> StartAsync(TaskCompletionSource hungUp, CancellationToken cancellation)
    {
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
            await host.StartAsync(cancellation).WaitAsync(ConnectTimeout, cancellation);
            return host;
        }
        catch
        {
            host.Dispose();
            throw;
        }
    }

    /// <param name="Host">The client, once it has connected.</param>
    /// <param name="HungUp">Completes when a silo hangs up. Orleans would let a call to it wait out its whole timeout.</param>
    private sealed record Connection(Task<IHost> Host, TaskCompletionSource HungUp);
}
