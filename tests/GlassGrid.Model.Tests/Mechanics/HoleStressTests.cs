using CsCheck;
using MathNet.Numerics;

namespace GlassGrid.Model.Tests.Mechanics;

public class HoleStressTests
{
    [Theory]
    [InlineData(0.01, 0.22)]
    [InlineData(1, 0.22)]
    [InlineData(2, 0.22)]
    [InlineData(2.9, 0.22)]
    [InlineData(7, 0.3)]
    [InlineData(20, 0.22)]
    [InlineData(100, 0)]
    [InlineData(500, 0.22)]
    public void A_small_hole_in_a_wide_strip_has_Reissners_stresses(double diameterOverThickness, double poisson)
    {
        // Kₙ(μ) e^μ = ∫ exp(−μ (cosh t − 1)) cosh nt dt. MathNet's own K is off by several percent below μ = 2.
        double mu = diameterOverThickness / 2 * Math.Sqrt(10);
        double K(int n) => Integrate.GaussLegendre(
            t => Math.Exp(-mu * (Math.Cosh(t) - 1)) * Math.Cosh(n * t), 0, Math.Acosh(1 + (50 / mu)), 128);
        double gross = 1.5 + (0.5 * ((1.5 * (1 + poisson) * K(2)) - K(0)) / ((0.5 * (1 + poisson) * K(2)) + K(0)));
        var hole = HoleStress.Solve(200, 1 / diameterOverThickness, 1, poisson);
        Near.Relative(gross, hole.GrossConcentration, 4e-4);
        for (double angle = -3; angle < 7; angle += 0.37)
        {
            Near.Absolute((1 - ((gross - 1) * Math.Cos(2 * angle))) / gross, hole.RatioAt(angle), 1e-3, angle);
        }
    }

    [Theory]
    [InlineData(0.1, 2.72)]
    [InlineData(0.3, 2.37)]
    [InlineData(0.5, 2.16)]
    public void A_very_thick_strip_has_Howlands_factors_for_plane_stress(double diameterOverWidth, double net)
    {
        // As h / d grows, each layer of Reissner's plate turns into a sheet in plane stress (Howland 1930).
        Near.Relative(net, HoleStress.Solve(1 / diameterOverWidth, 100, 1).Concentration, 0.01);
    }

    [Fact]
    public void Any_shape_in_the_range_has_its_peak_across_the_strip_and_a_factor_between_the_limits() =>
        Gen.Select(Gen.Double[0.001, 0.98], Gen.Double[-2, Math.Log10(500)], Gen.Double[0, 0.49]).ForEach(
            (share, logSlenderness, poisson) =>
            {
                var hole = HoleStress.Solve(1 / share, Math.Pow(10, -logSlenderness), 1, poisson);
                Assert.InRange(hole.Concentration, 0.99, 3.001);
                Near.Absolute(1, hole.RatioAt(Math.PI / 2), 1e-11);
            },
            count: 60);

    [Theory]
    [InlineData(10, 1, 10)]
    [InlineData(10, 1, 9.81)]
    [InlineData(10, 0, 1)]
    [InlineData(10, 0.001, 1)]
    public void An_impossible_shape_is_refused(double width, double thickness, double diameter) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => HoleStress.Solve(width, thickness, diameter));
}
