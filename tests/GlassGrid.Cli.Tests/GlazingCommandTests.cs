using System.Text.Json;

namespace GlassGrid.Cli.Tests;

public sealed class GlazingCommandTests : IDisposable
{
    private const string Unit = "6 mm HS + 12 mm gap + 4 mm + 0.76 mm pvb + 4 mm";

    private readonly Desk _desk = new();

    [Fact]
    public async Task Plate_lists_the_lites_and_surfaces_and_verifies_a_suction()
    {
        string[] flags =
            ["plate", "--long", "1.5m", "--short", "1m", "--glazing", Unit, "--load", "-2kPa", "--altitude", "-300m", "--verify"];

        JsonElement row = JsonDocument.Parse((await _desk.RunAsync([.. flags, "--json"])).Expect(0).Output).RootElement;
        string text = (await _desk.RunAsync(flags)).Expect(0).Output;

        double[] Each(string array, string name) =>
            [.. row.GetProperty(array).EnumerateArray().Select(item => item.GetProperty(name).GetDouble())];
        Assert.Equal([1, 1, 2, 2, 2, 2], Each("surfaces", "lite"));
        Near.Relative(1, Each("surfaces", "risk_share").Sum(), 1e-9);
        Near.Relative(-2000, Each("lites", "lite_load_pa").Sum(), 1e-9);
        Near.Absolute(
            0, row.GetProperty("verify").GetProperty("probability").GetProperty("relative_difference").GetDouble(), 0.02);
        Assert.Matches(@"\n6 +2 +[0-9.]+ MPa +0 MPa +[0-9.]+ %", text);
    }

    [Long]
    [Fact]
    public async Task Many_workers_give_the_tables_of_one()
    {
        _desk.Write("study.toml", $$"""
            [sweep.s]
            glazing = ["{{Unit}}", "4 mm + 0.76 mm pvb + 4 mm"]
            long = { from = "1.4 m", to = "1.6 m", steps = 50 }
            short = { from = "0.9 m", to = "1 m", steps = 50 }
            load = "-2 kPa"
            """);

        (await _desk.RunAsync("run", "study.toml", "--out", "one", "--workers", "1")).Expect(0);
        (await _desk.RunAsync("run", "study.toml", "--out", "many", "--workers", "4")).Expect(0);

        Assert.Equal(_desk.Results("one").TableHashes, _desk.Results("many").TableHashes);
        Assert.Equal(6 + 4, _desk.Results("many").Number("select count(*) from surfaces"));
    }

    public void Dispose() => _desk.Dispose();
}
