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
}
