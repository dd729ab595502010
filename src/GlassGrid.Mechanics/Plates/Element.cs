namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// One conforming element of high degree over all of the plate that symmetry leaves: ξ along the long side, η along the
/// short. Coefficients are stored by rows, the η index varying fastest.
/// </summary>
internal sealed record Element(AxisBasis X, AxisBasis Y)
{
    public int DeflectionCount => X.Terms * Y.Terms;

    public int AiryCount => X.AiryTerms * Y.AiryTerms;

    /// <summary>Where the Airy function's coefficients start in a solution, after the deflection's and their padding.</summary>
    public int AiryOffset => Dense.Matrix.Padded(DeflectionCount);

    public int SolutionLength => AiryOffset + Dense.Matrix.Padded(AiryCount);

    /// <summary>The element with so many terms along the long and the short side.</summary>
    public static Element Of(Supports supports, int longTerms, int shortTerms) => supports switch
    {
        Supports.FourEdges => new(new(AxisEnds.BothHeld, longTerms), new(AxisEnds.BothHeld, shortTerms)),
        _ => throw new ArgumentOutOfRangeException(nameof(supports)),
    };

    /// <summary>
    /// The element that resolves plates of these aspect ratios up to this load. The layers at the corners thin as the load
    /// grows, and a polynomial of degree N resolves 1/N² of a side at its end, so N goes with the fourth root of both.
    /// </summary>
    public static Element Resolving(Supports supports, (double From, double To) aspectRatio, double load)
    {
        double terms = 3 + (1.3 * Math.Pow(load, 0.25));
        return Of(
            supports,
            (int)Math.Ceiling(Math.Max(5 + (0.8 * aspectRatio.To), terms * Math.Pow(aspectRatio.To, 0.22))),
            (int)Math.Ceiling(Math.Max(6, terms * Math.Pow(aspectRatio.From, -0.25))));
    }
}
