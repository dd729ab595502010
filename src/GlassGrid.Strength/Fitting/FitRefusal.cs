namespace GlassGrid.Strength.Fitting;

/// <summary>Why specimens give no estimate. More reasons may be added.</summary>
public enum FitRefusalReason
{
    /// <summary>A specimen's load is outside the model's range.</summary>
    LoadOutsideRange,

    /// <summary>A specimen broke although its stress never exceeded its RCSS.</summary>
    NeverInNetTension,

    /// <summary>Every specimen is excluded.</summary>
    AllExcluded,

    /// <summary>No specimen broke.</summary>
    NoBreakage,

    /// <summary>Only one specimen broke, and m and k need two.</summary>
    OneBreakage,

    /// <summary>All failure loads are the same.</summary>
    IdenticalLoads,

    /// <summary>The method of moments cannot use survivors.</summary>
    SurvivorsWithMoments,

    /// <summary>The RCSS is not below the stress that broke the weakest specimen.</summary>
    RcssAboveWeakestStress,

    /// <summary>The loads scatter too little for an m up to 200.</summary>
    TooLittleScatter,

    /// <summary>The loads scatter too widely for an m of 1 or more.</summary>
    TooMuchScatter,

    /// <summary>No base RCSS lies between the measurements.</summary>
    NoBaseRcss,

    /// <summary>No RCSS gives an m above 1.</summary>
    NoRcssEstimate,
}

/// <summary>Why a fit has no estimate. Immutable.</summary>
public sealed record FitRefusal
{
    internal FitRefusal(FitRefusalReason reason) => Reason = reason;

    /// <summary>The first obstacle that was met.</summary>
    public FitRefusalReason Reason { get; }

    /// <summary>Where one specimen is the cause, its place in <see cref="FlawFit.Specimens"/>.</summary>
    public int? SpecimenIndex { get; internal init; }

    /// <summary>Where the RCSS is too high, that RCSS.</summary>
    public double? RcssPa { get; internal init; }

    /// <summary>Where the RCSS is too high, the peak stress that broke the weakest specimen.</summary>
    public double? WeakestStressPa { get; internal init; }
}
