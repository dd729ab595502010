namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// What the number of terms goes with. The layers at the corners thin as the load grows, and a polynomial of degree N resolves
/// 1/N² of a side at its end, so N goes with about the fourth root of both load and aspect ratio.
/// </summary>
/// <param name="Root">The fourth root of q̂.</param>
/// <param name="Longer">What the aspect ratio adds along the long side, as a factor.</param>
/// <param name="Shorter">What it spares along the short side, as a factor.</param>
internal readonly record struct ElementScale(double Root, double Longer, double Shorter);

/// <summary>
/// How far a kind of plate can be loaded, and how many terms along its long and short side it needs up to there.
/// </summary>
internal sealed record Resolution(double LargestLoad, Func<ElementScale, (double Long, double Short)> Terms)
{
    private const int LeastShortTerms = 6;

    public (int Long, int Short) TermsFor((double From, double To) aspectRatios, double load)
    {
        var scale = new ElementScale(Math.Pow(load, 0.25), Math.Pow(aspectRatios.To, 0.22), Math.Pow(aspectRatios.From, -0.25));
        (double alongLong, double alongShort) = Terms(scale);
        double leastLongTerms = 5 + (0.8 * aspectRatios.To);
        return ((int)Math.Ceiling(Math.Max(leastLongTerms, alongLong)), (int)Math.Ceiling(Math.Max(LeastShortTerms, alongShort)));
    }
}
