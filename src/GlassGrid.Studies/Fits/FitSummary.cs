using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Beams;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>The last step of a fit: what its replicates say of it, and the curves and maps that show it.</summary>
internal sealed class FitSummary(
    FitSettings settings, FitRows rows, FlawParameters flaws, Uncertainty? uncertainty, FailureModel model)
{
    public static readonly double[] Probabilities =
    [
        1e-4, 3e-4, 0.001, 0.002, 0.004, 0.008, 0.015, 0.03, 0.05, 0.1, 0.15,
        0.2, 0.3, 0.4, 0.5, 0.632, 0.75, 0.85, 0.9, 0.95, 0.99, 0.999,
    ];

    public List<Row> Rows(IReadOnlyList<Replicate> replicates)
    {
        Test(rows.Fit, replicates);
        foreach ((Sample sample, BreakageRecord record, SpecimenRow row) in rows.Each(settings))
        {
            if (FitRows.LoadOf(row) is { } load)
            {
                double lnRisk = flaws.LnK + record.Piece.Integral(model, load, flaws.RcssPa, flaws.M).LnS;
                double? typical = record.Piece == sample.Typical
                    ? load
                    : double.IsFinite(lnRisk) ? sample.Typical.LoadAt(model, lnRisk, flaws) : null;
                (row.Probability, (row.TypicalLoadPa, row.TypicalLoadN)) =
                    (Weibull.Probability(lnRisk), FitRows.ByUnit(sample, typical > 0 ? typical : null));
            }
        }

        return
        [
            .. rows.ToList(),
            .. settings.Samples.SelectMany(Curve),
            .. settings.Samples.SelectMany(Map),
            .. settings.Samples.SelectMany(Rim),
        ];
    }

    /// <summary>The parameters were fitted to the same specimens, so only refits can say how large a distance is usual.</summary>
    private void Test(FitRow fit, IReadOnlyList<Replicate> replicates)
    {
        fit.Replicates = replicates.Count;
        if (replicates.Count > 0)
        {
            fit.KsP = (1.0 + replicates.Count(replicate => replicate.Ks >= fit.Ks)) / (1 + replicates.Count);
            fit.AdP = (1.0 + replicates.Count(replicate => replicate.Ad >= fit.Ad)) / (1 + replicates.Count);
        }

        if (settings.Method == FitMethod.Moments && uncertainty is not null)
        {
            Bounds m = uncertainty.OfModulus();
            (fit.MLow, fit.MHigh) = (m.Low, m.High);
        }

        fit.Note = Remarks.Join(
            fit.Note,
            settings.Replicates > 0 && uncertainty is null ? "too few replicates for bounds at this confidence" : null,
            replicates.Count < 0.98 * settings.Replicates
                ? "some replicates could not be fitted, so the bounds are too narrow"
                : null,
            fit.AdP < FitRow.Significance || fit.KsP < FitRow.Significance ? "the model fits these specimens poorly" : null);
    }

    private IEnumerable<FitCurveRow> Curve(Sample sample)
    {
        foreach (double probability in Probabilities)
        {
            double lnRisk = Weibull.LnRisk(probability);
            if (sample.Typical.LoadAt(model, lnRisk, flaws) is not { } load)
            {
                yield break;
            }

            var row = new FitCurveRow { Sample = sample.Name, Probability = probability };
            (row.LoadPa, row.LoadN) = FitRows.ByUnit(sample, load);
            if (uncertainty?.Shifts(RiskProfile.Of(model, sample.Typical, load, flaws.RcssPa)) is var (low, high))
            {
                (row.LoadLowPa, row.LoadLowN) = FitRows.ByUnit(sample, sample.Typical.LoadAt(model, lnRisk + low, flaws));
                (row.LoadHighPa, row.LoadHighN) = FitRows.ByUnit(sample, sample.Typical.LoadAt(model, lnRisk + high, flaws));
            }

            yield return row;
        }
    }

    private static IEnumerable<HoleStressRow> Rim(Sample sample) =>
        sample.Typical is HoledBeam beam ? BeamAnalysis.Rim(beam, sample.Name) : [];

    private IEnumerable<RiskMapRow> Map(Sample sample) =>
        sample.Typical is PlatePiece { Lite: var lite } plate && plate.LoadAt(model, Weibull.LnRisk(0.5), flaws) is { } median
            ? RiskMap.Of(model, lite, median, flaws).Select(node => new RiskMapRow
            {
                Sample = sample.Name,
                XM = node.Point.AlongLong * lite.LongM,
                YM = node.Point.AlongShort * lite.ShortM,
                Density = node.Density,
            })
            : [];
}
