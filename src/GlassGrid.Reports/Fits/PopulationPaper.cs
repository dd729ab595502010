using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>
/// All the specimens of a population on one Weibull paper. They differ in size, so the scale across is the risk B that each had
/// reached under the mean flaw density. A lite from an unknown building has P = 1 − (1 + θB)^(−1/θ).
/// </summary>
internal static class PopulationPaper
{
    private const int CurveSteps = 60;
    private static readonly Pen Population = new(Ink.Blue, 1.5);
    private static readonly Pen OneSet = new(Ink.Vermilion, 1.2, [5, 2]);

    /// <summary>B, from the probability for a lite of an unknown building.</summary>
    public static double Risk(double probability, double spread)
    {
        double hazard = -double.LogP1(-probability);
        return spread * hazard > 1e-8 ? double.ExpM1(spread * hazard) / spread : hazard;
    }

    /// <summary>Null unless the fit is of a population.</summary>
    public static Figure? Of(FitResult result, UnitSystem units)
    {
        if (result.Fit.Spread is not { } spread || !Doubts.IsPopulation(result.Fit))
        {
            return null;
        }

        SpecimenRow[] fitted =
            [.. result.Samples.SelectMany(sample => sample.Specimens)
                .Where(row => row is { Excluded: false, Probability: not null })];
        double?[] ranks = FitQuality.MedianRanks(
            Array.ConvertAll(fitted, row => new Scored(Math.Log(Risk(row.Probability!.Value, spread)), !row.Survived)));
        List<(double Risk, double Rank)> broken =
        [
            .. from each in fitted.Zip(ranks)
               where each is { First.Probability: > 0 and < 1, Second: not null }
               select (Risk(each.First.Probability!.Value, spread), each.Second!.Value),
        ];
        if (broken.Count < 2)
        {
            return null;
        }

        Scale up = Scale.Weibull([FittedSample.DesignProbability, .. broken.Select(point => point.Rank)]);
        double[] probabilities =
            [.. Enumerable.Range(0, CurveSteps + 1).Select(step => Between(up.Range, step / (double)CurveSteps))];
        double[] risks = [.. broken.Select(point => point.Risk), Risk(up.Range.From, spread), Risk(up.Range.To, spread)];
        var graph =
            new Graph(Scale.Logarithmic("Risk under the mean flaw density", Measure.Number, risks), up, units, height: 220);
        return graph.ToFigure(
            $"All the samples of the population {Names.Quote(result.Fit.Fit)} on one Weibull paper.",
            (canvas, _) =>
            {
                Marks.Scatter(canvas, broken.Select(point => graph.At(point.Risk, point.Rank)), Marks.Specimen);
                OneSet.Line(canvas, [.. probabilities.Select(p => graph.At(Risk(p, 0), p))]);
                Population.Line(canvas, [.. probabilities.Select(p => graph.At(Risk(p, spread), p))]);
            },
            [
                new($"{Digits.Count(broken.Count)} broken", Marks.Specimen),
                new($"The population, with a spread of {Digits.Result(spread)}", Population.Sample),
                new("Its set alone, as designs use it", OneSet.Sample),
            ]);
    }

    /// <summary>The probability at a share of the paper's height.</summary>
    private static double Between((double From, double To) range, double share) =>
        -double.ExpM1(-Risk(range.From, 0) * Math.Pow(Risk(range.To, 0) / Risk(range.From, 0), share));
}
