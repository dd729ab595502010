using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Fits;

/// <summary>A sample and its fitted distribution, as ln(−ln(1 − P)) against the logarithm of the load.</summary>
internal sealed class WeibullPaper
{
    private const double Gap = 6;
    private static readonly Pen Fitted = new(Ink.Blue, 1.5);
    private static readonly Pen OwnDensity = new(Ink.Vermilion, 1.2, [5, 2]);
    private static readonly Pen Design = new(Ink.Guide, 0.8, [5, 3]);

    private readonly FitRow _fit;
    private readonly FittedSample _sample;
    private readonly Graph _graph;
    private readonly List<(double Load, double Rank, bool Outlier)> _broken = [];
    private readonly List<double> _survivors = [];
    private readonly CurvePoint[] _banded;

    /// <summary>The sample must have a curve.</summary>
    public WeibullPaper(FitRow fit, FittedSample sample, UnitSystem units)
    {
        _fit = fit;
        _sample = sample;
        foreach (var specimen in sample.Specimens.Where(specimen => !specimen.Excluded))
        {
            switch (specimen.TypicalLoadN ?? specimen.TypicalLoadPa)
            {
                case > 0 and double load when specimen.Survived:
                    _survivors.Add(load);
                    break;
                case > 0 and double load when specimen.MedianRank is { } rank:
                    _broken.Add((load, rank, specimen.Outlier));
                    break;
                default:
                    Unplaced++;
                    break;
            }
        }

        _banded = [.. sample.Curve.Where(point => point is { Low: > 0, High: > 0 })];
        double[] across =
        [
            .. sample.Curve.Select(point => point.Load), .. _broken.Select(point => point.Load), .. _survivors,
            .. _banded.SelectMany(point => new[] { point.Low!.Value, point.High!.Value }),
        ];
        double[] up = [.. sample.Curve.Select(point => point.Probability), .. _broken.Select(point => point.Rank)];
        string name = $"Equivalent {Measure.Time.Given(fit.DurationS, units)} {(sample.IsUniform ? "stress" : "load")}";
        _graph = new Graph(Scale.Logarithmic(name, sample.Measure, across), Scale.Weibull(up), units);
    }

    /// <summary>How many fitted specimens have no load on the typical specimen, and so no place on the paper.</summary>
    public int Unplaced { get; }

    public Figure ToFigure()
    {
        string description = $"Sample {Names.Quote(_sample.Name)} on Weibull paper, with the fit {Names.Quote(_fit.Fit)}.";
        var figure = _graph.ToFigure(description, (canvas, _) => Draw(canvas));
        var legend = new LegendBox(LegendEntries(), maxWidth: 160);
        legend.AddTo(figure, EmptierCorner(legend));
        return figure;
    }

    private IEnumerable<ScreenPoint> Specimens(bool outliers) =>
        _broken.Where(point => point.Outlier == outliers).Select(point => _graph.At(point.Load, point.Rank));

    private ScreenPoint[] Curve() => [.. _sample.Curve.Select(point => _graph.At(point.Load, point.Probability))];

    /// <summary>
    /// In a population, the distribution at the sample's own flaw density z, P = 1 − exp(−zB), as far as the paper goes.
    /// </summary>
    private ScreenPoint[] OwnCurve()
    {
        if (_fit.Spread is not { } spread || _sample.Row.DensityFactor is not { } factor)
        {
            return [];
        }

        return
        [
            .. from point in _sample.Curve
               let place = _graph.At(point.Load, -double.ExpM1(-factor * PopulationPaper.Risk(point.Probability, spread)))
               where _graph.Frame.Contains(place)
               select place,
        ];
    }

    private void Draw(IRenderContext canvas)
    {
        if (_banded.Length > 1)
        {
            var lower = _banded.Select(point => _graph.At(point.Low!.Value, point.Probability));
            var upper = _banded.Select(point => _graph.At(point.High!.Value, point.Probability));
            Marks.Area(canvas, [.. lower, .. upper.Reverse()], Marks.Band(Ink.Blue));
        }

        if (_sample.Design is { } design)
        {
            var corner = _graph.At(design.Load, design.Probability);
            Design.Line(
                canvas, new ScreenPoint(_graph.Frame.Left, corner.Y), corner, new ScreenPoint(corner.X, _graph.Frame.Bottom));
        }

        Fitted.Line(canvas, Curve());
        if (OwnCurve() is { Length: > 1 } own)
        {
            OwnDensity.Line(canvas, own);
        }

        Marks.Scatter(
            canvas, _survivors.Select(load => new ScreenPoint(_graph.At(load, 0.5).X, _graph.Frame.Bottom - 5)), Marks.Survivor);
        Marks.Scatter(canvas, Specimens(outliers: false), Marks.Specimen);
        Marks.Scatter(canvas, Specimens(outliers: true), Marks.Flagged);
    }

    /// <summary>Top left or bottom right, whichever hides less. The lower one stays above the survivors.</summary>
    private ScreenPoint EmptierCorner(LegendBox legend)
    {
        ScreenPoint[] drawn = [.. Curve(), .. _broken.Select(point => _graph.At(point.Load, point.Rank))];
        ScreenPoint[] corners =
        [
            new(_graph.Frame.Left + Gap, _graph.Frame.Top + Gap),
            new(_graph.Frame.Right - Gap - legend.Width, _graph.Frame.Bottom - 14 - legend.Height),
        ];
        return corners.MinBy(corner =>
            drawn.Count(new OxyRect(corner.X, corner.Y, legend.Width, legend.Height).Inflate(Gap, Gap).Contains));
    }

    private IEnumerable<LegendEntry> LegendEntries()
    {
        yield return new(_sample.Name, Heading: true);
        yield return new($"{Digits.Count(_broken.Count)} broken", Marks.Specimen);
        int outliers = _broken.Count(point => point.Outlier);
        if (outliers > 0)
        {
            yield return new($"of which {Digits.Count(outliers, "outlier")}", Marks.Flagged);
        }

        if (_survivors.Count > 0)
        {
            yield return new(Digits.Count(_survivors.Count, "survivor"), Marks.Survivor);
        }

        yield return new($"Fit, m = {FitWording.Modulus(_fit.M)}", Fitted.Sample);
        if (OwnCurve().Length > 1)
        {
            yield return new("At its own flaw density", OwnDensity.Sample);
        }

        if (_banded.Length > 1)
        {
            yield return new($"{Bounds.Level(_fit.Confidence)} bounds", Marks.BandSample(Ink.Blue));
        }

        if (_sample.Design is not null)
        {
            yield return new($"P = {Digits.Given(FittedSample.DesignProbability)}", Design.Sample);
        }
    }
}
