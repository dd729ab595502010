using System.Diagnostics;
using GlassGrid.Cluster.Runs;
using GlassGrid.Studies.Analyses;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>The spans of one run: the study, its analyses within it, and their units, on whichever silo, within those.</summary>
internal sealed class RunTrace(string id) : IDisposable
{
    private readonly Activity? _study = Start("study", null)?.SetTag("glassgrid.run", id);
    private readonly Dictionary<Analysis, Activity?> _analyses = [];

    public static Activity? Unit(Lease lease) => lease.Trace is null
        ? null
        : Start("unit", lease.Trace)?.SetTag("glassgrid.unit", lease.Unit).SetTag("glassgrid.worker", lease.Worker);

    /// <summary>Opens the analysis's span if need be, and gives its W3C ID.</summary>
    public string? Enter(Analysis analysis)
    {
        if (!_analyses.TryGetValue(analysis, out Activity? span))
        {
            span = Start("analysis", _study?.Id)
                ?.SetTag("glassgrid.kind", analysis.Kind)
                .SetTag("glassgrid.analysis", analysis.Name)
                .SetTag("glassgrid.cases", analysis.Cases);
            _analyses[analysis] = span;
        }

        return span?.Id;
    }

    public void Leave(Analysis analysis)
    {
        _analyses.Remove(analysis, out Activity? span);
        span?.Dispose();
    }

    public IDisposable? Publishing() => Start("publish", _study?.Id);

    public void End(long cases, string? error) =>
        _study?.SetTag("glassgrid.cases", cases)
            .SetStatus(error is null ? ActivityStatusCode.Ok : ActivityStatusCode.Error, error);

    public void Dispose()
    {
        foreach (Activity? span in _analyses.Values.Append(_study))
        {
            span?.Dispose();
        }
    }

    /// <summary>A span outlives the grain call that opens it, so it takes no parent from that call and is none to it.</summary>
    private static Activity? Start(string name, string? parent)
    {
        Activity? current = Activity.Current;
        Activity.Current = null;
        Activity? span = Signals.Spans.StartActivity(name, ActivityKind.Internal, parent);
        Activity.Current = current;
        return span;
    }
}
