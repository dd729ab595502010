using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using MathNet.Numerics.Interpolation;
using OxyPlot;
using OxyPlot.Axes;

namespace GlassGrid.Reports.Fits;

/// <summary>A plate in its true proportions: where its specimens broke, over bands of where the fit puts the risk.</summary>
internal sealed class OriginMap
{
    private const double Width = 440;

    /// <summary>The longest step, in pixels, of the grid on which bands are traced.</summary>
    private const double FineStep = 4;

    /// <summary>The same in every map, so that maps compare.</summary>
    private static readonly double[] Levels = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20];

    /// <summary>Brewer's yellow-green-blue, which darkens steadily and so reads without its hues.</summary>
    private static readonly uint[] Palette =
        [0xFFFFFFD9, 0xFFEDF8B1, 0xFFC7E9B4, 0xFF7FCDBB, 0xFF41B6C4, 0xFF1D91C0, 0xFF225EA8, 0xFF253494, 0xFF081D58];

    private static readonly ColourBar Bar = new(
        "Risk per area over the plate's mean, at the median failure load",
        Palette,
        Array.ConvertAll(Levels, level => Digits.Given(level)),
        BandWidth: 32);

    private readonly FitRow _fit;
    private readonly FittedSample _sample;
    private readonly UnitSystem _units;
    private readonly double _pixelsPerMetre;
    private readonly OxyRect _frame;
    private readonly SpecimenRow[] _located;

    private OriginMap(FitRow fit, FittedSample sample, UnitSystem units, double longM, double shortM)
    {
        _fit = fit;
        _sample = sample;
        _units = units;
        _pixelsPerMetre = Math.Min(328 / longM, 236 / shortM);
        _frame = new OxyRect(56, units == UnitSystem.Both ? 44 : 10, longM * _pixelsPerMetre, shortM * _pixelsPerMetre);
        _located = [.. sample.Broken.Where(specimen => specimen is { OriginXM: not null, OriginYM: not null })];
    }

    public bool HasOrigins => _located.Length > 0;

    /// <summary>How many origins are known and unknown.</summary>
    public string Tally => (_located.Length, _sample.Broken.Count() - _located.Length) switch
    {
        (var known, 0) => $"{Digits.Count(known, "origin")}, none unknown",
        var (known, unknown) => $"{Digits.Count(known, "known origin")}, and {Digits.Count(unknown)} unknown",
    };

    /// <summary>Whether the origins crowd into the quarter at the axes' corner, beyond what chance would do.</summary>
    public bool LooksFolded => _located.Length >= 8 && _located.All(specimen =>
        specimen.OriginXM <= 0.51 * _sample.Row.LongM && specimen.OriginYM <= 0.51 * _sample.Row.ShortM);

    /// <summary>Null for a sample that has no map.</summary>
    public static OriginMap? Of(FitRow fit, FittedSample sample, UnitSystem units) =>
        sample is { Map.Count: > 0, Row: { LongM: { } longM, ShortM: { } shortM } }
            ? new(fit, sample, units, longM, shortM)
            : null;

    public Figure ToFigure()
    {
        string description = $"Fracture origins of sample {Names.Quote(_sample.Name)}, "
            + $"over the risk that the fit {Names.Quote(_fit.Fit)} gives.";
        var figure = new Figure(description, Width, _frame.Bottom + 118, _frame);
        (AxisPosition X, AxisPosition Y)[] sides =
            [(AxisPosition.Bottom, AxisPosition.Left), (AxisPosition.Top, AxisPosition.Right)];
        foreach (var (unit, side) in Measure.Length.In(_units).Zip(sides))
        {
            figure.Model.Axes.Add(Axis(side.X, "x", unit, _frame.Width));
            figure.Model.Axes.Add(Axis(side.Y, "y", unit, _frame.Height));
        }

        var loops = Bands();
        figure.Draw(canvas =>
        {
            Marks.Box(canvas, _frame, Bar.Colour(0));
            foreach (var loop in loops)
            {
                Marks.Area(canvas, [.. loop.Points.Select(point => At(point.X, point.Y))], Bar.Colour(loop.Band));
            }

            new Pen(Ink.Text, 0.9).Outline(canvas, _frame);
            Marks.Scatter(canvas, Origins(outliers: false), Marks.Specimen);
            Marks.Scatter(canvas, Origins(outliers: true), Marks.Flagged);
            DrawKey(canvas, figure.Model.DefaultFont);
        });
        return figure;
    }

    /// <summary>The nodes, with more between those that lie far apart.</summary>
    private static double[] Refined(double[] nodes) =>
    [
        .. nodes.Zip(nodes.Skip(1)).SelectMany(gap =>
        {
            int parts = (int)Math.Ceiling((gap.Second - gap.First) / FineStep);
            return Enumerable.Range(0, parts).Select(i => double.Lerp(gap.First, gap.Second, i / (double)parts));
        }),
        nodes[^1],
    ];

    /// <summary>By a cubic that never overshoots, so no band appears that the grid does not have.</summary>
    private static double[] Resampled(double[] nodes, double[] values, double[] at) =>
        Array.ConvertAll(at, CubicSpline.InterpolatePchipSorted(nodes, values).Interpolate);

    /// <summary>Risk is steep, but its m-th root is like a stress, so that is what is interpolated.</summary>
    private List<Loop> Bands()
    {
        var map = _sample.Map;
        double[] ys = [.. map.TakeWhile(node => node.XM == map[0].XM).Select(node => node.YM * _pixelsPerMetre)];
        RiskMapRow[][] columns = [.. map.Chunk(ys.Length)];
        if (ys.Length < 3 || columns.Length < 3 || map.Count % ys.Length != 0)
        {
            throw new InvalidDataException($"The risk map of the sample '{_sample.Name}' is not a grid.");
        }

        double Root(double density) => Math.Pow(density, 1 / _fit.M!.Value);
        double[] xs = Array.ConvertAll(columns, column => column[0].XM * _pixelsPerMetre);
        double[] fineX = Refined(xs);
        double[] fineY = Refined(ys);
        double[][] rows =
            [.. ys.Select((_, j) => Resampled(xs, Array.ConvertAll(columns, nodes => Root(nodes[j].Density)), fineX))];
        double[][] fine = [.. fineX.Select((_, i) => Resampled(ys, Array.ConvertAll(rows, row => row[i]), fineY))];
        return [.. new Isolines(fineX, fineY, fine).Loops(Array.ConvertAll(Levels, Root))];
    }

    /// <summary>From pixels along the plate's sides.</summary>
    private ScreenPoint At(double x, double y) => new(_frame.Left + x, _frame.Bottom - y);

    private IEnumerable<ScreenPoint> Origins(bool outliers) => _located.Where(specimen => specimen.Outlier == outliers)
        .Select(specimen => At(specimen.OriginXM!.Value * _pixelsPerMetre, specimen.OriginYM!.Value * _pixelsPerMetre));

    private Axis Axis(AxisPosition position, string name, ShownUnit unit, double pixels)
    {
        var axis = UnitAxis.Of(position, name, unit, 0, pixels / _pixelsPerMetre);
        axis.MajorStep = UnitAxis.RoundStep(unit.From(36 / _pixelsPerMetre));
        axis.MinorStep = axis.MajorStep;
        axis.MajorGridlineStyle = LineStyle.None;
        axis.MinorGridlineStyle = LineStyle.None;
        return axis;
    }

    private void DrawKey(IRenderContext canvas, string font)
    {
        void Write(string text, double x, double y) =>
            new Lettering(text, 10).Draw(canvas, font, new ScreenPoint(x, y), HorizontalAlignment.Left);
        double top = _frame.Bottom + 52;
        double right = _frame.Left + Bar.Width;
        Bar.Draw(canvas, font, new ScreenPoint(_frame.Left, top));
        Marks.Specimen(canvas, new ScreenPoint(_frame.Left + 4, top + 50));
        Write($"{new Lettering(_sample.Name, 10).Shortened(70).Text}: {Tally}", _frame.Left + 13, top + 50);
        if (Origins(outliers: true).Any())
        {
            Marks.Flagged(canvas, new ScreenPoint(right + 10, top + 50));
            Write("Outlier", right + 19, top + 50);
        }
    }
}
