using GlassGrid.Mechanics.Cells;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// The weights that interpolate at one m. The axis of m is cut into fixed bands of six Chebyshev nodes each. It reaches past
/// the m that a parameter set may have, since the ends of an interval and a replicate may.
/// </summary>
internal sealed class ModulusWeights
{
    public const int Bands = 12;
    public const int Nodes = 6;
    public const double Least = 0.2;
    public const double Largest = 500;

    private static readonly double BandWidth = Math.Log(Largest / Least) / Bands;

    private static readonly ChebyshevNodes[] Grid =
        [.. Enumerable.Range(0, Bands).Select(band => new ChebyshevNodes(Edge(band), Edge(band + 1), Nodes))];

    public ModulusWeights(double m, int? band = null)
    {
        M = m;
        Band = band ?? Math.Clamp((int)(Math.Log(m / Least) / BandWidth), 0, Bands - 1);
        Grid[Band].Weights(m, Weights);
        for (int node = 0; node < Nodes; node++)
        {
            LnShortfall += Weights[node] * Math.Log(m / Node(Band, node));
        }
    }

    public double M { get; }

    public int Band { get; }

    public double[] Weights { get; } = new double[Nodes];

    /// <summary>What the band's polynomial misses of ln m, which is nearly all the curvature of ln(d ln S / dq).</summary>
    public double LnShortfall { get; }

    public static double Node(int band, int node) => Grid[band].Points[node];

    private static double Edge(int band) => Least * Math.Exp(band * BandWidth);
}
