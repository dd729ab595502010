using Microsoft.Extensions.Hosting;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Leaves Ctrl+C and the end of the process to the command.</summary>
internal sealed class CommandLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
