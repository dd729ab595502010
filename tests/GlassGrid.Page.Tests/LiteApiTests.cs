using System.Net;
using System.Text.Json.Nodes;
using GlassGrid.Page.Lites;

namespace GlassGrid.Page.Tests;

public sealed class LiteApiTests(ServedPage served)
{
    private const string Size = "long=1600mm&short=1000mm";
    private const string Lite = Size + "&nominal_thickness=6mm";
    private const string Unit = Size + "&glazing=6mm%2B12mm gap%2B4mm%2B0.76mm pvb%2B4mm";
    private const string Gust = "time_s,load_kPa\n0,0\n1,2\n2,0\n";

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(Lite + "&load=2", "--load: \"2\" has no unit")]
    [InlineData(Lite, "needs two of")]
    [InlineData(Lite + "&laod=2kPa", "the nearest known key is \"load\"")]
    [InlineData(Lite + "&load=2kPa&cases=lites.csv", "unknown key \"cases\"")]
    [InlineData(Lite + "&load=2kPa&nominal-thickness=8mm", "\"nominal_thickness\" is given more than once")]
    public async Task Bad_input_gives_400_and_its_cause(string query, string cause) =>
        Assert.Contains(cause, await RefusalAsync(query), StringComparison.Ordinal);

    [Fact]
    public async Task A_history_is_read_from_within_the_results()
    {
        served.Scratch.Write("results/loads/gust.csv", Gust);

        JsonNode row = await GetAsync($"/api/plate?{Lite}&history=loads/gust.csv");
        JsonNode view = await GetAsync($"/api/lite?{Lite}&history=loads/gust.csv");

        Assert.Equal(2000, (double)row["load_pa"]!);
        Assert.Equal((double)row["probability"]!, (double)view["answers"]![0]!["solved"]!["value"]!);
        Assert.Null(view["curve"]);
        Assert.Null(view["maps"]!["surfaces"]![1]!["origins"]);
    }

    [Theory]
    [InlineData("history")]
    [InlineData("interlayer_table")]
    public async Task No_path_leads_out_of_the_results(string key)
    {
        string outside = served.Scratch.Write($"results-{key}/gust.csv", Gust);
        string links = Directory.CreateDirectory(Path.Combine(served.Results, $"links-{key}")).FullName;
        File.CreateSymbolicLink(Path.Combine(links, "file.csv"), outside);
        Directory.CreateSymbolicLink(Path.Combine(links, "folder"), Path.GetDirectoryName(outside)!);
        string[] paths =
        [
            outside, $"../results-{key}/gust.csv", $"..\\results-{key}\\gust.csv", "../absent.csv",
            $"links-{key}/file.csv", $"links-{key}/folder/gust.csv",
        ];

        foreach (string path in paths)
        {
            string refusal = await RefusalAsync($"{Lite}&{key}={Uri.EscapeDataString(path)}");
            Assert.Contains("reads only files within its --results", refusal, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("long=1600&short=1m&nominal_thickness=6mm&load=2kPa", "long", true)]
    [InlineData("long=11m&short=1m&nominal_thickness=6mm&load=2kPa", "long", true)]
    [InlineData(Lite + "&load=9000kPa", "load", true)]
    [InlineData(Lite + "&load=2kPa&supports=one-long-edge&fixity=0", "fixity", true)]
    [InlineData(Lite + "&load=2kPa&overlay=nobody", "overlay", true)]
    [InlineData(Size + "&thickness=6mm&load=2kPa", "thickness", false)]
    public async Task A_message_names_its_field(string query, string field, bool isFault)
    {
        JsonNode message = Assert.Single((await GetAsync($"/api/lite?{query}"))["messages"]!.AsArray())!;

        Assert.Equal(field, (string?)message["field"]);
        Assert.Equal(isFault, (bool)message["is_fault"]!);
    }

    /// <summary>The shares come from the adaptive integral, and the maps from single points.</summary>
    [Theory]
    [InlineData(Lite + "&load=2kPa&duration=1h")]
    [InlineData(Lite + "&load=-5kPa&rcss=24MPa")]
    [InlineData(Unit + "&load=-2kPa&protected_parameters=abiassi-new")]
    public async Task Each_map_adds_up_to_its_surfaces_share_of_the_risk(string query)
    {
        JsonNode maps = (await GetAsync($"/api/lite?{query}"))["maps"]!;
        double[] across = Trapezoids(Numbers(maps["along_long"]));
        double[] weights = [.. Trapezoids(Numbers(maps["along_short"])).SelectMany(up => across.Select(each => up * each))];

        Assert.All(maps["surfaces"]!.AsArray(), surface =>
        {
            double peak = (double)surface!["peak_stress"]!;
            Assert.Equal((double)surface["risk_share"]!, Numbers(surface["origins"]).Zip(weights, (a, b) => a * b).Sum(), 0.01);
            Assert.Equal(peak, Numbers(surface["stress"]).Max(), 0.02 * peak);
        });
    }

    [Fact]
    public async Task The_curves_are_those_of_plate_in_the_direction_of_the_load()
    {
        JsonNode curve = (await GetAsync($"/api/lite?{Unit}&load=-2kPa&overlay=abiassi-new&units=us"))["curve"]!;

        Assert.Equal(2, curve["sets"]!.AsArray().Count);
        foreach (JsonNode? set in curve["sets"]!.AsArray())
        {
            JsonNode row = await GetAsync($"/api/plate?{Unit}&load=-{curve["loads"]![20]}psf&parameters={set!["parameters"]}");
            Assert.Equal(1, (double)set["probabilities"]![20]! / (double)row["probability"]!, 1e-9);
        }
    }

    [Fact]
    public async Task A_size_on_a_contour_resists_its_load_and_all_sizes_share_the_chart()
    {
        JsonNode keys = (await GetAsync($"/api/lite?{Lite}&load=2kPa&duration=60s"))["chart_query"]!;
        JsonNode others =
            (await GetAsync("/api/lite?duration=60s&long=2m&short=1m&nominal_thickness=6mm&load=1kPa"))["chart_query"]!;
        JsonNode chart =
            await GetAsync("/api/lite/chart?" + string.Join('&', keys.AsObject().Select(key => $"{key.Key}={key.Value}")));
        JsonNode line = chart["sets"]![0]!["lines"]![2]!;
        double[] size = Numbers(line["points"]![3]);

        JsonNode row =
            await GetAsync($"/api/plate?long={size[0]}mm&short={size[1]}mm&nominal_thickness=6mm&probability=0.008&duration=60s");

        Assert.Equal(keys.ToJsonString(), others.ToJsonString());
        Assert.Equal(1, (double)row["load_pa"]! / (1000 * (double)line["load"]!), 1e-3);
    }

    [Fact]
    public void A_cancelled_request_stops_computing_and_leaves_no_chart_behind()
    {
        var texts = new Dictionary<string,
        string>
        { ["long"] = "2m", ["short"] = "1m", ["thickness"] = "5.56mm", ["probability"] = "0.008" };
        var request = ViewRequest.Of(new(texts, null));
        var charts = new ChartCache();
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => LiteView.Of(request, cancelled));
        Assert.Throws<OperationCanceledException>(() => charts.Of(request, cancelled));
        LiteChart chart = charts.Of(request, Cancellation)!;
        Assert.NotEmpty(chart.Sets[0].Lines);
        Assert.Same(chart, charts.Of(request, Cancellation));
    }

    private static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(number => (double)number!)];

    private static double[] Trapezoids(double[] grid) =>
        [.. grid.Select((_, i) => (grid[Math.Min(i + 1, grid.Length - 1)] - grid[Math.Max(i - 1, 0)]) / 2)];

    private async Task<JsonNode> GetAsync(string address) =>
        JsonNode.Parse(await served.Client.GetStringAsync(address, Cancellation))!;

    private async Task<string> RefusalAsync(string query)
    {
        using HttpResponseMessage response = await served.Client.GetAsync($"/api/plate?{query}", Cancellation);
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        return await response.Content.ReadAsStringAsync(Cancellation);
    }
}
