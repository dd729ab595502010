using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cli.Tests.Cluster;

[Long]
public sealed class KillTests(LongStudy study) : IDisposable
{
    private readonly Lab _lab = new();

    [Theory]
    [InlineData(true, "KILL")]
    [InlineData(false, "KILL")]
    [InlineData(true, "TERM")]
    public async Task The_other_silo_finishes_what_a_lost_one_began(bool coordinates, string signal)
    {
        Silo[] silos = await _lab.StartAsync(silos: 2);
        string id = await _lab.SubmitAsync(LongStudy.Text);
        RunStatus before = await _lab.UntilAsync(id, status => status.Done > 0);

        Silo victim = silos.Single(silo => (silo.Name == before.Silo) == coordinates);
        victim.Process.Signal(signal);

        (await victim.Process.EndAsync()).Expect(signal == "KILL" ? 137 : 0);
        Assert.False(File.Exists(_lab.Shared(id).PathOf("manifest.json")), "The signal came too late to test anything.");
        await study.ExpectAsync(_lab, id);
        Assert.InRange((await _lab.Store.RunAsync(id))!.Retries, 0, signal == "KILL" ? 1 : 0);
    }

    /// <summary>A frozen silo closes no connection, like one whose machine has lost power.</summary>
    [Fact]
    public async Task A_frozen_coordinator_is_replaced_and_leaves_when_it_wakes()
    {
        Silo[] silos = await _lab.StartAsync(silos: 2);
        string id = await _lab.SubmitAsync(LongStudy.Text);
        RunStatus before = await _lab.UntilAsync(id, status => status.Done > 0);

        GlassGridProcess frozen = silos.Single(silo => silo.Name == before.Silo).Process;
        frozen.Signal("STOP");
        await _lab.UntilAsync(id, status => status.Silo != before.Silo);
        frozen.Signal("CONT");

        Assert.Contains("dropped out of the cluster", (await frozen.EndAsync()).Expect(3).Error, StringComparison.Ordinal);
        await study.ExpectAsync(_lab, id);
    }

    [Fact]
    public async Task A_new_silo_finishes_after_all_silos_and_the_client_were_killed_and_mends_a_damaged_unit()
    {
        Silo[] silos = await _lab.StartAsync(silos: 2);
        _lab.Desk.Write("study.toml", LongStudy.Text);
        GlassGridProcess client = _lab.Start("run", "study.toml", "--cluster", "--out", "out");
        await client.UntilAsync(() => client.Error.Contains("Submitted", StringComparison.Ordinal));
        string id = Assert.Single((await _lab.Store.RegistryAsync()).Runs);
        await _lab.UntilAsync(id, status => status.Done > 3000);

        Array.ForEach([client, .. silos.Select(silo => silo.Process)], process => process.Signal("KILL"));
        string[] stored = _lab.Shared(id).Units;
        File.WriteAllText(stored[0], "damaged");
        await _lab.UntilAsync(async () => await _lab.Store.SilosAsync() is []);

        Assert.Contains("waiting for a silo", (await _lab.RunAsync("status", id)).Expect(0).Output, StringComparison.Ordinal);
        await _lab.AddSiloAsync(workers: 2);
        await _lab.UntilAsync(id, status => status.HasEnded);
        await study.ExpectAsync(_lab, id);

        // Only the damaged unit was done twice.
        long left = _lab.Shared(id).Units.Length - stored.Length + 1;
        Assert.Equal(left, await _lab.UnitsComputedAsync(left));
    }

    [Fact]
    public async Task Silos_and_client_outlast_a_killed_Redis()
    {
        Silo[] silos = await _lab.StartAsync(silos: 2);
        _lab.Desk.Write("study.toml", LongStudy.Text);
        GlassGridProcess client = _lab.Start("run", "study.toml", "--cluster", "--out", "out");
        await client.UntilAsync(() => client.Error.Contains("Submitted", StringComparison.Ordinal));
        string id = Assert.Single((await _lab.Store.RegistryAsync()).Runs);
        await _lab.UntilAsync(id, status => status.Done > 0);

        _lab.Redis.Dispose();
        Assert.False(File.Exists(_lab.Shared(id).PathOf("manifest.json")), "The kill came too late to test anything.");
        await client.UntilAsync(() => client.Error.Contains("waiting for Redis", StringComparison.Ordinal));
        await client.UntilAsync(() => silos.All(silo => silo.Process.Error.Contains("out of reach", StringComparison.Ordinal)));
        await _lab.Redis.StartAsync();

        (await client.EndAsync()).Expect(0);
        await study.ExpectAsync(_lab.Desk.Results());
    }

    public void Dispose() => _lab.Dispose();
}
