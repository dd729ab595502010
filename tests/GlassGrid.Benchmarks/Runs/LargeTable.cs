using System.Diagnostics;

namespace GlassGrid.Benchmarks.Runs;

/// <summary>What the page asks of a table of ten million rows, from <c>glassgrid serve</c> as a process.</summary>
internal static class LargeTable
{
    private const string Study = """
        title = "Ten million lites"
        [sweep.lites]
        parameters = "e1300"
        long = { from = "1.5 m", to = "3 m", steps = 250 }
        short = { from = "0.8 m", to = "1.5 m", steps = 200 }
        nominal_thickness = ["6 mm", "8 mm", "10 mm", "12 mm"]
        load = { from = "0.5 kPa", to = "4 kPa", steps = 50 }
        """;

    private static readonly (string Title, string Path, string Query, int Repeats)[] Questions =
    [
        ("The columns", "table", "", 5),
        ("The first page", "rows", "", 5),
        ("A page, sorted", "rows", "sort=probability&order=descending", 5),
        ("A page from the middle, sorted", "rows", "sort=probability&after=5012345", 5),
        ("A page, with two filters, sorted", "rows", "where.probability=0.007..0.008&where.load_pa=>2kPa&sort=deflection_m", 5),
        ("A plot of every row", "plot", "x=peak_stress_pa&y=probability&yscale=log", 5),
        ("A download of 250,000 rows, sorted", "csv", "where.case=<=250000&sort=probability", 1),
        ("A download of every row", "csv", "", 1),
    ];

    /// <param name="kept">A folder that keeps the table for the next time; null for none.</param>
    public static async Task RunAsync(string? kept)
    {
        using var scratch = new ScratchFolder();
        string folder = kept ?? scratch.PathOf("results");
        if (!File.Exists(Path.Combine(folder, "manifest.json")))
        {
            var run = ChildProcess.Run(new(WholeRuns.Command, ["run", scratch.Write("study.toml", Study), "--out", folder]));
            if (run.Status != 0)
            {
                throw new BenchmarkException($"The sweep ended with status {run.Status}:\n{run.Output}");
            }
        }

        string[] arguments = ["serve", "--port", "0", "--results", folder];
        var start =
            new ProcessStartInfo(WholeRuns.Command, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using Process server = Process.Start(start)!;
        try
        {
            string address =
                await server.StandardOutput.ReadLineAsync() ?? throw new BenchmarkException("The server did not start.");
            Console.WriteLine(
                $"The table has {new FileInfo(Path.Combine(folder, "tables", "sweeps.parquet")).Length / 1e6:F0} MB.\n");
            await MeasureAsync(server, new(address));
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    private static async Task MeasureAsync(Process server, Uri address)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        Console.WriteLine("| Request | Time | Server's CPU time | Answer | Server's peak memory so far |\n|---|--:|--:|--:|--:|");
        foreach ((string title, string path, string query, int repeats) in Questions)
        {
            TimeSpan cpuBefore = server.TotalProcessorTime;
            List<double> seconds = [];
            long bytes = 0;
            for (int i = 0; i < repeats; i++)
            {
                long began = Stopwatch.GetTimestamp();
                bytes = await LengthOfAsync(client, $"api/results/{path}?folder=&table=sweeps&{query}");
                seconds.Add(Stopwatch.GetElapsedTime(began).TotalSeconds);
            }

            server.Refresh();
            double median = seconds.Order().ElementAt(repeats / 2);
            double cpu = (server.TotalProcessorTime - cpuBefore).TotalSeconds / repeats;
            Console.WriteLine(
                $"| {title} | {median:F2} s | {cpu:F2} s | {bytes / 1e3:N0} kB | {server.PeakWorkingSet64 / 1e6:F0} MB |");
        }
    }

    private static async Task<long> LengthOfAsync(HttpClient client, string path)
    {
        await using Stream answer = await client.GetStreamAsync(path);
        byte[] buffer = new byte[1 << 16];
        long length = 0;
        while (await answer.ReadAsync(buffer) is > 0 and var read)
        {
            length += read;
        }

        return length;
    }
}
