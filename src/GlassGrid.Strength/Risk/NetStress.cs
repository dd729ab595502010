using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Strength.Risk;

/// <summary>A rectangle or an edge of a plate that holds flaws, cut into the parts that sampling starts from.</summary>
/// <param name="PartsX">Along the long side.</param>
/// <param name="PartsY">Along the short side.</param>
/// <param name="Share">Its share of the flawed area or length.</param>
internal readonly record struct FlawedRegion(Interval[] PartsX, Interval[] PartsY, double Share);

/// <summary>
/// What a flaw feels at each point of a plate: the stress beyond the RCSS, and how biaxial that is. Nondimensional.
/// </summary>
internal abstract class NetStress
{
    private readonly List<FlawedRegion> _regions = [];

    public virtual ReadOnlySpan<FlawedRegion> Regions => CollectionsMarshal.AsSpan(_regions);

    /// <summary>Writes σ₁ − r, which may be negative, and the ratio N, for both faces of a panel.</summary>
    public abstract void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio);

    /// <summary>Surface flaws lie all over the plate, and line flaws along its free edges.</summary>
    protected void FindRegions(PlateSolution plate, PlateField field, FlawKind flaws)
    {
        _regions.Clear();
        if (flaws == FlawKind.Surface)
        {
            _regions.Add(new(field.PartsX, field.PartsY, 1));
            return;
        }

        // Of two free edges that mirror each other, one stands for both.
        Element element = plate.Element;
        double shortEdges = element.X.Ends.FreeCount;
        double longEdges = element.Y.Ends.FreeCount * plate.AspectRatio;
        if (shortEdges > 0)
        {
            _regions.Add(new(Interval.Edge(element.X), field.PartsY, shortEdges / (shortEdges + longEdges)));
        }

        if (longEdges > 0)
        {
            _regions.Add(new(field.PartsX, Interval.Edge(element.Y), longEdges / (shortEdges + longEdges)));
        }
    }
}

/// <summary>
/// The net stress under a constant load, where N = max((σ₂ − r) / (σ₁ − r), −1). It is work space, and serves one thread.
/// </summary>
internal sealed class SteadyStress : NetStress
{
    /// <summary>The net stress of a point that has no flaws.</summary>
    public const double Flawless = -1e100;

    private readonly PlateField _field = new();
    private FlawKind _flaws;
    private double _rcss;
    private bool _isRestrained;

    public SteadyStress()
    {
    }

    public SteadyStress(PlateSolution plate, double rcss = 0) => Show(plate, FlawKind.Surface, rcss);

    public void Show(PlateSolution plate, FlawKind flaws, double rcss)
    {
        _field.Show(plate);
        _flaws = flaws;
        _rcss = rcss;
        _isRestrained = plate.Family.Edges.Fixity > 0;
        FindRegions(plate, _field, flaws);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio)
    {
        _field.Stresses(x, y, net, ratio);
        Lanes rcss = Vector512.Create(_rcss);
        Lanes tiny = Vector512.Create(1e-200);
        for (int i = 0; i < PlateField.BothFaces; i++)
        {
            net[i] -= rcss;
            ratio[i] = Vector512.MaxNative((ratio[i] - rcss) / Vector512.MaxNative(net[i], tiny), -Lanes.One);
        }

        if (_flaws == FlawKind.Line)
        {
            KeepArrisInTension(net);

            // Line flaws feel σ₁ alone, which is to say N = 1.
            ratio[..PlateField.BothFaces].Fill(Lanes.One);
        }
    }

    /// <summary>
    /// At each point of an edge, the arris of the face in tension counts. That is the face away from the pressure, unless held
    /// edges resist turning: near those the plate bends the other way.
    /// </summary>
    private void KeepArrisInTension(Span<Lanes> net)
    {
        Span<Lanes> far = net[..PlateField.Rows];
        Span<Lanes> loaded = net[PlateField.Rows..PlateField.BothFaces];
        if (!_isRestrained)
        {
            loaded.Fill(Vector512.Create(Flawless));
            return;
        }

        for (int p = 0; p < PlateField.Rows; p++)
        {
            Lanes farCounts = Vector512.GreaterThanOrEqual(far[p], loaded[p]);
            far[p] = Vector512.ConditionalSelect(farCounts, far[p], Vector512.MinNative(far[p], Lanes.Zero));
            loaded[p] = Vector512.ConditionalSelect(farCounts, Vector512.MinNative(loaded[p], Lanes.Zero), loaded[p]);
        }
    }
}
