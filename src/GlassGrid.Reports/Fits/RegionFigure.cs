using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Fits;

/// <summary>
/// The joint confidence region of m and k. On axes of m and ln k it is a hair, so k is shown as the characteristic stress
/// (k A)^(−1/m) of an area A, or for line flaws of a length.
/// </summary>
internal sealed class RegionFigure
{
    private static readonly Pen Outline = new(Ink.Blue, 1.5);

    private readonly FitRow _fit;
    private readonly IReadOnlyList<FitRegionRow> _region;
    private readonly UnitSystem _units;

    /// <summary>
    /// A, in m² or m: the power of ten that leaves the stress least uncertain, which is about what the tests stressed.
    /// </summary>
    private readonly double _extent;

    /// <summary>The fit must have a result, and the region at least three points.</summary>
    public RegionFigure(FitRow fit, IReadOnlyList<FitRegionRow> region, UnitSystem units)
    {
        _fit = fit;
        _region = region;
        _units = units;
        _extent = Enumerable.Range(-7, 10).Select(power => Math.Pow(10, power)).MinBy(extent =>
            region.Max(
                point => LnStress(point.M, point.LnKSi, extent)) - region.Min(point => LnStress(point.M, point.LnKSi, extent)));
    }

    public string Explanation
    {
        get
        {
            string extent = ParameterRow.KindOf(_fit.Flaws) == FlawKind.Line
                ? $"{Measure.Length.Given(_extent, _units)} of edge"
                : $"{Measure.Area.Given(_extent, _units)} of surface, stressed equally in all directions,";
            return $"In place of k stands the stress{(_fit.RcssPa > 0 ? " beyond the RCSS" : "")} under which {extent} "
                + $"breaks 63\u00A0% of the time within {Measure.Time.Given(_fit.DurationS, _units)}.";
        }
    }

    public Figure ToFigure()
    {
        double[] stresses = [.. _region.Select(point => Stress(point.M, point.LnKSi))];
        var graph = new Graph(
            Scale.Logarithmic("Characteristic stress", Measure.Stress, Widened(stresses)),
            Scale.Logarithmic("Weibull modulus m", Measure.Number, Widened([.. _region.Select(point => point.M)])),
            _units,
            height: 220);
        ScreenPoint[] outline = [.. _region.Zip(stresses, (point, stress) => graph.At(stress, point.M))];
        double m = _fit.M!.Value;
        string region = $"{Bounds.Level(_fit.Confidence)} joint region";
        return graph.ToFigure(
            $"The {region} of m and k for the fit {Names.Quote(_fit.Fit)}.",
            (canvas, _) =>
            {
                Marks.Area(canvas, outline, Marks.Band(Ink.Blue));
                Outline.Line(canvas, [.. outline, outline[0]]);
                Marks.Specimen(canvas, graph.At(Stress(m, _fit.LnKSi!.Value), m));
            },
            [new("Estimate", Marks.Specimen), new(region, Marks.BandSample(Ink.Blue))]);
    }

    private static double LnStress(double m, double lnK, double extent) => -(lnK + Math.Log(extent)) / m;

    /// <summary>The range of positive values, with room about it.</summary>
    private static double[] Widened(double[] values)
    {
        double room = Math.Pow(values.Max() / values.Min(), 0.12);
        return [values.Min() / room, values.Max() * room];
    }

    private double Stress(double m, double lnK) => Math.Exp(LnStress(m, lnK, _extent));
}
