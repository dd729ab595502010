using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace GlassGrid.Reports.Evidence;

/// <summary>
/// The least-squares line of ln ratio on the logarithm of a measure of size, with Student's interval of its slope. Every sample
/// has the same weight, since samples differ by their glass far more than by chance.
/// </summary>
internal sealed record Trend(double Intercept, double Slope, double SlopeLow, double SlopeHigh)
{
    public const double Confidence = 0.9;

    public const int LeastSamples = 4;

    /// <summary>Sizes within this factor of each other are one size.</summary>
    private const double LeastRange = 1.1;

    public bool IsShown => SlopeLow > 0 || SlopeHigh < 0;

    /// <summary>Null for too few samples, or for samples of one size.</summary>
    public static Trend? Of(IReadOnlyList<(double Size, double Ratio)> points)
    {
        if (points.Count < LeastSamples || points.Max(point => point.Size) < LeastRange * points.Min(point => point.Size))
        {
            return null;
        }

        double[] x = [.. points.Select(point => Math.Log(point.Size))];
        double[] y = [.. points.Select(point => Math.Log(point.Ratio))];
        var (intercept, slope) = Fit.Line(x, y);
        double mean = x.Average();
        int freedom = x.Length - 2;
        double variance = x.Zip(y, (a, b) => Math.Pow(b - intercept - (slope * a), 2)).Sum() / freedom;
        double error = Math.Sqrt(variance / x.Sum(a => (a - mean) * (a - mean)));
        double reach = error * StudentT.InvCDF(0, 1, freedom, (1 + Confidence) / 2);
        return new(intercept, slope, slope - reach, slope + reach);
    }

    /// <summary>By what share the ratio changes when the size doubles.</summary>
    public static double PerDoubling(double slope) => Math.Pow(2, slope) - 1;

    public double RatioAt(double size) => Math.Exp(Intercept + (Slope * Math.Log(size)));
}
