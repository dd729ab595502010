using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Cli.Commands;

/// <summary>A command that takes an analysis's keys as flags, and prints its rows without a silo or a results folder.</summary>
internal static class SingleCase
{
    public static Command Create(string name, string description, IEnumerable<Key> keys, Func<string, Section, Analysis?> read)
    {
        Key[] all = [.. keys, .. StudyKeys.OfMaterial];
        Option<string>[] flags = Array.ConvertAll(all, Flag);
        var json = new Option<bool>("--json") { Description = "Print JSON, in SI and with every digit." };
        var command = new Command(name, description);
        foreach (Option option in (Option[])[.. flags, json])
        {
            command.Add(option);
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
            return Print(
                analysis, new(CellAtlas.InProcess, scope.Material, _ => null, CancellationToken.None), parsed.GetValue(json));
        });
        return command;
    }

    private static Option<string> Flag(Key key)
    {
        string choices = key is TextKey { Choices: [_, _, ..] words } ? $" One of {string.Join(", ", words)}." : "";
        return new(key.Flag)
        {
            Description = Help.Sentence(key.Help) + choices,
            HelpName = key is QuantityKey quantity ? quantity.Dimension.ToString().ToLowerInvariant() : "name",
        };
    }

    private static int Print(Analysis analysis, Workbench bench, bool json)
    {
        List<Row> rows = [];
        for (int unit = 0; unit < analysis.Units; unit++)
        {
            foreach (Row row in analysis.Compute(unit, bench).Where(row => row is ICaseRow))
            {
                row.Place(analysis.Name, analysis.CasesOf(unit).First);
                rows.Add(row);
            }
        }

        if (json)
        {
            RowPrinter.Json(rows, asList: rows.Count > 1);
        }
        else
        {
            rows.ForEach(RowPrinter.Text);
        }

        return rows.OfType<ICaseRow>().All(row => row.Status == Row.Ok) ? ExitStatus.Done : ExitStatus.SomeFailed;
    }
}
