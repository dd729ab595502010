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
        Supports.LongEdges => new(new(AxisEnds.BothFree, longTerms), new(AxisEnds.BothHeld, shortTerms)),
        Supports.ShortEdges => new(new(AxisEnds.BothHeld, longTerms), new(AxisEnds.BothFree, shortTerms)),
        Supports.LongEdgeFree => new(new(AxisEnds.BothHeld, longTerms), new(AxisEnds.HeldAndFree, shortTerms)),
        Supports.ShortEdgeFree => new(new(AxisEnds.HeldAndFree, longTerms), new(AxisEnds.BothHeld, shortTerms)),
        _ => throw new ArgumentOutOfRangeException(nameof(supports)),
    };

    /// <summary>
    /// The element that resolves plates of these aspect ratios up to this load. The layers at the corners thin as the load
    /// grows, and a polynomial of degree N resolves 1/N² of a side at its end, so N goes with the fourth root of both.
    /// </summary>
    public static Element Resolving(Supports supports, (double From, double To) aspectRatio, double load)
    {
        // The factors keep the peak stress within 0.2 % and J within 0.005 of an element with six more terms a side. A free
        // edge has a layer all along it, and with three held edges the stress gathers in the two corners between them.
        double root = Math.Pow(load, 0.25), longer = Math.Pow(aspectRatio.To, 0.22), shorter = Math.Pow(aspectRatio.From, -0.25);
        (double along, double across) = supports switch
        {
            Supports.LongEdges => (3 + (1.9 * root), (3 + (1.3 * root)) * shorter),
            Supports.ShortEdges => (3 + (1.7 * root), 3 + (2.2 * root)),
            Supports.LongEdgeFree => ((3 + (2.6 * root)) * longer, 8 + (3 * root)),
            Supports.ShortEdgeFree => ((8 + (3 * root)) * longer, (3 + (2.6 * root)) * shorter * shorter),
            _ => ((3 + (1.3 * root)) * longer, (3 + (1.3 * root)) * shorter),
        };
        return Of(
            supports, (int)Math.Ceiling(Math.Max(5 + (0.8 * aspectRatio.To), along)), (int)Math.Ceiling(Math.Max(6, across)));
    }
}
