using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>One load-resistance chart: a make-up with its shear moduli, its edges and exposure, and the probability.</summary>
internal sealed record ChartSheet(MakeUp MakeUp, Edges Edges, Exposure Exposure, double Probability)
{
    private const int MostLevels = 16;

    private static readonly double[][] RoundLoads = [[1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8], [1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1]];

    /// <summary>The sheet of a single ply.</summary>
    public ChartSheet(double thicknessM, Edges edges, Exposure exposure, double probability)
        : this(new MakeUp(new Ply(thicknessM)), edges, exposure, probability)
    {
    }

    public CavityClimate CavityClimate { get; init; } = CavityClimate.AsSealed;

    public LoadDirection Direction { get; init; }

    /// <summary>
    /// Takes in the sizes that such glass is made in: up to 600 thicknesses a side, fewer with free edges, and a few metres.
    /// </summary>
    public ChartFrame UsualFrame => ChartFrame.Holding(
        Math.Min(Edges.Layout.ChartThicknesses * MakeUp.LooseThicknessM, 3 + (80 * MakeUp.LooseThicknessM)));

    /// <summary>The same sheet with its cavities as they were sealed.</summary>
    public ChartSheet WithoutClimate() => this with { CavityClimate = CavityClimate.AsSealed };

    /// <summary>The frame that shows every one of these loads that has a contour in the model's range.</summary>
    public ChartFrame FrameShowing(FailureModel model, IEnumerable<double> loadsPa) =>
        ChartFrame.Showing(loadsPa.Select(load => Contour(model, ChartFrame.Boundless, load))) ?? UsualFrame;

    public List<ContourPoint> Contour(FailureModel model, ChartFrame frame, double loadPa) =>
        new ContourTracer(model, this, frame, loadPa).Trace();

    /// <summary>Round loads, in multiples of the given unit, from the frame's far corner in to a small square.</summary>
    public double[] Levels(FailureModel model, ChartFrame frame, double unitPa)
    {
        double lowest = WithoutClimate().Resistance(model, LiteOf(0.95 * frame.LongM, 0.95 * frame.ShortM)) / unitPa;
        double highest = WithoutClimate().Resistance(model, LiteOf(0.16 * frame.ShortM, 0.16 * frame.ShortM)) / unitPa;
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

    /// <summary>The load resistance, or the end of the model's range if that comes first. Lites may touch under it.</summary>
    public double Resistance(FailureModel model, Lite lite)
    {
        Glazing glazing = Glaze(model, lite);
        double lnRisk = Weibull.LnRisk(Probability);
        return Signs.Min(sign => RiskSearch.Load(glazing, Exposure, lnRisk, sign)?.SizePa) ?? glazing.LargestLoadPa;
    }

    /// <summary>The loads that a size on a contour resists. If it resists these, it resists all between them.</summary>
    public double[] LoadsUpTo(double loadPa)
    {
        double[] loads = [.. Signs.Select(sign => sign * loadPa)];
        bool isOneWayUnderClimate = loads.Length == 1 && MakeUp.IsSealed && CavityClimate.IsochoricPressurePa != 0;
        return isOneWayUnderClimate ? [.. loads, 0] : loads;
    }

    /// <summary>The sheet's glass at the size of a lite.</summary>
    public Glazing Glaze(FailureModel model, Lite lite) => model.Glaze(MakeUp, lite.LongM, lite.ShortM, Edges, CavityClimate);

    /// <summary>A size on this sheet. Its thickness is that of all the glass.</summary>
    public Lite LiteOf(double longM, double shortM) => Lite.Of(longM, shortM, MakeUp.GlassThicknessM, Edges);

    private int[] Signs => Direction switch
    {
        LoadDirection.Suction => [-1],
        LoadDirection.Worse when !MakeUp.IsReversible => [1, -1],
        _ => [1],
    };
}
