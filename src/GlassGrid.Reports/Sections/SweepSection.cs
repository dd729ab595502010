using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>One sweep of lites: its constant inputs once, a figure if one suits, and its cases or a summary of them.</summary>
internal static class SweepSection
{
    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        var surfaceOnly = new Dictionary<string, long>();
        var digests = await source.DigestAsync(
            (SweepRow row) => row.Sweep,
            _ => new SweepDigest<LiteRow>(LiteColumns.Kind),
            (digest, row) =>
            {
                digest.Add(row);
                if (row is { Status: Row.Ok, EdgeParameters: null } && GlassWording.HasFreeEdge(row.Supports))
                {
                    surfaceOnly[row.Sweep] = surfaceOnly.GetValueOrDefault(row.Sweep) + 1;
                }
            });
        static string NameOf(SweepDigest<LiteRow> digest) => ((SweepRow)digest.FirstRows[0]).Sweep;
        return digests.ToDictionary(NameOf, digest =>
        {
            string boundsName = source.BoundsName(digest.BoundedSets);
            var tables = new SweepTables<LiteRow>(digest, source.Units, boundsName);
            var figure = SweepFigure<LiteRow>.Of(digest, source.Units, boundsName);
            string caveat = GlassWording.SurfaceOnly(surfaceOnly.GetValueOrDefault(NameOf(digest)), digest.Count, "case");
            var shown = figure is null ? null : source.Figures.Save(figure, figure.Description + caveat, "sweep", NameOf(digest));
            return new Section(
                tables.Finding() + caveat, $"{tables.Constants()}{HistoryNote(digest)}{shown}{tables.Cases("sweeps")}");
        });
    }

    /// <summary>So that nobody takes the load and the duration for a constant load. Null if no case has a history.</summary>
    public static Markup? HistoryNote(SweepDigest<LiteRow> lites) =>
        lites.Columns.Any(spread => spread.Column == LiteColumns.History)
            ? Markup.Of($"<p>Under a load history, the load shown is its peak, and the duration is its whole length.</p>\n")
            : null;
}
