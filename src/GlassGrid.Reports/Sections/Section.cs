using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Reports.Sections;

/// <summary>The report on one analysis. <c>Finding</c> is a plain sentence or two for the top of the page.</summary>
internal sealed record Section(string Finding, Markup Body);

/// <summary>What sections are made from. One instance serves a whole report.</summary>
internal sealed record ReportSource(string Folder, Manifest Manifest, FigureFolder Figures, CancellationToken Cancellation)
{
    public UnitSystem Units => Manifest.Units;

    public async IAsyncEnumerable<TRow> Rows<TRow>()
        where TRow : Row
    {
        await foreach (var row in TableReader.ReadAsync<TRow>(Path.Combine(Folder, "tables")))
        {
            Cancellation.ThrowIfCancellationRequested();
            yield return row;
        }
    }
}
