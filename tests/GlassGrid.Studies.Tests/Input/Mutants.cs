using CsCheck;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

/// <summary>The study files that ship, and damaged versions of them.</summary>
internal static class Mutants
{
    private static readonly string[] Values =
    [
        "0", "1", "-1", "2", "0.5", "0.008", "1.5", "1e308", "5e-324", "inf", "nan", "9223372036854775807", "true",
        "2024-01-01", "''", "' '", "'0.008'", "'1/2'", "'6 mm'", "'1 1/2 IN'", "'1,5 m'", "'0 m'", "'1e-12 m'", "'1e15 m'",
        "'2 kPa'", "'0 MPa'", "'3 kN / m²'", "'1 kN'", "'60 s'", "'20 °C'", "'50 %'", "'1 sq ft'", "'e1300'",
        "'goswami-hole-3p'", "'Long-Edges'", "'estimate'", "'line'", "'uniform'", "'holed-beam'", "'moments'", "'W01'",
        "'data/storm.csv'", "'data'", "\"a\\u0000b\"", "'published:specimens/H1.csv'", "[]", "[[1]]", "[0, 1]", "['1 m', 2]",
        "['1 m', '2 m']", "['W01', 'W01']", "{}", "{ a = 1 }", "{ from = 1, to = 2, steps = 2 }",
        "{ from = '1 m', to = '2 m' }", "{ from = '1 m', to = '2 m', steps = 500000000 }",
        "{ from = '6 mm', to = '6 mm', steps = 500000000 }", "{ from = 1, to = 1, steps = 500000000 }",
        "{ from = '0 MPa', to = '9 MPa', steps = 3, scale = 'log' }", "{ from = 0.001, to = 0.1, steps = 3, scale = 'LOG' }",
    ];

    public static string[] Shipped { get; } =
    [
        .. ((string[])["studies", "src/GlassGrid.Cli/Templates"])
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.toml").Order(StringComparer.Ordinal))
            .Select(File.ReadAllText),
    ];

    /// <summary>A short study in which one or two lines are dropped, added or given another value.</summary>
    public static Gen<string> Studies { get; } = Gen.Select(
        Seeded.Pick([.. Shipped.Where(study => Statements(study).Length < 30)]),
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 1000], Gen.Int[0, 1000], Seeded.Pick(Values)).Array[1, 2],
        Damage);

    /// <summary>Reads the text as if it were a file in studies/.</summary>
    public static (Study? Study, IReadOnlyList<Problem> Problems) Read(string text, ScratchFolder folder)
    {
        var problems = new Problems();
        string path = folder.Write("study.toml", text);
        var files = new StudyFiles(name => name == "study.toml" ? path : Path.Combine(Repository.PathOf("studies"), name));
        return (StudyReader.Read("study.toml", files, problems), problems.All);
    }

    private static string[] Statements(string study) => [.. study.Split('\n').Where(line => line is [not '#', ..])];

    private static string Damage(string study, (int How, int Line, int Key, string Value)[] changes)
    {
        List<string> lines = [.. Statements(study)];
        foreach (var (how, line, key, value) in changes)
        {
            int at = line % lines.Count;
            string header = lines.Take(at + 1).LastOrDefault(text => text[0] == '[') ?? "";
            var kind = StudyReader.Kinds.FirstOrDefault(kind => header.StartsWith($"[{kind.Name}.", StringComparison.Ordinal));
            var keys = kind?.Keys ?? [StudyKeys.Title, StudyKeys.Units];
            if (how == 0)
            {
                lines.RemoveAt(at);
            }
            else if (how == 1 || lines[at][0] == '[')
            {
                lines.Insert(at + 1, $"{keys[key % keys.Count].Name} = {value}");
            }
            else
            {
                lines[at] = $"{lines[at].Split('=')[0]}= {value}";
            }
        }

        return string.Join('\n', lines);
    }
}
