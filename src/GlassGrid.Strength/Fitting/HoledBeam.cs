using System.Collections.Concurrent;
using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// A strip with a central hole in four-point bending. Under a total load F the peak stress is K · 3 F s / ((b − d) h²), and the
/// flaws lie round the arris of the hole, on the face in tension. The shape must be one that <see cref="HoleStress"/> takes.
/// </summary>
/// <param name="WidthM">b.</param>
/// <param name="ThicknessM">h.</param>
/// <param name="DiameterM">d.</param>
/// <param name="ShearSpanM">s, from a support to the nearer load.</param>
/// <param name="Poisson">ν.</param>
/// <param name="GivenConcentration">
/// A K that replaces the computed one. It sets only the peak, not how the stress falls from it.
/// </param>
internal sealed record HoledBeam(
    double WidthM, double ThicknessM, double DiameterM, double ShearSpanM, double Poisson, double? GivenConcentration)
    : LinearPiece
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

    public override double StressPerLoad => Concentration() * 3 * ShearSpanM / ((WidthM - DiameterM) * ThicknessM * ThicknessM);

    /// <summary>The shape alone. A record would print <see cref="StressPerLoad"/> too, and solve the hole to do so.</summary>
    public override string ToString() => $"holed beam {(WidthM, ThicknessM, DiameterM, ShearSpanM, Poisson, GivenConcentration)}";

    public double Concentration() => GivenConcentration ?? Hole().Concentration;

    public HoleStress Hole() => Solved().Hole;

    /// <summary>∫ max(σ₁ − r, 0)ᵐ dL round the rim, where σ₁ = max(γ, 0) times the peak.</summary>
    protected override double LnS(double netPa, double rcssPa, double m)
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
        if (!Rims.TryGetValue((WidthM, ThicknessM, DiameterM, Poisson), out Rim? rim))
        {
            if (Rims.Count >= MostRims)
            {
                Rims.Clear();
            }

            var hole = HoleStress.Solve(WidthM, ThicknessM, DiameterM, Poisson);
            Rims[(WidthM, ThicknessM, DiameterM, Poisson)] = rim = new(
                hole, Array.ConvertAll(Points, point => Math.Clamp(1 - hole.RatioAt(point.Angle), 0, 1)));
        }

        return rim;
    }

    /// <summary>A solved hole, and 1 − max(γ, 0) at each point.</summary>
    private sealed record Rim(HoleStress Hole, double[] Drops);
}
