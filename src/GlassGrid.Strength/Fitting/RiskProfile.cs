using System.Runtime.CompilerServices;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// The integral S of one specimen at one load, as a function of m. It is smooth in m whatever the RCSS, so it is integrated at
/// the nodes of the bands that a search visits and interpolated between them. Serves one thread.
/// </summary>
internal sealed class RiskProfile(Func<int, StressIntegral[]> tabulate)
{
    private readonly StressIntegral[]?[] _bands = new StressIntegral[ModulusWeights.Bands][];

    /// <summary>Where no point is in net tension.</summary>
    public static RiskProfile None => Of(_ => StressIntegral.None);

    public static RiskProfile Of(Func<double, StressIntegral> integrate) =>
        OfAll(moduli => Array.ConvertAll(moduli, m => integrate(m)));

    /// <summary>For integrals that cost less for several m at once.</summary>
    public static RiskProfile OfAll(Func<double[], StressIntegral[]> integrate) =>
        new(band => integrate([.. Enumerable.Range(0, ModulusWeights.Nodes).Select(node => ModulusWeights.Node(band, node))]));

    public static RiskProfile Of(TestPiece piece, double load, double rcssPa) =>
        Of(m => piece.Integral(load, rcssPa, m));

    /// <summary>The same with every stress multiplied by a factor, and the growth by another.</summary>
    public RiskProfile Scaled(double lnStressFactor, double lnGrowthFactor) => new(band =>
    [
        .. Band(band).Select((integral, node) => new StressIntegral(
            integral.LnS + (ModulusWeights.Node(band, node) * lnStressFactor), integral.LnGrowth + lnGrowthFactor)),
    ]);

    public StressIntegral[] Band(int band) => _bands[band] ??= tabulate(band);

    /// <summary>Adds a multiple of one band to sums, as a term of an interpolation between profiles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(StressIntegral[] sums, int band, double weight)
    {
        StressIntegral[] values = Band(band);
        for (int node = 0; node < sums.Length; node++)
        {
            sums[node] =
                new(sums[node].LnS + (weight * values[node].LnS), sums[node].LnGrowth + (weight * values[node].LnGrowth));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StressIntegral At(ModulusWeights modulus)
    {
        StressIntegral[] values = Band(modulus.Band);
        double lnS = 0;
        double lnGrowth = modulus.LnShortfall;
        for (int node = 0; node < values.Length; node++)
        {
            lnS += modulus.Weights[node] * values[node].LnS;
            lnGrowth += modulus.Weights[node] * values[node].LnGrowth;
        }

        return double.IsFinite(lnS) ? new(lnS, lnGrowth) : StressIntegral.None;
    }
}
