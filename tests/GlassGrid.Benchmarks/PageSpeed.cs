using System.Diagnostics;
using GlassGrid.Benchmarks.Runs;
using Microsoft.Playwright;

namespace GlassGrid.Benchmarks;

/// <summary>How soon <c>glassgrid serve</c> answers, and how soon its first view shows a change.</summary>
internal static class PageSpeed
{
    private const int Sizes = 40;

    /// <summary>From a change of the long side to the end of the frame that shows its answer.</summary>
    private const string Redraw = """
        text => new Promise(done => {
          const view = document.getElementById('view-lite');
          const field = document.getElementById('lite-long');
          const start = performance.now();
          const watcher = new MutationObserver(() => {
            if (view.ariaBusy === 'false') {
              watcher.disconnect();
              requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
            }
          });
          watcher.observe(view, { attributeFilter: ['aria-busy'] });
          field.value = text;
          field.dispatchEvent(new Event('input'));
        })
        """;

    private static readonly (string Name, string Keys)[] Lites =
    [
        ("A 6 mm lite's probability", "nominal_thickness=6mm&load=2kPa"),
        ("Its resistance, tempered", "nominal_thickness=6mm&probability=0.008&rcss=69MPa"),
        ("A laminated unit's resistance", "glazing=6mm%2B12mm+gap%2B4mm%2B0.76mm+pvb%2B4mm&probability=0.008"),
    ];

    public static async Task RunAsync()
    {
        string chromium = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists) ?? throw new BenchmarkException("This benchmark needs chromium on the PATH.");
        var start = new ProcessStartInfo(WholeRuns.Command, ["serve", "--port", "0"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process server = Process.Start(start)!;
        try
        {
            string address = await server.StandardOutput.ReadLineAsync()
                ?? throw new BenchmarkException(await server.StandardError.ReadToEndAsync());
            await PrintAsync(address, chromium);
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task PrintAsync(string address, string chromium)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using IPlaywright driver = await Playwright.CreateAsync();
        await using IBrowser browser =
            await driver.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--disable-gpu", "--no-proxy-server"] });
        Console.WriteLine("| Case | `/api/plate` (target 10 ms) | The view redrawn (target 100 ms) |\n|---|--:|--:|");
        foreach ((string name, string keys) in Lites)
        {
            string answer = await MeasureAsync(async side =>
            {
                long began = Stopwatch.GetTimestamp();
                await client.GetStringAsync($"{address}api/plate?long={side}&short=1200mm&{keys}");
                return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
            });
            IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1280, Height = 1200 } });
            await page.GotoAsync($"{address}#lite?long=2m&short=1200mm&{keys}");
            await page.Locator(".contours polyline").First.WaitForAsync();
            string redraw = await MeasureAsync(side => page.EvaluateAsync<double>(Redraw, side));
            await page.CloseAsync();
            Console.WriteLine($"| {name} | {answer} | {redraw} |");
        }
    }

    /// <summary>
    /// The median, and the 95th percentile in brackets. The sizes that warm the cells are not those that are timed.
    /// </summary>
    private static async Task<string> MeasureAsync(Func<string, Task<double>> millisecondsOf)
    {
        for (int size = 0; size <= Sizes; size++)
        {
            await millisecondsOf($"{1600 + (20 * size)}mm");
        }

        List<double> times = [];
        for (int size = 0; size < Sizes; size++)
        {
            times.Add(await millisecondsOf($"{1610 + (20 * size)}mm"));
        }

        times.Sort();
        return $"{times[Sizes / 2]:F1} ms ({times[(Sizes * 95 / 100) - 1]:F1})";
    }
}
