using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Sweeps;

/// <summary><c>[sweep.NAME]</c>: a row for each lite and load.</summary>
internal sealed class SweepAnalysis(string name, Axis[] axes, StudyScope scope)
    : ProductAnalysis(AnalysisKind.Sweep, name, new(axes, LiteCase.PerUnit(axes, scope)), scope)
{
    private readonly HistoryTraces _histories = new(axes, scope);
    private readonly SurfaceRisks _surfaces = new(AnalysisKind.Sweep, axes, scope);

    /// <summary>Those that a comparison takes too.</summary>
    public static IReadOnlyList<Key> CaseKeys { get; } = [.. LiteCase.Keys, AxisReader.CasesKey, .. TableOptions.Keys];

    public static IReadOnlyList<Key> Keys { get; } = [.. CaseKeys, SimplifiedMethods.Key];

    public override IReadOnlyList<Table> Tables => [Table.Of<SweepRow>(), .. _histories.Tables, .. _surfaces.Tables];

    protected override int Illustrations => _histories.Count + _surfaces.Count;

    public static Analysis? Read(string name, Section section)
    {
        LiteKeys.UseDefaultSet(section);
        string? ShapeFault(Func<Key, bool> has) =>
            LiteCase.ShapeFault(has, section.Scope) ?? SimplifiedMethods.ShapeFault(has, section.Scope);
        if (AxisReader.Read(section, Keys, ShapeFault) is not { } axes)
        {
            return null;
        }

        LiteCase.WarnOfUnsignedSuction(axes, section.Scope);
        return new SweepAnalysis(name, axes, section.Scope);
    }

    /// <summary>Checks a row that has been placed in its study. Null if it has no result.</summary>
    public Verification? Verify(SweepRow row, Workbench bench)
    {
        Case values = CaseAt(row.Case - 1);
        return Solve(values, bench) is { } solved ? Verification.Of(row, solved, values) : null;
    }

    /// <summary>The surfaces of a row that has been placed in its study. None if it has no result.</summary>
    public List<SurfaceRow> SurfacesOf(SweepRow row, Workbench bench) =>
        SolutionOf(row, bench) is { } solved ? SurfaceRisks.Of(solved) : [];

    /// <summary>What lies behind a row that has been placed in its study. Null if it has no result.</summary>
    public SolvedLite? SolutionOf(SweepRow row, Workbench bench) => Solve(CaseAt(row.Case - 1), bench);

    /// <summary>The first case, unsolved. Null if it has no result under any load.</summary>
    public LiteProblem? FirstProblem(Workbench bench)
    {
        Case values = CaseAt(0);
        return LiteProblem.TryPose(values, new(LiteKeys.SetOf(values)), Scope, bench, out LiteProblem? problem, out _)
            ? problem
            : null;
    }

    protected override string IllustrationKey(int index) =>
        index < _histories.Count ? _histories.KeyOf(index) : _surfaces.KeyOf(index - _histories.Count);

    protected override List<Row> Illustrate(int index, Workbench bench) => index < _histories.Count
        ? _histories.Compute(index)
        : _surfaces.Compute(index - _histories.Count, values => Solve(values, bench));

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        SweepRow row = LiteCase.Describe(values, number, Scope, new SweepRow { Beside = values[SimplifiedMethods.Key] });
        LiteCase.Solve(row, values, Scope, bench);
        SimplifiedMethods.Add(row, values, Scope, bench);
        rows.Add(row);
    }

    protected override Row Fail(Case values, int number, string reason) =>
        LiteCase.Describe(values, number, Scope, new SweepRow { Status = reason, Beside = values[SimplifiedMethods.Key] });

    private SolvedLite? Solve(Case values, Workbench bench) =>
        LiteCase.Solve(LiteCase.Describe(values, 1, Scope, new SweepRow()), values, Scope, bench);
}
