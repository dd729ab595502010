using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Fitting;

internal enum RcssMethod
{
    None,
    Base,
    Min,
    Mean,
    Max,
    Estimate,
    Given,
}

/// <summary>How a fit comes by the one residual compressive surface stress that stands for its specimens. Immutable.</summary>
public sealed record RcssChoice
{
    internal RcssChoice(RcssMethod method) => Method = method;

    /// <summary>No RCSS, whatever was measured.</summary>
    public static RcssChoice None { get; } = new(RcssMethod.None);

    /// <summary>The value at which the specimens have the same mean probability as at their own measured values.</summary>
    public static RcssChoice Base { get; } = new(RcssMethod.Base);

    /// <summary>The least measurement.</summary>
    public static RcssChoice Min { get; } = new(RcssMethod.Min);

    /// <summary>The mean of the measurements.</summary>
    public static RcssChoice Mean { get; } = new(RcssMethod.Mean);

    /// <summary>The largest measurement.</summary>
    public static RcssChoice Max { get; } = new(RcssMethod.Max);

    /// <summary>The value that maximises the likelihood. It does not go with the method of moments.</summary>
    public static RcssChoice Estimate { get; } = new(RcssMethod.Estimate);

    internal RcssMethod Method { get; }

    /// <summary>0 unless a stress was given.</summary>
    internal double GivenPa { get; private init; }

    /// <summary>0 except under the pseudo three-parameter model.</summary>
    internal double FittedOnPa { get; private init; }

    internal bool NeedsMeasurements => Method is RcssMethod.Base or RcssMethod.Min or RcssMethod.Mean or RcssMethod.Max;

    /// <summary>A known stress, at least 0.</summary>
    public static RcssChoice Given(double rcssPa) =>
        Require.NotNegative(rcssPa) > 0 ? new(RcssMethod.Given) { GivenPa = rcssPa } : None;

    /// <summary>
    /// The pseudo three-parameter model: the fit leaves the RCSS out, and its set remembers that of the tested glass, at least 0.
    /// </summary>
    public static RcssChoice FittedOn(double rcssPa) => None with { FittedOnPa = Require.NotNegative(rcssPa) };

    /// <summary>The name of the choice, with its stress if it has one.</summary>
    public override string ToString() => GivenPa + FittedOnPa > 0 ? $"{Method} ({GivenPa + FittedOnPa} Pa)" : $"{Method}";

    /// <summary>Whether the specimens have a measured RCSS that the fit does not use.</summary>
    internal bool LeavesOutRcssOf(IEnumerable<TestSample> samples) =>
        Method == RcssMethod.None && samples.Any(sample => sample.MeanRcssPa > 0);

    /// <summary>The set to use on other glass.</summary>
    internal FlawParameters Carry(FlawParameters fitted) =>
        FittedOnPa > 0 ? fitted with { RcssPa = FittedOnPa, FittedOnRcssPa = FittedOnPa } : fitted;
}
