using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>The load histories of a report. Each is plotted in the first section that uses it.</summary>
internal sealed class HistoryPlots
{
    private const int MaxPlotted = 12;

    private readonly Dictionary<string, List<HistoryRow>> _unplotted = [];

    public static async Task<HistoryPlots> ReadAsync(ReportSource source)
    {
        var plots = new HistoryPlots();
        await foreach (var row in source.Rows<HistoryRow>())
        {
            if (plots._unplotted.Count < MaxPlotted)
            {
                plots._unplotted.TryAdd(row.History, []);
            }

            // Every analysis that uses a history has its own copy of the points.
            if (plots._unplotted.TryGetValue(row.History, out var points) && (points.Count == 0 || row.Point > points[^1].Point))
            {
                points.Add(row);
            }
        }

        return plots;
    }

    /// <summary>Null if no case has a history.</summary>
    public Markup? Of(IReadOnlyCollection<string> histories, ReportSource source)
    {
        if (histories.Count == 0)
        {
            return null;
        }

        List<Markup> shown = [];
        foreach (string history in histories)
        {
            if (_unplotted.Remove(history, out var points))
            {
                Figure figure = HistoryFigure.Of(points, source.Units);
                shown.Add(source.Figures.Save(figure, figure.Description, "history", Path.GetFileNameWithoutExtension(history)));
            }
        }

        string cut = histories.Count > MaxPlotted ? $" The report plots only its first {MaxPlotted} histories." : "";
        return $"""
            <p>Under a load history, the load shown is its peak, and the duration is its whole length.{cut}</p>
            <div class="pair">{shown}</div>

            """;
    }
}
