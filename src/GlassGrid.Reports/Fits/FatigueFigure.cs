using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>
/// The loads at which a sample's ramps ended against their rates, with what the fit gives for its typical specimen.
/// </summary>
internal static class FatigueFigure
{
    /// <summary>Rates that differ by less than this factor are as good as one.</summary>
    private const double SeveralRates = 4;

    private static readonly Pen Median = new(Ink.Blue, 1.6);
    private static readonly Pen Tail = new(Ink.Blue, 1, [5, 3]);

    /// <summary>Null for a sample without curves, or with one rate where n was not to be estimated.</summary>
    public static Figure? Of(FitRow fit, FittedSample sample, UnitSystem units)
    {
        List<Ramp> ramps = [.. sample.Specimens.Where(specimen => !specimen.Excluded).Select(Ramp.Of).OfType<Ramp>()];
        var curves = sample.RateCurves.ToLookup(
            row => row.Probability, row => new Ramp((row.RateNS ?? row.RatePaS)!.Value, (row.LoadN ?? row.LoadPa)!.Value));
        if (ramps.Count == 0 || curves.Count == 0)
        {
            return null;
        }

        if (ramps.Max(ramp => ramp.Rate) < SeveralRates * ramps.Min(ramp => ramp.Rate) && !FatigueWording.WasSought(fit))
        {
            return null;
        }

        Ramp[] drawn = [.. ramps, .. curves.SelectMany(curve => curve)];
        string load = sample.IsUniform ? "stress" : "load";
        var graph = new Graph(
            Scale.Logarithmic($"Rise in {load} each second", sample.Measure, Array.ConvertAll(drawn, ramp => ramp.Rate)),
            Scale.Logarithmic($"Failure {load}", sample.Measure, Array.ConvertAll(drawn, ramp => ramp.Load)),
            units,
            height: 220);
        List<LegendEntry> key = [new("Broken", Marks.Specimen)];
        if (ramps.Exists(ramp => ramp.Survived))
        {
            key.Add(new("Survived", Marks.Survivor));
        }

        key.Add(new("Median of the fit", Median.Sample));
        key.Add(new("P = 0.1 and 0.9", Tail.Sample));
        return graph.ToFigure(
            $"Failure {load} against rate of loading in sample {Names.Quote(sample.Name)}, with the fit {Names.Quote(fit.Fit)}.",
            (canvas, _) =>
            {
                foreach (Ramp[] same in ramps.GroupBy(ramp => ramp.Survived, (_, alike) => alike.ToArray()))
                {
                    var points = same.Select(ramp => graph.At(ramp.Rate, ramp.Load));
                    Marks.Scatter(canvas, points, same[0].Survived ? Marks.Survivor : Marks.Specimen);
                }

                foreach (var curve in curves)
                {
                    (curve.Key == 0.5 ? Median : Tail).Line(canvas, [.. curve.Select(ramp => graph.At(ramp.Rate, ramp.Load))]);
                }
            },
            key);
    }

    /// <summary>In pascals or newtons.</summary>
    private sealed record Ramp(double Rate, double Load, bool Survived = false)
    {
        public static Ramp? Of(
            SpecimenRow specimen) => (specimen.FailureLoadN ?? specimen.FailureLoadPa, specimen.FailureTimeS) switch
            {
                ( > 0 and double load, > 0 and double time) => new(load / time, load, specimen.Survived),
                _ => null,
            };
    }
}
