namespace GlassGrid.Testing.Coverage;

/// <summary>
/// What may or may not be so of one fit to simulated tests. An interval that is open on one side holds on that side.
/// </summary>
internal enum Claim
{
    /// <summary>There is no fit, and so nothing else is counted.</summary>
    Refused,

    /// <summary>The load has no lower bound, or no upper one.</summary>
    LoadUnbounded,

    ModulusHeld,
    LoadHeld,
    LowerLoadHeld,
    ProbabilityHeld,
    ThicknessHeld,

    /// <summary>The interval for the RCSS, n or spread holds. Counted only where one of them is estimated.</summary>
    ThirdParameterHeld,

    KsBelowATenth,
    AdBelowATenth,
    KsBelowAHalf,
    AdBelowAHalf,
}
