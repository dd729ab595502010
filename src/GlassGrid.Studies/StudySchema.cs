using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Numbers;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies;

/// <summary>
/// The JSON Schema of the study file, for editors, made from the keys that the reader uses. It sees one value at a time, so
/// the reader alone knows whether names, files and combinations of keys are sound.
/// </summary>
internal sealed class StudySchema
{
    /// <summary>Loose, since only the unit is in question: decimals, exponents, fractions and groups of thousands.</summary>
    private const string NumberPattern = @"^\s*[-+−–]?([0-9.][-+−–0-9.eE/⁄'’\s]*)?[0-9.⅛¼⅜½⅝¾⅞]\s*";

    private const string Definitions = "#/definitions/";

    private readonly JsonObject _definitions = [];

    private StudySchema()
    {
    }

    public static string ToJson() => new StudySchema().Study().ToJsonString(
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }) + "\n";

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private static JsonObject AnyOf(params JsonObject?[] choices)
    {
        JsonObject[] some = [.. choices.OfType<JsonObject>()];
        return some is [var only] ? only : new() { ["anyOf"] = new JsonArray(some) };
    }

    private static JsonObject Described(string phrase, JsonObject schema)
    {
        // Draft 7 ignores whatever stands beside a reference.
        schema = schema.ContainsKey("$ref") ? new() { ["allOf"] = new JsonArray(schema) } : schema;
        schema.Insert(0, "description", phrase);
        return schema;
    }

    private static JsonObject Closed(JsonObject properties, params string[] required)
    {
        var table = new JsonObject { ["type"] = "object", ["additionalProperties"] = false, ["properties"] = properties };
        if (required.Length > 0)
        {
            table.Insert(2, "required", Texts(required));
        }

        return table;
    }

    /// <summary>A schema's patterns have no flag to ignore case.</summary>
    private static string AnyCase(IEnumerable<string> words) => string.Concat(string.Join('|', words).ToLowerInvariant()
        .Select(letter => char.IsAsciiLetter(letter) ? $"[{letter}{char.ToUpperInvariant(letter)}]" : $"{letter}"));

    /// <summary>The list is what an editor offers, and the pattern what the reader takes.</summary>
    private static JsonObject OneOfWords(IReadOnlyList<string> words) => AnyOf(
        new JsonObject { ["enum"] = Texts(words) },
        new JsonObject { ["type"] = "string", ["pattern"] = $@"^\s*({AnyCase(words)})\s*$" });

    private static JsonObject Text(TextKey key) => key switch
    {
        { Choices.Count: > 0 } => OneOfWords(key.Choices),
        { Meaning: TextMeaning.ParameterSet } => new()
        {
            ["type"] = "string",
            ["examples"] = Texts(PublishedSets.All.Where(set => set.Flaws.Kind == key.Flaws).Select(set => set.Name).Take(3)),
        },
        _ => AnyText(),
    };

    private static JsonObject AnyText() => new() { ["type"] = "string" };

    /// <summary>One name, or one for each key that names a table.</summary>
    private static JsonObject Sheets() =>
        AnyOf(AnyText(), Closed(new(TableOptions.Tables.Select(table => KeyValuePair.Create(table, (JsonNode?)AnyText())))));

    private static JsonObject BareNumber(QuantityKey key)
    {
        var number = new JsonObject { ["type"] = key.Rule.IsWhole ? "integer" : "number" };
        if (key.Rule.Least is { } least)
        {
            number[key.FaultOf(least) is null ? "minimum" : "exclusiveMinimum"] = least;
        }

        if ((key.Dimension == Dimension.Humidity ? 1 : key.Rule.Largest) is { } largest)
        {
            number[key.FaultOf(largest) is null ? "maximum" : "exclusiveMaximum"] = largest;
        }

        return number;
    }

    private static JsonObject Written(Dimension dimension)
    {
        // The symbols as people write them: "kN / m²", "µm", "sq ft", "deg C" and "% RH".
        string symbols = AnyCase(Unit.SymbolsOf(dimension))
            .Replace("/", @"\s*/\s*").Replace("2", @"\^?[2²]").Replace("[uU][mM]", "[uUµμ][mM]")
            .Replace("[qQ]", @"[qQ]\s*").Replace("[eE][gG]", @"[eE][gG]\s*").Replace("%", @"%\s*");
        string unit = symbols.Length == 0 ? "" : $@"([°º]?\s*({symbols})\.?){(Quantity.NeedsUnit(dimension) ? "" : "?")}";
        string pattern = $@"{NumberPattern}{unit}\s*$";
        if (dimension == Dimension.Length)
        {
            string inch = AnyCase(Unit.SymbolsOf(dimension).Where(symbol => Unit.Find(symbol) == Unit.Find("in")));
            pattern += $@"|^\s*{FeetAndInches.FeetPattern}[0-9⅛¼⅜½⅝¾⅞][-0-9./⁄⅛¼⅜½⅝¾⅞\s]*(({inch})\.?)?\s*$";
        }

        return Described(Unit.Advice(dimension), new() { ["type"] = "string", ["pattern"] = pattern });
    }

    private JsonObject Study()
    {
        JsonObject top = Properties([StudyKeys.Title, StudyKeys.Units]);
        top[StudyReader.MaterialTable] = Described("the glass, where it is not soda-lime glass", Table(StudyKeys.OfMaterial));
        foreach (SectionKind kind in StudyReader.Kinds)
        {
            top[kind.Name] = Described($"[{kind.Name}.NAME]: {kind.Help}", new()
            {
                ["type"] = "object",
                ["minProperties"] = 1,
                ["additionalProperties"] = Described(kind.Help, Table(kind.Keys)),
            });
        }

        JsonObject study = Described("A default is given in brackets.", Closed(top));
        study.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        study.Insert(1, "title", "GlassGrid study");
        study["definitions"] = _definitions;
        return study;
    }

    private JsonObject Table(IReadOnlyList<Key> keys) =>
        Closed(Properties(keys), [.. keys.Where(key => key.IsRequired).Select(key => key.Name)]);

    private JsonObject Properties(IEnumerable<Key> keys) =>
        new(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)Described(key.Help, key.Many ? Many(key) : One(key)))));

    private JsonObject One(Key key) => key switch
    {
        QuantityKey quantity => AnyOf(
            Quantity.NeedsUnit(quantity.Dimension) ? null : BareNumber(quantity),
            Shared($"{quantity.Dimension}_text".ToLowerInvariant(), Written(quantity.Dimension)),
            quantity.Words.Count == 0 ? null : OneOfWords(quantity.Words)),
        TextKey text => Text(text),
        _ => Shared(key.Name, key == TableOptions.Sheet ? Sheets() : Columns()),
    };

    private JsonObject Columns() => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject
        {
            [ColumnMap.IgnoreKey] = Described(
                "the titles of columns that are not to be read",
                AnyOf(AnyText(), new() { ["type"] = "array", ["items"] = AnyText() })),
        },
        ["additionalProperties"] = AnyOf(AnyText(), Table(TableOptions.ColumnKeys)),
    };

    /// <summary>A value, a list of them or, for a quantity, a range.</summary>
    private JsonObject Many(Key key)
    {
        JsonObject Value() => Shared(key.Name, One(key));
        JsonObject Part(Key part) => Shared(part.Name, Described(part.Help, One(part)));
        JsonObject Range() => Closed(
            new()
            {
                ["from"] = Value(),
                ["to"] = Value(),
                [AxisReader.Steps.Name] = Part(AxisReader.Steps),
                [AxisReader.Scale.Name] = Part(AxisReader.Scale),
            },
            ["from", "to", AxisReader.Steps.Name]);
        var list = new JsonObject { ["type"] = "array", ["minItems"] = 1, ["items"] = Value() };
        string name = Value()["$ref"]!.GetValue<string>()[Definitions.Length..];
        return Shared($"many_{name}", AnyOf(Value(), list, key is QuantityKey ? Range() : null));
    }

    /// <summary>A reference to the schema, which is defined under that name unless its like is defined already.</summary>
    private JsonObject Shared(string name, JsonObject schema)
    {
        if (schema.ContainsKey("$ref"))
        {
            return schema;
        }

        string? known = _definitions.FirstOrDefault(definition => JsonNode.DeepEquals(definition.Value, schema)).Key;
        if (known is null)
        {
            known = _definitions.ContainsKey(name) ? $"{name}_{_definitions.Count}" : name;
            _definitions.Add(known, schema);
        }

        return new() { ["$ref"] = Definitions + known };
    }
}
