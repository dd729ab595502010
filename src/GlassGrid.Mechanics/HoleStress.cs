using GlassGrid.Mechanics.Holes;

namespace GlassGrid.Mechanics;

/// <summary>
/// The stress round a hole in the middle of a long strip under uniform bending, by Reissner-Mindlin finite elements. The
/// strip's sides are free. Immutable.
/// </summary>
public sealed class HoleStress
{
    /// <summary>As a share of the strip's width.</summary>
    internal const double WidestHole = 0.98;

    /// <summary>In thicknesses.</summary>
    internal const double LeastDiameter = 0.01;

    /// <summary>In thicknesses.</summary>
    internal const double LargestDiameter = 500;

    /// <summary>A strip wider than this many diameters is solved as that wide, which changes the stress by under 1e-4.</summary>
    private const double Wide = 150;

    private readonly double[] _angles;
    private readonly double[] _rim;

    private HoleStress(double[] angles, double[] rim, double netShare)
    {
        _angles = angles;
        _rim = rim;
        GrossConcentration = Enumerable.Range(0, 91).Max(degrees => Moment(double.DegreesToRadians(degrees)));
        Concentration = GrossConcentration * netShare;
    }

    /// <summary>K: the peak stress over the bending stress of the net section, 6 M / ((b − d) h²).</summary>
    public double Concentration { get; }

    /// <summary>G = K b / (b − d): the peak stress over the bending stress far from the hole.</summary>
    public double GrossConcentration { get; }

    /// <summary>Solves one strip. The lengths may be in any one unit.</summary>
    /// <param name="width">The strip's width b.</param>
    /// <param name="thickness">Its thickness h.</param>
    /// <param name="diameter">The hole's diameter d: at most 0.98 b, and from 0.01 h to 500 h.</param>
    /// <param name="poisson">Poisson's ratio, from 0 up to but not including 0.5.</param>
    public static HoleStress Solve(double width, double thickness, double diameter, double poisson = 0.22)
    {
        string? fault = FaultOf(Require.Positive(width), Require.Positive(thickness), Require.Positive(diameter));
        Require.That(fault is null, diameter, $"is refused: {fault}");
        Require.That(PlateRange.HoldsPoisson(poisson), poisson, "must be at least 0 and below 0.5");

        // The mesh takes the hole's radius as its unit of length.
        double halfWidth = Math.Min(width / diameter, Wide);
        double thicknessInRadii = 2 * thickness / diameter;
        var mesh = new StripMesh(halfWidth, thicknessInRadii);
        double[] rim = new StripSolver(mesh, thicknessInRadii, poisson).Solve();
        return new(mesh.Angles, rim, netShare: 1 - (diameter / width));
    }

    /// <summary>
    /// γ: the stress along the rim over its peak, at an angle in radians from the strip's axis. It may be negative.
    /// </summary>
    public double RatioAt(double angle)
    {
        Require.That(double.IsFinite(angle), angle, "must be finite");
        double inFirstQuarter = Math.Abs(Math.IEEERemainder(angle, Math.PI));
        return Moment(inFirstQuarter) / GrossConcentration;
    }

    /// <summary>Why there is no answer for a shape; null if there is one.</summary>
    internal static string? FaultOf(double width, double thickness, double diameter) => diameter switch
    {
        _ when diameter >= width => "the hole is as wide as the strip, or wider",
        _ when diameter > WidestHole * width * PlateRange.Slack => "the hole takes up more than 98 % of the width",
        _ when diameter > LargestDiameter * thickness * PlateRange.Slack => "the hole is more than 500 thicknesses across",
        _ when diameter * PlateRange.Slack < LeastDiameter * thickness => "the hole is less than 0.01 thicknesses across",
        _ => null,
    };

    /// <summary>
    /// No moment acts across the rim, so the one along it is the rim's own curvature: the slopes' change along it.
    /// </summary>
    private double Moment(double angle)
    {
        int sector = Math.Max(0, Array.FindLastIndex(_angles, _angles.Length - 2, edge => edge <= angle));
        double turn = (_angles[sector + 1] - _angles[sector]) / 2;
        double t = ((angle - _angles[sector]) / turn) - 1;
        double moment = 0;
        (double sin, double cos) = Math.SinCos(angle);
        for (int j = 0; j < MindlinElement.Side; j++)
        {
            int node = MindlinElement.PerNode * ((sector * MindlinElement.Degree) + j);
            moment += MindlinElement.Slope(j, t) * ((cos * _rim[node + 2]) - (sin * _rim[node + 1])) / turn;
        }

        return moment;
    }
}
