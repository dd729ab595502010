namespace GlassGrid.Mechanics;

/// <summary>
/// Where the plate model holds, in aspect ratio a/b and nondimensional load q̂ = q (ab)² / (E h⁴). Limits are inclusive, to
/// a relative 1e-9.
/// </summary>
public static class PlateRange
{
    /// <summary>The largest a/b. The least is 1.</summary>
    public const double LargestAspectRatio = 10;

    internal const double Slack = 1 + 1e-9;

    /// <summary>
    /// The largest q̂ without a fixity; <see cref="Edges.LargestLoad"/> gives it for any. On four held edges, compression
    /// wrinkles the edges from about 23,000. With free edges the limit is how far convergence has been checked; a square plate
    /// has by then deflected some 50 thicknesses or more.
    /// </summary>
    public static double LargestLoad(Supports supports) => new Edges(supports).LargestLoad;

    internal static bool HoldsAspectRatio(double aspectRatio) => aspectRatio is >= 1 and <= LargestAspectRatio * Slack;

    internal static bool HoldsPoisson(double poisson) => poisson is >= 0 and < 0.5;
}
