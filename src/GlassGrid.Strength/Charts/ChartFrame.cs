namespace GlassGrid.Strength.Charts;

/// <summary>The ends of a chart's axes, which start at 0.</summary>
internal sealed record ChartFrame(double LongM, double ShortM)
{
    /// <summary>The usual shape: the long axis over the short one.</summary>
    private const decimal UsualShape = 1.5m;

    /// <summary>A frame is at least this high for its width, so that its legend and labels have room.</summary>
    private const double FlattestShape = 0.4;

    private static readonly double[] RoundSides = [1, 1.2, 1.4, 1.6, 2, 2.4, 3, 3.6, 4, 5, 6, 8];

    public static ChartFrame Boundless { get; } = new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>The frame of the usual shape that takes in a square.</summary>
    public static ChartFrame Holding(double sideM)
    {
        double shortM = Round(sideM);
        return new((double)(UsualShape * (decimal)shortM), shortM);
    }

    /// <summary>
    /// The frame that shows each of some contours from its start, at the least aspect ratio, to half as long again. Null if none
    /// has a point.
    /// </summary>
    public static ChartFrame? Showing(IEnumerable<List<ContourPoint>> contours)
    {
        Lite[] shown =
        [
            .. from contour in contours
               from point in contour
               where point.Piece == 1 && point.Lite.LongM <= (double)UsualShape * contour[0].Lite.LongM
               select point.Lite,
        ];
        if (shown.Length == 0)
        {
            return null;
        }

        ChartFrame usual = Holding(1.1 * shown.Max(lite => lite.ShortM));
        double longest = shown.Max(lite => lite.LongM);
        return longest <= usual.LongM ? usual : OfShape(Round(longest), usual.ShortM);
    }

    public bool Holds(Lite lite) => lite.LongM <= LongM && lite.ShortM <= ShortM;

    /// <summary>This frame without the margins that no contour reaches into.</summary>
    public ChartFrame CutTo(IReadOnlyCollection<Lite> drawn)
    {
        if (drawn.Count == 0)
        {
            return this;
        }

        double longM = Math.Min(LongM, Round(1.05 * drawn.Max(lite => lite.LongM)));
        ChartFrame cut = OfShape(longM, Round(1.1 * drawn.Max(lite => lite.ShortM)));
        return cut with { ShortM = Math.Min(cut.ShortM, ShortM) };
    }

    private static ChartFrame OfShape(double longM, double shortM) => new(longM, Math.Max(shortM, Round(FlattestShape * longM)));

    private static double Round(double sideM) => RoundNumbers.From(sideM, RoundSides).First();
}
