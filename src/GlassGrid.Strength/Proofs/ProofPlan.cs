namespace GlassGrid.Strength.Proofs;

/// <summary>Why a proof test cannot be planned. More reasons may be added.</summary>
public enum ProofRefusal
{
    /// <summary>No factor serves where every specimen may break.</summary>
    EverySpecimenMayBreak,

    /// <summary>More than a billion specimens would be needed.</summary>
    TooManySpecimens,

    /// <summary>The normal model has no answer at this variation and probability.</summary>
    OutsideNormalModel,

    /// <summary>The design load does not overcome the RCSS.</summary>
    DesignLoadBelowRcss,

    /// <summary>The glazing, or its design or proof load, is outside the failure model's range.</summary>
    OutsideRange,
}

/// <summary>
/// A test that shows a design probability: so many specimens bear a multiple of the design load, and so many may break. In a
/// refused plan, what could not be solved is null. Immutable.
/// </summary>
public sealed record ProofPlan
{
    internal ProofPlan(long breaks, double confidence)
    {
        Breaks = breaks;
        Confidence = confidence;
    }

    /// <summary>The proof load over the design load.</summary>
    public double? Factor { get; internal init; }

    /// <summary>How many specimens to test.</summary>
    public long? SampleSize { get; internal init; }

    /// <summary>How many of them may break.</summary>
    public long Breaks { get; }

    /// <summary>The confidence that a pass gives at least.</summary>
    public double Confidence { get; }

    /// <summary>The probability of breakage, under the proof load, of a product that only just meets its design.</summary>
    public double? ProofProbability { get; internal init; }

    /// <summary>Null if the plan is complete.</summary>
    public ProofRefusal? Refusal { get; internal init; }
}

/// <summary>What a finished proof test shows. Immutable.</summary>
public sealed record ProofVerdict
{
    internal ProofVerdict(double confidenceReached, bool passed)
    {
        ConfidenceReached = confidenceReached;
        Passed = passed;
    }

    /// <summary>The confidence that the product meets its design probability.</summary>
    public double ConfidenceReached { get; }

    /// <summary>Whether that is at least the confidence that was asked for.</summary>
    public bool Passed { get; }
}
