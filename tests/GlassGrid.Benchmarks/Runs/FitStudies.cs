using System.Globalization;
using System.Text;
using GlassGrid.Strength.Fitting;
using GlassGrid.Testing.Coverage;

namespace GlassGrid.Benchmarks.Runs;

/// <summary>Studies that time fits by the exact method. Each writes its inputs, and gives the command's arguments.</summary>
internal static class FitStudies
{
    /// <summary>Every sample in studies/data, fitted alone. Bove's fritted plates have no measured RCSS.</summary>
    public static string[] Historical(ScratchFolder folder)
    {
        var study = new StringBuilder("[material]\nmodulus = \"10.4e6 psi\"\n");
        foreach (DataRow sample in Repository.Csv(Repository.PathOf("studies/data/samples.csv")))
        {
            string name = sample.Text("sample");
            study.Append(CultureInfo.InvariantCulture, $"""

                [sample.{name}]
                file = "published:specimens/{name}.csv"
                long = "{sample["long_in"]} in"
                short = "{sample["short_in"]} in"
                thickness = "{sample["thickness_in"]} in"

                [fit.{name}]
                samples = ["{name}"]
                method = "exact"
                bootstrap = 1000
                {(name.StartsWith("WHS", StringComparison.Ordinal) ? "rcss = \"estimate\"" : "")}

                """);
        }

        return ["run", folder.Write("study.toml", study.ToString())];
    }

    /// <summary>
    /// Simulated heat-strengthened plates. Times are rounded as a laboratory's are, so no two rates are quite the same.
    /// </summary>
    public static string[] Hundred(ScratchFolder folder)
    {
        Lite lite = CoverageCase.Tested;
        var simulator = new BreakageSimulator(new(lite), FlawParameters.E1300 with { RcssPa = 24e6 });
        var random = new Random(1);
        var study = new StringBuilder();
        for (int number = 1; number <= 100; number++)
        {
            folder.Write($"s{number}.csv", Table(simulator.Sample(random, 20, CoverageCase.QuickPaS)));
            study.Append(CultureInfo.InvariantCulture, $"""

                [sample.s{number}]
                file = "s{number}.csv"
                long = "{lite.LongM} m"
                short = "{lite.ShortM} m"
                thickness = "{lite.ThicknessM} m"

                [fit.s{number}]
                samples = ["s{number}"]
                method = "exact"
                rcss = "estimate"
                bootstrap = 199

                """);
        }

        return ["run", folder.Write("study.toml", study.ToString())];
    }

    private static string Table(TestSample sample)
    {
        var rows = new StringBuilder("failure_load_pa,failure_time_s,origin_x_m,origin_y_m\n");
        foreach (Specimen plate in sample.Specimens)
        {
            LoadHistory ramp = plate.History!;
            FractureOrigin? origin = plate.Origin;
            rows.Append(CultureInfo.InvariantCulture, $"{ramp.PeakPa:F0},{ramp.DurationS:F1},{origin?.XM:F3},{origin?.YM:F3}\n");
        }

        return rows.ToString();
    }
}
