using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Methods;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Reports.Sections;

/// <summary>What sections are made from. One instance serves a whole report.</summary>
internal sealed record ReportSource(string Folder, Manifest Manifest, FigureFolder Figures, CancellationToken Cancellation)
{
    public UnitSystem Units => Manifest.Units;

    /// <summary>Read ahead of the sections, since any analysis may use a fitted set.</summary>
    public IReadOnlyList<FitRow> Fits { get; init; } = [];

    public Doubts Doubts { get; init; } = new([]);

    public HistoryPlots Histories { get; init; } = new();

    public IReadOnlyList<SurfaceRow> Surfaces { get; init; } = [];

    /// <summary>Filled by the sections, for the methods that follow them.</summary>
    public GlazingMethods Glazings { get; } = new();

    /// <summary>
    /// "90 % bounds" for results from these parameter sets, or "Confidence bounds" if they share no one level.
    /// </summary>
    public string BoundsName(IEnumerable<string> sets)
    {
        var levels = Fits.IntersectBy(sets, fit => fit.Fit).Select(fit => fit.Confidence).Distinct().ToList();
        return levels.Count == 1 ? $"{Bounds.Level(levels[0])} bounds" : "Confidence bounds";
    }

    /// <summary>Reads a table once into a digest for each key, in the order in which the keys first appear.</summary>
    public async Task<IEnumerable<TDigest>> DigestAsync<TRow, TKey, TDigest>(
        Func<TRow, TKey> keyOf, Func<TRow, TDigest> start, Action<TDigest, TRow> add)
        where TRow : Row
        where TKey : notnull
    {
        var digests = new OrderedDictionary<TKey, TDigest>();
        await foreach (var row in Rows<TRow>())
        {
            var key = keyOf(row);
            if (!digests.TryGetValue(key, out var digest))
            {
                digest = start(row);
                digests[key] = digest;
            }

            add(digest, row);
        }

        return digests.Values;
    }

    public async IAsyncEnumerable<TRow> Rows<TRow>()
        where TRow : Row
    {
        await foreach (var row in TableReader.ReadAsync<TRow>(Path.Combine(Folder, ResultsFolder.TablesFolder)))
        {
            Cancellation.ThrowIfCancellationRequested();
            yield return row;
        }
    }
}
