using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using OxyPlot;
using static GlassGrid.Studies.Comparisons.StandardTypes;

namespace GlassGrid.Reports.Comparisons;

/// <summary>Type factors beside those of ASTM E1300.</summary>
internal static class TypeFactorFigures
{
    private static readonly Pen Standard = new(Ink.Text, 1.4, [5, 2.5]);
    private static readonly Pen Range = new(Ink.Blue, 1.6);

    /// <summary>A bar from the least to the greatest factor at each RCSS. Null if there is only one RCSS.</summary>
    public static Figure? AgainstRcss(List<RatioSpread> levels, UnitSystem units)
    {
        if (levels.DistinctBy(level => level.Worst!.RcssPa).Count() < 2)
        {
            return null;
        }

        double end = 1.06 * Math.Max(TemperedPa * 1.1, levels.Max(level => level.Worst!.RcssPa!.Value));
        var factors = levels.SelectMany(level => new[] { level.Worst!.TypeFactor!.Value, level.Best!.TypeFactor!.Value });
        var graph = new Graph(Scale.Linear("RCSS", Measure.Stress, 0, end), Factors(factors), units);
        void Draw(IRenderContext canvas, string font)
        {
            Standard.Line(canvas, graph.At(StrengthenedPa, 2), graph.At(MostStrengthenedPa, 2));
            Standard.Line(canvas, graph.At(TemperedPa, 4), graph.At(end, 4));
            foreach (var level in levels)
            {
                double rcss = level.Worst!.RcssPa!.Value;
                ScreenPoint least = graph.At(rcss, level.Worst.TypeFactor!.Value);
                ScreenPoint greatest = graph.At(rcss, level.Best!.TypeFactor!.Value);
                Range.Line(canvas, least, greatest);
                Marks.Specimen(canvas, greatest);
                Marks.Scatter(canvas, [least], FallsShort(level) ? Marks.Flagged : Marks.Specimen);
            }
        }

        LegendEntry[] shortfall = levels.Exists(FallsShort) ? [new("Less than E1300 allows", Marks.Flagged)] : [];
        return graph.ToFigure(
            "Type factor against RCSS.",
            Draw,
            [new("From the least to the greatest", Range.Sample), .. shortfall, new("ASTM E1300", Standard.Sample)]);
    }

    /// <summary>The least factor at each size, for each of E1300's types.</summary>
    public static Figure AgainstSize(List<KeyValuePair<double, RatioSpread>> classes, UnitSystem units)
    {
        var points = classes.ConvertAll(type => type.Value.Margins!.Least
            .Select(size => (Area: size.Key.Long * size.Key.Short, Factor: type.Key * Math.Exp(size.Value!.Value))).ToList());
        var all = points.SelectMany(type => type).ToList();
        var graph = new Graph(
            Scale.Logarithmic("Area", Measure.Area, all.ConvertAll(point => point.Area)),
            Factors(all.Select(point => point.Factor)),
            units);
        Pen PenOf(double standard) => Standard with { Colour = standard == 2 ? Ink.Blue : Ink.Vermilion };
        Action<IRenderContext, ScreenPoint> Mark(double standard) => standard == 2
            ? (canvas, at) => new Pen(Ink.Blue, 1.1).Ring(canvas, at, 2.3)
            : (canvas, at) => Marks.Box(canvas, new OxyRect(at.X - 2, at.Y - 2, 4, 4), Ink.Vermilion);
        void Draw(IRenderContext canvas, string font)
        {
            foreach (var ((standard, _), own) in classes.Zip(points))
            {
                graph.Level(canvas, PenOf(standard), standard);
                Marks.Scatter(canvas, own.Select(point => graph.At(point.Area, point.Factor)), Mark(standard));
            }
        }

        return graph.ToFigure("Type factor against the area of the lite.", Draw, classes.SelectMany(type => new LegendEntry[]
        {
            new($"Least for {TypeFactorDigest.Glass(type.Key)} glass", Mark(type.Key)),
            new($"ASTM E1300's {Digits.Given(type.Key)}", PenOf(type.Key).Sample),
        }));
    }

    private static bool FallsShort(RatioSpread level) => level.Adverse > 0 && TypeFactorDigest.Claim(level.Worst!) is not null;

    private static Scale Factors(IEnumerable<double> factors) =>
        Scale.Logarithmic("Type factor", Measure.Number, [1, 4, .. factors]);
}
