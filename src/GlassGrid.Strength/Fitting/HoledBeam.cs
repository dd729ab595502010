using System.Collections.Concurrent;
using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// A strip with a central hole in four-point bending. Its load F is the total of both forces, in newtons, and gives the peak
/// stress K · 3 F s / ((b − d) h²). The flaws lie round the arris of the hole, on the face in tension.
/// </summary>
public sealed record HoledBeam : LinearPiece
{
    private const int MostRims = 4096;

    private static readonly ConcurrentDictionary<(double, double, double, double), Rim> Rims = new();

    /// <summary>Gauss points on a quarter of the rim, on panels that shorten towards its top, where the risk gathers.</summary>
    private static readonly (double Angle, double Weight)[] Points =
    [
        .. from panel in Enumerable.Range(0, 25)
           let far = Math.PI / 2 * Math.Pow(0.72, panel)
           let near = panel == 24 ? 0 : 0.72 * far
           let rule = GaussRule.Of(8)
           from i in Enumerable.Range(0, 8)
           select ((Math.PI / 2) - double.Lerp(near, far, (rule.Points[i] + 1) / 2), rule.Weights[i] * (far - near)),
    ];

    private static readonly double[] Weights = Array.ConvertAll(Points, point => point.Weight);

    /// <summary>Describes a beam of a shape that <see cref="HoleStress"/> takes, by default of soda-lime glass.</summary>
    public HoledBeam(double widthM, double thicknessM, double diameterM, double shearSpanM, Material? material = null)
        : base(material)
    {
        WidthM = Require.Positive(widthM);
        ThicknessM = Require.Positive(thicknessM);
        DiameterM = Require.Positive(diameterM);
        ShearSpanM = Require.Positive(shearSpanM);
        if (HoleStress.FaultOf(widthM, thicknessM, diameterM) is { } fault)
        {
            throw new ArgumentException($"The beam cannot be modelled: {fault}.", nameof(diameterM));
        }
    }

    /// <summary>The strip's width b.</summary>
    public double WidthM { get; }

    /// <summary>Its true thickness h.</summary>
    public double ThicknessM { get; internal init; }

    /// <summary>The hole's diameter d.</summary>
    public double DiameterM { get; }

    /// <summary>The distance s from a support to the nearer force.</summary>
    public double ShearSpanM { get; }

    /// <summary>
    /// A K on the net section, from 1 to 10, that replaces the computed one. It sets the peak, not how the stress falls from it.
    /// </summary>
    public double? GivenConcentration
    {
        get;
        init => field = value is { } given ? Require.That(given is >= 1 and <= 10, given, "must be from 1 to 10") : null;
    }

    /// <inheritdoc/>
    public override FlawKind FlawKind => FlawKind.Line;

    internal override double StressPerLoad => Concentration() * 3 * ShearSpanM / ((WidthM - DiameterM) * ThicknessM * ThicknessM);

    private protected override IEnumerable<(double Extent, double Share)> FlawedPoints =>
        Weights.Zip(Solved().Drops, (weight, drop) => (2 * DiameterM * weight, 1 - drop));

    /// <summary>Line flaws feel σ₁ alone.</summary>
    private protected override double FeltStressRatio => 1;

    internal double Concentration() => GivenConcentration ?? Hole().Concentration;

    internal HoleStress Hole() => Solved().Hole;

    /// <summary>∫ max(σ₁ − r, 0)ᵐ dL round the rim, where σ₁ = max(γ, 0) times the peak.</summary>
    private protected override double LnS(double netPa, double rcssPa, double m)
    {
        double[] drops = Solved().Drops;
        double peakOverNet = (netPa + rcssPa) / netPa;
        Lanes sum = default;
        for (int i = 0; i < drops.Length; i += Lanes.Count)
        {
            Lanes net = Lanes.One - (Vector512.Create(drops, i) * peakOverNet);
            sum += (Power.Exp(Power.Log(net) * m) & Vector512.GreaterThan(net, Lanes.Zero)) * Vector512.Create(Weights, i);
        }

        return Math.Log(2 * DiameterM * sum.Total()) + (m * Math.Log(netPa));
    }

    private Rim Solved()
    {
        var shape = (WidthM, ThicknessM, DiameterM, Material.Poisson);
        if (!Rims.TryGetValue(shape, out Rim? rim))
        {
            if (Rims.Count >= MostRims)
            {
                Rims.Clear();
            }

            var hole = HoleStress.Solve(WidthM, ThicknessM, DiameterM, Material.Poisson);
            rim = new(hole, Array.ConvertAll(Points, point => Math.Clamp(1 - hole.RatioAt(point.Angle), 0, 1)));
            Rims[shape] = rim;
        }

        return rim;
    }

    /// <summary>A solved hole, and 1 − max(γ, 0) at each point.</summary>
    private sealed record Rim(HoleStress Hole, double[] Drops);
}
