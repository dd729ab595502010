using GlassGrid.Strength.Fitting.Paths;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>From records to an estimate, with its intervals and cautions.</summary>
internal sealed class FitEstimator(TestSample[] samples, FitOptions options, CancellationToken cancellation)
{
    /// <summary>With fewer breakages the interval for m is rough.</summary>
    private const int EnoughBreakages = 10;

    /// <summary>With fewer samples the bounds of a population are rough.</summary>
    private const int EnoughSamples = 6;

    /// <summary>Tests whose times of loading differ by less than this factor, for like loads, were made at one rate.</summary>
    private const double SeveralRates = 2;

    /// <summary>
    /// The share by which the exact method may move a load resistance without a note, and at which probability.
    /// </summary>
    private const double NotableMove = 0.03, DesignProbability = 0.008;

    private readonly RcssChoice _rcss = options.RcssFor(samples);

    private double Drop => LikelihoodIntervals.Drop(options.Confidence);

    private bool IsExact => options.Method == FitMethod.Exact;

    private FlawKind Kind => Specimens.First().Piece.FlawKind;

    private IEnumerable<Specimen> Specimens => samples.SelectMany(sample => sample.Specimens);

    public FlawFit Run()
    {
        List<SpecimenResult> results = [];
        foreach ((int index, TestSample sample) in samples.Index())
        {
            foreach (Specimen specimen in sample.Specimens)
            {
                cancellation.ThrowIfCancellationRequested();
                results.Add(Reduce(specimen, index));
            }
        }

        if (UnusableSpecimen(results) is { } refusal)
        {
            return new(results, refusal);
        }

        return Obstacle() is { } reason ? new(results, new FitRefusal(reason)) : Solve(results);
    }

    private static FitRefusal? UnusableSpecimen(List<SpecimenResult> results)
    {
        int index = results.FindIndex(result => result.EquivalentLoad is null && !result.Specimen.Excluded);
        if (index < 0)
        {
            return null;
        }

        FitRefusalReason reason = results[index].Notes.Contains(SpecimenNote.NeverInNetTension)
            ? FitRefusalReason.NeverInNetTension
            : FitRefusalReason.LoadOutsideRange;
        return new(reason) { SpecimenIndex = index };
    }

    /// <summary>Reduces a record to its equivalent load.</summary>
    private SpecimenResult Reduce(Specimen specimen, int sampleIndex)
    {
        double? mean = samples[sampleIndex].MeanRcssPa;
        double rcss = _rcss.Method == RcssMethod.None ? 0 : specimen.RcssPa ?? mean ?? _rcss.GivenPa;
        var result = new SpecimenResult(specimen, sampleIndex, rcss);
        if (specimen.RcssPa is null && rcss > 0 && mean is not null)
        {
            result = result.Noting(SpecimenNote.MeanRcssUsed);
        }

        if (IsExact && specimen is { History: { PeakPa: > 0 } record, Survived: false } && RecordedPath.EndsUnloaded(record))
        {
            result = result.Noting(SpecimenNote.RecordEndsUnloaded);
        }

        if (!IsExact && specimen is { Piece: PlatePiece, Origin: null, History: not null, Survived: false })
        {
            result = result.Noting(SpecimenNote.OriginUnknown);
        }

        if (EquivalentLoad.Of(specimen, rcss, options.DurationS) is { } equivalent)
        {
            result = result with { EquivalentLoad = equivalent.Load, EquivalentStressPa = equivalent.StressPa };
            return equivalent.LeftOrigin && !IsExact ? result.Noting(SpecimenNote.OriginUnusable) : result;
        }

        TestPiece piece = specimen.Piece;
        if (specimen.History is { PeakPa: var peak } && peak <= piece.LargestLoad && piece.Stress(peak, null) <= rcss)
        {
            // A survivor that took no damage has survived no load at all.
            result = result.Noting(SpecimenNote.NeverInNetTension);
            return specimen.Survived ? result with { EquivalentLoad = 0, EquivalentStressPa = 0 } : result;
        }

        return specimen is { History: null, EquivalentLoad: null } ? result : result.Noting(SpecimenNote.LoadOutsideRange);
    }

    private FitRefusalReason? Obstacle()
    {
        Specimen[] counted = [.. Specimens.Where(specimen => !specimen.Excluded)];
        int broken = counted.Count(specimen => !specimen.Survived);
        bool identical = counted.All(specimen => specimen.IsRamp || specimen.EquivalentLoad is not null)
            && counted.DistinctBy(specimen => specimen.History?.PeakPa ?? specimen.EquivalentLoad).Count() == 1;
        return broken switch
        {
            0 when counted.Length == 0 => FitRefusalReason.AllExcluded,
            0 => FitRefusalReason.NoBreakage,
            1 => FitRefusalReason.OneBreakage,
            _ when identical => FitRefusalReason.IdenticalLoads,
            _ when options.Method == FitMethod.Moments && broken < counted.Length => FitRefusalReason.SurvivorsWithMoments,
            _ => null,
        };
    }

    private (FitData Data, Optimum? Optimum, FitRefusal? Refusal) Optimise(List<SpecimenResult> results, FitOptions how)
    {
        var data = new FitData(CountedSpecimen.Among(results, how), how.Pooling, cancellation);
        double[] measured = [.. results.Where(result => !result.Specimen.Excluded).Select(result => result.RcssPa)];
        (Optimum? optimum, FitRefusal? refusal) = Optimum.Find(data, measured, how, _rcss);
        return (data, optimum, refusal);
    }

    private FlawFit Solve(List<SpecimenResult> results)
    {
        (FitData data, Optimum? optimum, FitRefusal? refusal) = Optimise(results, options);
        if (optimum is null)
        {
            return new(results, refusal!);
        }

        LawFit peak = optimum.Fit;
        LawIntervals? open = optimum.Search?.Intervals(peak, Drop);
        bool exponentIsOpen = options.FatigueExponent == FatigueChoice.Estimate && !FixesExponent(data, open!.FatigueExponent);
        LawFit fit = exponentIsOpen ? AtUsualExponent(optimum, open!.FatigueExponent, data.Material) : peak;
        ProfilePoint[] profile = Profile(optimum, [fit, peak, .. open?.Others ?? []]);
        Scored[] scored = fit.Likelihood.Score(fit.Best);
        (double ks, double ad) = FitQuality.Distances(scored);
        ConfidenceInterval modulus = open?.Modulus ?? ModulusInterval(fit);
        Dictionary<int, SpecimenNote> outliers = Outliers(fit);
        PoolingTest? pooling =
            samples.Length > 1 ? PoolingTest.Of(fit.Likelihood.Observations, samples.Length, fit.Best.M) : null;
        double? exactRatio = options.Method == FitMethod.Mle ? ExactLoadRatio(results, profile[0].Flaws) : null;
        bool isPopulation = options.Pooling == Pooling.Population;
        (FitNote Note, bool Applies)[] notes =
        [
            (FitNote.FewBreakages, fit.Likelihood.Breakages < EnoughBreakages),
            (FitNote.ModulusUnbounded, options.Method != FitMethod.Moments && (modulus.Low is null || modulus.High is null)),
            (FitNote.MeasuredRcssLeftOut, _rcss.LeavesOutRcssOf(samples)),
            (FitNote.SurfaceOnly, Specimens.Any(specimen => specimen.Piece is PlatePiece { Glazing.Edges.HasFreeEdge: true })),
            (FitNote.RcssIntervalCutShort, open?.Rcss is { IsCutShort: true }),
            (FitNote.RcssUndetermined, open?.Rcss is not null && fit.Best.M < Optimum.NearlyLeastM),
            (FitNote.FatigueExponentUndetermined, exponentIsOpen),
            (FitNote.FatigueExponentRough, !exponentIsOpen && open?.FatigueExponent.High > 2 * open?.FatigueExponent.Low),
            (FitNote.FewSamples, isPopulation && samples.Length < EnoughSamples),
            (FitNote.ExactDiffers, exactRatio is { } ratio && Math.Abs(ratio - 1) > NotableMove),
            (FitNote.Outliers, outliers.Count > 0),
            (FitNote.NoPoolingTest, !isPopulation && pooling is { P: null }),
            (FitNote.PoolingRejected, !isPopulation && pooling is { P: < FlawFit.Significance }),
        ];
        var estimate = new FlawEstimate(options, data.Specimens, profile)
        {
            ModulusInterval = modulus,
            RcssInterval = new(open?.Rcss?.Low, open?.Rcss?.High),
            FatigueExponentInterval = open?.FatigueExponent ?? default,
            SpreadInterval = isPopulation ? LikelihoodIntervals.OfSpread(fit.Likelihood, fit.Best, Drop) : default,
            JointRegion = options.Method == FitMethod.Moments
                ? []
                : LikelihoodIntervals.JointRegion(fit.Likelihood, fit.Best, options.Confidence),
            LogLikelihood = fit.Best.LogLikelihood,
            Ks = ks,
            Ad = ad,
            PoolingP = pooling?.P,
            SampleModuli = [.. pooling?.Apart.Select(own => own?.M) ?? []],
            Influences = pooling is null || options.Method == FitMethod.Moments
                ? []
                : [.. Enumerable.Range(0, samples.Length).Select(sample => SampleInfluence.Of(fit, sample))],
            ExactLoadRatio = exactRatio,
            Notes = [.. notes.Where(entry => entry.Applies).Select(entry => entry.Note)],
        };
        return new(Judge(results, fit, scored, outliers), estimate);
    }

    /// <summary>The first fit, and those others that the data allow.</summary>
    private ProfilePoint[] Profile(Optimum optimum, LawFit[] fits)
    {
        double Height(LawFit fit) => _rcss.Method == RcssMethod.Estimate ? fit.SpacedLogLikelihood : fit.Best.LogLikelihood;
        double top = fits.Max(Height);
        double atNoRcss = _rcss.Method == RcssMethod.Estimate ? LikelihoodIntervals.EdgeAllowance(options.Confidence) : 0;
        return
        [
            .. from fit in fits.Distinct()
               let deviance = Math.Max((2 * (top - Height(fit))) - (fit.Law.RcssPa == 0 ? atNoRcss : 0), 0)
               where fit == fits[0] || (deviance < 2.02 * Drop && fit.Best.M <= FlawParameters.LargestM)
               select new ProfilePoint(optimum.FlawsOf(fit, options, Kind), deviance, fit.Best.Spread),
        ];
    }

    private ConfidenceInterval ModulusInterval(LawFit fit) =>
        options.Method == FitMethod.Moments ? default : LikelihoodIntervals.OfModulus(fit.Likelihood, fit.Best, Drop);

    /// <summary>At one rate of loading, only the plate's nonlinearity speaks of n, and too faintly to be trusted.</summary>
    private static bool FixesExponent(FitData data, ConfidenceInterval interval)
    {
        double[] rates =
            [.. data.Specimens.Where(one => one is { Broken: true, Path: RampPath }).Select(one => one.SecondsPerClock!.Value)];
        bool hasSeveralRates = data.Specimens.Any(
            one => one.Path is RecordedPath) || rates.Max(rate => (double?)rate) > SeveralRates * rates.DefaultIfEmpty().Min();
        return hasSeveralRates && interval is { Low: not null, High: not null };
    }

    private static LawFit AtUsualExponent(Optimum optimum, ConfidenceInterval allowed, Material material)
    {
        double exponent = Math.Clamp(material.FatigueExponent, allowed.Low ?? 1, allowed.High ?? 100);
        return optimum.Search!.BestAt(exponent) is { Best.M: <= FlawParameters.LargestM } fit ? fit : optimum.Fit;
    }

    /// <summary>
    /// By place among those that count. The samples of a population differ by design, so each is judged by itself.
    /// </summary>
    private static Dictionary<int, SpecimenNote> Outliers(LawFit fit)
    {
        Observation[] all = fit.Likelihood.Observations;
        bool isPopulation = fit.Likelihood.Pooling == Pooling.Population;
        Dictionary<int, SpecimenNote> flags = [];
        foreach (int[] group in Enumerable.Range(0, all.Length).GroupBy(i => isPopulation ? all[i].Sample : 0)
            .Select(one => one.ToArray()))
        {
            var own = new Likelihood(Array.ConvertAll(group, i => all[i]));
            Estimate estimate = isPopulation ? own.At(fit.Best.M) : fit.Best;
            double[] lnRisks = own.LnRisks(estimate);
            foreach (int i in FitQuality.Outliers(own, estimate))
            {
                flags[group[i]] = lnRisks[i] < 0 ? SpecimenNote.WeakOutlier : SpecimenNote.StrongOutlier;
            }
        }

        return flags;
    }

    /// <summary>Null where no record has a history, or the exact method has no answer.</summary>
    private double? ExactLoadRatio(List<SpecimenResult> results, FlawParameters fitted)
    {
        FitOptions exact = options with { Method = FitMethod.Exact };
        if (Specimens.All(specimen => specimen.History is null) || Optimise(results, exact).Optimum is not { } optimum)
        {
            return null;
        }

        FlawParameters flaws = optimum.FlawsOf(optimum.Fit, exact, Kind);
        double lnRisk = Weibull.LnRisk(DesignProbability);
        return samples
            .Select(sample => sample.Specimens.FirstOrDefault(specimen => !specimen.Excluded)?.Piece)
            .Select(piece => piece?.LoadAt(lnRisk, flaws) / piece?.LoadAt(lnRisk, fitted))
            .Where(ratio => ratio > 0 && double.IsFinite(ratio.Value))
            .MaxBy(ratio => Math.Abs(ratio!.Value - 1));
    }

    /// <summary>Gives each specimen its risk, rank and flag. Scores and outliers go by place among those that count.</summary>
    private SpecimenResult[] Judge(
        List<SpecimenResult> results, LawFit fit, Scored[] scored, Dictionary<int, SpecimenNote> outliers)
    {
        int[] counted = [.. Enumerable.Range(0, results.Count).Where(index => !results[index].Specimen.Excluded)];
        Dictionary<int, double> known = counted.Zip(fit.Likelihood.LnRisks(fit.Best)).ToDictionary();
        double? LnRisk(CountedSpecimen? specimen, int index) => specimen switch
        {
            null => null,
            _ when !IsExact => fit.Best.LnK + specimen.Piece.Integral(specimen.Clock, fit.Law.RcssPa, fit.Best.M).LnS,
            _ when known.TryGetValue(index, out double lnRisk) => lnRisk,
            _ => fit.Best.LnK + specimen.Observe(fit.Law).Profile.At(new(fit.Best.M)).LnS,
        };
        SpecimenResult[] judged =
        [
            .. CountedSpecimen.Each(results, options)
                .Select((specimen, index) => results[index] with { LnRisk = LnRisk(specimen, index), Spread = fit.Best.Spread }),
        ];
        foreach (IGrouping<int, int> sample in Enumerable.Range(0, counted.Length).GroupBy(i => results[counted[i]].SampleIndex))
        {
            foreach ((int i, double? rank) in sample.Zip(FitQuality.MedianRanks([.. sample.Select(i => scored[i])])))
            {
                judged[counted[i]] = judged[counted[i]] with { MedianRank = rank };
            }
        }

        foreach ((int i, SpecimenNote flag) in outliers)
        {
            judged[counted[i]] = judged[counted[i]].Noting(flag);
        }

        return judged;
    }
}
