using System.Text;
using GlassGrid.Studies;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

/// <summary>A lite that has been read without a mistake, as a command and as a study file. Both run from any folder.</summary>
internal static class Reproduction
{
    public static string Command(LiteQuery query) => string.Join(
        ' ', ["glassgrid plate", .. Given(query, CaseForm.Plate.Keys).Select(each => $"{each.Key.Flag} {ForShell(each.Text)}")]);

    public static string Study(ViewRequest request)
    {
        var study = new StringBuilder("# Run with: glassgrid run lite.toml --csv\n");
        study.Append($"title = \"A lite\"\nunits = {ForToml(request.Units.Name)}\n\n[sweep.lite]\n");
        LiteQuery query = request.Lite;
        if (request.Overlay is { } overlay)
        {
            string[] sets = [query[LiteKeys.Parameters] ?? LiteKeys.DefaultSet, overlay];
            study.Append($"{LiteKeys.Parameters.Name} = [{string.Join(", ", sets.Distinct().Select(ForToml))}]\n");
            query = query.Without(LiteKeys.Parameters.Name);
        }

        study.AppendJoin("", Given(query, CaseForm.Plate.OwnKeys).Select(Line));
        if (Given(query, StudyKeys.OfMaterial).Any())
        {
            study.Append($"\n[{StudyReader.MaterialTable}]\n").AppendJoin("", Given(query, StudyKeys.OfMaterial).Select(Line));
        }

        return study.ToString();
    }

    private static IEnumerable<(Key Key, string Text)> Given(LiteQuery query, IEnumerable<Key> keys) =>
        from key in keys
        let text = query[key]
        where text is not null
        let isPath = key is TextKey { Meaning: TextMeaning.History or TextMeaning.InterlayerTable }
        select (key, isPath ? query.Root?.Resolve(text) ?? text : text);

    private static string Line((Key Key, string Text) given)
    {
        string value = given switch
        {
            _ when given.Key != TableOptions.Columns => ForToml(given.Text),
            _ when given.Text.TrimStart().StartsWith('{') => given.Text,
            _ => $"{{ {given.Text} }}",
        };
        return $"{given.Key.Name} = {value}\n";
    }

    /// <summary>Double quotes mean the same in every shell, while they hold nothing that one would expand.</summary>
    private static string ForShell(string text) => text switch
    {
        not "" when text.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_./".Contains(letter)) => text,
        _ when text.AsSpan().IndexOfAny("\"$`\\!") < 0 => $"\"{text}\"",
        _ => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'",
    };

    private static string ForToml(string text)
    {
        IEnumerable<string> letters = text.Select(letter => letter switch
        {
            '"' or '\\' => $"\\{letter}",
            _ when char.IsControl(letter) => $"\\u{(int)letter:X4}",
            _ => $"{letter}",
        });
        return $"\"{string.Concat(letters)}\"";
    }
}
