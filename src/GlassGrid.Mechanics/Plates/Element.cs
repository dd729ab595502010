using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Laminates;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// One conforming element of high degree over all of the plate that symmetry leaves: ξ along the long side, η along the
/// short. Coefficients are stored by rows, the η index varying fastest. A solution holds the deflection's, the Airy function's,
/// and those of each of a laminate's modes of slip.
/// </summary>
internal sealed record Element(AxisBasis X, AxisBasis Y, int SlipModes = 0)
{
    public int DeflectionCount => X.Terms * Y.Terms;

    public int AiryCount => X.AiryTerms * Y.AiryTerms;

    /// <summary>Where the Airy function's coefficients start in a solution, after the deflection's and their padding.</summary>
    public int AiryOffset => Matrix.Padded(DeflectionCount);

    public int SlipOffset => AiryOffset + Matrix.Padded(AiryCount);

    public int SolutionLength => SlipOffset + (SlipModes * SlipLayout.Of(this).Length);

    /// <summary>The mean over the plate of a solution's deflection.</summary>
    public double MeanOf(ReadOnlySpan<double> solution)
    {
        ReadOnlySpan<double> x = X.Means;
        ReadOnlySpan<double> y = Y.Means;
        double mean = 0;
        for (int i = 0; i < Math.Min(x.Length, X.Terms); i++)
        {
            for (int j = 0; j < Math.Min(y.Length, Y.Terms); j++)
            {
                mean += x[i] * y[j] * solution[(i * Y.Terms) + j];
            }
        }

        return mean;
    }

    /// <summary>
    /// Multiplies the Airy function by the square of a factor, and all else by the factor, as a small load does.
    /// </summary>
    public void ScaleByLoad(Span<Lanes> solution, double factor)
    {
        solution.Scale(factor);
        solution[(AiryOffset / Matrix.Width)..(SlipOffset / Matrix.Width)].Scale(factor);
    }
}
