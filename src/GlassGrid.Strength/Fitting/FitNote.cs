namespace GlassGrid.Strength.Fitting;

/// <summary>What to know before relying on a fit. More notes may be added.</summary>
public enum FitNote
{
    /// <summary>Fewer than 10 specimens broke, so the interval for m is rough.</summary>
    FewBreakages,

    /// <summary>The interval for m lacks an end.</summary>
    ModulusUnbounded,

    /// <summary>An RCSS was measured, and the options leave it out.</summary>
    MeasuredRcssLeftOut,

    /// <summary>The plates have free edges, whose flaws do not count. A break from one should be marked as survived.</summary>
    SurfaceOnly,

    /// <summary>The interval for the RCSS ends at the largest possible one.</summary>
    RcssIntervalCutShort,

    /// <summary>The likelihood rises until m reaches 1, so the data do not fix the RCSS.</summary>
    RcssUndetermined,

    /// <summary>
    /// The data do not fix the fatigue exponent, so the set has the material's, or the nearest that they allow.
    /// </summary>
    FatigueExponentUndetermined,

    /// <summary>The interval for the fatigue exponent spans more than a factor of 2.</summary>
    FatigueExponentRough,

    /// <summary>A population of fewer than 6 samples says little of its spread, so its bounds are rough.</summary>
    FewSamples,

    /// <summary>The exact method would move the load resistance of a tested piece by more than 3 %.</summary>
    ExactDiffers,

    /// <summary>Some specimens are flagged as outliers. They still count.</summary>
    Outliers,

    /// <summary>There is no pooling test, since a sample cannot be fitted alone.</summary>
    NoPoolingTest,

    /// <summary>At the 5 % level, one set does not serve all the samples.</summary>
    PoolingRejected,

    /// <summary>There are too few replicates for bounds at this confidence.</summary>
    TooFewReplicates,

    /// <summary>Over 2 % of the replicates could not be fitted, so the bounds are too narrow.</summary>
    ReplicatesLost,

    /// <summary>A test of the fit rejects it at the 5 % level.</summary>
    PoorFit,
}

/// <summary>What to know of how a fit took one specimen. More notes may be added.</summary>
public enum SpecimenNote
{
    /// <summary>It has no measured RCSS, so its sample's mean is used.</summary>
    MeanRcssUsed,

    /// <summary>Its origin is unknown, so the peak stress is used.</summary>
    OriginUnknown,

    /// <summary>Its origin was never in net tension, or no constant load does its damage, so the peak stress is used.</summary>
    OriginUnusable,

    /// <summary>Its record goes on after the load has fallen away, so the exact method ends it at its last high load.</summary>
    RecordEndsUnloaded,

    /// <summary>Its stress never exceeded its RCSS.</summary>
    NeverInNetTension,

    /// <summary>Its load is outside the model's range.</summary>
    LoadOutsideRange,

    /// <summary>It is far weaker than the rest.</summary>
    WeakOutlier,

    /// <summary>It is far stronger than the rest.</summary>
    StrongOutlier,
}
