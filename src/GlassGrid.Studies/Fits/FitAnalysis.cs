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
    private readonly FitSettings _settings;
    private readonly string _estimateKey;

    public FitAnalysis(string name, FitSettings settings)
        : base(AnalysisKind.Fit, name)
    {
        _settings = settings;
        _estimateKey = new Fingerprint(Kind).AddEstimateOf(settings).ToString();
    }

    public override long Cases => 1;

    public override int Units => 2 + ((_settings.Replicates + ReplicatesPerUnit - 1) / ReplicatesPerUnit);

    public override IReadOnlyList<Table> Tables =>
    [
        Table.Of<FitRow>(), Table.Of<SampleRow>(), Table.Of<SpecimenRow>(), Table.Of<FitCurveRow>(), Table.Of<RiskMapRow>(),
        Table.Of<ReplicateRow>(), Table.Of<FitProfileRow>(), Table.Of<ProfileReplicateRow>(), Table.Of<FitRegionRow>(),
        Table.Of<RateCurveRow>(), Table.Of<OriginZoneRow>(),
        .. _settings.Flaws == FlawKind.Line ? [Table.Of<HoleStressRow>()] : (Table[])[],
    ];

    public override StandIns StandIns => field ??= StandIns.OfSamples(_settings.Samples.Select(sample => sample.Name));

    public FitSettings Settings => _settings;

    private int Last => Units - 1;

    public static Analysis? Read(string name, Section section)
    {
        FitAnalysis? fit = FitSettings.Read(section) is { } settings ? new(name, settings) : null;
        section.Scope.Define(name, fit?.AsSet(), section.Table.Line);
        return fit;
    }

    public override (long First, int Count) CasesOf(int unit) => (0, unit == Last ? 1 : 0);

    public override Stage StageOf(int unit) => unit switch
    {
        0 => Stage.Estimates,
        _ when unit < Last => Stage.Replicates,
        _ => Stage.Results,
    };

    public override bool IsPublished(int unit) => unit > 0;

    public override string KeyOf(int unit)
    {
        if (unit == 0)
        {
            return _estimateKey;
        }

        var key = new Fingerprint(unit == Last ? "fit summary" : "replicates");
        return key.Add(_estimateKey).Add(_settings.Seed).Add(unit).Add(LastReplicate(unit)).ToString();
    }

    public override List<Row> Compute(int unit, Workbench bench)
    {
        FitSettings settings = _settings with { Samples = [.. _settings.Samples.Select(sample => sample.SolvedBy(bench.Model))] };
        if (unit == 0)
        {
            return FitRows.Of(settings, FlawFit.Of(settings.TestSamples, settings.Options, bench.Cancellation)).ToList();
        }

        FitRows rows = EstimateRows(bench.Stored);
        if (rows.Restore(settings) is not { } estimate)
        {
            return unit == Last ? rows.ToList() : [];
        }

        if (unit == Last)
        {
            FitBootstrap bootstrap = estimate.Combine(Replicates(bench.Stored), settings.Replicates);
            List<OriginZoneRow> zones = OriginRows.AddTo(rows, settings, estimate.AsFitted);
            return [.. FitSummary.Rows(rows, settings.Samples, bootstrap), .. zones];
        }

        int before = LastReplicate(unit - 1);
        return [.. estimate.Draw(before + 1, LastReplicate(unit) - before, settings.Seed, bench.Cancellation).Select(RowOf)];
    }

    public override List<Row> Fail(int unit, string reason)
    {
        FitRows rows = FitRows.Blank(_settings);
        rows.Fit.Status = reason;
        return unit == Last ? rows.ToList() : [];
    }

    public SetSource AsSet() => new FittedSet(this);

    public FitRows EstimateRows(StoredUnits stored) => FitRows.From(Needed(stored, 0));

    protected override void Label(int unit, List<Row> rows)
    {
        foreach ((SampleRow row, Sample sample) in rows.OfType<SampleRow>().Zip(_settings.Samples))
        {
            sample.Credit.WriteTo(row);
        }
    }

    private static Replicate ReplicateOf(RefitRow row) => new((int)row.Replicate, row.M, row.LnKSi, row.Ks, row.Ad)
    {
        Spread = row.Spread ?? 0,
        ProfilePoint = (int)((row as ProfileReplicateRow)?.Point ?? 0),
    };

    private RefitRow RowOf(Replicate replicate)
    {
        RefitRow blank =
            replicate.ProfilePoint == 0 ? new ReplicateRow() : new ProfileReplicateRow { Point = replicate.ProfilePoint };
        return blank with
        {
            Replicate = replicate.Number,
            M = replicate.M,
            LnKSi = replicate.LnK,
            Ks = replicate.Ks,
            Ad = replicate.Ad,
            Spread = _settings.Options.Pooling == Pooling.Population ? replicate.Spread : null,
        };
    }

    /// <summary>Each unit of an exact fit tabulates the load paths anew, which costs as much as hundreds of replicates.</summary>
    private int ReplicatesPerUnit => _settings.Options.Method == FitMethod.Exact ? 1000 : 500;

    private int LastReplicate(int unit) => Math.Min(unit * ReplicatesPerUnit, _settings.Replicates);

    private List<Replicate> Replicates(StoredUnits stored) =>
        [.. Enumerable.Range(1, Last - 1).SelectMany(unit => Needed(stored, unit)).Cast<RefitRow>().Select(ReplicateOf)];

    private List<Row> Needed(StoredUnits stored, int unit) =>
        Stored(unit, stored) ?? throw new MissingUnitException($"an earlier step of the fit {Name} has no result");

    private sealed class FittedSet(FitAnalysis fit) : SetSource
    {
        public override string Identity => field ??= fit.KeyOf(fit.Last);

        public override FitAnalysis Fit => fit;

        public override FlawKind Kind => fit._settings.Flaws;

        public override ResolvedSet? Resolve(StoredUnits stored)
        {
            FitRows rows = fit.EstimateRows(stored);
            if (rows.Points is not [var estimate, ..] profile)
            {
                return null;
            }

            FitSettings settings = fit._settings;
            RcssChoice rcss = settings.Rcss;
            var set = new ParameterSet(
                fit.Name, rcss.Carry(estimate.Flaws), $"fitted in this study to {rows.Fit.Specimens:N0} specimens")
            {
                HidesRcss = rcss.FittedOnPa == 0 && rcss.LeavesOutRcssOf(settings.TestSamples),
                Spread = estimate.Spread,
            };
            int samples = rows.Samples.Count(sample => sample.Specimens > 0);
            return new(set, Uncertainty.Of(profile, fit.Replicates(stored), settings.Options.Confidence, samples))
            {
                Caveat = rows.Fit.FatigueExponent is null ? "the set's data do not fix its fatigue exponent" : null,
            };
        }
    }
}
