using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Comparisons;

/// <summary>
/// Measures the fitted sets of a comparison against its reference on the plates that were tested, where nothing is extrapolated.
/// There is one unit of work for each sample of plates of each set.
/// </summary>
internal sealed class SampleEvidence
{
    private const double StandardDurationS = 3;

    private readonly List<Subject> _subjects;
    private readonly string _reference;
    private readonly double? _referenceRcss;
    private readonly bool _casesGiveRcss;
    private readonly double _probability;
    private readonly double _durationS;
    private readonly StudyScope _scope;

    public SampleEvidence(Axis[] axes, string reference, double? referenceRcss, StudyScope scope)
    {
        Case middle = CaseProduct.Middle(axes);
        _reference = reference;
        _referenceRcss = referenceRcss;
        _casesGiveRcss = middle.Has(LiteKeys.Rcss);
        _probability = Chosen(LiteKeys.Probability, LiteKeys.DefaultProbability);
        _durationS = Chosen(LiteKeys.Duration, StandardDurationS);
        _scope = scope;
        _subjects = Subjects(axes.SelectMany(axis => axis.Texts(LiteKeys.Parameters)).Distinct().Except([reference]), scope);

        // The standard's value if the cases list it or give none, and otherwise that of the middle case.
        double Chosen(QuantityKey key, double standard) =>
            axes.OfType<QuantityAxis>().Any(axis => axis.Keys[0] == key && axis.Values.Contains(standard))
                ? standard
                : middle[key] ?? standard;
    }

    public int Count => _subjects.Count;

    public string SampleName(int index) => _subjects[index].Sample.Name;

    public string KeyOf(int index)
    {
        Subject subject = _subjects[index];
        return new Fingerprint("sample evidence")
            .Add(_scope.Material)
            .Add(_scope.Identity(LiteKeys.Parameters, _reference))
            .Add(_scope.Identity(LiteKeys.Parameters, subject.Set))
            .Add(subject.PlaceOf(subject.Sample))
            .Add(subject.PlaceOf(subject.Typical))
            .Add(_referenceRcss)
            .Add(_casesGiveRcss ? 1 : 0)
            .Add(_probability)
            .Add(_durationS)
            .ToString();
    }

    public List<Row> Compute(int index, Workbench bench)
    {
        Subject subject = _subjects[index];
        ResolvedSet? set = bench.Resolve(_scope.Sets[subject.Set]!);
        ResolvedSet? reference = bench.Resolve(_scope.Sets[_reference]!);
        if (set is null || reference is null)
        {
            return [];
        }

        Glazing glazing = bench.Model.Adopt(GlazingOf(subject.Sample));
        ComparisonSampleRow row = Describe(subject, glazing);
        row.RcssPa = set.Flaws.RcssPa;
        row.ReferenceRcssPa = ReferenceRcss(reference, set.Flaws.RcssPa);

        Measured bySet = Measure(set, reference, glazing);
        row.LoadPa = bySet.LoadPa;
        row.ReferenceLoadPa = bySet.ReferenceLoadPa;
        (row.Ratio, row.RatioLow, row.RatioHigh) = bySet.Ratio;
        (row.ProbabilityAtReference, row.ProbabilityAtReferenceLow, row.ProbabilityAtReferenceHigh) = bySet.Probability;

        bool isPooled = subject.Fit.Settings.Samples.Count > 1;
        if ((isPooled ? FitAlone(subject, bench) : set) is { } own)
        {
            Measured alone = Measure(own, reference, glazing);
            (row.OwnRatio, row.OwnRatioLow, row.OwnRatioHigh) = alone.Ratio;
            row.OwnProbabilityAtReference = alone.Probability.Value;
        }

        FitRows fit = subject.Fit.EstimateRows(bench.Stored);
        List<TestedPlate> plates = TestedPlate.Of(subject.Sample, fit);
        row.Plates = plates.Count;
        (row.BelowSet, row.ExpectedBelowSet) = Below(set.Flaws, plates, bench);
        (row.BelowReference, row.ExpectedBelowReference) = EarlyBreakages.Among(
            plates,
            _probability,
            plate => new(reference.Flaws, set.Flaws.DurationS) { RcssPa = ReferenceRcss(reference, plate.RcssPa) },
            bench.Model);

        if (FlawsWithout(subject.Sample, fit, set.Flaws) is { } rest)
        {
            Glazing typical = bench.Model.Adopt(GlazingOf(subject.Typical));
            double? typicalLoad = typical.LoadResistance(_probability, new(rest, _durationS), LoadDirection.Pressure).LoadPa;
            row.WithoutRatio = Bounded.Finite(typicalLoad / ReferenceLoad(set, reference, typical).Value);
            row.BelowWithout = Below(rest, plates, bench).Observed;
        }

        return [row];
    }

    /// <summary>
    /// Every set takes as typical its sample nearest to one area, so that sets which share samples share a lite.
    /// </summary>
    private static List<Subject> Subjects(IEnumerable<string> sets, StudyScope scope)
    {
        static IEnumerable<Sample> Plates(FitAnalysis fit) => fit.Settings.Samples.Where(sample => sample.Typical is PlatePiece);
        static double LnArea(Sample sample) => Math.Log(GlazingOf(sample).AreaM2);

        var fits =
            sets.Select(set => (Set: set, scope.Sets.GetValueOrDefault(set)?.Fit)).Where(each => each.Fit is not null).ToList();
        double[] lnAreas =
            [.. fits.SelectMany(each => Plates(each.Fit!)).DistinctBy(sample => sample.Name).Select(LnArea).Order()];
        double median = lnAreas.ElementAtOrDefault((lnAreas.Length - 1) / 2);
        return
        [
            .. from each in fits
               let typical = Plates(each.Fit!).MinBy(sample => Math.Abs(LnArea(sample) - median))
               from sample in Plates(each.Fit!)
               select new Subject(each.Set, each.Fit!, sample, typical),
        ];
    }

    private static Glazing GlazingOf(Sample sample) => ((PlatePiece)sample.Typical).Glazing;

    /// <summary>Loaded from the side that it was tested from.</summary>
    private static SetOnLite AsTested(ResolvedSet set, Glazing glazing, Exposure exposure) =>
        new(new LiteProblem(glazing, exposure, new(set)) { Direction = LoadDirection.Pressure });

    /// <summary>
    /// Fits one sample of a pooled fit with that fit's settings. Where the study has this very fit, its units are stored already.
    /// </summary>
    private static ResolvedSet? FitAlone(Subject subject, Workbench bench)
    {
        FitSettings pooled = subject.Fit.Settings;
        FitOptions options = pooled.Options with { Pooling = Pooling.Common };
        var fit = new FitAnalysis(subject.Sample.Name, pooled with { Samples = [subject.Sample], Options = options });
        Dictionary<string, List<Row>> units = [];
        Workbench aside = bench.Reading(units.GetValueOrDefault);
        foreach (int unit in Enumerable.Range(0, fit.Units).Where(unit => fit.StageOf(unit) < Stage.Results))
        {
            string key = fit.KeyOf(unit);
            units[key] = bench.Stored(key) ?? fit.Compute(unit, aside);
        }

        return aside.Resolve(fit.AsSet());
    }

    private static FlawParameters? FlawsWithout(Sample sample, FitRows fit, FlawParameters all) =>
        fit.Samples.Find(row => row.Sample == sample.Name) is { WithoutM: { } m, WithoutLnKSi: { } lnK }
            ? new(m, lnK, all.DurationS)
            {
                RcssPa = all.RcssPa,
                FittedOnRcssPa = all.FittedOnRcssPa,
                FatigueExponent = all.FatigueExponent,
            }
            : null;

    private ComparisonSampleRow Describe(Subject subject, Glazing glazing) => new()
    {
        Parameters = subject.Set,
        Reference = _reference,
        IsTypical = subject.Sample.Name == subject.Typical.Name,
        LongM = glazing.LongM,
        ShortM = glazing.ShortM,
        ThicknessM = glazing.MakeUp.GlassThicknessM,
        Glazing = glazing.MakeUp.IsMonolithic ? null : glazing.MakeUp.ToString(),
        DurationS = _durationS,
        Probability = _probability,
    };

    /// <summary>Cases that give an RCSS give it to both sets. Here that is the tested glass's.</summary>
    private double ReferenceRcss(ResolvedSet reference, double testedPa) =>
        _referenceRcss ?? (_casesGiveRcss ? testedPa : reference.Flaws.RcssPa);

    private Bounded ReferenceLoad(ResolvedSet set, ResolvedSet reference, Glazing glazing)
    {
        var exposure = new Exposure(reference.Flaws, _durationS) { RcssPa = ReferenceRcss(reference, set.Flaws.RcssPa) };
        return AsTested(reference, glazing, exposure).Load(_probability);
    }

    private Measured Measure(ResolvedSet set, ResolvedSet reference, Glazing glazing)
    {
        SetOnLite glass = AsTested(set, glazing, new(set.Flaws, _durationS));
        Bounded load = glass.Load(_probability);
        Bounded referenceLoad = ReferenceLoad(set, reference, glazing);
        Bounded probability = referenceLoad.Value is { } designLoad ? glass.Probability(designLoad) : default;
        return new(load.Value, referenceLoad.Value, load.Over(referenceLoad), probability);
    }

    private EarlyBreakages Below(FlawParameters flaws, List<TestedPlate> plates, Workbench bench) =>
        EarlyBreakages.Among(plates, _probability, plate => new(flaws, flaws.DurationS) { RcssPa = plate.RcssPa }, bench.Model);

    private sealed record Subject(string Set, FitAnalysis Fit, Sample Sample, Sample Typical)
    {
        public int PlaceOf(Sample sample) => Fit.Settings.Samples.TakeWhile(other => other.Name != sample.Name).Count();
    }

    private sealed record Measured(double? LoadPa, double? ReferenceLoadPa, Bounded Ratio, Bounded Probability);
}
