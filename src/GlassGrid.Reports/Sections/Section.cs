using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;

namespace GlassGrid.Reports.Sections;

/// <summary>Of several leads, those that call for action come first.</summary>
internal sealed record Lead(Markup Body, bool CallsForAction);

/// <summary>The report on one analysis. <c>Finding</c> is a plain sentence or two for the top of the page.</summary>
internal sealed record Section(string Finding, Markup Body)
{
    /// <summary>What opens the section itself. It goes further than the finding, and does not repeat it.</summary>
    public string Detail { get; init; } = "";

    /// <summary>A verdict with its figure. The first that a report has opens it, and any other opens its own section.</summary>
    public Markup? Verdict { get; init; }

    /// <summary>A check's failures, which stand before all else in the report.</summary>
    public Lead? Lead { get; init; }

    /// <summary>Calculation sheets, which close the report, so that its first pages can be printed without them.</summary>
    public Markup? Sheets { get; init; }

    public IReadOnlyList<Repeats> Repeats { get; init; } = [];

    public static Section Join(IReadOnlyList<Section> parts) =>
        new(Sentences(parts.Select(part => part.Finding)), $"{parts.Select(part => part.Body)}")
        {
            Detail = Sentences(parts.Select(part => part.Detail)),
            Repeats = [.. parts.SelectMany(part => part.Repeats)],
        };

    /// <summary>Joins those that say something.</summary>
    public static string Sentences(params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));
}
