using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength;

/// <summary>All that a lite's risk depends on besides its shape and the size of the load. Immutable.</summary>
public sealed record Exposure
{
    /// <summary>Glass with these flaws, under a constant load held for a time above 0.</summary>
    public Exposure(FlawParameters flaws, double durationS = 3)
    {
        ArgumentNullException.ThrowIfNull(flaws);
        Flaws = flaws;
        DurationS = Require.Positive(durationS);
        RcssPa = flaws.RcssPa;
    }

    /// <summary>
    /// Glass with these flaws, under a history that has some load in it. A load that goes with this exposure is the history's
    /// peak: give <see cref="LoadHistory.PeakPa"/> for the history as it stands, and any other to scale it.
    /// </summary>
    public Exposure(FlawParameters flaws, LoadHistory history)
        : this(flaws, (history ?? throw new ArgumentNullException(nameof(history))).DurationS)
    {
        Require.Positive(history.PeakPa);
        History = history;
    }

    /// <summary>Null for a constant load.</summary>
    public LoadHistory? History { get; }

    /// <summary>The flaws of the two outer faces.</summary>
    public FlawParameters Flaws { get; internal init; }

    /// <summary>
    /// The flaws of the surfaces that face a cavity or an interlayer. Without them those have <see cref="Flaws"/> too.
    /// </summary>
    public FlawParameters? ProtectedFlaws
    {
        get;
        init => field = value?.Kind != FlawKind.Line
            ? value
            : throw new ArgumentException("A surface needs surface flaws.", nameof(value));
    }

    /// <summary>The line flaws of a lite's free edges, behind the same RCSS. Without them only its faces count.</summary>
    public FlawParameters? EdgeFlaws
    {
        get;
        init => field = value?.Kind != FlawKind.Surface
            ? value
            : throw new ArgumentException("An edge needs line flaws.", nameof(value));
    }

    /// <summary>How long the load is held, or the length of its history.</summary>
    public double DurationS { get; }

    /// <summary>
    /// The residual compressive surface stress of plies that have none of their own, at least 0. By default that of
    /// <see cref="Flaws"/>.
    /// </summary>
    public double RcssPa { get; init => field = Require.NotNegative(value); }

    /// <summary>The climate while the load acts, wherever a history gives none.</summary>
    public Climate Climate { get; init; } = Climate.Reference;

    internal void RequireSurfaceFlaws()
    {
        if (Flaws.Kind != FlawKind.Surface)
        {
            throw new ArgumentException("The faces of a lite need surface flaws.");
        }
    }

    /// <summary>Whether the pseudo three-parameter model leaves some flaws of such a lite in net tension at no load.</summary>
    internal bool HasRiskAtNoLoad(Edges edges) =>
        RcssPa < Flaws.FittedOnRcssPa || (edges.HasFreeEdge && RcssPa < EdgeFlaws?.FittedOnRcssPa);

    /// <summary>Likewise for any ply of a glazing.</summary>
    internal bool HasRiskAtNoLoad(Glazing glazing)
    {
        double rcssPa = LeastRcssOf(glazing);
        return rcssPa < Flaws.FittedOnRcssPa
            || (!glazing.MakeUp.IsMonolithic && rcssPa < ProtectedFlaws?.FittedOnRcssPa)
            || (glazing.Edges.HasFreeEdge && rcssPa < EdgeFlaws?.FittedOnRcssPa);
    }

    internal double LeastRcssOf(Glazing glazing) => glazing.MakeUp.LeastRcssPa ?? RcssPa;

    internal Integrand IntegrandOf(FlawParameters flaws, Material material) =>
        IntegrandOf(flaws, material, RcssPa, keepsLulls: false);

    internal Integrand IntegrandOf(FlawParameters flaws, Glazing glazing) =>
        IntegrandOf(flaws, glazing.Material, LeastRcssOf(glazing), keepsLulls: glazing.HasClimateLoad);

    /// <summary>ln[k (φ t / t₀)^(m/n)]: the risk is this factor times the integral of stress to the m.</summary>
    internal double LnFactor(FlawParameters flaws, Material material) => flaws.LnK + (flaws.M * LnStressFactor(flaws, material));

    /// <summary>ln (φ t / t₀)^(1/n): how much more a stress counts for than one held for the flaws' own duration.</summary>
    internal double LnStressFactor(FlawParameters flaws, Material material)
    {
        double n = flaws.FatigueExponentIn(material);
        double pace = Climate.Pace(Climate.TemperatureK, Climate.Humidity, n);
        return (Math.Log(pace) + Math.Log(DurationS) - Math.Log(flaws.DurationS)) / n;
    }

    /// <summary>
    /// Under the pseudo three-parameter model the RCSS that is left can be negative. A history's lulls would then do damage,
    /// and its spectrum leaves those out.
    /// </summary>
    private Integrand IntegrandOf(FlawParameters flaws, Material material, double leastRcssPa, bool keepsLulls)
    {
        if (History is not null && leastRcssPa < flaws.FittedOnRcssPa)
        {
            throw new ArgumentException("A history needs an RCSS of at least the one that the flaws were fitted on.");
        }

        double n = flaws.FatigueExponentIn(material);
        return new(flaws.Kind, RcssPa - flaws.FittedOnRcssPa, History?.Spectrum(Climate, n, keepsLulls), n)
        {
            FittedOnRcssPa = flaws.FittedOnRcssPa,
        };
    }
}
