using System.CommandLine;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Cli.Commands;

internal static class PlateCommand
{
    public static Command Create() => SingleCase.Create(
        "plate",
        Help.With(
            "One glazing: give two of load, probability and thickness or make-up, and get the third.",
            "glassgrid plate --long 1600mm --short 1000mm --nominal-thickness 6mm --load 2.1kPa"),
        [.. LiteCase.Keys, SimplifiedMethods.Key, .. TableOptions.Keys],
        SweepAnalysis.Read,
        new Option<bool>("--verify") { Description = "Solve again, without cells and more finely, and print the differences." });
}
