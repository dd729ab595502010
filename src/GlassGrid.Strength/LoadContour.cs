using GlassGrid.Mechanics;
using GlassGrid.Strength.Charts;

namespace GlassGrid.Strength;

/// <summary>One line of a load-resistance chart: the sizes at which a load is the load resistance. Immutable.</summary>
public sealed class LoadContour
{
    private LoadContour(IReadOnlyList<IReadOnlyList<Lite>> pieces) => Pieces = pieces;

    /// <summary>
    /// The lites along each piece of the line, from its end of least aspect ratio. Each is solved, none interpolated. A piece
    /// stops where the model's range ends, and a closed one where it started. A line wholly outside that range has none.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Lite>> Pieces { get; }

    /// <summary>Traces the line of a load above 0, for a true thickness above 0 and a probability between 0 and 1.</summary>
    public static LoadContour Trace(
        double thicknessM, Edges edges, double loadPa, double probability, Exposure exposure, Material? material = null)
    {
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        return Of(new(Require.Positive(thicknessM), edges, exposure, Require.Probability(probability)), new(material), loadPa);
    }

    /// <summary>
    /// Traces the line of a load above 0 for glass like the given one, whose own size does not matter. Each lite on it has the
    /// thickness of all the glass, and a piece also stops where lites touch.
    /// </summary>
    public static LoadContour Trace(
        Glazing glazing, double loadPa, double probability, Exposure exposure, LoadDirection direction)
    {
        ArgumentNullException.ThrowIfNull(glazing);
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        var sheet = new ChartSheet(glazing.MakeUp, glazing.Edges, exposure, Require.Probability(probability))
        {
            CavityClimate = glazing.CavityClimate,
            Direction = direction,
        };
        return Of(sheet, new(glazing.Material), loadPa);
    }

    private static LoadContour Of(ChartSheet sheet, FailureModel model, double loadPa)
    {
        List<ContourPoint> points = sheet.Contour(model, ChartFrame.Boundless, Require.Positive(loadPa));
        return new([.. points.GroupBy(point => point.Piece, point => point.Lite).Select(piece => piece.ToList().AsReadOnly())]);
    }
}
