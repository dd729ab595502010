using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Reports.Sections;

/// <summary>One sweep of lites: its constant inputs once, a figure if one suits, and its cases or a summary of them.</summary>
internal static class SweepSection
{
    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        OrderedDictionary<string, LiteDigest> digests = [];
        void Add(SweepRow row)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            if (!digests.TryGetValue(row.Sweep, out LiteDigest? digest))
            {
                digest = new();
                digests[row.Sweep] = digest;
            }

            digest.Add(row);
        }

        string tables = Path.Combine(source.Folder, ResultsFolder.TablesFolder);
        await SweepSkimmer.ReadAsync(tables, SweepDigest.KeptRows, Add, (row, count) => digests[row.Sweep].AddLike(row, count));
        return digests.Values.ToDictionary(NameOf, digest => Write(source, digest));
    }

    private static string NameOf(LiteDigest digest) => ((SweepRow)digest.FirstRows[0]).Sweep;

    private static Section Write(ReportSource source, LiteDigest digest)
    {
        string boundsName = source.BoundsName(digest.BoundedSets);
        var tables = new SweepTables<LiteRow>(digest, source.Units, boundsName, source.Doubts);
        var figure = SweepFigure<LiteRow>.Of(digest, source.Units, boundsName);
        string caveat = GlassWording.SurfaceOnly(digest.SurfaceOnly, digest.Count, "case");
        var shown = figure is null ? null : source.Figures.Save(figure, figure.Description + caveat, "sweep", NameOf(digest));
        var histories = source.Histories.Of(digest.Histories, source);
        return new Section(tables.Finding() + caveat, $"{tables.Constants()}{histories}{shown}{tables.Cases("sweeps")}")
        {
            Detail = tables.Extremes(),
            Repeats = [digest.Repeats],
        };
    }
}
