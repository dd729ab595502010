using GlassGrid.Testing.Coverage;

namespace GlassGrid.Benchmarks;

/// <summary>The tables of coverage in docs/fitting.md. They are seeded, so a count always gives the same figures.</summary>
internal static class CoverageTables
{
    private const string Sizes = "sizes";

    /// <summary>A fit without replicates is cheap, so the table of sizes takes this many times the count.</summary>
    private const int MoreForSizes = 5;

    private static readonly (Claim Claim, string Title)[] Columns =
    [
        (Claim.ModulusHeld, "m"),
        (Claim.ThirdParameterHeld, "RCSS, n or spread"),
        (Claim.LoadHeld, "Load"),
        (Claim.LowerLoadHeld, "Lower bound alone"),
        (Claim.ProbabilityHeld, "Probability"),
        (Claim.ThicknessHeld, "Thickness"),
        (Claim.KsBelowATenth, "KS p ≤ 0.1"),
        (Claim.AdBelowATenth, "AD p ≤ 0.1"),
        (Claim.KsBelowAHalf, "KS p ≤ 0.5"),
        (Claim.AdBelowAHalf, "AD p ≤ 0.5"),
        (Claim.LoadUnbounded, "Load unbounded"),
        (Claim.Refused, "No fit"),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. CoverageCase.All.Select(one => one.Name), Sizes];

    public static void Print(int count, string[] names)
    {
        if (names.Except(Names).FirstOrDefault() is { } unknown)
        {
            throw new BenchmarkException($"No case is named {unknown}. They are {string.Join(", ", Names)}.");
        }

        IReadOnlyList<string> chosen = names.Length > 0 ? names : Names;
        CoverageCase[] cases = [.. chosen.Where(name => name != Sizes).Select(CoverageCase.Named)];
        if (cases.Length > 0)
        {
            PrintCases(cases, count);
        }

        if (chosen.Contains(Sizes))
        {
            PrintSizes(MoreForSizes * count);
        }
    }

    private static void PrintCases(CoverageCase[] cases, int count)
    {
        PrintHead(count, "Case", [.. Columns.Select(column => column.Title), "CPU time"]);
        foreach (CoverageCase one in cases)
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            IReadOnlyDictionary<Claim, double> shares = CoverageTrials.Measure(one, count);
            TimeSpan spent = Environment.CpuUsage.TotalTime - before;
            IEnumerable<string> cells =
                Columns.Select(column => shares.TryGetValue(column.Claim, out double share) ? Percent(share) : "");
            PrintRow(one.Title, [.. cells, $"{spent.TotalSeconds:F0} s"]);
        }

        Console.WriteLine();
    }

    private static void PrintSizes(int count)
    {
        int[] sizes = [5, 10, 20, 50];
        SampleSizeTrials[] trials = [.. sizes.Select(plates => new SampleSizeTrials(plates, count))];
        PrintHead(count, "Plates in a sample", [.. sizes.Select(plates => $"{plates}")]);
        PrintRow("The 90 % interval holds m", trials.Select(size => Percent(size.ModulusHeld())));
        PrintRow("Two samples get `pooling_p` < 0.05", trials.Select(size => Percent(size.PoolingRejected())));
        PrintRow("Some specimen is flagged as an outlier", trials.Select(size => Percent(size.OutlierFlagged())));
    }

    private static void PrintHead(int count, string first, string[] titles)
    {
        Console.WriteLine(
            $"Per cent of {count:N0} trials. At 90 % the standard error is {Percent(Math.Sqrt(0.9 * 0.1 / count))}.\n");
        PrintRow(first, titles);
        Console.WriteLine("|---|" + string.Concat(titles.Select(_ => "--:|")));
    }

    private static void PrintRow(string first, IEnumerable<string> cells) =>
        Console.WriteLine($"| {first} | {string.Join(" | ", cells)} |");

    private static string Percent(double share) => $"{100 * share:F1}";
}
