using GlassGrid.Strength;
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
/// then the rows of its load histories, and then those of the samples behind its fitted sets.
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
    private readonly SampleEvidence _evidence;
    private readonly Dictionary<string, TestedSizes?> _tested;

    private CompareAnalysis(string name, Axis[] axes, string reference, double? referenceRcss, StudyScope scope)
        : base(AnalysisKind.Compare, name, new(axes, LiteCase.PerUnit(axes, scope) / 2), scope)
    {
        _reference = reference;
        _referenceRcss = referenceRcss;
        _overlays = new(axes, reference, referenceRcss, scope);
        _histories = new(axes, scope);
        _evidence = new(axes, reference, referenceRcss, scope);
        _tested = axes.SelectMany(axis => axis.Texts(LiteKeys.Parameters)).Append(reference).Distinct()
            .ToDictionary(set => set, set => TestedSizes.Of(set, scope.Sets.GetValueOrDefault(set)));
    }

    public static IReadOnlyList<Key> Keys { get; } = [Reference, .. SweepAnalysis.CaseKeys, ReferenceRcss];

    protected override int Illustrations => FirstOfEvidence + _evidence.Count;

    public override IReadOnlyList<Table> Tables =>
    [
        Table.Of<ComparisonRow>(), Table.Of<ComparisonCurveRow>(), Table.Of<ComparisonContourRow>(),
        Table.Of<ComparisonSampleRow>(), .. _histories.Tables,
    ];

    private int FirstOfEvidence => _overlays.Count + _histories.Count;

    public static Analysis? Read(string name, Section section)
    {
        string reference = section.Text(Reference) ?? LiteKeys.DefaultSet;
        section.Scope.Use(reference);
        double? referenceRcss = section.Number(ReferenceRcss);
        Axis[]? axes = AxisReader.Read(
            section,
            SweepAnalysis.CaseKeys,
            has => has(LiteKeys.Parameters)
                ? LiteCase.ShapeFault(has, section.Scope)
                : "needs parameters: the sets to measure against the reference");
        if (axes is null)
        {
            return null;
        }

        LiteCase.WarnOfUnsignedSuction(axes, section.Scope);
        return new CompareAnalysis(name, axes, reference, referenceRcss, section.Scope);
    }

    protected override string IllustrationKey(int index) => index switch
    {
        _ when index < _overlays.Count => _overlays.KeyOf(index),
        _ when index < FirstOfEvidence => _histories.KeyOf(index - _overlays.Count),
        _ => _evidence.KeyOf(index - FirstOfEvidence),
    };

    protected override List<Row> Illustrate(int index, Workbench bench) => index switch
    {
        _ when index < _overlays.Count => _overlays.Compute(index, bench),
        _ when index < FirstOfEvidence => _histories.Compute(index - _overlays.Count),
        _ => _evidence.Compute(index - FirstOfEvidence, bench),
    };

    protected override void Label(int unit, List<Row> rows)
    {
        if (rows is [ComparisonSampleRow row])
        {
            row.Sample = _evidence.SampleName(unit - (Units - _evidence.Count));
        }
    }

    protected override Fingerprint Describe(Fingerprint fingerprint) =>
        fingerprint.Add(Scope.Identity(Reference, _reference)).Add(_referenceRcss);

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        ComparisonRow row = Blank(values, number);
        ComparisonRow reference = row with { Parameters = _reference };
        ComparisonRow annealed = reference with { };
        rows.Add(row);
        SolvedLite? bySet = LiteCase.Solve(row, values, Scope, bench);
        SolvedLite? byReference = LiteCase.Solve(reference, values, Scope, bench, _referenceRcss);
        row.ReferenceValue = reference.Status == Row.Ok ? Solved(reference).Value : null;
        row.ReferenceRcssPa = reference.RcssPa;
        if (bySet is null)
        {
            return;
        }

        if (byReference is null)
        {
            row.Status = $"reference: {reference.Status}";
            return;
        }

        row.Note = Remarks.Join(row.Note, Remarks.OfReference(reference.Note, row.Note));
        bool edgesAreFitted = row.EdgeShare is not null && IsFitted(row.EdgeParameters);
        Divide(row, reference, edgesAreFitted || IsFitted(row.Carried[GlazingKeys.ProtectedParameters]));
        AddProbabilityAtReference(row, bySet.Problem, byReference.Response);
        if ((row.RatioLow ?? row.RatioHigh) is not null
            && ConfidenceOf(row) is { } level && ConfidenceOf(reference) is { } other && level != other)
        {
            row.Note = Remarks.Join(row.Note, "the two fits differ in confidence, so the ratio's bounds have neither level");
        }

        if (row.SolvedFor() == Unknown.Load && row.RcssPa is > 0 and var rcss)
        {
            LiteCase.Solve(annealed, values, Scope, bench, rcssPa: 0);
            row.TypeFactor = Bounded.Finite(row.LoadPa / annealed.LoadPa);
            row.StandardTypeFactor = StandardTypes.FactorOf(bySet.Problem.Sets.Faces.Set, rcss);
        }

        bool IsFitted(string? set) => set is not null && Scope.Sets[set] is not GivenSet;

        double? ConfidenceOf(LiteRow side) => bench.Resolve(Scope.Sets[side.Parameters]!)?.Uncertainty?.Confidence;
    }

    protected override Row Fail(Case values, int number, string reason) => Blank(values, number) with { Status = reason };

    private static Bounded Solved(LiteRow row) => row.SolvedFor() switch
    {
        Unknown.Load => new(row.LoadPa, row.LoadLowPa, row.LoadHighPa),
        Unknown.Thickness => new(row.ThicknessM, row.ThicknessLowM, row.ThicknessHighM),
        Unknown.Probability => new(row.Probability, row.ProbabilityLow, row.ProbabilityHigh),
    };

    /// <summary>
    /// A ratio's bounds take two fits as independent. One fit against itself is anything but, so that gets none.
    /// </summary>
    private static void Divide(ComparisonRow row, ComparisonRow reference, bool shareAnotherFit)
    {
        bool bothFitted = Solved(row).HasBounds && Solved(reference).HasBounds;
        bool shared = bothFitted && (row.Parameters == reference.Parameters || shareAnotherFit);
        Bounded ratio = Solved(row).Over(Solved(reference));
        row.Ratio = ratio.Value;
        if (!shared)
        {
            row.RatioLow = ratio.Low;
            row.RatioHigh = ratio.High;
        }

        if (row.Ratio is null)
        {
            row.Note = Remarks.Join(row.Note, "no ratio, since the reference has no risk at this load");
        }

        if (bothFitted)
        {
            row.Note = Remarks.Join(
                row.Note,
                shared
                    ? "no bounds on the ratio, since both sides rest on one fit"
                    : "the bounds take the two fits as independent");
        }
    }

    private static void AddProbabilityAtReference(ComparisonRow row, LiteProblem bySet, Response reference)
    {
        if (row.SolvedFor() == Unknown.Probability)
        {
            return;
        }

        Glazing glazing = row.SolvedFor() == Unknown.Thickness ? reference.Glazing : bySet.Glazing;
        (row.ProbabilityAtReference, row.ProbabilityAtReferenceLow, row.ProbabilityAtReferenceHigh) =
            new SetOnLite(bySet with { Glazing = glazing }).Probability(reference.LoadPa);
    }

    private ComparisonRow Blank(Case values, int number)
    {
        ComparisonRow row = LiteCase.Describe(values, number, Scope, new ComparisonRow { Reference = _reference });
        bool? heldBySet = _tested[row.Parameters]?.Hold(row.LongM, row.ShortM);
        bool? heldByReference = _tested[_reference]?.Hold(row.LongM, row.ShortM);
        if ((heldBySet ?? heldByReference) is not null)
        {
            row.Extrapolated = heldBySet == false || heldByReference == false;
        }

        return row;
    }
}
