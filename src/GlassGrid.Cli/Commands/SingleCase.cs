using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Cli.Commands;

/// <summary>A command that takes an analysis's keys as flags, and prints its rows without a silo or a results folder.</summary>
internal static class SingleCase
{
    /// <summary>With the flag <paramref name="verify"/>, the rows of a sweep can be checked against a finer solve.</summary>
    public static Command Create(
        string name,
        string description,
        IEnumerable<Key> keys,
        Func<string, Section, Analysis?> read,
        Option<bool>? verify = null)
    {
        Key[] all = [.. keys, .. StudyKeys.OfMaterial];
        Option<string>[] flags = Array.ConvertAll(all, Flag);
        var json = new Option<bool>("--json") { Description = "Print JSON, in SI and with every digit." };
        var command = new Command(name, description);
        foreach (Option option in (Option[])[.. flags, json])
        {
            command.Add(option);
        }

        if (verify is not null)
        {
            command.Add(verify);
        }

        command.SetAction(parsed =>
        {
            var problems = new Problems();
            var scope = new StudyScope(null, StudyFiles.In(""), problems);
            Entry[] entries =
            [
                .. all.Zip(
                    flags,
                    (key, flag) => parsed.GetValue(flag) is { } text ? new Entry(key.Name, 0, new TextNode(0, text)) : null)
                    .OfType<Entry>(),
            ];
            var section = new Section(scope, name, new(0, entries), all);
            scope.Material = StudyKeys.ReadMaterial(section);
            if (read(name, section) is not { } analysis)
            {
                return Messages.Refuse(problems);
            }

            Messages.Warn(problems.Warnings);
            var bench = new Workbench(CellAtlas.InProcess, scope.Material, _ => null, CancellationToken.None);
            List<Row> rows = Compute(analysis, bench);
            var details =
                new RowDetails(analysis as SweepAnalysis, bench, verifies: verify is not null && parsed.GetValue(verify));
            Print(rows, details, parsed.GetValue(json));
            return rows.OfType<ICaseRow>().All(row => row.Status == Row.Ok) ? ExitStatus.Done : ExitStatus.SomeFailed;
        });
        return command;
    }

    private static Option<string> Flag(Key key)
    {
        string choices = key is TextKey { Choices: [_, _, ..] words } ? $" One of {string.Join(", ", words)}." : "";
        return new(key.Flag)
        {
            Description = Help.Sentence(key.Help) + choices,
            HelpName = key switch
            {
                QuantityKey quantity => quantity.Dimension.ToString().ToLowerInvariant(),
                TextKey { Meaning: TextMeaning.MakeUp } => "layers",
                TextKey { Meaning: TextMeaning.History or TextMeaning.InterlayerTable } => "file",
                _ => "name",
            },
        };
    }

    private static List<Row> Compute(Analysis analysis, Workbench bench)
    {
        List<Row> rows = [];
        foreach (int unit in Enumerable.Range(0, analysis.Units).Where(unit => analysis.CasesOf(unit).Count > 0))
        {
            foreach (Row row in analysis.Compute(unit, bench).Where(row => row is ICaseRow))
            {
                row.Place(analysis.Name, analysis.CasesOf(unit).First);
                rows.Add(row);
            }
        }

        return rows;
    }

    private static void Print(List<Row> rows, RowDetails details, bool asJson)
    {
        if (asJson)
        {
            RowPrinter.Json(rows, asList: rows.Count > 1, details.Json);
            return;
        }

        foreach (Row row in rows)
        {
            RowPrinter.Text(row);
            details.Text(row);
        }
    }
}
