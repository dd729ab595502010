using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using OxyPlot;

namespace GlassGrid.Reports.Comparisons;

/// <summary>One small map: what it is of, and its least margin at each size.</summary>
internal sealed record MapPanel(string Title, SizePlane Margins)
{
    /// <summary>A second line of the title, or none.</summary>
    public string Subtitle { get; init; } = "";

    /// <summary>The same sizes, with a negative value where the ratio is an extrapolation.</summary>
    public SizePlane Extrapolated { get; init; } = new();
}

/// <summary>
/// Maps of a ratio over the plane of long and short sides, up to four to a figure, all with the same axes and colours.
/// Sizes that form a grid are tiles. Others are dots, since nothing is known between them.
/// </summary>
internal sealed class RatioMap
{
    private const double Width = 446;
    private const double Left = 52;
    private const double Gap = 26;
    private const double SubtitleRoom = 12;
    private static readonly Pen Thin = new(Ink.Text, 0.7);

    private readonly IReadOnlyList<MapPanel> _panels;
    private readonly ShownUnit _unit;
    private readonly SideScale _longs;
    private readonly SideScale _shorts;
    private readonly int _columns;

    public RatioMap(IReadOnlyList<MapPanel> panels, string barTitle, int sign, UnitSystem units)
    {
        _panels = panels;
        _unit = Measure.Length.In(units)[0];
        _columns = panels.Count > 2 ? 2 : 1;
        Colours = new RatioColours(barTitle, panels.SelectMany(panel => panel.Margins.Least.Values).OfType<double>(), sign);
        var sizes = panels.SelectMany(panel => panel.Margins.Least.Keys).ToList();
        double square = panels.Max(panel => panel.Margins.SquareM);
        _longs = new SideScale(sizes.Select(size => size.Long), square);
        _shorts = new SideScale(sizes.Select(size => size.Short), square);
    }

    public RatioColours Colours { get; }

    private double UnderTitle => _panels.Any(panel => panel.Subtitle.Length > 0) ? SubtitleRoom : 0;

    private double TitleRoom => 20 + UnderTitle;

    /// <summary>What a caption must add if some sizes were merged, have no result, or were not tested.</summary>
    public string Caveats =>
        (_panels.Any(panel => panel.Margins.SquareM > 0) ? " Neighbouring sizes are merged, and show the worst among them." : "")
        + (_panels.Any(panel => panel.Margins.Least.Values.Contains(null)) ? " A cross marks a size without a result." : "")
        + (_panels.Any(panel => panel.Extrapolated.Least.Values.Any(value => value < 0))
            ? $" A stroke marks an extrapolation in size: {RatioWording.Untested}."
            : "");

    public IEnumerable<Figure> Figures(string subject) =>
        _panels.Chunk(_columns * _columns).Select(some => FigureOf(some, subject));

    /// <summary>White on a dark ground, and black on a light one.</summary>
    private static Pen StrokeOn(OxyColor ground) => ground.G < 128 ? new(OxyColors.White, 0.6) : new(Ink.Text, 0.4);

    private Figure FigureOf(MapPanel[] some, string subject)
    {
        double width = ((Width - Left - 16 + Gap) / _columns) - Gap;
        double height = Math.Round(0.72 * width);
        var frames = some.Select((_, i) => new OxyRect(
            Left + (i % _columns * (width + Gap)),
            TitleRoom + (i / _columns * (height + TitleRoom + 4)),
            width,
            height)).ToList();
        double foot = frames[^1].Bottom;
        var titles = some.Select(panel => panel.Subtitle.Length > 0 ? $"{panel.Title}, {panel.Subtitle}" : panel.Title);
        var figure = new Figure($"{subject}: {string.Join("; ", titles)}.", Width, foot + 88, frames[0]);
        figure.Draw(canvas =>
        {
            string font = figure.Model.DefaultFont;
            foreach (var (i, frame) in frames.Index())
            {
                DrawTitle(canvas, font, frame, some[i]);
                DrawSizes(canvas, frame, some[i]);
                DrawAxes(canvas, font, frame, labelLong: i + _columns >= frames.Count, labelShort: i % _columns == 0);
            }

            var centre = HorizontalAlignment.Center;
            new Lettering(UnitAxis.TitleOf("Long side", _unit), 12)
                .Draw(canvas, font, new ScreenPoint((Left + frames.Max(frame => frame.Right)) / 2, foot + 30), centre);
            new Lettering(UnitAxis.TitleOf("Short side", _unit), 12)
                .Draw(canvas, font, new ScreenPoint(9, (TitleRoom + foot) / 2), centre, -90);
            Colours.Bar.Draw(canvas, font, new ScreenPoint(Left, foot + 51));
        });
        return figure;
    }

    /// <summary>A long title is set smaller before it is cut short.</summary>
    private void DrawTitle(IRenderContext canvas, string font, OxyRect frame, MapPanel panel)
    {
        double room = frame.Width - 8;
        var title = new Lettering(panel.Title, 12, Bold: true);
        (title.Width > room ? title with { Size = 10 } : title).Shortened(room)
            .Draw(canvas, font, frame.TopLeft - new ScreenVector(0, 9 + UnderTitle), HorizontalAlignment.Left);
        if (panel.Subtitle.Length > 0)
        {
            new Lettering(panel.Subtitle, 9.5).Shortened(room)
                .Draw(canvas, font, frame.TopLeft - new ScreenVector(0, 8), HorizontalAlignment.Left);
        }
    }

    private ScreenPoint At(OxyRect frame, double longM, double shortM) =>
        new(frame.Left + (frame.Width * _longs.Share(longM)), frame.Bottom - (frame.Height * _shorts.Share(shortM)));

    private void DrawSizes(IRenderContext canvas, OxyRect frame, MapPanel panel)
    {
        var plane = panel.Margins;
        var across = new SideScale(plane.Least.Keys.Select(size => size.Long), plane.SquareM);
        var up = new SideScale(plane.Least.Keys.Select(size => size.Short), plane.SquareM);
        bool tiled =
            plane.SquareM > 0 || plane.Least.Count >= 0.9 * across.Sides.Sum(side => up.Sides.Count(other => other <= side));
        double radius = Math.Clamp(0.3 * frame.Height / Math.Sqrt(plane.Least.Count), 2, 5.5);
        OxyRect Tile((double Long, double Short) size)
        {
            var x = across.Extent(size.Long);
            var y = up.Extent(size.Short);
            return new OxyRect(At(frame, x.From, y.To), At(frame, x.To, y.From)).Intersect(frame);
        }

        // The worst come last, so that nothing covers them.
        foreach (var (size, margin) in plane.Least.OrderByDescending(size => size.Value ?? double.PositiveInfinity))
        {
            var centre = At(frame, size.Long, size.Short);
            if (margin is not { } known)
            {
                Thin.Line(canvas, centre - new ScreenVector(2, 2), centre + new ScreenVector(2, 2));
                Thin.Line(canvas, centre - new ScreenVector(2, -2), centre + new ScreenVector(2, -2));
            }
            else if (tiled)
            {
                Marks.Box(canvas, Tile(size).Inflate(0.25, 0.25), Colours.Of(known));
            }
            else
            {
                canvas.DrawCircle(centre, radius, Colours.Of(known), Ink.Guide, 0.5, EdgeRenderingMode.PreferGeometricAccuracy);
            }
        }

        foreach (var (size, margin) in plane.Least)
        {
            if (margin is { } known && panel.Extrapolated.Least.GetValueOrDefault(size) < 0)
            {
                var centre = At(frame, size.Long, size.Short);
                var box = tiled ? Tile(size) : new OxyRect(centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius);
                StrokeOn(Colours.Of(known)).Line(canvas, box.BottomLeft, box.TopRight);
            }
        }

        if (plane.Least.Values.Any(margin => margin is not null))
        {
            var worst = plane.Least.Where(size => size.Value is not null).MinBy(size => size.Value).Key;
            var centre = At(frame, worst.Long, worst.Short);
            new Pen(Ink.Text, 1).Ring(canvas, centre, tiled ? 2.7 : 1.6);
        }
    }

    private void DrawAxes(IRenderContext canvas, string font, OxyRect frame, bool labelLong, bool labelShort)
    {
        Thin.Outline(canvas, frame);
        foreach (var (text, share) in _longs.Ticks(_unit, frame.Width / 44))
        {
            var at = new ScreenPoint(frame.Left + (share * frame.Width), frame.Bottom);
            Tick(at, new ScreenVector(0, 3), labelLong ? text : null, new ScreenVector(0, 12), HorizontalAlignment.Center);
        }

        foreach (var (text, share) in _shorts.Ticks(_unit, frame.Height / 28))
        {
            var at = new ScreenPoint(frame.Left, frame.Bottom - (share * frame.Height));
            Tick(at, new ScreenVector(-3, 0), labelShort ? text : null, new ScreenVector(-5, 0), HorizontalAlignment.Right);
        }

        void Tick(ScreenPoint at, ScreenVector length, string? text, ScreenVector offset, HorizontalAlignment alignment)
        {
            Thin.Line(canvas, at, at + length);
            if (text is not null)
            {
                new Lettering(text, 11).Draw(canvas, font, at + offset, alignment);
            }
        }
    }
}
