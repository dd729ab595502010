using System.Buffers;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Checks;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Results;

/// <summary>Makes the figures and report in a folder that holds the tables.</summary>
internal delegate Task ReportBuilder(string folder, Manifest manifest, CancellationToken cancellation);

/// <summary>Completes once a unit is stored, or with the reason that its rows will give once it is given up.</summary>
internal delegate Task<string?> Settlement(UnitId id);

/// <summary>Names a unit of work by its place in the study.</summary>
internal readonly record struct UnitId(int Analysis, int Unit);

/// <summary>
/// A study together with the folder that it runs into: what is left to do, doing a unit, and publishing the whole.
/// </summary>
internal sealed class StudyRun(Study study, ResultsFolder folder, bool csv, ReportBuilder report)
{
    /// <summary>A key hashes each value of its unit, and both planning and joining need it.</summary>
    private readonly ConcurrentDictionary<UnitId, string> _keys = new();

    /// <summary>The rows that <see cref="ComputeAhead"/> has made or is making, until a worker takes them.</summary>
    private readonly ConcurrentDictionary<UnitId, Lazy<List<Row>>> _ahead = new();

    public Study Study => study;

    public ResultsFolder Folder => folder;

    public static string ProgramVersion { get; } =
        typeof(StudyRun).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The tables that the run will write, relative to the folder.</summary>
    public IEnumerable<string> TablePaths =>
        Tables.SelectMany(table => TableFormats.Select(format => $"{ResultsFolder.TablesFolder}/{table.Name}.{format}"));

    private string[] TableFormats => csv ? ["parquet", "csv"] : ["parquet"];

    private IEnumerable<UnitId> Units => study.Analyses
        .SelectMany((analysis, index) => Enumerable.Range(0, analysis.Units).Select(unit => new UnitId(index, unit)));

    private IEnumerable<Table> Tables =>
        study.Analyses.SelectMany(analysis => analysis.Tables).Append(Table.Of<ParameterRow>()).Distinct();

    public int CasesOf(UnitId id) => study.Analyses[id.Analysis].CasesOf(id.Unit).Count;

    /// <summary>The units that the folder does not hold yet, in the study's order.</summary>
    /// <param name="verify">Whether to read every stored unit. If not, damage comes to light only in publishing.</param>
    public IEnumerable<UnitId> Pending(bool verify = true)
    {
        if (folder.Units.IsEmpty)
        {
            return Units;
        }

        Func<string, bool> isStored = verify ? folder.Units.Has : folder.Units.Lists;
        return Units.Where(id => !isStored(KeyOf(id)));
    }

    public string KeyOf(UnitId id) => _keys.GetOrAdd(id, unit => study.Analyses[unit.Analysis].KeyOf(unit.Unit));

    public Stage StageOf(UnitId id) => study.Analyses[id.Analysis].StageOf(id.Unit);

    public Workbench NewBench(CellAtlas atlas, CancellationToken cancellation) =>
        new(atlas, study.Material, folder.Units.Read, cancellation);

    /// <summary>
    /// Uses the time before there are workers, and writes nothing. It keeps to the study's first stage, which needs no stored
    /// unit. A unit's exception ends it and may be ignored: the worker that takes that unit gets it too.
    /// </summary>
    public void ComputeAhead(CellAtlas atlas, bool fresh, Func<bool> workersAreReady, CancellationToken cancellation)
    {
        Stage first = Units.Min(StageOf);
        var bench = new Workbench(atlas, study.Material, _ => null, cancellation);
        IEnumerable<UnitId> wanted = (fresh ? Units : Pending(verify: false)).Where(id => StageOf(id) == first);
        foreach (UnitId id in wanted.TakeWhile(_ => !workersAreReady()))
        {
            var rows = new Lazy<List<Row>>(() => study.Analyses[id.Analysis].Compute(id.Unit, bench));
            _ahead[id] = rows;
            _ = rows.Value;
        }
    }

    /// <summary>Encodes and decodes a blank row of each table, and a manifest, so that their code is ready for the end.</summary>
    public void RehearsePublishing()
    {
        foreach (Table table in Tables)
        {
            RowBlock.Of(table, [table.NewRow()]).Decode();
        }

        Manifest.Parse(Describe([], DateTimeOffset.UnixEpoch).ToJson());
    }

    public void Compute(UnitId id, Workbench bench)
    {
        Analysis analysis = study.Analyses[id.Analysis];
        List<Row> rows = _ahead.TryRemove(id, out var begun) ? begun.Value : analysis.Compute(id.Unit, bench);
        analysis.StandIns.HideNames(rows);
        RowBlock[] blocks = RowBlock.ByTable(rows);
        PlacedUnit? placed = null;
        if (analysis.PlaceOf(id.Unit) is { } place && blocks.All(block => TableWriter.TakesAsBlock(block.Count)))
        {
            analysis.Restore(id.Unit, rows);
            Place(id, rows);
            placed = new(place, Array.ConvertAll(blocks, block => block.Placed(rows)), UnitTally.Of(rows));
        }

        folder.RequireMounted();
        folder.Units.Write(analysis.KeyOf(id.Unit), new(blocks, placed));
    }

    /// <summary>Has the report made beside the staged tables, and publishes all of it. Needs the folder's lock.</summary>
    public async Task<Manifest> PublishAsync(
        Staging staging, List<AnalysisSummary> summaries, DateTimeOffset finished, CancellationToken cancellation)
    {
        Manifest manifest = Describe(summaries, finished);
        await report(staging.Root, manifest, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return folder.Publish(staging, manifest);
    }

    /// <summary>
    /// Streams the units into the tables in the study's order, each as soon as it is settled, so that little is left to write
    /// when the last one is. Gives null if a unit turns out to be missing or damaged.
    /// </summary>
    public async Task<List<AnalysisSummary>?> WriteTablesAsync(
        Staging staging, Settlement settled, CancellationToken cancellation)
    {
        string tables = Path.Combine(staging.Root, ResultsFolder.TablesFolder);
        Dictionary<Type, TableWriter> writers = [];
        try
        {
            string[] usersColumns = [.. study.Analyses.OfType<CheckAnalysis>().SelectMany(check => check.OtherTitles)];
            foreach (Table table in Tables)
            {
                writers[table.RowType] = new(table.WithUsersColumns(usersColumns), tables, csv);
            }

            List<AnalysisSummary> summaries = [];
            var space = new ArrayBufferWriter<byte>();
            foreach ((int index, Analysis analysis) in study.Analyses.Index())
            {
                var tally = new CaseTally(analysis);
                for (int unit = 0; unit < analysis.Units; unit++)
                {
                    var id = new UnitId(index, unit);
                    string? reason = await SettledWithNextAsync(id, settled).WaitAsync(cancellation);
                    cancellation.ThrowIfCancellationRequested();
                    if (AddToTables(id, folder.Units.Open(KeyOf(id), space), reason, writers) is not { } ofUnit)
                    {
                        return null;
                    }

                    tally.Add(ofUnit);
                }

                summaries.Add(tally.Summary);
                if (tally.IsDistinct())
                {
                    writers[typeof(SweepRow)].Distinct.Add(analysis.Name);
                }
            }

            foreach (ResolvedSet set in study.Sets.Select(Resolve).OfType<ResolvedSet>())
            {
                writers[typeof(ParameterRow)].Add([ParameterRow.Of(set.Set)]);
            }

            foreach (TableWriter writer in writers.Values)
            {
                writer.Complete().ForEach(staging.Note);
            }

            return summaries;
        }
        finally
        {
            foreach (TableWriter writer in writers.Values)
            {
                writer.Dispose();
            }
        }
    }

    /// <summary>
    /// If a unit has to be waited for, so are the next few: joining one alone is mostly fetching its code into the core's caches.
    /// Towards the end they grow fewer, so that the last unit finds no backlog.
    /// </summary>
    private async Task<string?> SettledWithNextAsync(UnitId id, Settlement settled)
    {
        const int MostAhead = 8;
        const int ShareOfRest = 4;
        if (!settled(id).IsCompleted)
        {
            int ahead = Math.Min(MostAhead, (study.Analyses[id.Analysis].Units - 1 - id.Unit) / ShareOfRest);
            await settled(id with { Unit = id.Unit + ahead });
        }

        return await settled(id);
    }

    /// <summary>
    /// Joins the blocks that a worker finished. A unit that is small, was given up, or was computed under other names or for
    /// another place is encoded here, to the same bytes. Null if the unit is missing or damaged.
    /// </summary>
    private UnitTally? AddToTables(UnitId id, StoredUnit? stored, string? reason, Dictionary<Type, TableWriter> writers)
    {
        Analysis analysis = study.Analyses[id.Analysis];
        if (stored?.Placed is { } placed && placed.Place == analysis.PlaceOf(id.Unit))
        {
            foreach (RowBlock block in placed.Blocks)
            {
                writers[block.Table.RowType].Add(block);
            }

            return placed.Tally;
        }

        if (stored is null && reason is null)
        {
            return null;
        }

        if (!analysis.IsPublished(id.Unit))
        {
            return UnitTally.Of([]);
        }

        List<Row> rows = analysis.Stored(id.Unit, _ => stored?.Decode()) ?? analysis.Fail(id.Unit, reason!);
        Place(id, rows);
        foreach (var ofTable in rows.GroupBy(row => row.GetType()))
        {
            writers[ofTable.Key].Add([.. ofTable]);
        }

        return UnitTally.Of(rows);
    }

    private void Place(UnitId id, List<Row> rows)
    {
        Analysis analysis = study.Analyses[id.Analysis];
        long first = analysis.CasesOf(id.Unit).First;
        rows.ForEach(row => row.Place(analysis.Name, first));
    }

    private ResolvedSet? Resolve(SetSource source)
    {
        try
        {
            return source.Resolve(folder.Units.Read);
        }
        catch (MissingUnitException)
        {
            // The fit failed, and its own row says why.
            return null;
        }
    }

    private Manifest Describe(List<AnalysisSummary> summaries, DateTimeOffset finished) => new()
    {
        FormatVersion = Manifest.CurrentFormat,
        ProgramVersion = ProgramVersion,
        SolverVersion = Fingerprint.SolverVersion,
        Runtime = $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.ProcessArchitecture}",
        Finished = finished,
        Title = study.Title,
        Units = study.Units,
        ModulusPa = study.Material.ModulusPa,
        Poisson = study.Material.Poisson,
        FatigueExponent = study.Material.FatigueExponent,
        Study = study.Text,
        Inputs = [.. study.Inputs.Select(input => input.Digest)],
        Warnings = study.Warnings,
        Analyses = summaries,
    };
}
