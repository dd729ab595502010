using System.Globalization;
using OpenTelemetry.Exporter;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>
/// The variables of one signal, such as OTEL_EXPORTER_OTLP_TRACES_ENDPOINT. The SDK reads them only in UseOtlpExporter, which
/// exports all three signals whether they are wanted or not.
/// </summary>
/// <param name="signal">TRACES, METRICS or LOGS.</param>
internal sealed class OtlpVariables(string signal)
{
    /// <summary>Overrides the common settings. A value that makes no sense is ignored with a warning.</summary>
    public void ApplyTo(OtlpExporterOptions options)
    {
        Apply("PROTOCOL", "grpc or http/protobuf", text => ProtocolOf(text), protocol => options.Protocol = protocol);
        Apply("COMPRESSION", "gzip or none", text => CompressionOf(text), compression => options.Compression = compression);
        Apply("TIMEOUT", "a number of milliseconds", text => MillisecondsOf(text), time => options.TimeoutMilliseconds = time);
        if (ValueOf("HEADERS") is { } headers)
        {
            options.Headers = headers;
        }

        if (ValueOf("ENDPOINT") is not { } address)
        {
            return;
        }

        if (Uri.TryCreate(address, UriKind.Absolute, out Uri? endpoint) && endpoint.Scheme is "http" or "https")
        {
            options.Endpoint = endpoint;
        }
        else
        {
            Warn("ENDPOINT", "an http or https URL");
        }
    }

    private static OtlpExportProtocol? ProtocolOf(string text) => text.ToLowerInvariant() switch
    {
        "grpc" => OtlpExportProtocol.Grpc,
        "http/protobuf" => OtlpExportProtocol.HttpProtobuf,
        _ => null,
    };

    private static OtlpExportCompression? CompressionOf(string text) => text.ToLowerInvariant() switch
    {
        "gzip" => OtlpExportCompression.GZip,
        "none" => OtlpExportCompression.None,
        _ => null,
    };

    private static int? MillisecondsOf(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int milliseconds) && milliseconds > 0 ? milliseconds : null;

    private void Apply<T>(string setting, string expected, Func<string, T?> parse, Action<T> set)
        where T : struct
    {
        if (ValueOf(setting) is not { } text)
        {
            return;
        }

        if (parse(text) is { } value)
        {
            set(value);
        }
        else
        {
            Warn(setting, expected);
        }
    }

    private void Warn(string setting, string expected) =>
        Console.Error.WriteLine($"warning: {NameOf(setting)} is ignored, since it is not {expected}");

    private string NameOf(string setting) => $"OTEL_EXPORTER_OTLP_{signal}_{setting}";

    private string? ValueOf(string setting) =>
        Environment.GetEnvironmentVariable(NameOf(setting))?.Trim() is { Length: > 0 } value ? value : null;
}
