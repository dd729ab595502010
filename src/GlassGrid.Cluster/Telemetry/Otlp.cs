using System.Collections;
using System.Runtime.CompilerServices;
using GlassGrid.Cluster.Runs;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OpenTelemetry;
using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>Exports each signal that OpenTelemetry's standard environment variables ask for, and no other.</summary>
internal static class Otlp
{
    private const int FlushMilliseconds = 3000;

    private enum Signal
    {
        Traces,
        Metrics,
        Logs,
    }

    public static bool IsAskedFor => Enum.GetValues<Signal>().Any(Wants);

    /// <summary>Call it only if <see cref="IsAskedFor"/>, so that other runs do not load the exporters.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Export(IHostApplicationBuilder host, SiloContext silo)
    {
        // The rest of the environment stays out of the configuration, where Orleans and Kestrel would act on it.
        host.Configuration.AddInMemoryCollection(Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            .Select(variable => KeyValuePair.Create((string)variable.Key, (string?)variable.Value))
            .Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal)));
        OpenTelemetryBuilder telemetry = host.Services.AddOpenTelemetry().ConfigureResource(resource => resource
            .AddService("glassgrid", serviceVersion: StudyRun.ProgramVersion, serviceInstanceId: silo.Name)
            .AddEnvironmentVariableDetector());
        if (Wants(Signal.Traces))
        {
            telemetry.WithTracing(traces => traces
                .AddSource(Signals.Name)
                .AddOtlpExporter(nameof(Signal.Traces), VariablesOf(Signal.Traces).ApplyTo));
        }

        if (Wants(Signal.Metrics))
        {
            telemetry.WithMetrics(metrics => metrics
                .AddMeter(Signals.Meters)
                .AddOtlpExporter(nameof(Signal.Metrics), VariablesOf(Signal.Metrics).ApplyTo));
            host.Services.AddHostedService<CounterZeros>();
            if (silo.InCluster)
            {
                host.Services.AddHostedService<ClusterGauges>();
            }
        }

        if (Wants(Signal.Logs))
        {
            telemetry.WithLogging(
                logs => logs.AddOtlpExporter(nameof(Signal.Logs), VariablesOf(Signal.Logs).ApplyTo),
                options => options.IncludeFormattedMessage = true);
        }
    }

    /// <summary>
    /// Sends what is pending, for a host that ends with its process. A collector that is away delays it only briefly.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Task FlushAsync(IServiceProvider services) => Task.WhenAll(
        DedicatedThread.Run(() => services.GetService<TracerProvider>()?.ForceFlush(FlushMilliseconds)),
        DedicatedThread.Run(() => services.GetService<MeterProvider>()?.ForceFlush(FlushMilliseconds)),
        DedicatedThread.Run(() => services.GetService<LoggerProvider>()?.ForceFlush(FlushMilliseconds)));

    private static OtlpVariables VariablesOf(Signal signal) => new(signal.ToString().ToUpperInvariant());

    private static bool Wants(Signal signal)
    {
        if (Setting("SDK_DISABLED") == "true")
        {
            return false;
        }

        string name = signal.ToString().ToUpperInvariant();
        if (Setting($"{name}_EXPORTER") is { } exporters)
        {
            return exporters.Split(',', StringSplitOptions.TrimEntries).Contains("otlp");
        }

        return Setting("EXPORTER_OTLP_ENDPOINT") is not null || Setting($"EXPORTER_OTLP_{name}_ENDPOINT") is not null;
    }

    private static string? Setting(string name) =>
        Environment.GetEnvironmentVariable("OTEL_" + name)?.Trim().ToLowerInvariant() is { Length: > 0 } value ? value : null;
}
