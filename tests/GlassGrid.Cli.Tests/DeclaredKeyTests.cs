using System.Text.Json;
using System.Text.Json.Nodes;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Cli.Tests;

/// <summary>All that the declaration of a lite's key promises, for each key that is declared.</summary>
public sealed class DeclaredKeyTests : IDisposable
{
    private static readonly Key[] Declared = LiteKeys.TakenBy(Takers.Sweep);

    private readonly Desk _desk = new();

    public DeclaredKeyTests()
    {
        File.WriteAllText(Path.Combine(_desk.Root, "a.csv"), "time_s,load_pa\n0,1000\n3,1000\n");
        File.WriteAllText(Path.Combine(_desk.Root, "b.csv"), "time_s,load_pa\n0,1000\n4,1000\n");
        File.WriteAllText(Path.Combine(_desk.Root, "soft.csv"), "temperature_c,duration_s,shear_modulus_mpa\n50,3,0.4\n");
        File.WriteAllText(Path.Combine(_desk.Root, "stiff.csv"), "temperature_c,duration_s,shear_modulus_mpa\n50,3,0.5\n");
    }

    public static TheoryData<string> Names => [.. Declared.Select(key => key.Name)];

    public void Dispose() => _desk.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_in_the_schema_and_the_tables_of_the_analyses_that_take_it(string name)
    {
        Key key = Named(name);
        JsonNode schema = JsonNode.Parse(StudySchema.ToJson())!["properties"]!;
        (Takers Taker, string Kind, Table Table)[] analyses =
        [
            (Takers.Sweep, "sweep", Table.Of<SweepRow>()),
            (Takers.Sweep, "compare", Table.Of<ComparisonRow>()),
            (Takers.Chart, "chart", Table.Of<ChartSheetRow>()),
            (Takers.Proof, "proof", Table.Of<ProofRow>()),
        ];
        foreach ((Takers taker, string kind, Table table) in analyses)
        {
            bool isTaken = key.TakenBy.HasFlag(taker);
            Assert.Equal(isTaken, schema[kind]!["additionalProperties"]!["properties"]![name] is not null);
            Assert.Equal(isTaken, table.Columns.Any(column => column.Name == key.ResultColumn));
            if (isTaken && key is QuantityKey quantity)
            {
                Assert.Equal(SiUnit(quantity) is [_, ..] unit ? unit : "1", ColumnUnits.Of(table)[key.ResultColumn]);
            }
        }
    }

    [Long]
    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_is_a_flag_of_plate_which_prints_its_value(string name)
    {
        Key key = Named(name);
        string value = ValuesOf(key)[1];
        IEnumerable<string> flags = Beside(key).SelectMany(other => new[] { other.Key.Flag, other.Value });

        Outcome outcome = await _desk.RunAsync(["plate", "--json", key.Flag, value, .. flags]);

        JsonElement printed = JsonDocument.Parse(outcome.Expect(0).Output).RootElement.GetProperty(key.ResultColumn);
        Assert.StartsWith(printed.ToString(), value);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_value_changes_the_key_of_stored_work_also_as_a_column_of_cases(string name)
    {
        Key key = Named(name);
        string[] values = ValuesOf(key);
        string KeyOfColumn(string value)
        {
            File.WriteAllText(Path.Combine(_desk.Root, "cases.csv"), $"{name},{Other(key).Name}\n{value},1 m\n");
            return Sweep(key, "cases = 'cases.csv'").KeyOf(0);
        }

        Assert.NotEqual(Sweep(key, $"{name} = '{values[0]}'").KeyOf(0), Sweep(key, $"{name} = '{values[1]}'").KeyOf(0));
        Assert.NotEqual(KeyOfColumn(values[0]), KeyOfColumn(values[1]));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_survives_storing_and_tells_cases_apart_in_the_report(string name)
    {
        Key key = Named(name);
        string[] values = ValuesOf(key);
        Analysis sweep = Sweep(key, $"{name} = ['{values[0]}', '{values[1]}']");
        List<Row> described = sweep.Fail(0, "not solved");

        SweepRow[] rows = [.. RowBlock.ByTable(described).Single().Decode().Cast<SweepRow>()];
        var digest = new LiteDigest();

        Assert.Equal(described, rows);
        Assert.All(rows, row => Assert.True(digest.Add(row)));
        Column column = Table.Of<SweepRow>().Columns.Single(each => each.Name == key.ResultColumn);
        Assert.Contains(digest.VaryingInputs(), input => rows.All(row => Equals(input.ValueOf(row), column.ValueOf(row))));
        if (!key.IsTyped)
        {
            Assert.StartsWith(key.Title, Assert.Single(KeyWording.Facts([key], rows[1].Carried, UnitSystem.Si)));
            Assert.NotEqual(KeyWording.InFileName(key, rows[0].Carried), KeyWording.InFileName(key, rows[1].Carried));
        }
    }

    private static Key Named(string name) => Declared.Single(key => key.Name == name);

    private static QuantityKey Other(Key key) => key == LiteKeys.Short ? LiteKeys.Long : LiteKeys.Short;

    private static string SiUnit(QuantityKey key) => key.Dimension switch
    {
        Dimension.Length => "m",
        Dimension.Pressure => "Pa",
        Dimension.Duration => "s",
        Dimension.Temperature => "K",
        _ => "",
    };

    /// <summary>Two values that the key takes, in SI. The second is not its default.</summary>
    private static string[] ValuesOf(Key key) => key switch
    {
        TextKey { Choices: [var first, var second, ..] } => [first, second],
        TextKey { Meaning: TextMeaning.History } => ["a.csv", "b.csv"],
        TextKey { Meaning: TextMeaning.ParameterSet } text =>
            [.. Strength.PublishedSets.All.Where(set => set.Flaws.Kind == text.Flaws).Select(set => set.Name).Take(2)],
        TextKey { Meaning: TextMeaning.InterlayerTable } => ["soft.csv", "stiff.csv"],
        TextKey { Meaning: TextMeaning.MakeUp } => ["8 mm", "6 mm + 12 mm gap + 6 mm"],
        { Name: "sealed_pressure" or "air_pressure" } => ["99000 Pa", "102000 Pa"],
        { Name: "interlayer_temperature" } => ["300 K", "310 K"],
        { Name: "shear_modulus" } => ["400000 Pa", "500000 Pa"],
        { Name: "long" } => ["1.5 m", "2.5 m"],
        { Name: "short" } => ["0.5 m", "0.75 m"],
        QuantityKey { Dimension: Dimension.Length } => ["0.006 m", "0.008 m"],
        QuantityKey { Dimension: Dimension.Number or Dimension.Humidity } => ["0.25", "0.75"],
        QuantityKey quantity => [$"280 {SiUnit(quantity)}", $"310 {SiUnit(quantity)}"],
        _ => throw new NotSupportedException($"This test needs two values of {key.Name}."),
    };

    /// <summary>The keys that make a whole case with this one.</summary>
    private static Dictionary<Key, string> Beside(Key key)
    {
        Dictionary<Key, string> keys = new()
        {
            [LiteKeys.Long] = "1.5 m",
            [LiteKeys.Short] = "1 m",
            [LiteKeys.Thickness] = "0.0075 m",
            [LiteKeys.Load] = "1 kPa",
        };
        if (GlazingKeys.All.Contains(key))
        {
            keys.Remove(LiteKeys.Thickness);
            keys[GlazingKeys.Glazing] = "6 mm + 16 mm gap + 4 mm + 0.76 mm pvb + 4 mm";
        }

        if (key == GlazingKeys.Direction)
        {
            keys.Remove(LiteKeys.Load);
            keys[LiteKeys.Probability] = "0.008";
        }

        keys.Remove(key.Name switch
        {
            "nominal_thickness" => LiteKeys.Thickness,
            "probability" or "history" => LiteKeys.Load,
            _ => key,
        });
        return keys;
    }

    private Analysis Sweep(Key key, string line)
    {
        string path = Path.Combine(_desk.Root, "study.toml");
        File.WriteAllLines(path, ["[sweep.s]", line, .. Beside(key).Select(other => $"{other.Key.Name} = '{other.Value}'")]);
        var problems = new Problems();
        Study? study = StudyReader.Read(path, problems);
        Assert.True(study is not null, string.Join('\n', problems.All));
        return study.Analyses[0];
    }
}
