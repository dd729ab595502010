using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A point of a plate, as shares of the long and the short side from a corner.</summary>
internal readonly record struct Origin(double AlongLong, double AlongShort);

/// <summary>The shape of a specimen, which says what stresses a load gives it. Equal shapes are equal values.</summary>
internal abstract record TestPiece
{
    /// <summary>Where the model's range ends.</summary>
    public virtual double LargestLoad(FailureModel model) => double.PositiveInfinity;

    /// <summary>σ₁ at the origin, or without one the peak stress, on the face that a positive load puts in tension.</summary>
    public abstract double Stress(FailureModel model, double load, Origin? origin);

    public abstract StressIntegral Integral(FailureModel model, double load, double rcssPa, double m);

    /// <summary>
    /// The load, held for the flaws' own duration, that gives the risk; null if that is beyond the model's range.
    /// </summary>
    public abstract double? LoadAt(FailureModel model, double lnRisk, FlawParameters flaws);
}

internal sealed record PlatePiece(Lite Lite) : TestPiece
{
    public override double LargestLoad(FailureModel model) => model.Glaze(Lite).LargestLoadPa;

    public override double Stress(FailureModel model, double load, Origin? origin)
    {
        Response response = model.Glaze(Lite).RespondInRange(load);
        return origin is var (x, y) ? response.Surfaces[^1].PrincipalStresses(x, y).Major : response.PeakStressPa;
    }

    public override StressIntegral Integral(FailureModel model, double load, double rcssPa, double m) =>
        BreakageRisk.Integral(model.Glaze(Lite).RespondInRange(load), new(FlawKind.Surface, rcssPa), m);

    public override double? LoadAt(FailureModel model, double lnRisk, FlawParameters flaws) =>
        RiskSearch.Load(model.Glaze(Lite), new(flaws, flaws.DurationS), lnRisk)?.LoadPa;
}

/// <summary>A piece whose stresses are all in proportion to its load.</summary>
internal abstract record LinearPiece : TestPiece
{
    /// <summary>The peak stress under a unit load.</summary>
    public abstract double StressPerLoad { get; }

    public override double Stress(FailureModel model, double load, Origin? origin) => load * StressPerLoad;

    public override StressIntegral Integral(FailureModel model, double load, double rcssPa, double m)
    {
        double net = (load * StressPerLoad) - rcssPa, step = 1e-5 * net;
        return net > 0
            ? new(LnS(net, rcssPa, m),
                Math.Log((LnS(net + step, rcssPa, m) - LnS(net - step, rcssPa, m)) * StressPerLoad / (2 * step)))
            : StressIntegral.None;
    }

    public override double? LoadAt(FailureModel model, double lnRisk, FlawParameters flaws) =>
        LoadAt(lnRisk - flaws.LnK, flaws.M, flaws.RcssPa);

    /// <summary>The load that gives ln S; null if a negative RCSS gives more at no load.</summary>
    public double? LoadAt(double lnS, double m, double rcssPa)
    {
        // ln S is nearly straight in ln(net stress), with a slope of about m.
        double Excess(double lnNet) => LnS(Math.Exp(lnNet), rcssPa, m) - lnS;
        double least = rcssPa < 0 ? Math.Log(-rcssPa) : -200,
            guess = Math.Clamp(20 - (Excess(Math.Max(20, least)) / m), least, 200);
        return Roots.Rising(Excess, guess, step: 0.5, least, 200) is { } root
            ? Math.Max(Math.Exp(root) + rcssPa, 0) / StressPerLoad
            : null;
    }

    /// <summary>ln S where the peak stress exceeds the RCSS by a net stress above 0.</summary>
    protected abstract double LnS(double netPa, double rcssPa, double m);
}

/// <summary>A coupon, such as one between two rings, with one stress all over an area. Its load is that stress.</summary>
internal sealed record UniformPiece(double AreaM2, double StressRatio) : LinearPiece
{
    public override double StressPerLoad => 1;

    protected override double LnS(double netPa, double rcssPa, double m)
    {
        double ratio = Math.Max(StressRatio + ((StressRatio - 1) * rcssPa / netPa), -1);
        return Math.Log(AreaM2 * (ratio >= 1 ? 1 : BiaxialFactor.Integrate(m, ratio))) + (m * Math.Log(netPa));
    }
}
