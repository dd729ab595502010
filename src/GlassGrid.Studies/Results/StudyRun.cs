using System.Reflection;
using System.Runtime.InteropServices;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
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
    public Study Study => study;

    public ResultsFolder Folder => folder;

    public static string ProgramVersion { get; } =
        typeof(StudyRun).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The tables that the run will write, relative to the folder.</summary>
    public IEnumerable<string> TablePaths =>
        Tables.SelectMany(table => TableFormats.Select(format => $"{ResultsFolder.TablesFolder}/{table.Name}.{format}"));

    private string[] TableFormats => csv ? ["parquet", "csv"] : ["parquet"];

    private IEnumerable<Table> Tables =>
        study.Analyses.SelectMany(analysis => analysis.Tables).Append(Table.Of<ParameterRow>()).Distinct();

    public int CasesOf(UnitId id) => study.Analyses[id.Analysis].CasesOf(id.Unit).Count;

    /// <summary>The units that the folder does not hold yet, in the study's order.</summary>
    /// <param name="verify">Whether to read every stored unit. If not, damage comes to light only in publishing.</param>
    public IEnumerable<UnitId> Pending(bool verify = true)
    {
        IEnumerable<UnitId> all = study.Analyses
            .SelectMany((analysis, index) => Enumerable.Range(0, analysis.Units).Select(unit => new UnitId(index, unit)));
        if (folder.Units.IsEmpty)
        {
            return all;
        }

        Func<string, bool> isStored = verify ? folder.Units.Has : folder.Units.Lists;
        return all.Where(id => !isStored(KeyOf(id)));
    }

    public string KeyOf(UnitId id) => study.Analyses[id.Analysis].KeyOf(id.Unit);

    public Stage StageOf(UnitId id) => study.Analyses[id.Analysis].StageOf(id.Unit);

    public Workbench NewBench(CellAtlas atlas, CancellationToken cancellation) =>
        new(atlas, study.Material, folder.Units.Read, cancellation);

    public void Compute(UnitId id, Workbench bench)
    {
        Analysis analysis = study.Analyses[id.Analysis];
        List<Row> rows = analysis.Compute(id.Unit, bench);
        analysis.StandIns.HideNames(rows);
        folder.Units.Write(analysis.KeyOf(id.Unit), rows);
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
            foreach (Table table in Tables)
            {
                writers[table.RowType] = await TableWriter.CreateAsync(table, tables, csv);
            }

            List<AnalysisSummary> summaries = [];
            foreach ((int index, Analysis analysis) in study.Analyses.Index())
            {
                var tally = new CaseTally(analysis);
                var units = ReadAhead.Of(analysis.Units, unit => RowsOfAsync(new(index, unit), settled, cancellation));
                await foreach (List<Row>? rows in units)
                {
                    cancellation.ThrowIfCancellationRequested();
                    if (rows is null)
                    {
                        return null;
                    }

                    foreach (Row row in rows)
                    {
                        await writers[row.GetType()].AddAsync(row);
                        if (row is ICaseRow outcome)
                        {
                            tally.Add(outcome);
                        }
                    }
                }

                summaries.Add(tally.Summary);
            }

            foreach (ResolvedSet set in study.Sets.Select(Resolve).OfType<ResolvedSet>())
            {
                await writers[typeof(ParameterRow)].AddAsync(ParameterRow.Of(set.Set));
            }

            foreach (TableWriter writer in writers.Values)
            {
                await writer.CompleteAsync();
            }

            return summaries;
        }
        finally
        {
            foreach (TableWriter writer in writers.Values)
            {
                await writer.DisposeAsync();
            }
        }
    }

    /// <summary>What a unit adds to the tables; null if it is missing or damaged.</summary>
    private async Task<List<Row>?> RowsOfAsync(UnitId id, Settlement settled, CancellationToken cancellation)
    {
        Analysis analysis = study.Analyses[id.Analysis];
        string? reason = await settled(id).WaitAsync(cancellation);
        List<Row>? rows = analysis.Stored(id.Unit, folder.Units.Read);
        if (rows is null && reason is not null)
        {
            rows = analysis.Fail(id.Unit, reason);
        }

        long first = analysis.CasesOf(id.Unit).First;
        if (!analysis.IsPublished(id.Unit))
        {
            rows?.Clear();
        }

        rows?.ForEach(row => row.Place(analysis.Name, first));
        return rows;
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
