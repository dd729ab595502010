using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using OxyPlot;

namespace GlassGrid.Reports.Comparisons;

/// <summary>Ten bands of equal width in the logarithm of a ratio, which part at 1. The adverse side is red.</summary>
internal sealed class RatioColours
{
    private const int Half = 5;

    /// <summary>Brewer's red-blue, whose two sides stay apart under every common colour blindness.</summary>
    private static readonly uint[] Palette =
        [0xFF67001F, 0xFFB2182B, 0xFFD6604D, 0xFFF4A582, 0xFFFDDBC7, 0xFFD1E5F0, 0xFF92C5DE, 0xFF4393C3, 0xFF2166AC, 0xFF053061];

    private static readonly double[] Steps = [1.01, 1.02, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.4, 1.5, 2, 3, 10];

    private readonly double _step;
    private readonly int _sign;

    /// <summary>
    /// The narrowest bands that hold nine in ten of the margins. The two outer bands are open, and take the rest.
    /// </summary>
    public RatioColours(string title, IEnumerable<double> margins, int sign)
    {
        double[] sizes = [.. margins.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Order()];
        double reach = sizes[sizes.Length * 9 / 10];
        (_step, _sign) = (Math.Log(Steps.FirstOrDefault(each => Half * Math.Log(each) >= reach, Steps[^1])), sign);
        string[] edges = [.. Enumerable.Range(1 - Half, (2 * Half) - 1).Select(edge => Edge(Math.Exp(edge * _step)))];
        Bar = new ColourBar(title, sign > 0 ? Palette : [.. Palette.AsEnumerable().Reverse()], edges, BandWidth: 37);
    }

    public ColourBar Bar { get; }

    public OxyColor Of(double margin)
    {
        int band = (int)Math.Clamp(Half + Math.Floor((margin + RatioSpread.Even) / _step), 0, (2 * Half) - 1);
        return Bar.Colour(_sign > 0 ? band : (2 * Half) - 1 - band);
    }

    private static string Edge(double ratio) => Digits.Given(ratio is > 0.1 and < 10 ? Math.Round(ratio, 2) : ratio, 2);
}
