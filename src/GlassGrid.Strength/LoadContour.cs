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
        var sheet = new ChartSheet(Require.Positive(thicknessM), edges, exposure, Require.Probability(probability));
        List<ContourPoint> points = sheet.Contour(new(material), ChartFrame.Boundless, Require.Positive(loadPa));
        return new([.. points.GroupBy(point => point.Piece, point => point.Lite).Select(piece => piece.ToList().AsReadOnly())]);
    }
}
