using System.Collections.Concurrent;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace GlassGrid.Cli.Tests.Cluster;

[Long]
public sealed class ObservationTests : IDisposable
{
    private readonly Lab _lab = new();
    private readonly HttpListener _collector = new();
    private readonly HttpClient _web = new(new HttpClientHandler { UseProxy = false });

    /// <summary>By signal. Protobuf leaves text as it is, after a byte that gives its length.</summary>
    private readonly ConcurrentDictionary<string, string> _received = new();
    private readonly ConcurrentBag<string> _withTenant = [];

    [Fact]
    public async Task A_silo_exports_its_signals_and_serves_health_and_the_dashboard_apart()
    {
        StartCollector();
        (int health, int dashboard) = (Ports.Free(), Ports.Free());
        await _lab.StartAsync(silos: 1, workers: 1, "--health-port", $"{health}", "--dashboard-port", $"{dashboard}");

        string id = await _lab.SubmitAsync(LongStudy.Short);

        await UntilReceivedAsync("traces", "\u0005study", "\u0008analysis", "\u0004unit", id);
        await UntilReceivedAsync(
            "metrics",
            "glassgrid.cases", "glassgrid.solves", "glassgrid.newton.iterations", "glassgrid.reuse.cases", "glassgrid.queue");
        await UntilReceivedAsync("logs", $"Run {id} is done");
        Assert.All(_received.Values, signal => Assert.DoesNotContain("s3cret", signal, StringComparison.Ordinal));
        Assert.Equal(HttpStatusCode.OK, await GetAsync(health, "health/ready"));
        Assert.Equal(HttpStatusCode.NotFound, await GetAsync(health, "DashboardCounters"));
        Assert.Equal(HttpStatusCode.OK, await GetAsync(health, "metrics"));
        Assert.Equal(HttpStatusCode.NotFound, await GetAsync(dashboard, "metrics"));
        Assert.Equal(HttpStatusCode.OK, await GetAsync(dashboard, "DashboardCounters"));

        _lab.Redis.Dispose();
        await _lab.UntilAsync(async () => await GetAsync(health, "health/ready") == HttpStatusCode.ServiceUnavailable);
        Assert.Equal(HttpStatusCode.OK, await GetAsync(health, "health/live"));
    }

    [Fact]
    public async Task A_dashboard_gets_the_counters_and_samples_of_a_silo_that_ran_before_it()
    {
        Silo earlier = (await _lab.StartAsync(silos: 1))[0];
        int dashboard = Ports.Free();
        await _lab.AddSiloAsync(workers: 0, "--dashboard-port", $"{dashboard}");

        await _lab.UntilAsync(async () =>
        {
            JsonArray hosts = (await GetJsonAsync(dashboard, "DashboardCounters"))["hosts"]!.AsArray();
            string? address = hosts.Select(host => (string)host!["siloAddress"]!)
                .FirstOrDefault(name => name.StartsWith($"{earlier.Name}@", StringComparison.Ordinal));
            return address is not null
                && (await GetJsonAsync(dashboard, $"SiloProperties/{address}"))["orleansVersion"] is not null
                && (await GetJsonAsync(dashboard, $"SiloCounters/{address}")).AsArray().Count > 0
                && (await GetJsonAsync(dashboard, $"HistoricalStats/{address}")).AsArray().Count(stats => stats is not null) > 2;
        });
    }

    [Fact]
    public async Task A_local_run_sends_the_signals_asked_for_before_it_ends()
    {
        StartCollector();
        _lab.Environment["OTEL_METRICS_EXPORTER"] = "none";
        _lab.Desk.Write("study.toml", LongStudy.Short);

        (await _lab.RunAsync("run", "study.toml")).Expect(0);

        Assert.Equal(["/v1/logs", "/v1/traces"], _received.Keys.Order());
        Assert.Contains("\u0005study", _received["/v1/traces"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Each_signal_follows_its_own_variables_and_a_local_run_logs_only_its_own_events()
    {
        StartCollector();
        string collector = _lab.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"]!;
        _lab.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "grpc";
        foreach (string signal in (string[])["TRACES", "METRICS", "LOGS"])
        {
            _lab.Environment[$"OTEL_EXPORTER_OTLP_{signal}_ENDPOINT"] = collector + signal;
            _lab.Environment[$"OTEL_EXPORTER_OTLP_{signal}_PROTOCOL"] = "http/protobuf";
        }

        _lab.Environment["OTEL_EXPORTER_OTLP_LOGS_HEADERS"] = "tenant=glass";
        _lab.Environment["OTEL_EXPORTER_OTLP_LOGS_TIMEOUT"] = "soon";
        _lab.Desk.Write("study.toml", LongStudy.Short);

        Outcome run = (await _lab.RunAsync("run", "study.toml")).Expect(0);

        Assert.Equal(["/LOGS", "/METRICS", "/TRACES"], _received.Keys.Order());
        Assert.Equal(["/LOGS"], _withTenant.Distinct());
        Assert.Contains("OTEL_EXPORTER_OTLP_LOGS_TIMEOUT is ignored", run.Error, StringComparison.Ordinal);
        Assert.Contains("glassgrid.retries", _received["/METRICS"], StringComparison.Ordinal);
        Assert.Contains("Run local is done", _received["/LOGS"], StringComparison.Ordinal);
        Assert.DoesNotContain("Orleans", _received["/LOGS"], StringComparison.Ordinal);
    }

    public void Dispose()
    {
        _lab.Dispose();
        _collector.Close();
        _web.Dispose();
    }

    private async Task<HttpStatusCode> GetAsync(int port, string path)
    {
        using HttpResponseMessage response = await _web.GetAsync(
            $"http://127.0.0.1:{port}/{path}", TestContext.Current.CancellationToken);
        return response.StatusCode;
    }

    private async Task<JsonNode> GetJsonAsync(int port, string path) =>
        JsonNode.Parse(await _web.GetStringAsync($"http://127.0.0.1:{port}/{path}", TestContext.Current.CancellationToken))!;

    private Task UntilReceivedAsync(string signal, params string[] texts) => _lab.UntilAsync(
        () => Task.FromResult(texts.All(_received.GetValueOrDefault($"/v1/{signal}", "").Contains)));

    private void StartCollector()
    {
        string address = $"http://127.0.0.1:{Ports.Free()}/";
        _collector.Prefixes.Add(address);
        _collector.Start();
        _lab.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = address;
        _lab.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        _lab.Environment["OTEL_METRIC_EXPORT_INTERVAL"] = "1000";
        _lab.Environment["NO_PROXY"] = _lab.Environment["no_proxy"] = "127.0.0.1";
        _ = Task.Run(async () =>
        {
            while (_collector.IsListening)
            {
                HttpListenerContext http = await _collector.GetContextAsync();
                using var reader = new StreamReader(http.Request.InputStream, Encoding.Latin1);
                string body = await reader.ReadToEndAsync();
                _received.AddOrUpdate(http.Request.Url!.AbsolutePath, body, (_, earlier) => earlier + body);
                if (http.Request.Headers["tenant"] == "glass")
                {
                    _withTenant.Add(http.Request.Url.AbsolutePath);
                }

                http.Response.Close();
            }
        });
    }
}
