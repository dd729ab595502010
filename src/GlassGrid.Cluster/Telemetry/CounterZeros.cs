using Microsoft.Extensions.Hosting;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>Starts the counters once the exporters listen. A series that first appears at 1 shows no increase.</summary>
internal sealed class CounterZeros : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        Signals.StartAtZero();
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
