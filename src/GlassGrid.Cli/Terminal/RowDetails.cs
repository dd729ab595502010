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

    /// <summary>Adds properties to the row's object. A case without a result has no lites and no surfaces.</summary>
    public void Json(Utf8JsonWriter json, Row row)
    {
        if (sweep is null || row is not SweepRow solved)
        {
            return;
        }

        if (solved.Glazing is not null)
        {
            SurfacesAsJson(json, sweep.SurfacesOf(solved, bench));
        }

        if (verifies)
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

    private static void SurfacesAsJson(Utf8JsonWriter json, List<SurfaceRow> surfaces)
    {
        json.WriteStartArray("lites");
        foreach (SurfaceRow each in surfaces.DistinctBy(surface => surface.Lite))
        {
            json.WriteStartObject();
            json.WriteNumber("lite", each.Lite);
            json.WriteNumber("lite_load_pa", each.LiteLoadPa);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("surfaces");
        foreach (SurfaceRow each in surfaces)
        {
            json.WriteStartObject();
            json.WriteNumber("surface", each.Surface);
            json.WriteNumber("lite", each.Lite);
            json.WriteNumber("peak_stress_pa", each.PeakStressPa);
            json.WriteNumber("rcss_pa", each.RcssPa);
            json.WriteNumber("risk_share", each.RiskShare);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
