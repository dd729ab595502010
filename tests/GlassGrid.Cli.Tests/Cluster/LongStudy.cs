using GlassGrid.Cli.Tests.Cluster;

[assembly: AssemblyFixture(typeof(LongStudy))]

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>A study that lasts long enough to be disturbed, and the tables of a local run of it.</summary>
public sealed class LongStudy : IDisposable
{
    internal const int Cases = 120_000;

    internal const string Text = """
        [sweep.s]
        long = { from = "1.5 m", to = "3 m", steps = 120 }
        short = { from = "0.8 m", to = "1.5 m", steps = 1000 }
        nominal_thickness = "8 mm"
        rcss = "24 MPa"
        probability = 0.008
        """;

    /// <summary>Done in a moment.</summary>
    internal const string Short = """
        [sweep.s]
        long = "1.6 m"
        short = "1 m"
        nominal_thickness = "6 mm"
        load = "2.1 kPa"
        """;

    private readonly Desk _desk = new();
    private readonly Lazy<Task<Outcome>> _local;

    public LongStudy() => _local = new(() => _desk.RunStudyAsync(Text));

    public void Dispose() => _desk.Dispose();

    /// <summary>Waits for a run, fetches it, and checks that it has each case once, as a local run has.</summary>
    internal async Task ExpectAsync(Lab lab, string id)
    {
        (await lab.RunAsync("fetch", id, "--wait", "--out", "out")).Expect(0);
        await ExpectAsync(lab.Desk.Results());
    }

    internal async Task ExpectAsync(Results results)
    {
        (await _local.Value).Expect(0);
        Assert.Equal(Cases, results.Number("select count(distinct \"case\") from sweeps where status = 'ok'"));
        Assert.Equal(_desk.Results().TableHashes, results.TableHashes);
    }
}
