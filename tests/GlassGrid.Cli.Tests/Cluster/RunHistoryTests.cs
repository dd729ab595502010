using System.Text.Json.Nodes;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using Microsoft.Extensions.Hosting.Internal;
using Microsoft.Extensions.Logging.Abstractions;

namespace GlassGrid.Cli.Tests.Cluster;

[Long]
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

    [Fact]
    public async Task Status_shows_the_latest_of_a_year_of_nights_and_all_on_request()
    {
        await _lab.StartAsync(silos: 1);
        string id = await _lab.SubmitAsync(LongStudy.Short, "nightly", "--cron", "0 2 1 1 *");
        DateTimeOffset due = DateTimeOffset.UtcNow.AddHours(-1);
        string[] nights = [.. Enumerable.Range(-365, 366).Select(night => RunId.Dated(id, due.AddDays(night)))];
        string[] byHand = [Id("edited", 1), Id("edited", 2)];
        var cancelled = new RunState { Status = new() { Phase = RunPhase.Cancelled } };
        await Task.WhenAll(nights[..^1].Concat(byHand).Select(run => WriteAsync(CoordinatorGrain.StateName, run, cancelled)));
        await _lab.Store.EarlierRuns.AppendAsync(byHand);
        ScheduleState state = (await _lab.Store.ScheduleAsync(id))!;
        await WriteAsync(ScheduleGrain.StateName, id, state with { Next = due, Runs = nights[..^1] });

        using var gateway = new Gateway(_lab.Store, tls: null);
        await gateway.CallAsync(grains => grains.GetGrain<IScheduleGrain>(id).Tend(), TestContext.Current.CancellationToken);
        await _lab.UntilAsync(nights[^1], status => status.Phase == RunPhase.Done);

        Assert.Equal(nights[^RunHistory.Latest..], (await _lab.Store.ScheduleAsync(id))!.Runs);
        string latest = (await _lab.RunAsync("status")).Expect(0).Output;
        Assert.Contains("366 runs, the last 10 shown", latest, StringComparison.Ordinal);
        Assert.Contains("2 earlier runs not shown", latest, StringComparison.Ordinal);
        JsonNode all = JsonNode.Parse((await _lab.RunAsync("status", "--all", "--json")).Expect(0).Output)!;
        Assert.Equal(byHand, IdsIn(all));
        Assert.Equal(nights, IdsIn(all["schedules"]![0]!));
        Assert.Contains(nights[^1], (await _lab.RunAsync("fetch", id)).Expect(0).Error, StringComparison.Ordinal);

        static IEnumerable<string> IdsIn(JsonNode owner) => owner["runs"]!.AsArray().Select(run => (string)run!["id"]!);
    }

    public void Dispose() => _lab.Dispose();

    private static string Id(string name, int number) => $"{name}-{number:x10}";

    private async Task<RegistryGrain> StartAsync()
    {
        await _lab.StartAsync(silos: 0);
        return new(_state, new ApplicationLifetime(NullLogger<ApplicationLifetime>.Instance), TimeProvider.System, _lab.Store);
    }

    private Task<bool> WriteAsync<T>(string stateName, string id, T state) =>
        _lab.Store.Connection.GetDatabase().HashSetAsync(ClusterStore.KeyOf(stateName, id), "data", StoredJson.Write(state));

    private Task<IReadOnlyList<string>> AllAsync() => _lab.Store.EarlierRuns.WithAsync(_state.State.Runs);
}
