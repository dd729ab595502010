using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Fits;

/// <summary>
/// <c>[fit.NAME]</c>. Its first unit finds the estimate, the next ones are batches of bootstrap replicates, and the last sums
/// up. Its name is a parameter set for the rest of the study.
/// </summary>
internal sealed class FitAnalysis : Analysis
{
    private const int ReplicatesPerUnit = 500;

    private readonly FitSettings _settings;
    private readonly string _estimateKey;

    private FitAnalysis(string name, FitSettings settings, Material material)
        : base(AnalysisKind.Fit, name) =>
        (_settings, _estimateKey) = (settings, settings.Describe(new Fingerprint(Kind).Add(material)).ToString());

    public override long Cases => 1;

    public override int Units => 2 + ((_settings.Replicates + ReplicatesPerUnit - 1) / ReplicatesPerUnit);

    public override IReadOnlyList<Table> Tables =>
    [
        Table.Of<FitRow>(), Table.Of<SampleRow>(), Table.Of<SpecimenRow>(), Table.Of<FitCurveRow>(), Table.Of<RiskMapRow>(),
        Table.Of<ReplicateRow>(), .. _settings.Flaws == FlawKind.Line ? [Table.Of<HoleStressRow>()] : (Table[])[],
    ];

    public override StandIns StandIns => field ??= StandIns.OfSamples(_settings.Samples.Select(sample => sample.Name));

    private int Last => Units - 1;

    public static Analysis? Read(string name, Section section)
    {
        FitAnalysis? fit = FitSettings.Read(section) is { } settings ? new(name, settings, section.Scope.Material) : null;
        section.Scope.Define(name, fit is null ? null : new FittedSet(fit), section.Table.Line);
        return fit;
    }

    public override (long First, int Count) CasesOf(int unit) => (0, unit == Last ? 1 : 0);

    public override Stage StageOf(int unit) => unit == 0 ? Stage.Estimates : unit < Last ? Stage.Replicates : Stage.Results;

    public override bool IsPublished(int unit) => unit > 0;

    public override string KeyOf(int unit) => unit == 0
        ? _estimateKey
        : new Fingerprint(unit == Last ? "fit summary" : "replicates").Add(_estimateKey).Add(_settings.Seed)
            .Add(unit).Add(LastReplicate(unit)).ToString();

    public override List<Row> Compute(int unit, Workbench bench)
    {
        if (unit == 0)
        {
            return new FitEstimator(_settings, bench).Run().ToList();
        }

        FitRows rows = Estimate(bench.Stored);
        if (rows.Flaws is not { } flaws)
        {
            return unit == Last ? rows.ToList() : [];
        }

        if (unit == Last)
        {
            List<Replicate> replicates = Replicates(bench.Stored);
            return new FitSummary(_settings, rows, flaws, UncertaintyOf(flaws, replicates), bench.Model).Rows(replicates);
        }

        var bootstrap = new Bootstrap(rows.Data(_settings, bench), flaws, _settings.Method);
        List<Row> drawn = [];
        for (int number = LastReplicate(unit - 1) + 1; number <= LastReplicate(unit); number++)
        {
            bench.Cancellation.ThrowIfCancellationRequested();
            if (bootstrap.Draw(_settings.Seed, number) is { } one)
            {
                drawn.Add(new ReplicateRow { Replicate = number, M = one.M, LnKSi = one.LnK, Ks = one.Ks, Ad = one.Ad });
            }
        }

        return drawn;
    }

    public override List<Row> Fail(int unit, string reason)
    {
        FitRows rows = FitRows.Blank(_settings);
        rows.Fit.Status = reason;
        return unit == Last ? rows.ToList() : [];
    }

    private int LastReplicate(int unit) => Math.Min(unit * ReplicatesPerUnit, _settings.Replicates);

    private FitRows Estimate(StoredUnits stored) => FitRows.From(Needed(stored, 0));

    private List<Replicate> Replicates(StoredUnits stored) =>
    [
        .. Enumerable.Range(1, Last - 1).SelectMany(unit => Needed(stored, unit)).Cast<ReplicateRow>()
            .Select(row => new Replicate(row.M, row.LnKSi, row.Ks, row.Ad)),
    ];

    private List<Row> Needed(StoredUnits stored, int unit) =>
        Stored(unit, stored) ?? throw new MissingUnitException($"an earlier step of the fit {Name} has no result");

    private Uncertainty? UncertaintyOf(FlawParameters flaws, List<Replicate> replicates) =>
        Uncertainty.Suffice(replicates.Count, _settings.Confidence) ? new(flaws, replicates, _settings.Confidence) : null;

    private sealed class FittedSet(FitAnalysis fit) : SetSource
    {
        public override string Identity => field ??= fit.KeyOf(fit.Last);

        public override FlawKind Kind => fit._settings.Flaws;

        public override ResolvedSet? Resolve(StoredUnits stored) => fit.Estimate(stored) is { Flaws: { } flaws } rows
            ? new(SetOf(flaws, rows.Fit.Specimens), fit.UncertaintyOf(flaws, fit.Replicates(stored)))
            {
                Caveat = fit._settings.Rcss == RcssMethod.Estimate
                    ? "the set's RCSS is an estimate, and the bounds leave out its uncertainty"
                    : null,
            }
            : null;

        private ParameterSet SetOf(FlawParameters flaws, long specimens) =>
            new(fit.Name, Carried(flaws, fit._settings.FittedOnRcssPa), $"fitted in this study to {specimens:N0} specimens")
            {
                HidesRcss = fit._settings is { LeavesOutRcss: true, FittedOnRcssPa: 0 },
            };

        private static FlawParameters Carried(FlawParameters flaws, double fittedOnPa) =>
            fittedOnPa > 0 ? flaws with { RcssPa = fittedOnPa, FittedOnRcssPa = fittedOnPa } : flaws;
    }
}
