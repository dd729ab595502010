using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

/// <summary>One surface's values at the points of the grid, the long side fastest.</summary>
/// <param name="Surface">Its number, from the outer face.</param>
/// <param name="Faces">What lies against it.</param>
/// <param name="PeakStress">As the command gives it.</param>
/// <param name="RiskShare">With its free edges.</param>
/// <param name="Stress">The larger principal stress, before the RCSS is taken off.</param>
/// <param name="Origins">The risk per area, over the whole risk spread evenly on one face. Null if there is no such map.</param>
internal sealed record SurfaceMap(
    int Surface, string Faces, double PeakStress, double RiskShare, float[] Stress, float[]? Origins);

/// <summary>Which edges of a map are held. Its origin is at the lower left.</summary>
internal sealed record HeldEdges(bool Left, bool Right, bool Bottom, bool Top);

/// <summary>The stress on each surface, and where on it a break would start.</summary>
internal sealed record SurfaceMaps(double AspectRatio, HeldEdges Held, string StressUnit, SurfaceMap[] Surfaces)
{
    private static readonly double[] LongShares = Grid(40);
    private static readonly double[] ShortShares = Grid(28);

    /// <summary>The grid, as shares of the long side.</summary>
    public double[] AlongLong { get; } = LongShares;

    public double[] AlongShort { get; } = ShortShares;

    public static SurfaceMaps Of(SolvedLite solved, ShownUnits units, CancellationToken cancellation)
    {
        Response response = solved.Response;
        Exposure exposure = solved.Problem.Exposure;
        IReadOnlyList<double> shares = response.RiskShares(exposure);
        double lnRisk = solved.Found.Risk.LnRisk;

        // A history's damage does not follow from the stresses at its peak.
        bool hasOrigins = exposure.History is null && double.IsFinite(lnRisk);
        EdgeLayout layout = response.Glazing.Edges.Layout;
        var held = new HeldEdges(
            Left: layout.AlongLong != AxisEnds.BothFree,
            Right: layout.AlongLong == AxisEnds.BothHeld,
            Bottom: layout.AlongShort != AxisEnds.BothFree,
            Top: layout.AlongShort == AxisEnds.BothHeld);
        return new(response.Glazing.AspectRatio, held, units.Stress.Symbol, [.. response.Surfaces.Select(MapOf)]);

        SurfaceMap MapOf(GlassSurface surface)
        {
            cancellation.ThrowIfCancellationRequested();
            (double Major, double Minor)[] stresses =
                [.. ShortShares.SelectMany(up => LongShares.Select(across => surface.PrincipalStresses(across, up)))];
            float[]? origins = null;
            if (hasOrigins)
            {
                var density = RiskDensity.OverMean(response, surface, exposure, lnRisk);
                origins = Array.ConvertAll(stresses, stress => Brief(density.At(stress.Major, stress.Minor)));
            }

            return new(
                surface.Number,
                NeighbourOf(surface.Number, response.Glazing.MakeUp),
                units.Stress.From(surface.PeakStressPa),
                shares[surface.Number - 1],
                Array.ConvertAll(stresses, stress => Brief(units.Stress.From(stress.Major))),
                origins);
        }
    }

    /// <summary>Plies and what parts them alternate, so surfaces 2 and 3 lie against the second layer.</summary>
    private static string NeighbourOf(int surface, MakeUp makeUp) => surface switch
    {
        1 => "outside",
        _ when surface == 2 * makeUp.PlyCount => "inside",
        _ => makeUp.Layers[(2 * (surface / 2)) - 1] is Cavity ? "cavity" : "interlayer",
    };

    private static float Brief(double value) => (float)Math.Round(Math.Clamp(value, float.MinValue, float.MaxValue), 4);

    private static double[] Grid(int steps) => [.. Enumerable.Range(0, steps + 1).Select(step => RiskMap.Graded(step, steps))];
}
