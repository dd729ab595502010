using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>A real Prometheus on loopback with the shipped alert rules. A test is skipped where there is none.</summary>
internal sealed class PrometheusServer : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly HttpClient _web = new(new HttpClientHandler { UseProxy = false });
    private readonly string _address = $"127.0.0.1:{Ports.Free()}";
    private Process? _process;

    /// <summary>Runs promtool, and fails with its words unless it is content.</summary>
    public static async Task ExpectOfToolAsync(string input, params string[] arguments)
    {
        var start = new ProcessStartInfo(Find("promtool"), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process tool = Process.Start(start)!;
        Task<string[]> said = Task.WhenAll(tool.StandardOutput.ReadToEndAsync(), tool.StandardError.ReadToEndAsync());
        await tool.StandardInput.WriteAsync(input);
        tool.StandardInput.Close();
        await tool.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.True(tool.ExitCode == 0, string.Concat(await said));
    }

    public void Start(int healthPort)
    {
        string configuration = _folder.Write("prometheus.yaml", $$"""
            global: { scrape_interval: 1s, evaluation_interval: 1s }
            rule_files: ['{{Repository.PathOf("deploy/alerts.yaml")}}']
            scrape_configs:
              - job_name: glassgrid
                static_configs: [{ targets: ['127.0.0.1:{{healthPort}}'] }]
            """);
        string[] arguments =
        [
            $"--config.file={configuration}", $"--storage.tsdb.path={_folder.PathOf("data")}",
            $"--web.listen-address={_address}", "--log.level=error",
        ];
        _process = Process.Start(Find("prometheus"), arguments);
    }

    /// <summary>The value of an expression's one series. Null if it has none, or while the server is starting.</summary>
    public async Task<double?> QueryAsync(string expression)
    {
        Assert.False(_process!.HasExited, "prometheus did not start.");
        try
        {
            string json = await _web.GetStringAsync($"http://{_address}/api/v1/query?query={Uri.EscapeDataString(expression)}");
            JsonNode? series = JsonNode.Parse(json)!["data"]!["result"]!.AsArray().SingleOrDefault();
            return series is null ? null : double.Parse((string)series["value"]![1]!, CultureInfo.InvariantCulture);
        }
        catch (HttpRequestException error) when (error.StatusCode != System.Net.HttpStatusCode.BadRequest)
        {
            return null;
        }
    }

    public void Dispose()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _web.Dispose();
        _folder.Dispose();
    }

    private static string Find(string name)
    {
        string? program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(place => Path.Combine(place, name)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(
            program is null, $"{name} is not on the PATH. Install it (Debian: prometheus) to test metrics and alerts.");
        return program;
    }
}
