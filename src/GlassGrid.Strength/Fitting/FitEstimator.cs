using Normal = MathNet.Numerics.Distributions.Normal;

namespace GlassGrid.Strength.Fitting;

/// <summary>From records to equivalent loads, the RCSS, m and k.</summary>
internal sealed class FitEstimator(TestSample[] samples, FitOptions options, CancellationToken cancellation)
{
    /// <summary>With fewer breakages the interval for m is rough.</summary>
    private const int EnoughBreakages = 10;

    /// <summary>An m that is all but at the end of its range.</summary>
    private const double NearlyLeastM = 1.1;

    /// <summary>An m well above that of any glass.</summary>
    private const double LargeM = 50;

    private readonly RcssChoice _rcss = options.RcssFor(samples);

    /// <summary>How far ln L falls at the ends of a profile-likelihood interval: half of χ² with one degree of freedom.</summary>
    private double Drop => Math.Pow(Normal.InvCDF(0, 1, (1 + options.Confidence) / 2), 2) / 2;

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

    private static FitRefusalReason ScatterFault(Likelihood likelihood) =>
        likelihood.At(NearlyLeastM).LogLikelihood < likelihood.At(LargeM).LogLikelihood
            ? FitRefusalReason.TooLittleScatter
            : FitRefusalReason.TooMuchScatter;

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

        if (specimen is { Piece: PlatePiece, Origin: null, History: not null, Survived: false })
        {
            result = result.Noting(SpecimenNote.OriginUnknown);
        }

        if (EquivalentLoad.Of(specimen, rcss, options.DurationS) is { } equivalent)
        {
            result = result with { EquivalentLoad = equivalent.Load, EquivalentStressPa = equivalent.StressPa };
            return equivalent.LeftOrigin ? result.Noting(SpecimenNote.OriginUnusable) : result;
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

    private FlawFit Solve(List<SpecimenResult> results)
    {
        var data = new FitData(CountedSpecimen.Among(results), cancellation);
        double[] measured = [.. results.Where(result => !result.Specimen.Excluded).Select(result => result.RcssPa)];
        RcssEstimate? profiled = _rcss.Method == RcssMethod.Estimate ? RcssProfile.Estimate(data, Drop) : null;
        double? chosen = _rcss.Method switch
        {
            RcssMethod.Base => BaseRcss.Find(data, measured, options.Method),
            RcssMethod.Min => measured.Min(),
            RcssMethod.Mean => measured.Average(),
            RcssMethod.Max => measured.Max(),
            RcssMethod.Estimate => profiled?.RcssPa,
            RcssMethod.None or RcssMethod.Given => _rcss.GivenPa,
        };

        // Where a search found no RCSS, the least one that it tried may show why.
        bool isBase = _rcss.Method == RcssMethod.Base;
        double rcss = chosen ?? (isBase ? measured.Min() : 0);
        double weakest = data.WeakestStressPa;
        if (rcss >= weakest)
        {
            var tooHigh = new FitRefusal(FitRefusalReason.RcssAboveWeakestStress) { RcssPa = rcss, WeakestStressPa = weakest };
            return new(results, tooHigh);
        }

        Likelihood likelihood = data.LikelihoodAt(rcss);
        Estimate? solved = profiled is null ? likelihood.Solve(options.Method) : likelihood.At(profiled.M);
        if (solved is not { M: >= FlawParameters.LeastM and <= FlawParameters.LargestM } best)
        {
            return new(results, new FitRefusal(ScatterFault(likelihood)));
        }

        if (chosen is null)
        {
            return new(results, new FitRefusal(isBase ? FitRefusalReason.NoBaseRcss : FitRefusalReason.NoRcssEstimate));
        }

        var flaws = new FlawParameters(best.M, best.LnK, options.DurationS, results[0].Specimen.Piece.FlawKind) { RcssPa = rcss };
        Scored[] scored = likelihood.Score(best);
        (double ks, double ad) = FitQuality.Distances(scored);
        ConfidenceInterval modulus = profiled?.Modulus ?? ModulusInterval(likelihood, best);
        HashSet<int> outliers = FitQuality.Outliers(likelihood, best);
        PoolingTest? pooling = samples.Length > 1 ? data.TestPooling(likelihood, samples.Length, best.M) : null;
        var estimate = new FlawEstimate(options, data.Specimens, flaws)
        {
            ModulusInterval = modulus,
            RcssInterval = profiled?.Rcss ?? default,
            LogLikelihood = best.LogLikelihood,
            Ks = ks,
            Ad = ad,
            PoolingP = pooling?.P,
            SampleModuli = [.. pooling?.Apart.Select(own => own?.M) ?? []],
            Notes = [.. Cautions(modulus, profiled, outliers.Count, pooling)],
        };
        return new(Judge(results, flaws, scored, outliers), estimate);
    }

    private ConfidenceInterval ModulusInterval(Likelihood likelihood, Estimate best) =>
        options.Method == FitMethod.Mle ? likelihood.Interval(best.M, best.LogLikelihood - Drop) : default;

    /// <summary>Gives each specimen its risk, rank and flag. Scores and outliers go by place among those that count.</summary>
    private static SpecimenResult[] Judge(
        List<SpecimenResult> results, FlawParameters flaws, Scored[] scored, HashSet<int> outliers)
    {
        double? LnRisk(SpecimenResult result) => result.EquivalentLoad is { } load
            ? flaws.LnK + result.Specimen.Piece.Integral(load, flaws.RcssPa, flaws.M).LnS
            : null;
        SpecimenResult[] judged = [.. results.Select(result => result with { LnRisk = LnRisk(result) })];
        int[] counted = [.. Enumerable.Range(0, judged.Length).Where(index => !judged[index].Specimen.Excluded)];
        foreach (IGrouping<int, int> sample in Enumerable.Range(0, counted.Length).GroupBy(i => results[counted[i]].SampleIndex))
        {
            foreach ((int i, double? rank) in sample.Zip(FitQuality.MedianRanks([.. sample.Select(i => scored[i])])))
            {
                judged[counted[i]] = judged[counted[i]] with { MedianRank = rank };
            }
        }

        foreach (int i in outliers)
        {
            SpecimenNote flag = scored[i].LnRisk < 0 ? SpecimenNote.WeakOutlier : SpecimenNote.StrongOutlier;
            judged[counted[i]] = judged[counted[i]].Noting(flag);
        }

        return judged;
    }

    private IEnumerable<FitNote> Cautions(ConfidenceInterval modulus, RcssEstimate? profiled, int outliers, PoolingTest? pooling)
    {
        (FitNote Note, bool Applies)[] notes =
        [
            (FitNote.FewBreakages, Specimens.Count(specimen => !specimen.Excluded && !specimen.Survived) < EnoughBreakages),
            (FitNote.ModulusUnbounded, options.Method == FitMethod.Mle && (modulus.Low is null || modulus.High is null)),
            (FitNote.MeasuredRcssLeftOut, _rcss.LeavesOutRcssOf(samples)),
            (FitNote.SurfaceOnly, Specimens.Any(specimen => specimen.Piece is PlatePiece { Glazing.Edges.HasFreeEdge: true })),
            (FitNote.RcssIntervalCutShort, profiled is { IsCutShort: true }),
            (FitNote.RcssUndetermined, profiled is { M: < NearlyLeastM }),
            (FitNote.BoundsTakeRcssAsKnown, profiled is not null),
            (FitNote.Outliers, outliers > 0),
            (FitNote.NoPoolingTest, pooling is { P: null }),
            (FitNote.PoolingRejected, pooling is { P: < FlawFit.Significance }),
        ];
        return notes.Where(entry => entry.Applies).Select(entry => entry.Note);
    }
}
