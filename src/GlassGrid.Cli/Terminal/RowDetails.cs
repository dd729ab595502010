using System.Text.Json;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Cli.Terminal;

/// <summary>What is printed after a sweep's row: the lites and surfaces of a make-up, and on request a finer solve.</summary>
internal sealed class RowDetails(SweepAnalysis? sweep, Workbench bench, bool verifies)
{
    public void Text(Row row)
    {
        if (sweep is null || row is not SweepRow solved)
        {
            return;
        }

        if (solved.Glazing is not null && sweep.SurfacesOf(solved, bench) is [_, ..] surfaces)
        {
            SurfacesAsText(surfaces);
        }

        if (verifies && sweep.Verify(solved, bench) is { } verification)
        {
            VerificationPrinter.Text(verification);
        }
    }

    /// <summary>Adds the finer solve to the row's object.</summary>
    public void Json(Utf8JsonWriter json, Row row)
    {
        if (verifies && sweep is not null && row is SweepRow solved)
        {
            VerificationPrinter.Json(json, sweep.Verify(solved, bench));
        }
    }

    private static void SurfacesAsText(List<SurfaceRow> surfaces)
    {
        Console.WriteLine();
        Console.WriteLine($"{"lite",-6}net load, inwards");
        foreach (SurfaceRow each in surfaces.DistinctBy(surface => surface.Lite))
        {
            Console.WriteLine($"{each.Lite,-6}{RowPrinter.InUnit(each.LiteLoadPa, "kPa")}");
        }

        Console.WriteLine();
        Console.WriteLine($"{"surface",-9}{"lite",-6}{"peak stress",-15}{"RCSS",-11}share of the risk");
        foreach (SurfaceRow each in surfaces)
        {
            string stress = RowPrinter.InUnit(each.PeakStressPa, "MPa");
            string rcss = RowPrinter.InUnit(each.RcssPa, "MPa");
            Console.WriteLine($"{each.Surface,-9}{each.Lite,-6}{stress,-15}{rcss,-11}{100 * each.RiskShare,5:F1} %");
        }
    }
}
