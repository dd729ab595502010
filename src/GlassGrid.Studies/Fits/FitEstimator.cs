using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using MathNet.Numerics.Distributions;

namespace GlassGrid.Studies.Fits;

/// <summary>The first step of a fit: from records to equivalent loads, the RCSS, m and k. Used once.</summary>
internal sealed class FitEstimator(FitSettings settings, Workbench bench)
{
    private readonly FitRows _rows = FitRows.Blank(settings);

    private FailureModel Model => bench.Model;

    private FitRow Fit => _rows.Fit;

    /// <summary>How far ln L falls at the ends of a profile-likelihood interval: half of χ² with one degree of freedom.</summary>
    private double Drop => Math.Pow(Normal.InvCDF(0, 1, (1 + settings.Confidence) / 2), 2) / 2;

    public FitRows Run()
    {
        Fit.Status = FindEquivalentLoads() ?? Obstacle() ?? Estimate() ?? Row.Ok;
        return _rows;
    }

    /// <summary>Each of these steps gives the reason why the fit cannot go on, or null.</summary>
    private string? FindEquivalentLoads()
    {
        string? refusal = null;
        foreach ((Sample sample, BreakageRecord record, SpecimenRow row) in _rows.Each(settings))
        {
            bench.Cancellation.ThrowIfCancellationRequested();
            row.RcssPa = settings.Rcss == RcssMethod.None ? 0 : record.RcssPa ?? sample.MeanRcssPa ?? settings.GivenRcssPa;
            EquivalentLoad? equivalent = record.History is { } history
                ? EquivalentLoad.Of(Model, record.Piece, history, record.Origin, row.RcssPa.Value, settings.DurationS)
                : record.EquivalentLoad is { } load && load <= record.Piece.LargestLoad(Model)
                    ? new(load, record.Piece.Stress(Model, load, record.Origin), false)
                : null;
            (row.EquivalentLoadPa, row.EquivalentLoadN) = sample.Kind is UniformKind
                ? default
                : FitRows.ByUnit(sample, equivalent?.Load);
            row.EquivalentStressPa = equivalent?.StressPa;
            bool neverStressed = equivalent is null && record.History is { PeakPa: var peak }
                && peak <= record.Piece.LargestLoad(Model)
                && record.Piece.Stress(Model, peak, null) <= row.RcssPa;
            string? missing = equivalent is not null || (record.History, record.EquivalentLoad) is (null, null) ? null
                : neverStressed ? "its stress never exceeded its RCSS"
                : "its load is outside the model's range";
            bool unplaced = record is { Piece: PlatePiece, Origin: null, History: not null, Survived: false };
            row.Note = Remarks.Join(
                row.Note,
                record.RcssPa is null && row.RcssPa > 0 && sample.MeanRcssPa is not null
                    ? "no RCSS measured, so the sample's mean is used"
                    : null,
                unplaced ? "origin unknown, so the peak stress is used" : null,
                equivalent?.LeftOrigin == true ? "origin never in net tension or out of reach, so the peak stress is used" : null,
                missing);
            if (neverStressed && record.Survived)
            {
                // It took no damage, so it has survived no load at all.
                (row.EquivalentStressPa, (row.EquivalentLoadPa, row.EquivalentLoadN)) =
                    (0, sample.Kind is UniformKind ? default : FitRows.ByUnit(sample, 0));
            }
            else if (missing is not null && !record.Excluded)
            {
                refusal ??= $"specimen {row.Specimen} {Remarks.Unfittable(row.Sample)}: {missing}";
            }
        }

        return refusal;
    }

    private string? Obstacle()
    {
        BreakageRecord[] used = [.. settings.Samples.SelectMany(sample => sample.Records).Where(record => !record.Excluded)];
        bool identical = used.All(record => record.IsRamp || record.EquivalentLoad is not null)
            && used.Select(record => record.History?.PeakPa ?? record.EquivalentLoad).Distinct().Count() == 1;
        return Fit.Specimens == 0 ? "every specimen is excluded, so there is nothing to fit"
            : Fit.Broken == 0 ? "no specimen broke, so there is nothing to fit"
            : Fit.Broken == 1 ? "only one specimen broke, and m and k need at least two"
            : identical ? "all failure loads are identical, so their scatter cannot give m"
            : settings.Method == FitMethod.Moments && Fit.Broken < Fit.Specimens
                ? "the method of moments cannot use survivors; use mle"
            : null;
    }

    private string? Estimate()
    {
        FitData data = _rows.Data(settings, bench);
        SpecimenRow[] used = [.. _rows.Specimens.Where(row => !row.Excluded)];
        double[] measured = [.. used.Select(row => row.RcssPa!.Value)];
        RcssEstimate? estimated = settings.Rcss == RcssMethod.Estimate ? RcssSearch.Profile(data, Drop) : null;
        double? chosen = settings.Rcss switch
        {
            RcssMethod.Base => RcssSearch.Base(data, measured, settings.Method),
            RcssMethod.Min => measured.Min(),
            RcssMethod.Mean => measured.Average(),
            RcssMethod.Max => measured.Max(),
            RcssMethod.Estimate => estimated?.RcssPa,
            _ => settings.GivenRcssPa,
        };

        // Where a search found no RCSS, the least one that it tried may show why.
        double rcss = chosen ?? (settings.Rcss == RcssMethod.Base ? measured.Min() : 0);
        if (rcss >= data.WeakestStressPa)
        {
            return $"the RCSS of {rcss / 1e6:G4} MPa is not below the {data.WeakestStressPa / 1e6:G4} MPa "
                + "that broke the weakest specimen";
        }

        Likelihood likelihood = data.LikelihoodAt(rcss);
        Estimate? solved = estimated is null ? likelihood.Solve(settings.Method) : likelihood.At(estimated.M);
        if (solved is not { M: >= FlawParameters.LeastM and <= FlawParameters.LargestM } best)
        {
            return likelihood.At(1.1).LogLikelihood < likelihood.At(50).LogLikelihood
                ? $"the failure loads are identical, or scatter too little for an m up to {FlawParameters.LargestM}"
                : "the failure loads scatter too widely for an m of 1 or more; check their units";
        }

        if (chosen is null)
        {
            return settings.Rcss == RcssMethod.Base
                ? "no base RCSS lies between the measurements; try rcss = \"mean\" or \"min\""
                : "no RCSS gives an m above 1";
        }

        var flaws = new FlawParameters(best.M, best.LnK, settings.DurationS, settings.Flaws) { RcssPa = rcss };
        Record(flaws, best, likelihood, estimated);
        Judge(data, likelihood, best, used);
        return null;
    }

    private void Record(FlawParameters flaws, Estimate best, Likelihood likelihood, RcssEstimate? estimated)
    {
        (Fit.M, Fit.LnKSi, Fit.RcssPa, Fit.LogLikelihood) = (flaws.M, flaws.LnK, flaws.RcssPa, best.LogLikelihood);
        (Fit.KMmN, Fit.KInLbf) = (ParameterRow.K(flaws, FlawUnits.MillimetreNewton), ParameterRow.K(flaws, FlawUnits.InchPound));
        (Fit.RcssLowPa, Fit.RcssHighPa) = (estimated?.LowPa, estimated?.HighPa);
        if (settings.Method == FitMethod.Mle)
        {
            (Fit.MLow, Fit.MHigh) = estimated is not null
                ? (estimated.MLow, estimated.MHigh)
                : (likelihood.Crossing(best.M, best.LogLikelihood - Drop, -1),
                    likelihood.Crossing(best.M, best.LogLikelihood - Drop, 1));
        }

        Fit.Note = Remarks.Join(
            Fit.Broken < 10 ? "fewer than 10 breakages, so the interval for m is rough" : null,
            settings.Method == FitMethod.Mle && (Fit.MLow is null || Fit.MHigh is null) ? "the data do not bound m" : null,
            settings.LeavesOutRcss ? "the measured RCSS is left out, as asked" : null,
            settings.Samples.Any(sample => sample.Typical is PlatePiece { Lite.FreeEdgesM: > 0 })
                ? "counts the surface only, so mark a break from a free edge as survived"
                : null,
            estimated?.IsCutShort == true ? "the interval for the RCSS ends at the largest possible one" : null,
            estimated?.M < 1.1 ? "the likelihood rises until m reaches 1, so these data do not fix the RCSS" : null,
            estimated is not null
                ? "bounds on loads take the estimated RCSS as known and are far too narrow, so for design refit at its lower end"
                : null);
    }

    private void Judge(FitData data, Likelihood likelihood, Estimate best, SpecimenRow[] used)
    {
        Scored[] scored = [.. likelihood.LnRisks(best).Select((lnRisk, i) => new Scored(lnRisk, !used[i].Survived))];
        (Fit.Ks, Fit.Ad) = FitQuality.Distances(scored);
        foreach (int[] members in
            Enumerable.Range(0, used.Length).GroupBy(i => data.Specimens[i].Sample).Select(group => group.ToArray()))
        {
            foreach ((int i, double? rank) in members.Zip(FitQuality.MedianRanks([.. members.Select(i => scored[i])])))
            {
                used[i].MedianRank = rank;
            }
        }

        HashSet<int> outliers = FitQuality.Outliers(likelihood, best);
        foreach (int i in outliers)
        {
            (used[i].Outlier, used[i].Note) = (true, Remarks.Join(
                used[i].Note, $"possible outlier, far {(scored[i].LnRisk < 0 ? "weaker" : "stronger")} than the rest"));
        }

        if (settings.Samples.Count > 1)
        {
            (Estimate?[] apart, Fit.PoolingP) = data.TestPooling(likelihood, settings.Samples.Count, best.M);
            foreach ((SampleRow row, Estimate? own) in _rows.Samples.Zip(apart))
            {
                row.OwnM = own?.M;
            }
        }

        Fit.Note = Remarks.Join(
            Fit.Note,
            outliers.Count > 0 ? "possible outliers are flagged, and still count" : null,
            settings.Samples.Count > 1 && Fit.PoolingP is null ? "no pooling test, since a sample cannot be fitted alone" : null,
            Fit.PoolingP < FitRow.Significance ? "one parameter set does not serve all the samples" : null);
    }
}
