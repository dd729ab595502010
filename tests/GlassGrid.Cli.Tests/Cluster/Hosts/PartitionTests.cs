using System.Text.Json.Nodes;

namespace GlassGrid.Cli.Tests.Cluster.Hosts;

/// <summary>During a run, the network fails round the silo that coordinates it. The shared folder stays in reach.</summary>
[Long]
public sealed class PartitionTests(LongStudy study) : IDisposable
{
    private readonly Site _site = new();

    [Fact]
    public async Task A_silo_cut_from_its_peers_and_then_from_Redis_is_replaced_and_rejoins_after_the_healing()
    {
        (GlassGridProcess client, HostedSilo victim, HostedSilo[] peers) = await BeginRunAsync();

        await Network.CutAsync(victim.Host, peers[0].Host, peers[1].Host);
        await Network.CutAsync(victim.Host, _site.RedisHost);
        ExpectRunUnfinished();

        await ExpectTablesAsync(client);
        Assert.Contains(peers, peer => peer.HasLogged("resumes here"));
        Assert.True(victim.HasLogged("out of reach"));
        await ExpectMembersAsync(peers);
        Assert.False(victim.HasLogged("unhandled exception"), "The loss of Redis must not stop a silo by accident.");

        await _site.Network.HealAsync();
        await ExpectDroppedOutAsync(victim);
        HostedSilo restarted = _site.StartSilo(victim.Host);
        await Site.UntilReadyAsync(restarted);
        await ExpectMembersAsync([.. peers, restarted]);

        // The silo that was cut off went on working, and must have left the published results whole.
        (await _site.RunClientAsync("run", "study.toml", "--cluster", "--out", "again")).Expect(0);
        await study.ExpectAsync(_site.Desk.Results("again"));
    }

    /// <summary>It still reaches Redis, and votes there that the other two are dead.</summary>
    [Fact]
    public async Task A_silo_cut_from_its_peers_alone_takes_neither_of_them_along()
    {
        (GlassGridProcess client, HostedSilo victim, HostedSilo[] peers) = await BeginRunAsync();

        await Network.CutAsync(victim.Host, peers[0].Host, peers[1].Host);
        ExpectRunUnfinished();

        await ExpectTablesAsync(client);
        await ExpectDroppedOutAsync(victim);
        await ExpectMembersAsync(peers);
    }

    /// <summary>It answers every probe, but cannot store the end of the run. The client loses Redis too, and waits.</summary>
    [Fact]
    public async Task A_silo_cut_from_Redis_alone_does_not_hold_its_run_for_ever()
    {
        (GlassGridProcess client, HostedSilo victim, HostedSilo[] peers) = await BeginRunAsync();

        await Network.CutAsync(_site.RedisHost, victim.Host, _site.ClientHost);
        ExpectRunUnfinished();

        await Site.UntilAsync(() => peers.Any(peer => peer.HasLogged("resumes here")));
        Assert.Contains(peers, peer => peer.HasLogged($"Silo {victim.Name} does not reach Redis"));
        Assert.False(victim.HasLogged("unhandled exception"), "The loss of Redis must not stop a silo by accident.");

        await _site.Network.HealAsync();
        await ExpectTablesAsync(client);
        Assert.Contains("waiting for Redis", client.Error, StringComparison.Ordinal);
        await ExpectDroppedOutAsync(victim);
        await ExpectMembersAsync(peers);
    }

    public void Dispose() => _site.Dispose();

    private static async Task ExpectDroppedOutAsync(HostedSilo silo)
    {
        Outcome outcome = await Site.EndOfAsync(silo.Process);
        Assert.Contains("dropped out of the cluster", outcome.Expect(3).Error, StringComparison.Ordinal);
    }

    /// <summary>Ends once the first units are stored.</summary>
    private async Task<(GlassGridProcess Client, HostedSilo Coordinator, HostedSilo[] Peers)> BeginRunAsync()
    {
        HostedSilo[] silos = await _site.StartAsync();
        _site.Desk.Write("study.toml", LongStudy.Text);
        GlassGridProcess client = _site.StartClient("run", "study.toml", "--cluster", "--out", "out");
        await client.UntilAsync(() => silos.Any(Coordinates) && _site.Shared("study").Units.Length >= silos.Length);

        HostedSilo coordinator = silos.Single(Coordinates);
        return (client, coordinator, [.. silos.Where(silo => silo != coordinator)]);

        static bool Coordinates(HostedSilo silo) => silo.HasLogged("cases to compute");
    }

    private void ExpectRunUnfinished() =>
        Assert.False(File.Exists(_site.Shared("study").PathOf("manifest.json")), "The cut came too late to test anything.");

    private async Task ExpectTablesAsync(GlassGridProcess client)
    {
        (await Site.EndOfAsync(client)).Expect(0);
        await study.ExpectAsync(_site.Desk.Results());
    }

    private async Task ExpectMembersAsync(HostedSilo[] silos)
    {
        Outcome status = (await _site.RunClientAsync("status", "--json")).Expect(0);
        IEnumerable<string?> names = JsonNode.Parse(status.Output)!["silos"]!.AsArray().Select(silo => (string?)silo!["name"]);
        Assert.Equal(silos.Select(silo => silo.Name).Order(StringComparer.Ordinal), names);
    }
}
