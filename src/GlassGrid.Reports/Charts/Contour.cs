using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Charts;

/// <summary>A stretch of a contour that is solid or dashed throughout, as sides in metres.</summary>
internal sealed record Stretch(bool Dashed, List<(double Long, double Short)> Points);

/// <summary>One unbroken piece of the contour of one load.</summary>
internal sealed record Contour(IReadOnlyList<ChartRow> Points)
{
    /// <summary>The E1300 charts dash a contour where the lite deflects by more than this.</summary>
    public const double DeflectionLimitM = 0.019;

    public double LoadPa => Points[0].LoadPa;

    /// <summary>The side of the square lite that has this load resistance, if the piece reaches the diagonal.</summary>
    public double? SquareSideM => Points[0].LongM <= Points[0].ShortM * (1 + 1e-6) ? Points[0].ShortM : null;

    /// <summary>
    /// Whether the model's range ends a contour at this point, other than on the line a/b = 10, which every chart shows.
    /// </summary>
    public static bool IsCutOff(string? note) => note is not (null or Remarks.AspectRatioBeyond);

    public static List<Contour> Of(IEnumerable<ChartRow> sheet) =>
    [
        .. sheet.GroupBy(point => point.LoadPa)
            .SelectMany(load => load.GroupBy(point => point.Piece))
            .Select(piece => new Contour([.. piece])),
    ];

    /// <summary>The steps along which a sealed unit's contour is bounded by its climate alone, and not by its load.</summary>
    public IEnumerable<(ChartRow From, ChartRow To)> ClimateLimits() =>
        Points.Zip(Points.Skip(1)).Where(step => step.First.Direction is null && step.Second.Direction is null);

    /// <summary>Cuts the piece wherever its deflection, taken as linear between points, crosses the limit.</summary>
    public List<Stretch> Stretches()
    {
        List<Stretch> stretches = [new(Points[0].DeflectionM > DeflectionLimitM, [(Points[0].LongM, Points[0].ShortM)])];
        for (int i = 1; i < Points.Count; i++)
        {
            ChartRow from = Points[i - 1];
            ChartRow to = Points[i];
            bool dashed = to.DeflectionM > DeflectionLimitM;
            if (dashed != stretches[^1].Dashed)
            {
                double share = (DeflectionLimitM - from.DeflectionM) / (to.DeflectionM - from.DeflectionM);
                var crossing = (double.Lerp(from.LongM, to.LongM, share), double.Lerp(from.ShortM, to.ShortM, share));
                stretches[^1].Points.Add(crossing);
                stretches.Add(new(dashed, [crossing]));
            }

            stretches[^1].Points.Add((to.LongM, to.ShortM));
        }

        return stretches;
    }
}
