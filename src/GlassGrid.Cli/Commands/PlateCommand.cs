using System.CommandLine;
using GlassGrid.Studies;

namespace GlassGrid.Cli.Commands;

internal static class PlateCommand
{
    public static Command Create() => SingleCase.Create(
        CaseForm.Plate,
        Help.With(
            "One glazing: give two of load, probability and thickness or make-up, and get the third.",
            "glassgrid plate --long 1600mm --short 1000mm --nominal-thickness 6mm --load 2.1kPa"),
        new Option<bool>("--verify") { Description = "Solve again, without cells and more finely, and print the differences." });
}
