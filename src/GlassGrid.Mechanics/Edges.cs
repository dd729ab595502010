using System.Globalization;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics;

/// <summary>How a rectangular plate is held. The default is four edges that turn freely.</summary>
public readonly record struct Edges
{
    /// <summary>
    /// A fixed edge is a spring that leaves only this share of the slope, which is below the solver's tolerance.
    /// </summary>
    private const double LeastGive = 1e-12;

    /// <summary>Edges that turn freely, or for a cantilever a fixed one.</summary>
    public Edges(Supports supports)
        : this(supports, EdgeLayout.Of(supports).IsCantilever ? 1 : 0)
    {
    }

    /// <summary>Edges that resist turning.</summary>
    /// <param name="supports">The edges that are held.</param>
    /// <param name="fixity">From 0 to 1. That of a cantilever is 1.</param>
    public Edges(Supports supports, double fixity)
    {
        Require.That(fixity is >= 0 and <= 1, fixity, "must be from 0 to 1");
        Require.That(fixity == 1 || !EdgeLayout.Of(supports).IsCantilever, fixity, "must be 1 for a cantilever");
        Supports = EdgeLayout.Of(supports).Supports;
        Fixity = Math.Abs(fixity);
    }

    /// <summary>The edges that are held.</summary>
    public Supports Supports { get; }

    /// <summary>
    /// How far the held edges resist turning, from 0 for not at all to 1 for fixed. In a long strip, the moment at the edges is
    /// this share of a fixed strip's.
    /// </summary>
    public double Fixity { get; }

    /// <summary>The largest q̂ = q (ab)² / (E h⁴) that the model takes, inclusive to a relative 1e-9.</summary>
    public double LargestLoad => Resolution.LargestLoad;

    internal EdgeLayout Layout => EdgeLayout.Of(Supports);

    internal Resolution Resolution => Fixity == 0 ? Layout.Hinged! : Layout.Restrained;

    internal bool HasFreeEdge => Layout.HasFreeEdge;

    /// <summary>
    /// Where an edge on a spring meets a free one, the theory's twisting stress grows with the logarithm of the distance, without
    /// bound. The risk stays finite, but the stress in the corner itself is only a measure of the element.
    /// </summary>
    internal bool HasSingularCorner => HasFreeEdge && Fixity is > 0 and < 1;

    /// <summary>As a report says it.</summary>
    internal string Description
    {
        get
        {
            if (Fixity == 0 || Layout.IsCantilever)
            {
                return Layout.Description;
            }

            string held = Layout.Description.Replace("simply supported", "held", StringComparison.Ordinal);
            return Fixity == 1
                ? held.Replace("held", "fixed", StringComparison.Ordinal)
                : string.Create(CultureInfo.InvariantCulture, $"{held}, fixity {Fixity:G6}");
        }
    }

    /// <summary>The same as the constructor without a fixity.</summary>
    public static implicit operator Edges(Supports supports) => new(supports);

    /// <summary>The length of the edges that are not held.</summary>
    internal double FreeLength(double longSide, double shortSide) =>
        (Layout.FreeLongEdges * longSide) + (Layout.FreeShortEdges * shortSide);

    /// <summary>The moment per length and slope of a held edge, over the plate's rigidity D: 2f / (1 − f) L.</summary>
    internal double SpringStiffness(double longSide, double shortSide) =>
        2 * Fixity / Math.Max(1 - Fixity, LeastGive) / (Layout.SpansLongSide ? longSide : shortSide);
}
