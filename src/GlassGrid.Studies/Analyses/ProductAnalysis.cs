using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Analyses;

/// <summary>An analysis whose cases are the product of its keys' values, and do not depend on each other.</summary>
internal abstract class ProductAnalysis(string kind, string name, CaseProduct product, StudyScope scope) : Analysis(kind, name)
{
    public override long Cases => product.Count;

    public override int Units => product.Blocks;

    protected StudyScope Scope => scope;

    public override (long First, int Count) CasesOf(int unit) => product.Block(unit);

    public override string KeyOf(int unit) => product.Describe(unit, Describe(new Fingerprint(Kind).Add(scope.Material))).ToString();

    public override List<Row> Compute(int unit, Workbench bench) => Each(unit, (values, number, rows) =>
    {
        bench.Cancellation.ThrowIfCancellationRequested();
        Compute(values, number, bench, rows);
    });

    public override List<Row> Fail(int unit, string reason) => Each(unit, (values, number, rows) => rows.Add(Fail(values, number, reason)));

    /// <summary>Adds what the results depend on besides the cases' values and the material.</summary>
    protected virtual Fingerprint Describe(Fingerprint fingerprint) => fingerprint;

    /// <summary>Adds the rows of one case, whose number counts from 1 within its unit.</summary>
    protected abstract void Compute(Case values, int number, Workbench bench, List<Row> rows);

    protected abstract Row Fail(Case values, int number, string reason);

    private List<Row> Each(int unit, Action<Case, int, List<Row>> add)
    {
        (long first, int count) = product.Block(unit);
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
