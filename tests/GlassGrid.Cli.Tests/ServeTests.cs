using System.Net;
using System.Text.Json.Nodes;

namespace GlassGrid.Cli.Tests;

/// <summary><c>glassgrid serve</c> as a process, beside the commands whose numbers it must give.</summary>
public sealed class ServeTests : IDisposable
{
    private const string Unit = "long=2m&short=1m&glazing=6mm%2B12mm gap%2B4mm&load=-1.5kPa";

    private readonly Desk _desk = new();
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task The_API_answers_and_refuses_in_the_words_of_plate_and_writes_nothing()
    {
        using GlassGridProcess server = await ServeAsync();

        string answer = await _client.GetStringAsync($"/api/plate?{Unit}", Cancellation);
        using HttpResponseMessage refusal = await _client.GetAsync("/api/plate?load=2&short=1.000mm&long=wide", Cancellation);
        Outcome plate = await _desk.RunAsync(
            "plate", "--long", "2m", "--short", "1m", "--glazing", "6mm+12mm gap+4mm", "--load", "-1.5kPa", "--json");
        Outcome refused = await _desk.RunAsync("plate", "--load", "2", "--short", "1.000mm", "--long", "wide");
        Outcome second = await _desk.RunAsync("serve", "--port", $"{_client.BaseAddress!.Port}");
        server.Signal("INT");

        Assert.Equal(plate.Expect(0).Output, answer);
        Assert.Equal(HttpStatusCode.BadRequest, refusal.StatusCode);
        Assert.Equal(refused.Expect(2).Error, await refusal.Content.ReadAsStringAsync(Cancellation));
        Assert.Contains("is in use", second.Expect(2).Error, StringComparison.Ordinal);
        (await server.EndAsync()).Expect(0);
        Assert.Empty(Directory.GetFileSystemEntries(_desk.Root));
    }

    [Fact]
    public async Task The_pages_command_and_study_run_and_give_its_numbers()
    {
        _desk.Write("served/Jo's $gust.csv", "t,Tap 3 (kPa)\n0 s,0\n1 s,2\n2 s,0\n");
        using GlassGridProcess server = await ServeAsync("--results", "served");
        const string Query = "long=5' 3\"&short=1 m&nominal_thickness=1/4 in&modulus=70 GPa&overlay=abiassi-new"
            + "&history=Jo's $gust.csv&columns=time = \"t\", load = \"Tap 3 (kPa)\"";
        JsonNode view = JsonNode.Parse(await _client.GetStringAsync($"/api/lite?{Query}", Cancellation))!;
        double[] shown = [.. view["answers"]!.AsArray().Select(answer => (double)answer!["solved"]!["value"]!)];

        string script = $"glassgrid() {{ \"$program\" \"$assembly\" \"$@\"; }}; {view["command"]} --json";
        using var shell = new GlassGridProcess(
            _desk.Root, [], wrapper: ["sh", "-c", $"shift $(($# - 2)); program=$1; assembly=$2; {script}", "sh"]);
        (await _desk.RunStudyAsync((string)view["study"]!)).Expect(0);

        Assert.Equal(2, shown.Length);
        Assert.Equal(shown[0], (double)JsonNode.Parse((await shell.EndAsync()).Expect(0).Output)!["probability"]!);
        Assert.Equal(shown, _desk.Results().Query("from sweeps").Select(row => row["probability"]));
    }

    public void Dispose()
    {
        _client.Dispose();
        _desk.Dispose();
    }

    private async Task<GlassGridProcess> ServeAsync(params string[] flags)
    {
        GlassGridProcess server = _desk.Start(["serve", "--port", "0", .. flags]);
        await server.UntilAsync(() => server.Output.EndsWith('\n'));
        _client.BaseAddress = new(server.Output.Trim());
        return server;
    }
}
