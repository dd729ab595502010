using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using OxyPlot;
using OxyPlot.Axes;

namespace GlassGrid.Reports.Fits;

/// <summary>The m of several fits, one under another, each with its interval.</summary>
internal static class ModulusFigure
{
    public const int MaxFits = 100;
    private const double RowHeight = 16;
    private static readonly Pen Interval = new(Ink.Blue, 1.6);
    private static readonly Pen OpenEnd = new(Ink.Blue, 1, [2, 3]);

    /// <summary>Every fit must have a result.</summary>
    public static Figure Of(IReadOnlyList<FitRow> fits)
    {
        var names = fits.Select(fit => new Lettering(fit.Fit, 10.5).Shortened(170)).ToList();
        var frame = new OxyRect(names.Max(name => name.Width) + 14, 28, 420, RowHeight * (fits.Count + 0.5));
        double[] values = [.. fits.SelectMany(fit => new[] { fit.M, fit.MLow, fit.MHigh }).OfType<double>()];
        double from = values.Min() / 1.1;
        double to = values.Max() * 1.1;
        var figure = new Figure(
            "The Weibull modulus m of each fit, with its interval.", frame.Right + 16, frame.Bottom + 44, frame);
        figure.Model.Axes.Add(
            TickedAxis.Logarithmic(AxisPosition.Bottom, "Weibull modulus m", Measure.Number.Si, (from, to), frame.Width));
        figure.Model.Axes.Add(new LinearAxis { Position = AxisPosition.Left, IsAxisVisible = false });
        figure.Draw(canvas =>
        {
            string font = figure.Model.DefaultFont;
            foreach (var (i, fit) in fits.Index())
            {
                double y = frame.Top + (RowHeight * (i + 0.75));
                ScreenPoint At(double m) => new(frame.Left + (frame.Width * Math.Log(m / from) / Math.Log(to / from)), y);
                names[i].Draw(canvas, font, new ScreenPoint(frame.Left - 6, y), HorizontalAlignment.Right);
                var centre = At(fit.M!.Value);
                if ((fit.MLow ?? fit.MHigh) is not null)
                {
                    PenTo(fit.MLow).Line(canvas, centre, At(fit.MLow ?? from));
                    PenTo(fit.MHigh).Line(canvas, centre, At(fit.MHigh ?? to));
                }

                Marks.Scatter(canvas, [centre], FitWording.IsDoubtful(fit) ? Marks.Flagged : Marks.Specimen);
            }

            if (fits.Any(FitWording.IsDoubtful))
            {
                Marks.Flagged(canvas, new ScreenPoint(frame.Left + 6, 14));
                new Lettering("The fit is rejected, or its samples differ", 10)
                    .Draw(canvas, font, new ScreenPoint(frame.Left + 16, 14), HorizontalAlignment.Left);
            }
        });
        return figure;
    }

    private static Pen PenTo(double? bound) => bound is null ? OpenEnd : Interval;
}
