using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using OxyPlot;

namespace GlassGrid.Reports.Comparisons;

/// <summary>Ten bands between round values of a ratio, which part at 1. The adverse side is red.</summary>
internal sealed class RatioColours
{
    /// <summary>Brewer's red-blue, whose two sides stay apart under every common colour blindness.</summary>
    private static readonly uint[] Palette =
        [0xFF67001F, 0xFFB2182B, 0xFFD6604D, 0xFFF4A582, 0xFFFDDBC7, 0xFFD1E5F0, 0xFF92C5DE, 0xFF4393C3, 0xFF2166AC, 0xFF053061];

    /// <summary>The edges between the bands, from the narrowest scale to the widest.</summary>
    private static readonly double[][] Scales =
    [
        [0.96, 0.97, 0.98, 0.99, 1, 1.01, 1.02, 1.03, 1.04],
        [0.92, 0.94, 0.96, 0.98, 1, 1.02, 1.04, 1.06, 1.08],
        [0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2],
        [0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.4, 1.6],
        [0.2, 0.4, 0.6, 0.8, 1, 1.5, 2, 3, 5],
        [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20],
        [1e-4, 0.001, 0.01, 0.1, 1, 10, 100, 1000, 1e4],
    ];

    private readonly double[] _edges;
    private readonly int _sign;

    /// <summary>The narrowest scale that holds nine in ten of the ratios. The open outer bands take the rest.</summary>
    public RatioColours(string title, IEnumerable<double> margins, int sign)
    {
        double[] ratios = [.. margins.Where(double.IsFinite).Select(margin => Math.Exp(sign * margin))];
        bool Holds(double[] edges) => ratios.Count(ratio => ratio >= edges[0] && ratio <= edges[^1]) >= 0.9 * ratios.Length;
        _edges = Scales.FirstOrDefault(Holds, Scales[^1]);
        _sign = sign;
        string[] labels = Array.ConvertAll(_edges, edge => Digits.Given(edge));
        Bar = new ColourBar(title, sign > 0 ? Palette : [.. Palette.AsEnumerable().Reverse()], labels, BandWidth: 37);
    }

    public ColourBar Bar { get; }

    /// <summary>A ratio on an edge takes the less adverse band.</summary>
    public OxyColor Of(double margin)
    {
        double ratio = Math.Exp(_sign * (margin + RatioSpread.Even));
        return Bar.Colour(_edges.Count(edge => edge < ratio));
    }
}
