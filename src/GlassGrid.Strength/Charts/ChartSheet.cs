using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>One load-resistance chart: a thickness, its edges and exposure, and the probability of breakage.</summary>
internal sealed record ChartSheet(double ThicknessM, Edges Edges, Exposure Exposure, double Probability)
{
    private const int MostLevels = 16;

    private static readonly double[][] RoundLoads = [[1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8], [1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1]];

    /// <summary>
    /// Takes in the sizes that this thickness is made in: up to 600 thicknesses a side, fewer with free edges, and a few metres.
    /// </summary>
    public ChartFrame UsualFrame =>
        ChartFrame.Holding(Math.Min(Edges.Layout.ChartThicknesses * ThicknessM, 3 + (80 * ThicknessM)));

    /// <summary>The frame that shows every one of these loads that has a contour in the model's range.</summary>
    public ChartFrame FrameShowing(FailureModel model, IEnumerable<double> loadsPa) =>
        ChartFrame.Showing(loadsPa.Select(load => Contour(model, ChartFrame.Boundless, load))) ?? UsualFrame;

    public List<ContourPoint> Contour(FailureModel model, ChartFrame frame, double loadPa) =>
        new ContourTracer(model, this, frame, loadPa).Trace();

    /// <summary>Round loads, in multiples of the given unit, from the frame's far corner in to a small square.</summary>
    public double[] Levels(FailureModel model, ChartFrame frame, double unitPa)
    {
        double lowest = Resistance(model, LiteOf(0.95 * frame.LongM, 0.95 * frame.ShortM)) / unitPa;
        double highest = Resistance(model, LiteOf(0.16 * frame.ShortM, 0.16 * frame.ShortM)) / unitPa;
        double[] levels = [];
        foreach (double[] series in RoundLoads)
        {
            IEnumerable<double> inUnits = RoundNumbers.From(lowest, series).TakeWhile(level => level <= highest);
            levels = [.. inUnits.Select(level => level * unitPa)];
            if (levels.Length <= MostLevels)
            {
                break;
            }
        }

        return levels;
    }

    /// <summary>The load resistance, or the end of the model's range if that comes first.</summary>
    public double Resistance(FailureModel model, Lite lite)
    {
        Glazing glazing = model.Glaze(lite);
        return RiskSearch.Load(glazing, Exposure, Weibull.LnRisk(Probability))?.LoadPa ?? glazing.LargestLoadPa;
    }

    public Lite LiteOf(double longM, double shortM) => Lite.Of(longM, shortM, ThicknessM, Edges);
}
