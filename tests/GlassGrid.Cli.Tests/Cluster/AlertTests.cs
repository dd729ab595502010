namespace GlassGrid.Cli.Tests.Cluster;

[Long]
public sealed class AlertTests
{
    [Fact]
    public Task Each_alert_fires_for_its_cause_and_not_before() =>
        PrometheusServer.ExpectOfToolAsync("", "test", "rules", Repository.PathOf("tests/data/alerts.test.yaml"));

    [Fact]
    public async Task A_failed_night_fails_the_check_moves_the_metrics_and_raises_an_alert()
    {
        using var prometheus = new PrometheusServer();
        using var lab = new Lab();
        int health = Ports.Free();
        prometheus.Start(health);
        await lab.StartAsync(silos: 1, workers: 1, "--health-port", $"{health}");
        string id = await lab.SubmitAsync(LongStudy.Short, "nightly", "--cron", "*/2 * * * * *");
        string ofSchedule = $"{{schedule='{id}'}}";

        await UntilAsync($"glassgrid_schedule_last_success_seconds{ofSchedule} > time() - 600");
        await UntilAsync($"abs(glassgrid_schedule_next_due_seconds{ofSchedule} - time()) < 600");
        Assert.Equal(2, await prometheus.QueryAsync("count(glassgrid_retries_total == 0)"));
        Assert.Equal(0, await prometheus.QueryAsync("glassgrid_runs_total{outcome='failed'}"));
        Assert.Equal(0, await prometheus.QueryAsync("glassgrid_troubles{cause='run_stalled'}"));
        Assert.Equal(0, await prometheus.QueryAsync("glassgrid_troubles{cause='certificate'}"));
        Assert.Equal(1, await prometheus.QueryAsync("glassgrid_silo_ready"));
        Assert.Equal("All is well.\n", (await lab.RunAsync("status", "--check")).Expect(0).Output);
        await PrometheusServer.ExpectOfToolAsync(await OwnMetricsAsync(health), "check", "metrics");

        File.WriteAllText(Directory.GetFiles(lab.Shared(id).PathOf(".glassgrid/inputs")).Single(), "damaged");

        await UntilAsync($"ALERTS{{alertname='GlassGridScheduleFailed', alertstate='firing', schedule='{id}'}}");
        await UntilAsync("ALERTS{alertname='GlassGridRunFailed', alertstate='firing'}");
        string failed = $"the last run of schedule {id} failed";
        Assert.StartsWith(failed, (await lab.RunAsync("status", "--check")).Expect(1).Output, StringComparison.Ordinal);
        Assert.Contains($"warning: {failed}", (await lab.RunAsync("status")).Expect(0).Error, StringComparison.Ordinal);

        // A due time that stayed behind would make a cancelled schedule overdue for ever.
        (await lab.RunAsync("cancel", id)).Expect(0);
        await UntilAsync("absent(glassgrid_schedule_next_due_seconds) and on () up == 1");

        Task UntilAsync(string expression) => lab.UntilAsync(async () => await prometheus.QueryAsync(expression) is not null);
    }

    [Fact]
    public async Task The_check_fails_without_a_silo_and_without_Redis()
    {
        using var lab = new Lab();
        await lab.StartAsync(silos: 0);
        Assert.Equal("no silo is running\n", (await lab.RunAsync("status", "--check")).Expect(1).Output);

        lab.Redis.Dispose();

        Assert.Contains(
            "cannot reach Redis", (await lab.RunAsync("status", "--check")).Expect(1).Output, StringComparison.Ordinal);
    }

    /// <summary>Without the runtime's, whose names are not GlassGrid's to choose.</summary>
    private static async Task<string> OwnMetricsAsync(int port)
    {
        using var web = new HttpClient(new HttpClientHandler { UseProxy = false });
        string text = await web.GetStringAsync($"http://127.0.0.1:{port}/metrics", TestContext.Current.CancellationToken);
        string[] own = [.. text.Split('\n').Where(line => line.Contains("glassgrid_", StringComparison.Ordinal))];
        Assert.NotEmpty(own);
        return string.Join('\n', own) + "\n";
    }
}
