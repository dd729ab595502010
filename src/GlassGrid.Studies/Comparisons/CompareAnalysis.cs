using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Comparisons;

/// <summary>
/// <c>[compare.NAME]</c>: a sweep in which each set is measured against a reference. Its last units make the overlays,
/// and then the rows of its load histories.
/// </summary>
internal sealed class CompareAnalysis : ProductAnalysis
{
    private static readonly TextKey Reference =
        new("reference", "the parameter set that the others are measured against (e1300)") { Meaning = TextMeaning.ParameterSet };

    private static readonly QuantityKey ReferenceRcss =
        new(
            "reference_rcss", Dimension.Pressure, Rules.NotNegative,
            "the reference's RCSS, where it is not the case's; 0 MPa for type factors");

    private readonly string _reference;
    private readonly double? _referenceRcss;
    private readonly Overlays _overlays;
    private readonly HistoryTraces _histories;

    private CompareAnalysis(string name, Axis[] axes, string reference, double? referenceRcss, StudyScope scope)
        : base(AnalysisKind.Compare, name, new(axes, LiteCase.PerUnit(axes, scope) / 2), scope)
    {
        _reference = reference;
        _referenceRcss = referenceRcss;
        _overlays = new(axes, reference, referenceRcss, scope);
        _histories = new(axes, scope);
    }

    public static IReadOnlyList<Key> Keys { get; } = [Reference, .. SweepAnalysis.Keys, ReferenceRcss];

    protected override int Illustrations => _overlays.Count + _histories.Count;

    public override IReadOnlyList<Table> Tables =>
        [Table.Of<ComparisonRow>(), Table.Of<ComparisonCurveRow>(), Table.Of<ComparisonContourRow>(), .. _histories.Tables];

    public static Analysis? Read(string name, Section section)
    {
        string reference = section.Text(Reference) ?? LiteKeys.DefaultSet;
        section.Scope.Use(reference);
        double? referenceRcss = section.Number(ReferenceRcss);
        Axis[]? axes = AxisReader.Read(
            section,
            SweepAnalysis.Keys,
            has => has(LiteKeys.Parameters)
                ? LiteCase.ShapeFault(has, section.Scope)
                : "needs parameters: the sets to measure against the reference");
        return axes is null ? null : new CompareAnalysis(name, axes, reference, referenceRcss, section.Scope);
    }

    protected override string IllustrationKey(int index) =>
        index < _overlays.Count ? _overlays.KeyOf(index) : _histories.KeyOf(index - _overlays.Count);

    protected override List<Row> Illustrate(int index, Workbench bench) =>
        index < _overlays.Count ? _overlays.Compute(index, bench) : _histories.Compute(index - _overlays.Count);

    protected override Fingerprint Describe(Fingerprint fingerprint) =>
        fingerprint.Add(Scope.Identity(Reference, _reference)).Add(_referenceRcss);

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        ComparisonRow row = Blank(values, number);
        ComparisonRow reference = row with { Parameters = _reference, RcssPa = _referenceRcss ?? row.RcssPa };
        ComparisonRow annealed = reference with { RcssPa = 0 };
        rows.Add(row);
        LiteCase.Solve(row, values, Scope, bench);
        LiteCase.Solve(reference, values, Scope, bench);
        row.ReferenceValue = reference.Status == Row.Ok ? Solved(reference).Value : null;
        row.ReferenceRcssPa = reference.RcssPa;
        if (row.Status != Row.Ok)
        {
            return;
        }

        if (reference.Status != Row.Ok)
        {
            row.Status = $"reference: {reference.Status}";
            return;
        }

        row.Note = Remarks.Join(row.Note, Remarks.OfReference(reference.Note, row.Note));
        Divide(row, reference, row.EdgeShare is not null && Scope.Sets[row.EdgeParameters!] is not GivenSet);
        if ((row.RatioLow ?? row.RatioHigh) is not null
            && ConfidenceOf(row) is { } level && ConfidenceOf(reference) is { } other && level != other)
        {
            row.Note = Remarks.Join(row.Note, "the two fits differ in confidence, so the ratio's bounds have neither level");
        }

        if (row.SolvedFor() == Unknown.Load && row.RcssPa is > 0 and var rcss)
        {
            LiteCase.Solve(annealed, values, Scope, bench);
            row.TypeFactor = Finite(row.LoadPa / annealed.LoadPa);
            row.StandardTypeFactor = StandardTypes.FactorOf(bench.Resolve(Scope.Sets[row.Parameters]!)!.Set, rcss);
        }

        double? ConfidenceOf(LiteRow side) => bench.Resolve(Scope.Sets[side.Parameters]!)?.Uncertainty?.Confidence;
    }

    protected override Row Fail(Case values, int number, string reason) => Blank(values, number) with { Status = reason };

    private static (double? Value, double? Low, double? High) Solved(LiteRow row) => row.SolvedFor() switch
    {
        Unknown.Load => (row.LoadPa, row.LoadLowPa, row.LoadHighPa),
        Unknown.Thickness => (row.ThicknessM, row.ThicknessLowM, row.ThicknessHighM),
        Unknown.Probability => (row.Probability, row.ProbabilityLow, row.ProbabilityHigh),
    };

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    /// <summary>
    /// Where both sets are fitted, their distances to the bounds add in squares on the log scale (Zou and Donner's method), which
    /// takes the fits as independent. One fit against itself is anything but, so that gets no bounds.
    /// </summary>
    private static void Divide(ComparisonRow row, ComparisonRow reference, bool edgesFitted)
    {
        var (value, low, high) = Solved(row);
        var (other, otherLow, otherHigh) = Solved(reference);
        bool fitted = (low ?? high) is not null;
        bool otherFitted = (otherLow ?? otherHigh) is not null;
        bool shared = fitted && otherFitted && (row.Parameters == reference.Parameters || edgesFitted);
        row.Ratio = Finite(value / other);
        if ((fitted || otherFitted) && !shared)
        {
            row.RatioLow = Finite(row.Ratio / Reach(fitted ? low / value : 1, otherFitted ? otherHigh / other : 1));
            row.RatioHigh = Finite(row.Ratio * Reach(fitted ? high / value : 1, otherFitted ? otherLow / other : 1));
        }

        if (row.Ratio is null)
        {
            row.Note = Remarks.Join(row.Note, "no ratio, since the reference has no risk at this load");
        }

        if (fitted && otherFitted)
        {
            row.Note = Remarks.Join(
                row.Note,
                shared
                    ? "no bounds on the ratio, since both sides rest on one fit"
                    : "the bounds take the two fits as independent");
        }

        static double? Reach(double? first, double? second) =>
            (first, second) is ({ } a, { } b) ? Math.Exp(double.Hypot(Math.Log(a), Math.Log(b))) : null;
    }

    private ComparisonRow Blank(Case values, int number) =>
        LiteCase.Describe(values, number, Scope, new ComparisonRow { Reference = _reference });
}
