using System.Net;
using System.Text.Json.Nodes;

namespace GlassGrid.Page.Tests.Results;

public sealed class ResultsEndpointTests
{
    private readonly ServedPage _served;
    private readonly string _name = $"run-{Guid.NewGuid():N}";

    public ResultsEndpointTests(ServedPage served)
    {
        _served = served;
        SampleTable.PublishTo(Folder);
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private string Folder => Path.Combine(_served.Results, _name);

    private string Sweeps => $"folder={_name}&table=sweeps";

    [Fact]
    public async Task The_list_has_nested_folders_and_tells_which_cannot_be_shown()
    {
        SampleTable.PublishTo(Path.Combine(Folder, "nightly", "2026-01-01T020000Z"), "Night");
        SampleTable.PublishTo(Path.Combine(Folder, "broken"));
        File.WriteAllText(Path.Combine(Folder, "broken", "manifest.json"), "{");

        JsonArray folders = (await JsonAsync($"?find={_name}"))["folders"]!.AsArray();

        Dictionary<string, JsonNode> byPath = folders.ToDictionary(folder => (string)folder!["path"]!, folder => folder!);
        Assert.Equal([_name, $"{_name}/broken", $"{_name}/nightly/2026-01-01T020000Z"], byPath.Keys.Order());
        Assert.Equal("Night", (string?)byPath[$"{_name}/nightly/2026-01-01T020000Z"]["title"]);
        Assert.Contains("manifest.json is damaged", (string?)byPath[$"{_name}/broken"]["fault"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_folder_of_the_release_may_itself_be_the_root()
    {
        string released = Repository.PathOf("tests/data/format-1");
        await using PageServer server = await PageServer.StartAsync(new(0) { Results = new(released) }, Token);
        Task<string> Get(string path) => _served.Client.GetStringAsync(new Uri(server.Address, "api/results" + path), Token);

        JsonNode only = Assert.Single(JsonNode.Parse(await Get(""))!["folders"]!.AsArray())!;
        JsonArray columns = JsonNode.Parse(await Get("/table?folder=&table=sweeps"))!["columns"]!.AsArray();

        Assert.Equal("", (string?)only["path"]);
        Assert.Equal("Pa", (string?)columns.Single(column => (string?)column!["name"] == "load_pa")!["unit"]);
        Assert.Equal("long_m\r\n2.0\r\n2.0\r\n", await Get("/csv?folder=&table=sweeps&show=long_m&where.long_m=>1.6"));
        Assert.Equal(File.ReadAllText(Path.Combine(released, "report.html")), await Get("/files/report.html"));
    }

    [Fact]
    public async Task Without_a_folder_the_answer_says_how_to_give_one()
    {
        await using PageServer server = await PageServer.StartAsync(new(0), Token);

        using HttpResponseMessage answer = await _served.Client.GetAsync(new Uri(server.Address, "api/results"), Token);

        Assert.Contains("serve --results DIR", await answer.Content.ReadAsStringAsync(Token), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_page_has_the_chosen_columns_with_every_digit()
    {
        JsonNode page = await JsonAsync($"/rows?{Sweeps}&where.case=1..30&sort=case&order=descending&after=3"
            + "&show=case&show=governing_surface&show=j");

        Assert.Equal(30, (int)page["selected"]!);
        Assert.Equal(27, (int)page["preceding"]!);
        Assert.Equal("""["3","9223372036854775806",null]""", page["values"]![0]!.ToJsonString());
    }

    [Theory]
    [InlineData("rows", "where.load_pa=2 m", "where.load_pa: ")]
    [InlineData("rows", "where.load_pa=>", "a number is missing")]
    [InlineData("rows", "where.load_pa=NaN", "where.load_pa: ")]
    [InlineData("rows", "where.load_pa=1..2 kPa", "both ends of the range a unit")]
    [InlineData("csv", "where.load_pa=2..1", "lower end")]
    [InlineData("csv", "where.lode=1", "no column")]
    [InlineData("rows", "sort=lode", "sort: the table has no column")]
    [InlineData("rows", "after=6400", "no row")]
    [InlineData("rows", "before=-1", "no row")]
    [InlineData("plot", "x=case&y=note", "holds no numbers")]
    [InlineData("plot", "y=case", "x: the table has no column")]
    public Task A_bad_question_gets_its_cause(string path, string query, string cause) =>
        ExpectAsync($"/{path}?{Sweeps}&{query}", HttpStatusCode.BadRequest, cause);

    [Fact]
    public async Task Nothing_outside_the_root_is_read()
    {
        string outside = _served.Scratch.PathOf($"results-{_name}");
        SampleTable.PublishTo(outside);
        Directory.CreateSymbolicLink(Path.Combine(Folder, "link"), outside);
        Directory.CreateSymbolicLink(Path.Combine(Folder, "loop"), "loop");
        string[] ways =
        [
            $"../results-{_name}", $"{_name}/../../results-{_name}", $"..\\results-{_name}", $"%2e%2e/results-{_name}", outside,
            $"{_name}/link", $"{_name}/loop", new string('a', 5000),
        ];

        foreach (string way in ways.Select(Uri.EscapeDataString))
        {
            await ExpectAsync($"/folder?folder={way}", HttpStatusCode.NotFound, "no results at");
            await ExpectAsync($"/csv?folder={way}&table=sweeps", HttpStatusCode.NotFound, "no results at");
            await ExpectAsync($"/files/{way}/report.html", HttpStatusCode.NotFound, "no results at");
        }

        await ExpectAsync($"/folder?folder={_name}%00", HttpStatusCode.NotFound, "no results at");
        await ExpectAsync($"/files/{_name}/link/report.html", HttpStatusCode.NotFound, "have no");
        await ExpectAsync($"/csv?folder={_name}&table=../link/tables/sweeps", HttpStatusCode.NotFound, "have no");
        Assert.Equal(1, (int)(await JsonAsync($"?find={_name}"))["found"]!);
    }

    [Fact]
    public async Task A_listed_file_is_not_followed_outside()
    {
        string outside = _served.Scratch.PathOf($"outside-{_name}");
        Directory.CreateDirectory(outside);
        File.Move(Path.Combine(Folder, "report.html"), Path.Combine(outside, "report.html"));
        File.CreateSymbolicLink(Path.Combine(Folder, "report.html"), Path.Combine(outside, "report.html"));
        Directory.Move(Path.Combine(Folder, "tables"), Path.Combine(outside, "tables"));
        Directory.CreateSymbolicLink(Path.Combine(Folder, "tables"), Path.Combine(outside, "tables"));

        await ExpectAsync($"/files/{_name}/report.html", HttpStatusCode.UnprocessableEntity, "leads outside");
        await ExpectAsync($"/rows?{Sweeps}", HttpStatusCode.UnprocessableEntity, "leads outside");

        string manifest = Path.Combine(Folder, "manifest.json");
        string climb = $"tables/../../../outside-{_name}/tables/sweeps";
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace("tables/sweeps", climb, StringComparison.Ordinal));
        await ExpectAsync($"/rows?folder={_name}&table={climb[7..]}", HttpStatusCode.UnprocessableEntity, "leads outside");
    }

    [Fact]
    public async Task Only_what_the_manifest_lists_is_served()
    {
        File.WriteAllText(Path.Combine(Folder, "notes.txt"), "mine");

        await ExpectAsync($"/files/{_name}/notes.txt", HttpStatusCode.NotFound, "have no");
        await ExpectAsync($"/files/{_name}/.glassgrid/written", HttpStatusCode.NotFound, "have no");
    }

    [Fact]
    public async Task A_folder_that_is_being_published_says_so_until_it_is_whole()
    {
        File.Delete(Path.Combine(Folder, "manifest.json"));
        await ExpectAsync($"/rows?{Sweeps}", HttpStatusCode.Conflict, "publishing its results");

        SampleTable.PublishTo(Folder);
        Assert.Equal(SampleTable.Rows.Length, (int)(await JsonAsync($"/rows?{Sweeps}"))["selected"]!);
    }

    [Fact]
    public async Task A_damaged_table_is_named()
    {
        string path = Path.Combine(Folder, "tables", "sweeps.parquet");
        byte[] bytes = File.ReadAllBytes(path);

        File.WriteAllBytes(path, bytes[..1000]);
        await ExpectAsync($"/table?{Sweeps}", HttpStatusCode.UnprocessableEntity, "is not as the run left it");

        File.WriteAllBytes(path, new byte[bytes.Length]);
        await ExpectAsync($"/table?{Sweeps}", HttpStatusCode.UnprocessableEntity, "is damaged: its list of columns");

        bytes.AsSpan(4, 5000).Fill(0xFF);
        File.WriteAllBytes(path, bytes);
        await ExpectAsync($"/csv?{Sweeps}", HttpStatusCode.UnprocessableEntity, "is damaged: rows 1 to 800");
    }

    [Fact]
    public async Task A_download_that_meets_damage_half_way_fails()
    {
        string path = Path.Combine(Folder, "tables", "sweeps.parquet");
        byte[] bytes = File.ReadAllBytes(path);
        bytes.AsSpan(bytes.Length / 3, bytes.Length / 4).Fill(0xFF);
        File.WriteAllBytes(path, bytes);

        await Assert.ThrowsAsync<HttpRequestException>(() => _served.Client.GetAsync($"api/results/csv?{Sweeps}", Token));
    }

    private async Task<JsonNode> JsonAsync(string path) =>
        JsonNode.Parse(await _served.Client.GetStringAsync("api/results" + path, Token))!;

    private async Task ExpectAsync(string path, HttpStatusCode status, string cause)
    {
        using HttpResponseMessage answer = await _served.Client.GetAsync("api/results" + path, Token);
        Assert.Contains(cause, await answer.Content.ReadAsStringAsync(Token), StringComparison.Ordinal);
        Assert.Equal(status, answer.StatusCode);
    }
}
