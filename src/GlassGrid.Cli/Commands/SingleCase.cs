using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Cli.Commands;

/// <summary>A command that takes an analysis's keys as flags, and prints its rows without a silo or a results folder.</summary>
internal static class SingleCase
{
    /// <summary>With the flag <paramref name="verify"/>, the rows of a sweep can be checked against a finer solve.</summary>
    public static Command Create(CaseForm form, string description, Option<bool>? verify = null)
    {
        Option<string>[] flags = [.. form.Keys.Select(Flag)];
        var json = new Option<bool>("--json") { Description = "Print JSON, in SI and with every digit." };
        var command = new Command(form.Name, description);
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
            Dictionary<string, string> texts = [];
            foreach ((Key key, Option<string> flag) in form.Keys.Zip(flags))
            {
                if (parsed.GetValue(flag) is { } text)
                {
                    texts[key.Name] = text;
                }
            }

            if (FlagCase.Read(form, texts, StudyFiles.In(""), problems, CancellationToken.None) is not { } given)
            {
                return Messages.Refuse(problems);
            }

            Messages.Warn(problems.Warnings);
            bool verifies = verify is not null && parsed.GetValue(verify);
            Print(given, new RowDetails(given.Analysis as SweepAnalysis, given.Bench, verifies), parsed.GetValue(json));
            return given.Rows.OfType<ICaseRow>().All(row => row.Status == Row.Ok) ? ExitStatus.Done : ExitStatus.SomeFailed;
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

    private static void Print(FlagCase given, RowDetails details, bool asJson)
    {
        if (asJson)
        {
            using Stream output = Console.OpenStandardOutput();
            given.WriteJson(output, details.Json);
            return;
        }

        foreach (Row row in given.Rows)
        {
            RowPrinter.Text(row);
            details.Text(row);
        }
    }
}
