using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Interpolation;
using OxyPlot;

namespace GlassGrid.Reports.Fits;

/// <summary>How much worse the fit gets as an estimated RCSS or n moves from its best value.</summary>
internal static class ProfileFigure
{
    /// <summary>The top of the frame, in limits of the interval.</summary>
    private const double Headroom = 1.4;
    private const int Steps = 200;
    private static readonly Pen Profile = new(Ink.Blue, 1.6);
    private static readonly Pen Limit = new(Ink.Guide, 0.9, [5, 3]);

    /// <summary>At the fitted n. Null unless the RCSS was estimated.</summary>
    public static Figure? OfRcss(FitResult result, UnitSystem units)
    {
        var tried = from row in result.Profile
                    where row.FatigueExponent == result.Profile[0].FatigueExponent
                    select (row.RcssPa, row.Deviance);
        return Of(result, "RCSS", tried, values => Scale.Linear("RCSS", Measure.Stress, values[0], values[^1]), units);
    }

    /// <summary>With the best RCSS at each n. Null unless n was to be estimated.</summary>
    public static Figure? OfFatigue(FitResult result, UnitSystem units)
    {
        var tried = from row in result.Profile
                    where row.FatigueExponent is not null
                    select (row.FatigueExponent!.Value, row.Deviance);
        return Of(
            result, "fatigue exponent", tried, values => Scale.Logarithmic("Fatigue exponent n", Measure.Number, values), units);
    }

    private static Figure? Of(
        FitResult result, string name, IEnumerable<(double Value, double Deviance)> tried, Func<double[], Scale> scaleOf,
        UnitSystem units)
    {
        List<(double Value, double Deviance)> points =
        [
            .. from point in tried
               group point.Deviance by point.Value into same
               orderby same.Key
               select (same.Key, Math.Max(same.Min(), 0)),
        ];
        if (points.Count < 3)
        {
            return null;
        }

        double[] values = [.. points.Select(point => point.Value)];
        double limit = ChiSquared.InvCDF(1, result.Fit.Confidence);
        double top = Headroom * limit;
        var graph =
            new Graph(scaleOf(values), Scale.Linear("Twice the fall in ln L", Measure.Number, 0, top), units, height: 220);
        ScreenPoint[] curve = Smooth([.. points.Select(point => graph.At(point.Value, point.Deviance))], graph.Frame);
        return graph.ToFigure(
            $"The profile likelihood of the {name} for the fit {Names.Quote(result.Fit.Fit)}.",
            (canvas, _) =>
            {
                graph.Level(canvas, Limit, limit);
                Profile.Line(canvas, curve);
            },
            [new("Profile", Profile.Sample), new($"Limit of the {Bounds.Level(result.Fit.Confidence)} interval", Limit.Sample)]);
    }

    /// <summary>
    /// The signed root of a deviance is nearly straight, so that is interpolated. Where the curve leaves the frame it runs along
    /// the top.
    /// </summary>
    private static ScreenPoint[] Smooth(ScreenPoint[] points, OxyRect frame)
    {
        double best = points.MaxBy(point => point.Y).X;
        var root = CubicSpline.InterpolatePchipSorted(
            Array.ConvertAll(points, point => point.X),
            Array.ConvertAll(points, point => Math.Sign(point.X - best) * Math.Sqrt(Math.Max(frame.Bottom - point.Y, 0))));
        return
        [
            .. from step in Enumerable.Range(0, Steps + 1)
               let x = double.Lerp(points[0].X, points[^1].X, step / (double)Steps)
               select new ScreenPoint(x, Math.Max(frame.Bottom - Math.Pow(root.Interpolate(x), 2), frame.Top)),
        ];
    }
}
