using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Sweeps;

/// <summary><c>[sweep.NAME]</c>: a row for each lite and load.</summary>
internal sealed class SweepAnalysis(string name, CaseProduct product, HistoryTraces histories, StudyScope scope)
    : ProductAnalysis(AnalysisKind.Sweep, name, product, scope)
{
    public static IReadOnlyList<Key> Keys { get; } = [.. LiteCase.Keys, AxisReader.CasesKey, .. TableOptions.Keys];

    public override IReadOnlyList<Table> Tables => [Table.Of<SweepRow>(), .. histories.Tables];

    protected override int Illustrations => histories.Count;

    public static Analysis? Read(string name, Section section)
    {
        LiteKeys.UseDefaultSet(section);
        return AxisReader.Read(section, Keys, has => LiteCase.ShapeFault(has, section.Scope)) is { } axes
            ? new SweepAnalysis(name, new(axes, LiteCase.PerUnit(axes, section.Scope)), new(axes, section.Scope), section.Scope)
            : null;
    }

    /// <summary>Checks a row that has been placed in its study. Null if it has no result.</summary>
    public Verification? Verify(SweepRow row, Workbench bench) => Verification.Of(row, CaseAt(row.Case - 1), Scope, bench);

    protected override string IllustrationKey(int index) => histories.KeyOf(index);

    protected override List<Row> Illustrate(int index, Workbench bench) => histories.Compute(index);

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        SweepRow row = LiteCase.Describe(values, number, Scope, new SweepRow());
        LiteCase.Solve(row, values, Scope, bench);
        rows.Add(row);
    }

    protected override Row Fail(Case values, int number, string reason) =>
        LiteCase.Describe(values, number, Scope, new SweepRow { Status = reason });
}
