using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>One load-resistance chart: a thickness, its supports and exposure, and the probability of breakage.</summary>
internal sealed record ChartSheet(double ThicknessM, Supports Supports, Exposure Exposure, double Probability)
{
    private const int MostLevels = 16;

    private static readonly double[][] RoundLoads = [[1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8], [1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1]];

    /// <summary>
    /// Takes in the sizes that this thickness is made in: up to 600 thicknesses a side, fewer with free edges, and a few metres.
    /// </summary>
    public ChartFrame UsualFrame
    {
        get
        {
            double thicknesses =
                Supports switch { Supports.FourEdges => 600, Supports.LongEdges or Supports.ShortEdgeFree => 330, _ => 240 };
            return ChartFrame.Holding(Math.Min(thicknesses * ThicknessM, 3 + (80 * ThicknessM)));
        }
    }

    /// <summary>The frame that shows every one of these loads that has a contour in the model's range.</summary>
    public ChartFrame FrameShowing(LiteRisk risk, IEnumerable<double> loadsPa) =>
        ChartFrame.Showing(loadsPa.Select(load => Contour(risk, ChartFrame.Boundless, load))) ?? UsualFrame;

    public List<ContourPoint> Contour(LiteRisk risk, ChartFrame frame, double loadPa) =>
        new ContourTracer(risk, this, frame, loadPa).Trace();

    /// <summary>Round loads, in multiples of the given unit, from the frame's far corner in to a small square.</summary>
    public double[] Levels(LiteRisk risk, ChartFrame frame, double unitPa)
    {
        double lowest = Resistance(risk, new(0.95 * frame.LongM, 0.95 * frame.ShortM, ThicknessM, Supports)) / unitPa;
        double highest = Resistance(risk, new(0.16 * frame.ShortM, 0.16 * frame.ShortM, ThicknessM, Supports)) / unitPa;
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
    public double Resistance(LiteRisk risk, Lite lite) =>
        new RiskSearch(risk, Unknown.Load, lite, 1, Exposure, Weibull.LnRisk(Probability)).Find()?.LoadPa
        ?? (PlateRange.LargestLoad(Supports) * lite.LoadUnitPa(risk.Material));
}
