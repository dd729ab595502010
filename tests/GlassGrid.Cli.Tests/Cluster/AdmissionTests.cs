using System.Text;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Store;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class AdmissionTests
{
    /// <summary>A heartbeat as the first release writes it. Never edit this text.</summary>
    private const string Released = """
        {"format":1,"value":{"name":"127.0.0.1:1","version":"1.0.0","workers":1,"units":0,"cases":0,"busy_seconds":0,
        "folder":"mark","authority":null}}
        """;

    private static readonly SiloSettings Settings = new() { Results = "shared", Workers = 1 };

    private static SiloHeartbeat ReleasedSilo => StoredJson.Read<SiloHeartbeat>(Encoding.UTF8.GetBytes(Released));

    [Theory]
    [InlineData(6, 1, 1, "solver 6,")]
    [InlineData(5, 2, 1, "results format 2")]
    [InlineData(5, 1, 2, "state format 2")]
    public void Silos_of_one_version_are_told_apart_by_solver_and_formats(int solver, int results, int state, string named)
    {
        SiloHeartbeat own = SiloOf(new(5, 1, 1));

        Assert.Null(Admission.Mismatch(own, SiloOf(new(5, 1, 1)), Settings));
        Assert.Matches($"another build: .*{named}", Admission.Mismatch(own, SiloOf(new(solver, results, state)), Settings));
    }

    [Fact]
    public void The_first_release_which_compares_folders_alone_finds_another_one() =>
        Assert.NotEqual(ReleasedSilo.Folder, SiloOf(SiloBuild.Current).Folder);

    [Fact]
    public async Task A_silo_is_refused_beside_one_of_the_first_release_and_admitted_after_it()
    {
        using var lab = new Lab();
        await lab.StartAsync(silos: 0);
        await lab.Store.Connection.GetDatabase().StringSetAsync("glassgrid/silos/127.0.0.1:1", Released);
        await lab.Store.Connection.GetDatabase().SetAddAsync("glassgrid/silos", "127.0.0.1:1");

        Outcome refused = await lab.RunAsync(
            "silo", "--results", "shared", "--port", $"{Ports.Free()}", "--gateway-port", $"{Ports.Free()}");

        Assert.Matches("silo 127.0.0.1:1 runs another build: GlassGrid 1.0.0 .* stop all silos", refused.Expect(2).Error);
        var admission = new Admission(lab.Store, Settings, SiloOf(SiloBuild.Current) with { Name = "127.0.0.1:2" });
        Assert.Contains("another build", await admission.AnnounceAsync(), StringComparison.Ordinal);
        await lab.Store.RemoveHeartbeatAsync("127.0.0.1:1");
        Assert.Null(await admission.AnnounceAsync());
    }

    [Fact]
    public async Task A_Redis_that_evicts_gets_a_warning()
    {
        using var lab = new Lab();
        await lab.StartAsync(silos: 0);
        Assert.Empty(await lab.Store.CheckSettingsAsync());

        await lab.Store.Connection.GetServers()[0].ConfigSetAsync("maxmemory-policy", "allkeys-lru");

        Assert.Matches("^warning: .* maxmemory-policy allkeys-lru.* noeviction", (await lab.RunAsync("status")).Error);
    }

    private static SiloHeartbeat SiloOf(SiloBuild build) =>
        ReleasedSilo with { Build = build, Folder = Admission.FolderOf("mark", build) };
}
