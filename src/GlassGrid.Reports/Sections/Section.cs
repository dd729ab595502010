using GlassGrid.Reports.Text;

namespace GlassGrid.Reports.Sections;

/// <summary>The report on one analysis. <c>Finding</c> is a plain sentence or two for the top of the page.</summary>
internal sealed record Section(string Finding, Markup Body)
{
    public static Section Join(IReadOnlyList<Section> parts) =>
        new(string.Join(' ', parts.Select(part => part.Finding)), $"{parts.Select(part => part.Body)}");
}
