using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;

namespace GlassGrid.Strength;

/// <summary>Glass of a size and make-up in its frame, ready to be loaded. Immutable.</summary>
public sealed record Glazing
{
    /// <summary>The glazing of one lite, by default of <see cref="Material.SodaLime"/>.</summary>
    public Glazing(Lite lite, Material? material = null)
        : this(lite ?? throw new ArgumentNullException(nameof(lite)), material ?? Material.SodaLime, CellAtlas.InProcess)
    {
    }

    internal Glazing(Lite lite, Material material, CellAtlas atlas)
    {
        Lite = lite;
        Material = material;
        Atlas = atlas;
        Family = new(lite.Edges, material.Poisson);
    }

    /// <summary>The long side a.</summary>
    public double LongM => Lite.LongM;

    /// <summary>The short side b.</summary>
    public double ShortM => Lite.ShortM;

    /// <summary>How it is held.</summary>
    public Edges Edges => Lite.Edges;

    /// <summary>Its glass.</summary>
    public Material Material { get; }

    /// <summary>The pressure or suction at which the model's range ends.</summary>
    public double LargestLoadPa => Family.LargestLoad * LoadUnitPa;

    internal Lite Lite { get; private init; }

    internal PlateFamily Family { get; }

    internal double AspectRatio => Lite.AspectRatio;

    internal double AreaM2 => Lite.AreaM2;

    internal double FreeEdgesM => Lite.FreeEdgesM;

    /// <summary>E h⁴ / (ab)²: q̂ times this is in pascals.</summary>
    internal double LoadUnitPa => Lite.LoadUnitPa(Material);

    /// <summary>E h² / ab: a nondimensional stress times this is in pascals.</summary>
    internal double StressUnitPa => Lite.StressUnitPa(Material);

    /// <summary>Whether to solve each load for itself on a finer element, to check the usual answer.</summary>
    internal bool SolvesFinely { get; init; }

    private CellAtlas Atlas { get; }

    /// <summary>What a pressure on the outer face does to it; suction is negative. Null outside the model's range.</summary>
    public Response? Respond(double loadPa)
    {
        double load = Math.Abs(Require.That(!double.IsNaN(loadPa), loadPa, "must be a number")) / LoadUnitPa;
        if (!Family.Holds(AspectRatio, load))
        {
            return null;
        }

        PlateSolution solution = SolvesFinely && load > 0
            ? Family.SolveFinely(AspectRatio, load)
            : Atlas.Solution(Family, AspectRatio, load);
        return new(this, loadPa, [new(Lite, Material, solution, loadPa)]);
    }

    /// <summary>The response to a load that is known to be within the model's range.</summary>
    internal Response RespondInRange(double loadPa) =>
        Respond(
            loadPa) ?? throw new ArgumentOutOfRangeException(nameof(loadPa), loadPa, "The load is outside the model's range.");

    internal Glazing WithSides(double longM, double shortM) =>
        this with { Lite = Lite.Of(longM, shortM, Lite.ThicknessM, Edges) };

    internal Glazing WithThickness(double thicknessM) => this with { Lite = Lite.Of(LongM, ShortM, thicknessM, Edges) };
}
