using System.CommandLine;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Cli.Commands;

internal static class ParametersCommand
{
    public static Command Create()
    {
        var json = new Option<bool>("--json") { Description = "Print JSON, with every digit." };
        var command = new Command(
            "parameters", Help.With("List the built-in parameter sets, with their sources.", "glassgrid parameters"))
        {
            json,
        };
        command.SetAction(parsed =>
        {
            ParameterRow[] sets = [.. PublishedSets.All.Select(ParameterRow.Of)];
            if (parsed.GetValue(json))
            {
                using Stream output = Console.OpenStandardOutput();
                RowJson.Write(output, sets, asList: true);
                return;
            }

            Console.WriteLine(
                $"{"name",-21}{"flaws",-9}{"m",-8}{"k (in, lbf)",-13}{"k (mm, N)",-12}{"duration",-10}{"RCSS",-11}source");
            foreach (ParameterRow set in sets)
            {
                string rcss = set.RcssPa > 0 ? $"{set.RcssPa / 1e6:G3} MPa" : "-";
                Console.WriteLine(
                    $"{set.Parameters,-21}{set.Flaws,-9}{set.M,-8}{set.KInLbf,-13:0.000e+00}{set.KMmN,-12:0.000e+00}"
                    + $"{$"{set.DurationS} s",-10}{rcss,-11}{set.Source}");
            }
        });
        return command;
    }
}
