using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Proofs;

/// <summary>
/// Sample size against factor: solid by the standard, dashed by the failure model, and a colour for each other input.
/// </summary>
internal static class ProofFigure
{
    private const int MaxLines = 4;
    private const int MaxMarked = 30;
    private static readonly Pen Solid = new(Ink.Text, 1.6);
    private static readonly Pen Dashed = new(Ink.Text, 1.6, [3, 2]);

    /// <summary>Null unless a few lines show every plan.</summary>
    public static Figure? Of(ProofDigest proof, UnitSystem units)
    {
        var others = proof.Varying.Where(input => input != ProofInput.Factor).ToList();
        var lines = proof.FirstRows
            .GroupBy(row => string.Join(", ", others.Select(input => input.Phrase(row, units))))
            .ToList();
        double[] sizes =
            [.. proof.FirstRows.SelectMany(row => new[] { proof.ByStandard(row), proof.ByModel(row) }).OfType<double>()];
        if (proof.Question != ProofQuestion.SampleSize || proof.Count > proof.FirstRows.Count || lines.Count > MaxLines
            || sizes.Distinct().Count() < 2 || lines.Exists(line => line.DistinctBy(row => row.Factor).Count() < 2))
        {
            return null;
        }

        double from = proof.FirstRows.Min(row => row.Factor!.Value);
        double to = proof.FirstRows.Max(row => row.Factor!.Value);
        double margin = 0.03 * (to - from);
        var graph = new Graph(
            Scale.Linear("Proof load over design load", Measure.Number, from - margin, to + margin),
            Scale.Logarithmic("Specimens", Measure.Number, sizes),
            units);
        (string Name, Pen Pen, Func<ProofRow, double?> Size)[] models =
            [(ProofWording.Standard, Solid, proof.ByStandard), ("Failure model", Dashed, proof.ByModel)];
        void Draw(IRenderContext canvas, string font)
        {
            foreach (var (line, colour) in lines.Zip(Ink.Series.Select(pen => pen.Colour)))
            {
                foreach (var (_, pen, size) in models)
                {
                    ScreenPoint[] points =
                        [.. line.Where(row => size(row) > 0)
                            .OrderBy(row => row.Factor).Select(row => graph.At(row.Factor!.Value, size(row)!.Value))];
                    (pen with { Colour = colour }).Line(canvas, points);
                    if (points.Length <= MaxMarked)
                    {
                        Marks.Scatter(canvas, points, (_, at) => new Pen(colour, 1.1).Ring(canvas, at, 2));
                    }
                }
            }
        }

        return graph.ToFigure(
            "The specimens needed, against the factor on the design load.",
            Draw,
            [
                .. models.Where(model => proof.FirstRows.Any(row => model.Size(row) > 0))
                    .Select(model => new LegendEntry(model.Name, model.Pen.Sample)),
                .. lines.Zip(Ink.Series, (line, pen) => new LegendEntry(line.Key, (pen with { Dashes = null }).Sample)),
            ]);
    }
}
