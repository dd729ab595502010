using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>The registry's state, in memory.</summary>
internal sealed class KeptState : IPersistentState<RegistryState>
{
    public RegistryState State { get; set; } = new();

    public bool FailsOnce { get; set; }

    public string Etag => "";

    public bool RecordExists => true;

    public Task ClearStateAsync() => throw new NotSupportedException();

    public Task ReadStateAsync() => throw new NotSupportedException();

    public Task WriteStateAsync()
    {
        bool fails = FailsOnce;
        FailsOnce = false;
        return fails ? Task.FromException(new IOException("killed")) : Task.CompletedTask;
    }
}
