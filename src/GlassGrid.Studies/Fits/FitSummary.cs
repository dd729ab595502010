using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Beams;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>The rows of a fit's last unit: what its replicates say of it, and the curves and maps that show it.</summary>
internal static class FitSummary
{
    public static readonly double[] Probabilities =
    [
        1e-4, 3e-4, 0.001, 0.002, 0.004, 0.008, 0.015, 0.03, 0.05, 0.1, 0.15,
        0.2, 0.3, 0.4, 0.5, 0.632, 0.75, 0.85, 0.9, 0.95, 0.99, 0.999,
    ];

    private const int RateSteps = 12;

    private static readonly double[] RateProbabilities = [0.1, 0.5, 0.9];

    public static List<Row> Rows(FitRows estimated, IReadOnlyList<Sample> samples, FitBootstrap bootstrap)
    {
        FitRow fit = estimated.Fit with
        {
            Replicates = bootstrap.Replicates.Count,
            KsP = bootstrap.KsP,
            AdP = bootstrap.AdP,
            MLow = bootstrap.ModulusInterval.Low,
            MHigh = bootstrap.ModulusInterval.High,
            Note = Remarks.Join([estimated.Fit.Note, .. bootstrap.Notes.Select(FitRemarks.Of)]),
        };
        return
        [
            .. (estimated with { Fit = fit }).ToList(),
            .. samples.SelectMany(sample => Curve(sample, bootstrap)),
            .. samples.SelectMany(sample => Map(sample, bootstrap.Estimate.AsFitted)),
            .. samples.SelectMany(Rim),
            .. samples.SelectMany(sample => RateCurves(sample, bootstrap.Estimate)),
        ];
    }

    private static IEnumerable<FitCurveRow> Curve(Sample sample, FitBootstrap bootstrap)
    {
        foreach (double probability in Probabilities)
        {
            if (bootstrap.FailureLoad(sample.Typical, probability) is not { } load)
            {
                yield break;
            }

            var row = new FitCurveRow { Sample = sample.Name, Probability = probability };
            (row.LoadPa, row.LoadN) = FitRows.ByUnit(sample, load.Value);
            (row.LoadLowPa, row.LoadLowN) = FitRows.ByUnit(sample, load.Bounds.Low);
            (row.LoadHighPa, row.LoadHighN) = FitRows.ByUnit(sample, load.Bounds.High);
            yield return row;
        }
    }

    /// <summary>For an exact fit, from half the sample's slowest ramp to twice its quickest.</summary>
    private static IEnumerable<RateCurveRow> RateCurves(Sample sample, FlawEstimate estimate)
    {
        LoadHistory[] ramps =
            [.. sample.Records.Where(record => record.Specimen is { IsRamp: true, Excluded: false })
                .Select(record => record.Specimen.History!)];
        if (estimate.Options.Method != FitMethod.Exact || ramps.Length == 0)
        {
            yield break;
        }

        double slowest = ramps.Min(ramp => ramp.PeakPa / ramp.DurationS) / 2;
        double quickest = ramps.Max(ramp => ramp.PeakPa / ramp.DurationS) * 2;
        Func<double, double, double?> loadAt = estimate.RampFailureLoads(sample.Typical, ramps[0].PeakPa);
        foreach (double probability in RateProbabilities)
        {
            for (int step = 0; step <= RateSteps; step++)
            {
                double rate = slowest * Math.Pow(quickest / slowest, (double)step / RateSteps);
                if (loadAt(rate, probability) is { } load)
                {
                    var row = new RateCurveRow { Sample = sample.Name, Probability = probability };
                    (row.RatePaS, row.RateNS) = FitRows.ByUnit(sample, rate);
                    (row.LoadPa, row.LoadN) = FitRows.ByUnit(sample, load);
                    yield return row;
                }
            }
        }
    }

    private static IEnumerable<HoleStressRow> Rim(Sample sample) =>
        sample.Typical is HoledBeam beam ? BeamAnalysis.Rim(beam, sample.Name) : [];

    private static IEnumerable<RiskMapRow> Map(Sample sample, FlawParameters flaws)
    {
        if (sample.Typical is not PlatePiece plate)
        {
            return [];
        }

        return RiskMap.AtMedianLoad(plate, flaws).Select(node => new RiskMapRow
        {
            Sample = sample.Name,
            XM = node.Point.AlongLong * plate.Glazing.LongM,
            YM = node.Point.AlongShort * plate.Glazing.ShortM,
            Density = node.Density,
        });
    }
}
