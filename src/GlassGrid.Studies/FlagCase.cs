using System.Text.Json;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies;

/// <summary>An analysis whose keys come with one text each, as a command's flags or a page's fields do.</summary>
/// <param name="Name">That of the command.</param>
/// <param name="OwnKeys">Those besides the material's.</param>
/// <param name="Read">Reads the analysis, as it does from a study.</param>
internal sealed record CaseForm(string Name, IReadOnlyList<Key> OwnKeys, Func<string, Section, Analysis?> Read)
{
    public static CaseForm Plate =>
        field ??= new("plate", [.. LiteCase.Keys, SimplifiedMethods.Key, .. TableOptions.Keys], SweepAnalysis.Read);

    public IReadOnlyList<Key> Keys { get; } = [.. OwnKeys, .. StudyKeys.OfMaterial];
}

/// <summary>
/// A form that has been filled in and read. It computes without a silo or a results folder, and serves one thread.
/// </summary>
internal sealed class FlagCase(Analysis analysis, Workbench bench)
{
    public Analysis Analysis => analysis;

    public Workbench Bench => bench;

    public List<Row> Rows => field ??= Compute();

    /// <summary>Reads the texts, which are given by the names of their keys. Null if they have a mistake.</summary>
    public static FlagCase? Read(
        CaseForm form, IReadOnlyDictionary<string, string> texts, StudyFiles files, Problems problems,
        CancellationToken cancellation)
    {
        // Mistakes are listed in the form's order, however the texts came.
        List<string> order = [.. form.Keys.Select(key => key.Name)];
        Entry[] entries = [.. texts.Keys.OrderBy(order.IndexOf).Select(name => new Entry(name, 0, new TextNode(0, texts[name])))];
        var scope = new StudyScope(null, files, problems);
        var section = new Section(scope, form.Name, new(0, entries), form.Keys);
        scope.Material = StudyKeys.ReadMaterial(section);
        return form.Read(form.Name, section) is { } analysis
            ? new(analysis, new Workbench(CellAtlas.InProcess, scope.Material, _ => null, cancellation))
            : null;
    }

    /// <summary>
    /// A make-up's row has its lites and surfaces too. <paramref name="addMore"/> may add properties after those.
    /// </summary>
    public void WriteJson(Stream output, Action<Utf8JsonWriter, Row>? addMore = null) =>
        RowJson.Write(output, Rows, asList: Rows.Count > 1, (json, row) =>
        {
            if (analysis is SweepAnalysis sweep && row is SweepRow { Glazing: not null } glazed)
            {
                RowJson.WriteSurfaces(json, sweep.SurfacesOf(glazed, bench));
            }

            addMore?.Invoke(json, row);
        });

    private List<Row> Compute()
    {
        List<Row> rows = [];
        foreach (int unit in Enumerable.Range(0, analysis.Units).Where(unit => analysis.CasesOf(unit).Count > 0))
        {
            foreach (Row row in analysis.Compute(unit, bench).Where(row => row is ICaseRow))
            {
                row.Place(analysis.Name, analysis.CasesOf(unit).First);
                rows.Add(row);
            }
        }

        return rows;
    }
}
