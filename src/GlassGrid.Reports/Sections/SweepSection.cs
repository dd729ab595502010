using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Analyses;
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
        var ringed = digest.Besides.Count == 1 ? GlazingColumns.MethodsLoad : null;
        var figure = SweepFigure<LiteRow>.Of(digest, source.Units, boundsName, ringed);
        string caveat = GlassWording.SurfaceOnly(digest.SurfaceOnly, digest.Count, "case");
        var shown = figure is null ? null : source.Figures.Save(figure, figure.Description + caveat, "sweep", NameOf(digest));
        var histories = source.Histories.Of(digest.Histories, source);
        var beside = Section.Join([.. digest.Besides.Select(method => new BesideSection(source, digest, method).Write())]);
        var sections = CrossSections.Of(source, AnalysisKind.Sweep, NameOf(digest));
        source.Glazings.Add(digest.Glazings);

        // Beside a method, a range that comes mostly from the sizes is no finding.
        bool rangeLeads = digest.Besides.Count == 0 || !digest.VaryingInputs().Exists(LiteColumns.IsSide);
        string range = tables.Finding();
        return new Section(
            Section.Sentences(beside.Finding, rangeLeads ? range : null, ClimateAlone(digest, source)) + caveat,
            $"{tables.Constants()}{histories}{shown}{beside.Body}{sections}{tables.Cases("sweeps")}")
        {
            Detail = Section.Sentences(beside.Detail, rangeLeads ? null : range, tables.Extremes()),
            Repeats = [digest.Repeats],
        };
    }

    /// <summary>Null unless no case has any wind, and the climate gives some a risk.</summary>
    private static string? ClimateAlone(LiteDigest digest, ReportSource source)
    {
        bool isCalm = digest.Columns.Any(
            spread => spread.Column == digest.Kind.Load && spread is { Varies: false, Lowest.LoadPa: 0 });
        if (!isCalm || digest.Answers.ToList() is not [{ Highest: { Probability: > 0 } worst }]
            || !GlazingColumns.IsSealed(worst))
        {
            return null;
        }

        string place = digest.VaryingInputs().Describe(worst, source.Units);
        string where = place.Length > 0 ? $", which is hardest on {place}" : "";
        return $"There is no wind: the load is the climate's alone{where}{source.Doubts.Clause(digest.Sets)}.";
    }
}
