using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class RunHistoryTests : IDisposable
{
    private readonly Lab _lab = new();
    private readonly KeptState _state = new();

    [Fact]
    public async Task A_year_of_runs_leaves_the_registry_small_and_loses_none_when_writes_fail()
    {
        RegistryGrain registry = await StartAsync();
        string[] runs = [.. Enumerable.Range(0, 365).Select(day => Id("daily", day))];
        foreach ((int day, string run) in runs.Index())
        {
            if (day % 7 == 0)
            {
                _state.FailsOnce = true;
                await Assert.ThrowsAsync<IOException>(() => registry.MarkActive(run));
                Assert.Equal(runs[..day], await AllAsync());
            }

            await registry.MarkActive(run);
            await registry.MarkInactive(run);
        }

        Assert.Equal(runs[^RunHistory.Latest..], _state.State.Runs);
        Assert.Equal(runs, await AllAsync());
        Assert.Equal(365 - RunHistory.Latest, await _lab.Store.EarlierRuns.CountAsync());
    }

    [Fact]
    public async Task Earlier_runs_still_lend_their_work_and_can_be_resumed_and_forgotten()
    {
        RegistryGrain registry = await StartAsync();
        string[] others = [.. Enumerable.Range(0, 100).Select(number => Id("other", number))];

        // As a release that kept every ID in the state left it.
        _state.State = new() { Runs = [Id("a", 1), Id("a", 2), Id("b", 1), Id("slow", 1), .. others], Active = [Id("slow", 1)] };

        Assert.Equal(Id("a", 2), await registry.MarkActive(Id("a", 3)));
        Assert.Equal([Id("slow", 1), .. others[51..], Id("a", 3)], _state.State.Runs);

        await registry.Forget(Id("b", 1));
        await registry.Forget(Id("a", 3));
        Assert.Null(await registry.MarkActive(Id("b", 2)));
        Assert.Equal(Id("a", 1), await registry.MarkActive(Id("a", 2)));
        string[] all = [Id("a", 1), Id("slow", 1), .. others, Id("b", 2), Id("a", 2)];
        Assert.Equal(all.Order(), (await AllAsync()).Order());
        Assert.Equal(all.Length, _state.State.Runs.Count + await _lab.Store.EarlierRuns.CountAsync());
    }

    public void Dispose() => _lab.Dispose();

    private static string Id(string name, int number) => $"{name}-{number:x10}";

    private async Task<RegistryGrain> StartAsync()
    {
        await _lab.StartAsync(silos: 0);
        return new(_state, TimeProvider.System, _lab.Store);
    }

    private Task<IReadOnlyList<string>> AllAsync() => _lab.Store.EarlierRuns.WithAsync(_state.State.Runs);

    private sealed class KeptState : IPersistentState<RegistryState>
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
}
