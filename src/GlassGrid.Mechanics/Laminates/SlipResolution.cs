using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Laminates;

/// <summary>
/// The terms that a laminate's edges need. Shear builds up from an edge over about 1/√g of a unit side, and a polynomial of
/// degree N resolves 1/N² of a side at its end, so N goes with the fourth root of g.
/// </summary>
internal static class SlipResolution
{
    /// <summary>Up to here the terms keep the peak stress within 0.2 % of a finer element's. Past it, within about 1 %.</summary>
    private const double LargestResolved = 5e4;

    /// <summary>Past this the layer is too thin to bear any risk, and an element that only half sees it does worse.</summary>
    private const double LargestSeen = 5e5;

    /// <summary>A mode that adds less than this to the rigidity has too faint a layer to matter.</summary>
    private const double LeastStiffening = 0.1;

    public static (int Long, int Short) TermsFor(
        Stack stack, Edges edges, (double From, double To) aspectRatios, (double From, double To) couplings)
    {
        double coupling = 0;
        foreach (SlipMode mode in stack.Modes)
        {
            if (mode.Stiffening >= LeastStiffening && mode.RelativeCoupling * couplings.From < LargestSeen)
            {
                coupling = Math.Min(mode.RelativeCoupling * couplings.To, LargestResolved);
            }
        }

        return (Along(edges.Layout.AlongLong, aspectRatios.To), Along(edges.Layout.AlongShort, 1 / aspectRatios.From));

        int Along(AxisEnds ends, double lengthSquared)
        {
            double terms = 3 + (1.1 * Math.Pow(coupling * lengthSquared, 0.25));
            return (int)Math.Ceiling(ends == AxisEnds.HeldAndFree ? 1.4 * terms : terms);
        }
    }
}
