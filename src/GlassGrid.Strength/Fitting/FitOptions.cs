using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Fitting;

/// <summary>How m and k are found. More methods may be added.</summary>
public enum FitMethod
{
    /// <summary>Maximum likelihood of the equivalent loads.</summary>
    Mle,

    /// <summary>The historical method: m makes the coefficient of variation of the risks 1. It cannot use survivors.</summary>
    Moments,

    /// <summary>Maximum likelihood of the times of failure, each under its specimen's own history, thickness and RCSS.</summary>
    Exact,
}

/// <summary>What the samples of a pooled fit have in common.</summary>
public enum Pooling
{
    /// <summary>One set serves them all.</summary>
    Common,

    /// <summary>
    /// They share m, and their k scatter about the set's with a gamma distribution. It takes two samples or more.
    /// </summary>
    Population,
}

/// <summary>The choices of a fit. Immutable.</summary>
public sealed record FitOptions
{
    /// <summary>The load duration that k and the equivalent loads refer to, above 0. By default 3 s.</summary>
    public double DurationS { get; init => field = Require.Positive(value); } = 3;

    /// <summary>By default maximum likelihood of the equivalent loads.</summary>
    public FitMethod Method
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>Of every interval and bound, which are two-sided, from 0.5 to 0.999. By default 0.9.</summary>
    public double Confidence
    {
        get;
        init => field = Require.That(value is >= 0.5 and <= 0.999, value, "must be from 0.5 to 0.999");
    } = 0.9;

    /// <summary>Null takes <see cref="RcssChoice.Base"/> where an RCSS was measured, and otherwise none.</summary>
    public RcssChoice? Rcss { get; init; }

    /// <summary>For the exact method. Null takes the material's.</summary>
    public FatigueChoice? FatigueExponent { get; init; }

    /// <summary>By default one common set. The method of moments knows no population.</summary>
    public Pooling Pooling
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    internal RcssChoice RcssFor(IEnumerable<TestSample> samples) =>
        Rcss ?? (samples.Any(sample => sample.MeanRcssPa > 0) ? RcssChoice.Base : RcssChoice.None);
}
