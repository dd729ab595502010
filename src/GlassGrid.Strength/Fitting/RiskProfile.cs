using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// A place on the axis of m, which is cut into fixed bands of six Chebyshev nodes each. The axis reaches past the m that a
/// parameter set may have, since the ends of an interval and a replicate may.
/// </summary>
internal sealed class ModulusPlace
{
    public const int Bands = 12, Nodes = 6;
    public const double Least = 0.2, Largest = 500;

    private static readonly double BandWidth = Math.Log(Largest / Least) / Bands;

    private static readonly ChebyshevNodes[] Grid =
        [.. Enumerable.Range(0, Bands).Select(band => new ChebyshevNodes(Edge(band), Edge(band + 1), Nodes))];

    public ModulusPlace(double m, int? band = null)
    {
        (M, Band) = (m, band ?? Math.Clamp((int)(Math.Log(m / Least) / BandWidth), 0, Bands - 1));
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

/// <summary>
/// The integral S of one specimen at one load, as a function of m. It is smooth in m whatever the RCSS, so it is integrated at
/// the nodes of the bands that a search visits and interpolated between them. Serves one thread.
/// </summary>
internal sealed class RiskProfile(Func<int, StressIntegral[]> tabulate)
{
    private readonly StressIntegral[]?[] _bands = new StressIntegral[ModulusPlace.Bands][];

    public static RiskProfile Of(Func<double, StressIntegral> integrate) => new(band =>
    {
        var values = new StressIntegral[ModulusPlace.Nodes];
        for (int node = 0; node < values.Length; node++)
        {
            values[node] = integrate(ModulusPlace.Node(band, node));
        }

        return values;
    });

    public static RiskProfile Of(FailureModel model, TestPiece piece, double load, double rcssPa) =>
        Of(m => piece.Integral(model, load, rcssPa, m));

    public StressIntegral[] Band(int band) => _bands[band] ??= tabulate(band);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StressIntegral At(ModulusPlace place)
    {
        StressIntegral[] values = Band(place.Band);
        double lnS = 0, lnGrowth = place.LnShortfall;
        for (int node = 0; node < values.Length; node++)
        {
            lnS += place.Weights[node] * values[node].LnS;
            lnGrowth += place.Weights[node] * values[node].LnGrowth;
        }

        return double.IsFinite(lnS) ? new(lnS, lnGrowth) : StressIntegral.None;
    }
}
