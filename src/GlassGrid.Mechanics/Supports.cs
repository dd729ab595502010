using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics;

/// <summary>
/// Which edges of a rectangular plate are held. A held edge cannot deflect, but slides in its plane freely. How freely it turns
/// is the <see cref="Edges.Fixity"/>.
/// </summary>
public enum Supports
{
    /// <summary>All four edges are held.</summary>
    FourEdges,

    /// <summary>The two long edges are held, and the short ones are free.</summary>
    LongEdges,

    /// <summary>The two short edges are held, and the long ones are free.</summary>
    ShortEdges,

    /// <summary>Three edges are held. The long edge that lies away from the origin of coordinates is free.</summary>
    LongEdgeFree,

    /// <summary>Three edges are held. The short edge that lies away from the origin of coordinates is free.</summary>
    ShortEdgeFree,

    /// <summary>A cantilever such as a balustrade. The long edge through the origin of coordinates is fixed.</summary>
    OneLongEdge,

    /// <summary>A cantilever such as a fin. The short edge through the origin of coordinates is fixed.</summary>
    OneShortEdge,
}

/// <summary>
/// What a value of <see cref="Mechanics.Supports"/> stands for. All else reads this table, so a new kind of support is a value
/// above and an entry here.
/// </summary>
/// <param name="Supports">Its value in code.</param>
/// <param name="Name">Its name in a study.</param>
/// <param name="Description">Its name in a report.</param>
/// <param name="AlongLong">The ends of the long side, which are the short edges.</param>
/// <param name="AlongShort">The ends of the short side, which are the long edges.</param>
internal sealed record EdgeLayout(Supports Supports, string Name, string Description, AxisEnds AlongLong, AxisEnds AlongShort)
{
    /// <summary>
    /// In the order of <see cref="Mechanics.Supports"/>. The terms keep J within 0.005 of a finer element's, and the peak stress
    /// within 0.2 %. A free edge has a layer all along it, and with three held edges the stress gathers in the two corners
    /// between them. Where a restrained edge meets a free one the peak is only good to about 1 %, and only if both sides are
    /// resolved to the same length. Four edges wrinkle from q̂ = 23,000 if they turn freely, and from 8,500 at the worst fixity
    /// and ν.
    /// </summary>
    public static IReadOnlyList<EdgeLayout> All { get; } =
    [
        new(Supports.FourEdges, "four-edges", "Four edges simply supported", AxisEnds.BothHeld, AxisEnds.BothHeld)
        {
            Span = (a, b) => b,
            ChartThicknesses = 600,
            Hinged = new(20_000, at => ((3 + (1.3 * at.Root)) * at.Longer, (3 + (1.3 * at.Root)) * at.Shorter)),
            Restrained = new(7000, at => ((5 + (1.3 * at.Root)) * at.Longer, (5 + (1.3 * at.Root)) * at.Shorter)),
        },
        new(Supports.LongEdges, "long-edges", "Long edges simply supported", AxisEnds.BothFree, AxisEnds.BothHeld)
        {
            Span = (a, b) => b,
            ChartThicknesses = 330,
            Hinged = new(5000, at => (3 + (1.9 * at.Root), (3 + (1.3 * at.Root)) * at.Shorter)),
            Restrained = new(
                5000, at => (Math.Max(14 * at.Longer, 9 + (1.9 * at.Root)) * at.Longer, 12.4 + (1.1 * at.Root * at.Shorter))),
        },
        new(Supports.ShortEdges, "short-edges", "Short edges simply supported", AxisEnds.BothHeld, AxisEnds.BothFree)
        {
            Span = (a, b) => a,
            ChartThicknesses = 240,
            Hinged = new(500, at => (3 + (1.7 * at.Root), 3 + (2.2 * at.Root))),
            Restrained = new(500, at => ((10 + (1.5 * at.Root)) * at.Longer, 10 + (2 * at.Root))),
            SpansLongSide = true,
        },
        new(Supports.LongEdgeFree, "long-edge-free", "Three edges held, a long one free", AxisEnds.BothHeld, AxisEnds.HeldAndFree)
        {
            Span = (a, b) => Math.Min(a, 2 * b),
            ChartThicknesses = 240,
            Hinged = new(500, at => ((3 + (2.6 * at.Root)) * at.Longer, 8 + (3 * at.Root))),
            Restrained = new(500, at => ((10 + (1.7 * at.Root)) * at.Longer, 21.5 + (1.5 * at.Root))),
            SpansLongSide = true,
        },
        new(
            Supports.ShortEdgeFree, "short-edge-free", "Three edges held, a short one free",
            AxisEnds.HeldAndFree, AxisEnds.BothHeld)
        {
            Span = (a, b) => b,
            ChartThicknesses = 330,
            Hinged = new(500, at => ((8 + (3 * at.Root)) * at.Longer, (3 + (2.6 * at.Root)) * at.Shorter * at.Shorter)),
            Restrained = new(
                500, at => (Math.Max(22 * at.Longer, 18 + (2 * at.Root)) * at.Longer, 12 + (1.3 * at.Root * at.Shorter))),
        },
        new(Supports.OneLongEdge, "one-long-edge", "Cantilever from a long edge", AxisEnds.BothFree, AxisEnds.HeldAndFree)
        {
            Span = (a, b) => 2 * b,
            ChartThicknesses = 160,
            Restrained = new(1800, at => ((10 + (2.4 * at.Root)) * at.Longer, (14 + (2.4 * at.Root)) * at.Shorter)),
            RoughPeakStress = (aspectRatio, load) => 3 * load / aspectRatio,
        },
        new(Supports.OneShortEdge, "one-short-edge", "Cantilever from a short edge", AxisEnds.HeldAndFree, AxisEnds.BothFree)
        {
            Span = (a, b) => 2 * a,
            ChartThicknesses = 120,
            Restrained = new(500, at => ((16 + (2.6 * at.Root)) * at.Longer, 10 + (2 * at.Root))),
            RoughPeakStress = (aspectRatio, load) => 3 * load * aspectRatio,
            SpansLongSide = true,
        },
    ];

    /// <summary>The distance that a plate of sides a and b bridges. A cantilever bends like half of such a span.</summary>
    public required Func<double, double, double> Span { get; init; }

    /// <summary>The largest short side that such glass is usually made in, in thicknesses.</summary>
    public required double ChartThicknesses { get; init; }

    /// <summary>Where the held edges turn freely; null if the plate would then fall.</summary>
    public Resolution? Hinged { get; init; }

    /// <summary>Where they resist turning, by any fixity.</summary>
    public required Resolution Restrained { get; init; }

    /// <summary>Whether fixity is measured against a strip along the long side, and not along the short one.</summary>
    public bool SpansLongSide { get; init; }

    /// <summary>A peak stress at a/b and q̂ that is good enough to start a search from.</summary>
    public Func<double, double, double> RoughPeakStress { get; init; } = RoughPeakOnFourEdges;

    public bool IsCantilever => Hinged is null;

    public int FreeShortEdges => AlongLong.FreeCount;

    public int FreeLongEdges => AlongShort.FreeCount;

    public bool HasFreeEdge => FreeShortEdges + FreeLongEdges > 0;

    public static EdgeLayout Of(Supports supports) =>
        (uint)supports < All.Count ? All[(int)supports] : throw new ArgumentOutOfRangeException(nameof(supports));

    public static EdgeLayout? Named(string name) => All.FirstOrDefault(layout => layout.Name == name);

    /// <summary>The linear plate's, falling to 0.12 q̂ as the membrane takes over.</summary>
    private static double RoughPeakOnFourEdges(double aspectRatio, double load)
    {
        double linear = Math.Min(0.3, 0.75 / aspectRatio);
        double turn = 15 * aspectRatio * aspectRatio * aspectRatio;
        return load * double.Lerp(linear, Math.Min(linear, 0.12), load / (load + turn + 50));
    }
}
