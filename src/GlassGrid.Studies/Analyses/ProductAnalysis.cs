using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Analyses;

/// <summary>An analysis whose cases are the product of its keys' values, and do not depend on each other.</summary>
internal abstract class ProductAnalysis(AnalysisKind kind, string name, CaseProduct product, StudyScope scope)
    : Analysis(kind, name)
{
    public override long Cases => product.Count;

    public override int Units => product.Blocks + Illustrations;

    public override StandIns StandIns => scope.SetStandIns;

    protected StudyScope Scope => scope;

    /// <summary>How many units follow those of the cases, to make what the report's figures need besides.</summary>
    protected virtual int Illustrations => 0;

    public override (long First, int Count) CasesOf(int unit) => unit < product.Blocks ? product.Block(unit) : (Cases, 0);

    public override string KeyOf(int unit) => unit < product.Blocks
        ? product.Describe(unit, Describe(new Fingerprint(Kind).Add(scope.Material))).ToString()
        : IllustrationKey(unit - product.Blocks);

    public override string? PlaceOf(int unit) =>
        unit < product.Blocks ? StandIns.Describe(new Fingerprint(Name).Add(CasesOf(unit).First)).ToString() : null;

    public override List<Row> Compute(int unit, Workbench bench) => unit >= product.Blocks
        ? Illustrate(unit - product.Blocks, bench)
        : Each(unit, (values, number, rows) =>
        {
            bench.Cancellation.ThrowIfCancellationRequested();
            int before = rows.Count;
            Compute(values, number, bench, rows);
            if (ThicknessSlip.NoteOn(values, scope) is { } slip)
            {
                AddNote(slip, rows, before);
            }
        });

    public override List<Row> Fail(int unit, string reason) =>
        Each(unit, (values, number, rows) => rows.Add(Fail(values, number, reason)));

    /// <summary>The values of a case, counted from 0.</summary>
    protected Case CaseAt(long index)
    {
        var values = new Case();
        product.Fill(index, values);
        return values;
    }

    /// <summary>Which of an axis's values a case has, both counted from 0.</summary>
    protected long IndexOn(Axis axis, long index) => product.IndexOn(axis, index);

    /// <summary>Adds what the results depend on besides the cases' values and the material.</summary>
    protected virtual Fingerprint Describe(Fingerprint fingerprint) => fingerprint;

    /// <summary>Adds the rows of one case, whose number counts from 1 within its unit.</summary>
    protected abstract void Compute(Case values, int number, Workbench bench, List<Row> rows);

    protected abstract Row Fail(Case values, int number, string reason);

    protected virtual string IllustrationKey(int index) => throw new ArgumentOutOfRangeException(nameof(index));

    protected virtual List<Row> Illustrate(int index, Workbench bench) => throw new ArgumentOutOfRangeException(nameof(index));

    private static void AddNote(string note, List<Row> rows, int from)
    {
        for (int i = from; i < rows.Count; i++)
        {
            if (rows[i] is ICaseRow outcome)
            {
                outcome.Note = Remarks.Join(outcome.Note, note);
            }
        }
    }

    private List<Row> Each(int unit, Action<Case, int, List<Row>> add)
    {
        (long first, int count) = CasesOf(unit);
        var values = new Case();
        List<Row> rows = new(count);
        for (int i = 0; i < count; i++)
        {
            product.Fill(first + i, values);
            add(values, i + 1, rows);
        }

        return rows;
    }
}
