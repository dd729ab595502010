using System.Text.Json;
using System.Text.Json.Nodes;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Toml;
using Json.Schema;

namespace GlassGrid.Studies.Tests.Input;

/// <summary>The published schema against the reader, with JsonSchema.Net as the judge.</summary>
public sealed class StudySchemaTests : IDisposable
{
    private const string Sweep = "[sweep.s]\nlong = '2 m'\nshort = '1 m'\nthickness = '6 mm'\n";
    private const string Chart = "[chart.c]\nthickness = '6 mm'\n";

    private static readonly string Published = File.ReadAllText(Repository.PathOf("docs/study.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Published);

    private readonly ScratchFolder _folder = new();

    [Fact]
    public void The_published_schema_is_the_one_that_the_program_prints() =>
        Assert.True(Published == StudySchema.ToJson(), "Renew it: glassgrid schema > docs/study.schema.json");

    [Fact]
    public void It_has_the_readers_tables_and_keys_each_with_a_description()
    {
        JsonObject top = JsonNode.Parse(Published)!["properties"]!.AsObject();

        Assert.Equal(["title", "units", "material", .. StudyReader.Kinds.Select(kind => kind.Name)], top.Select(key => key.Key));
        Assert.Equal(StudyKeys.OfMaterial.Select(key => key.Name), KeysOf(top["material"]!));
        Assert.All(StudyReader.Kinds, kind =>
            Assert.Equal(kind.Keys.Select(key => key.Name), KeysOf(top[kind.Name]!["additionalProperties"]!)));

        static IEnumerable<string> KeysOf(JsonNode table) => table["properties"]!.AsObject()
            .Where(key => (string?)key.Value!["description"] is { Length: > 0 }).Select(key => key.Key);
    }

    [Fact]
    public void Every_study_and_template_is_valid() => Assert.All(Mutants.Shipped, study => Assert.True(IsValid(study)));

    [Fact]
    public void Every_unit_is_valid_for_its_own_dimension_and_no_other()
    {
        (Dimension Dimension, string Key)[] keys =
        [
            (Dimension.Length, "sweep.s.long"), (Dimension.Pressure, "sweep.s.load"), (Dimension.Force, "beam.b.load"),
            (Dimension.Duration, "sweep.s.duration"), (Dimension.Temperature, "sweep.s.temperature"),
            (Dimension.Humidity, "sweep.s.humidity"), (Dimension.Area, "sample.s.file = ''\nsample.s.area"),
        ];
        string[] spellings = ["µm", "kN / m²", "N/mm^2", "sq ft", "°C", "deg F", "% RH", "in.", "MPa"];
        foreach (string symbol in keys.SelectMany(key => Unit.SymbolsOf(key.Dimension)).Concat(spellings))
        {
            Assert.All(keys, key => Assert.Equal(
                (symbol, Quantity.TryParse($"1 {symbol}", key.Dimension, out _, out _)),
                (symbol, IsValid($"{key.Key} = \"1 {symbol.Replace("\"", "\\\"")}\""))));
        }
    }

    [Theory]
    [InlineData(Sweep + "lod = '2 kPa'")]
    [InlineData(Sweep + "load = 2")]
    [InlineData(Sweep + "load = '2'")]
    [InlineData(Sweep + "load = '2 kN'")]
    [InlineData(Sweep + "load = '2,5 kPa'")]
    [InlineData(Sweep + "load = '5 ft 3 in'")]
    [InlineData(Sweep + "cases = 'c.csv'\nsheet = 2")]
    [InlineData(Sweep + "cases = 'c.csv'\ncolumns = { load = { unit = 'kPa' } }")]
    [InlineData(Sweep + "load = []")]
    [InlineData(Sweep + "load = { from = '1 kPa', to = '2 kPa' }")]
    [InlineData(Sweep + "load = { from = '1 kPa', to = '2 kPa', steps = 2.5 }")]
    [InlineData(Sweep + "load = { from = '1 kPa', to = '2 kPa', steps = 2, scale = 'ln' }")]
    [InlineData(Sweep + "probability = 1")]
    [InlineData(Sweep + "probability = [0.008, 0]")]
    [InlineData(Sweep + "probability = 0.008\nhumidity = 50")]
    [InlineData(Sweep + "probability = 0.008\nsupports = 'two-edges'")]
    [InlineData("units = 'metric'\n" + Chart)]
    [InlineData("title = 5\n" + Chart)]
    [InlineData(Chart + "[material]\npoisson = 0.5")]
    [InlineData(Chart + "[material]\npoisson = [0.2, 0.3]")]
    [InlineData(Chart + "[parameters.p]\nm = 7\nk = 1e-29\nduration = '60 s'")]
    [InlineData(Chart + "[fit.f]\nseed = 1")]
    [InlineData("[chart]\nthickness = '6 mm'")]
    [InlineData("[[chart]]\nthickness = '6 mm'")]
    [InlineData("[charts.c]\nthickness = '6 mm'")]
    public void Both_refuse(string study)
    {
        Assert.False(IsValid(study));
        Assert.Null(Mutants.Read(study, _folder).Study);
    }

    [Theory]
    [InlineData("5'-3 1/2\"")]
    [InlineData("5 ft 3 in")]
    [InlineData("5′ 3½″")]
    [InlineData("5'3.5")]
    public void Both_take_feet_and_inches(string side)
    {
        string study = $"[sweep.s]\nlong = '''{side} '''\nshort = '1 m'\nthickness = '5.6 mm'\nload = '1 kPa'";

        Assert.True(IsValid(study));
        Assert.NotNull(Mutants.Read(study, _folder).Study);
    }

    [Long]
    [Fact]
    public void What_the_reader_takes_the_schema_takes()
    {
        int taken = 0;
        Seeded.Check(
            Mutants.Studies,
            study =>
            {
                if (Mutants.Read(study, _folder).Study is not null)
                {
                    Assert.True(IsValid(study));
                    taken++;
                }
            },
            count: 2000);
        Assert.InRange(taken, 100, 1000);
    }

    public void Dispose() => _folder.Dispose();

    private static bool IsValid(string study)
    {
        var problems = new Problems();
        TableNode? root = TomlFile.Parse("study.toml", study, problems);
        Assert.Empty(problems.All);
        return Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(root!))).IsValid;
    }

    private static JsonNode ToJson(Node node) => node switch
    {
        TextNode text => text.Value,
        NumberNode number => number.Value,
        BoolNode flag => flag.Value,
        ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
        _ => new JsonObject(
            ((TableNode)node).Entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)ToJson(entry.Value)))),
    };
}
