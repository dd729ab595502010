using System.Globalization;
using System.Text;

namespace GlassGrid.Benchmarks.Runs;

/// <summary>A job for the command.</summary>
/// <param name="Name">What selects it on the command line.</param>
/// <param name="Title">What the table calls it.</param>
/// <param name="Repeats">How many runs the median is taken from.</param>
/// <param name="Prepare">Writes its inputs into an empty folder, and gives the command's arguments.</param>
internal sealed record Workload(string Name, string Title, int Repeats, Func<ScratchFolder, string[]> Prepare)
{
    public const string Million = "sizes-1m", Tenth = "sizes-100k";

    /// <summary>The sizes of a sweep run from a/b = 1 to 6 and, under this load, from q̂ = 25 to 890.</summary>
    private const string AtLoad = "load = \"2.1 kPa\"";

    private const string Resistance = "probability = 0.008\nrcss = \"24 MPa\"";

    private const string Annealed = "probability = 0.008";

    private const string Lite = "nominal_thickness = '6 mm'";
    private const string Laminate = "glazing = '4 mm + 0.76 mm pvb + 4 mm'";
    private const string Unit = "glazing = '6 mm + 12 mm gap + 4 mm'";

    private const string Plate = "plate --long 1600mm --short 1000mm --nominal-thickness 6mm --load 2.1kPa";

    public static IReadOnlyList<Workload> All { get; } =
    [
        new("plate", "`glassgrid plate`", 9, _ => Plate.Split(' ')),
        new("charts", "The 14 charts", 5, _ => Shipped("e1300-charts")),
        new(Tenth, "100,000 sizes at a given load", 3, folder => Sweep(folder, 400, 250, AtLoad)),
        new(Million, "A million sizes at a given load", 1, folder => Sweep(folder, 1000, 1000, AtLoad)),
        new("rcss-100k", "100,000 load resistances with RCSS", 3, folder => Sweep(folder, 400, 250, Resistance)),
        new("rcss-1m", "A million load resistances with RCSS", 1, folder => Sweep(folder, 1000, 1000, Resistance)),
        new("lite-200k", "200,000 sizes of one lite at a given load", 3, folder => Sweep(folder, 500, 400, AtLoad)),
        new("laminate-200k", "The same of a laminate", 3, folder => Sweep(folder, 500, 400, AtLoad, Laminate)),
        new("unit-200k", "The same of a double unit", 3, folder => Sweep(folder, 500, 400, AtLoad, Unit)),
        new("lite-lr-200k", "200,000 load resistances of one lite", 3, folder => Sweep(folder, 500, 400, Annealed)),
        new("laminate-lr-200k", "The same of a laminate", 3, folder => Sweep(folder, 500, 400, Annealed, Laminate)),
        new("unit-lr-200k", "The same of a double unit", 3, folder => Sweep(folder, 500, 400, Annealed, Unit)),
        new("one", "A study of one case", 5,
            folder => Study(folder, $"[sweep.one]\nlong = '2 m'\nshort = '1 m'\n{Lite}\n{AtLoad}")),
        new("laminate-chart", "A chart sheet of the laminate", 5, folder => Study(folder, $"[chart.sheet]\n{Laminate}")),
        new("unit-chart", "A chart sheet of the double unit", 5, folder => Study(folder, $"[chart.sheet]\n{Unit}")),
        new("fits", "`historical-fits` without bootstrap", 3, FitsWithoutBootstrap),
        new("bootstrap", "`historical-fits`", 1, _ => Shipped("historical-fits")),
        new("exact", "The 31 historical samples by the exact method, 1,000 replicates each", 1, FitStudies.Historical),
        new("hundred", "100 samples of 20 plates with an estimated RCSS, 199 replicates each", 1, FitStudies.Hundred),
        new("committee", "`committee-comparison`", 1, _ => Shipped("committee-comparison")),
        new("schedule", "A check of 10,000 openings of mixed make-ups", 3, MixedSchedule.Write) { Status = 4 },
        new("history", "One lite under a history of 100,000 rows", 3, History),
    ];

    /// <summary>The exit status that the command should end with.</summary>
    public int Status { get; init; }

    private static string[] Shipped(string study) => ["run", Repository.PathOf($"studies/{study}.toml")];

    /// <summary>The ranges meet only at one end, so no two sizes are the same, even turned round.</summary>
    private static string[] Sweep(ScratchFolder folder, int longs, int shorts, string given, string glass = Lite) =>
        Study(folder, $$"""
        [sweep.sizes]
        long = { from = "1.5 m", to = "3.6 m", steps = {{longs}} }
        short = { from = "0.6 m", to = "1.5 m", steps = {{shorts}} }
        {{glass}}
        {{given}}
        """);

    private static string[] Study(ScratchFolder folder, string text) => ["run", folder.Write("study.toml", text)];

    private static string[] FitsWithoutBootstrap(ScratchFolder folder)
    {
        IEnumerable<string> lines = File.ReadLines(Repository.PathOf("studies/historical-fits.toml")).Select(line =>
            line.StartsWith("[fit.", StringComparison.Ordinal) ? line + "\nbootstrap = 0"
            : line.Replace("file = \"", $"file = \"{Repository.PathOf("studies")}/", StringComparison.Ordinal));
        return ["run", folder.Write("study.toml", string.Join('\n', lines))];
    }

    /// <summary>Gusts and suction, ten rows a second.</summary>
    private static string[] History(ScratchFolder folder)
    {
        var random = new Random(1);
        var rows = new StringBuilder("time_s,load_pa\n");
        for (int row = 0; row < 100_000; row++)
        {
            double load = 300 + (900 * Math.Sin(row / 700.0)) + (800 * (random.NextDouble() - 0.5));
            rows.Append(CultureInfo.InvariantCulture, $"{row / 10.0},{load:F1}\n");
        }

        folder.Write("gusts.csv", rows.ToString());
        return ["run", folder.Write("study.toml", """
            [sweep.storm]
            history = "gusts.csv"
            long = "1.8 m"
            short = "1.2 m"
            nominal_thickness = "6 mm"
            """)];
    }
}
