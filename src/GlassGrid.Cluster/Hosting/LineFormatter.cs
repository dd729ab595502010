using System.Globalization;
using GlassGrid.Studies.Input;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Writes each log entry as one line, which a study's names cannot break, with the time in UTC.</summary>
internal sealed class LineFormatter(TimeProvider time) : ConsoleFormatter(nameof(LineFormatter))
{
    private const int LongestLine = 600;

    public static void AddTo(ILoggingBuilder logging, bool verbose) => logging
        .SetMinimumLevel(verbose ? LogLevel.Information : LogLevel.Critical)
        .AddFilter("GlassGrid", verbose ? LogLevel.Debug : LogLevel.Information)
        .AddFilter("Orleans.Runtime.MembershipService", verbose ? LogLevel.Information : LogLevel.Error)
        .AddConsoleFormatter<LineFormatter, ConsoleFormatterOptions>()
        .AddConsole(options =>
        {
            options.FormatterName = nameof(LineFormatter);
            options.LogToStandardErrorThreshold = LogLevel.Trace;
        });

    public override void Write<TState>(in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        string level = logEntry.LogLevel switch
        {
            LogLevel.Warning => "warning: ",
            > LogLevel.Warning => "error: ",
            _ => "",
        };
        string cause = logEntry.Exception is { } error ? $" ({error.GetBaseException().Message})" : "";
        string text = Problem.Harmless(logEntry.Formatter(logEntry.State, logEntry.Exception) + cause);
        if (text.Length > LongestLine)
        {
            text = text[..LongestLine] + "...";
        }

        string timestamp = time.GetUtcNow().ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        textWriter.WriteLine($"{timestamp} {level}{text}");
    }
}
