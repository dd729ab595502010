using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>A fit's refusals and notes, in the words of its rows.</summary>
internal static class FitRemarks
{
    public static string Of(FitRefusal refusal, IReadOnlyList<SpecimenRow> specimens)
    {
        string OfSpecimen(SpecimenNote cause)
        {
            SpecimenRow row = specimens[refusal.SpecimenIndex!.Value];
            return $"specimen {row.Specimen} {Remarks.Unfittable(row.Sample)}: {Of(cause)}";
        }

        return refusal.Reason switch
        {
            FitRefusalReason.LoadOutsideRange => OfSpecimen(SpecimenNote.LoadOutsideRange),
            FitRefusalReason.NeverInNetTension => OfSpecimen(SpecimenNote.NeverInNetTension),
            FitRefusalReason.AllExcluded => "every specimen is excluded, so there is nothing to fit",
            FitRefusalReason.NoBreakage => "no specimen broke, so there is nothing to fit",
            FitRefusalReason.OneBreakage => "only one specimen broke, and m and k need at least two",
            FitRefusalReason.IdenticalLoads => "all failure loads are identical, so their scatter cannot give m",
            FitRefusalReason.SurvivorsWithMoments => "the method of moments cannot use survivors; use exact or mle",
            FitRefusalReason.RcssAboveWeakestStress => $"the RCSS of {refusal.RcssPa / 1e6:G4} MPa is not below the "
                + $"{refusal.WeakestStressPa / 1e6:G4} MPa that broke the weakest specimen",
            FitRefusalReason.TooLittleScatter =>
                $"the failure loads are identical, or scatter too little for an m up to {FlawParameters.LargestM}",
            FitRefusalReason.TooMuchScatter => "the failure loads scatter too widely for an m of 1 or more; check their units",
            FitRefusalReason.NoBaseRcss => "no base RCSS lies between the measurements; try rcss = \"mean\" or \"min\"",
            FitRefusalReason.NoRcssEstimate => "no RCSS gives an m above 1",
        };
    }

    public static string Of(FitNote note) => note switch
    {
        FitNote.FewBreakages => "fewer than 10 breakages, so the interval for m is rough",
        FitNote.ModulusUnbounded => "the data do not bound m",
        FitNote.MeasuredRcssLeftOut => "the measured RCSS is left out, as asked",
        FitNote.SurfaceOnly => "counts the surface only, so mark a break from a free edge as survived",
        FitNote.RcssIntervalCutShort => "the interval for the RCSS ends at the largest possible one",
        FitNote.RcssUndetermined => "the likelihood rises until m reaches 1, so these data do not fix the RCSS",
        FitNote.FatigueExponentUndetermined => "these data do not fix the fatigue exponent, which takes very different rates of "
            + "loading, so the set has the material's or the nearest that they allow",
        FitNote.FatigueExponentRough => "the interval for the fatigue exponent spans more than a factor of 2",
        FitNote.FewSamples => "fewer than 6 samples say little of a population's spread, so the bounds are rough",
        FitNote.ExactDiffers => "method = \"exact\" would move the load resistance by more than 3 %, and is the better guide",
        FitNote.Outliers => "possible outliers are flagged, and still count",
        FitNote.NoPoolingTest => "no pooling test, since a sample cannot be fitted alone",
        FitNote.PoolingRejected => "one parameter set does not serve all the samples",
        FitNote.TooFewReplicates => "too few replicates for bounds at this confidence",
        FitNote.ReplicatesLost => "some replicates could not be fitted, so the bounds are too narrow",
        FitNote.PoorFit => "the model fits these specimens poorly",
    };

    public static string Of(SpecimenNote note) => note switch
    {
        SpecimenNote.MeanRcssUsed => "no RCSS measured, so the sample's mean is used",
        SpecimenNote.OriginUnknown => "origin unknown, so the peak stress is used",
        SpecimenNote.OriginUnusable => "origin never in net tension or out of reach, so the peak stress is used",
        SpecimenNote.RecordEndsUnloaded => "the record goes on after its load fell, so it ends at its last high load",
        SpecimenNote.NeverInNetTension => "its stress never exceeded its RCSS",
        SpecimenNote.LoadOutsideRange => "its load is outside the model's range",
        SpecimenNote.WeakOutlier => "possible outlier, far weaker than the rest",
        SpecimenNote.StrongOutlier => "possible outlier, far stronger than the rest",
    };
}
