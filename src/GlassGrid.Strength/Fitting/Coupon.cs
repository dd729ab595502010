using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A piece with one stress all over an area, as between two rings. Its load is that stress, in pascals.</summary>
public sealed record Coupon : LinearPiece
{
    /// <summary>Describes a coupon.</summary>
    /// <param name="areaM2">The stressed area, above 0.</param>
    /// <param name="stressRatio">σ₂/σ₁, from −1 to 1: 1 between two rings, and 0 in four-point bending.</param>
    /// <param name="material">By default <see cref="Material.SodaLime"/>.</param>
    public Coupon(double areaM2, double stressRatio, Material? material = null)
        : base(material)
    {
        AreaM2 = Require.Positive(areaM2);
        StressRatio = Require.That(stressRatio is >= -1 and <= 1, stressRatio, "must be from -1 to 1");
    }

    /// <summary>The stressed area.</summary>
    public double AreaM2 { get; }

    /// <summary>σ₂/σ₁.</summary>
    public double StressRatio { get; }

    internal override double StressPerLoad => 1;

    private protected override IEnumerable<(double Extent, double Share)> FlawedPoints => [(AreaM2, 1)];

    private protected override double FeltStressRatio => StressRatio;

    private protected override double LnS(double netPa, double rcssPa, double m)
    {
        double netRatio = Math.Max(StressRatio + ((StressRatio - 1) * rcssPa / netPa), -1);
        double biaxial = netRatio >= 1 ? 1 : BiaxialFactor.Integrate(m, netRatio);
        return Math.Log(AreaM2 * biaxial) + (m * Math.Log(netPa));
    }
}
