using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>The ends of a chart's axes, which start at 0.</summary>
internal sealed record ChartFrame(double LongM, double ShortM);

/// <summary>One load-resistance chart: a thickness, its supports and exposure, and the probability of breakage.</summary>
internal sealed record ChartSheet(double ThicknessM, Supports Supports, Exposure Exposure, double Probability)
{
    private const int MostLevels = 16;

    private static readonly double[] RoundSides = [1, 1.2, 1.4, 1.6, 2, 2.4, 3, 3.6, 4, 5, 6, 8];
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
            return FrameFor(Math.Min(thicknesses * ThicknessM, 3 + (80 * ThicknessM)));
        }
    }

    /// <summary>
    /// Takes in the whole contour of the lowest load where it meets the diagonal, and those of higher loads with it.
    /// </summary>
    public ChartFrame FrameShowing(LiteRisk risk, double lowestLoadPa)
    {
        double largest = Math.Pow(PlateRange.LargestLoad(Supports) * risk.Material.ModulusPa / lowestLoadPa, 0.25) * ThicknessM;
        return FrameFor(1.1 * (SizeFor(risk, 1, lowestLoadPa, null)?.Lite.ShortM ?? largest));
    }

    /// <summary>Round loads, in multiples of the given unit, from the frame's far corner in to a small square.</summary>
    public double[] Levels(LiteRisk risk, ChartFrame frame, double unitPa)
    {
        double lowest = Resistance(risk, new(0.95 * frame.LongM, 0.95 * frame.ShortM, ThicknessM, Supports)) / unitPa;
        double highest = Resistance(risk, new(0.16 * frame.ShortM, 0.16 * frame.ShortM, ThicknessM, Supports)) / unitPa;
        double[] levels = [];
        foreach (double[] series in RoundLoads)
        {
            levels = [.. Round(series, lowest).TakeWhile(level => level <= highest).Select(level => level * unitPa)];
            if (levels.Length <= MostLevels)
            {
                break;
            }
        }

        return levels;
    }

    /// <summary>The largest lite of this aspect ratio up to which all resist the load.</summary>
    public Trial? SizeFor(LiteRisk risk, double aspectRatio, double loadPa, double? near) =>
        new RiskSearch(
            risk, Unknown.Size, new(aspectRatio, 1, ThicknessM, Supports), loadPa, Exposure, Weibull.LnRisk(Probability))
            .Find(near);

    private static ChartFrame FrameFor(double side)
    {
        double shortM = Round(RoundSides, side).First();
        return new((double)(1.5m * (decimal)shortM), shortM);
    }

    /// <summary>The series repeated decade by decade, from the first value that is at least the given one.</summary>
    private static IEnumerable<double> Round(double[] series, double least)
    {
        for (int decade = (int)Math.Floor(Math.Log10(least)); ; decade++)
        {
            foreach (double mantissa in series)
            {
                double value = decade < 0 ? mantissa * 100 / Math.Pow(10, 2 - decade) : mantissa * Math.Pow(10, decade);
                if (value >= least)
                {
                    yield return value;
                }
            }
        }
    }

    /// <summary>The load resistance, or the end of the model's range if that comes first.</summary>
    private double Resistance(LiteRisk risk, Lite lite) =>
        new RiskSearch(risk, Unknown.Load, lite, 1, Exposure, Weibull.LnRisk(Probability)).Find()?.LoadPa
        ?? (PlateRange.LargestLoad(Supports) * lite.LoadUnitPa(risk.Material));
}
