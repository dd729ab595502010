using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OpenTelemetry.Metrics;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>The same metrics that go out over OTLP, for Prometheus to scrape.</summary>
internal static class Prometheus
{
    public const string Path = "/metrics";

    public static void AddTo(IHostApplicationBuilder host)
    {
        host.Services.AddOpenTelemetry().WithMetrics(metrics => metrics
            .AddMeter(Signals.Meters)
            .AddPrometheusExporter(options =>
            {
                options.ScopeInfoEnabled = false;
                options.TargetInfoEnabled = false;
            }));
        host.Services.AddHostedService<CounterZeros>().AddHostedService<ClusterGauges>();
    }
}
