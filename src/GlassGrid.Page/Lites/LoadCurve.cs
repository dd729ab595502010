using GlassGrid.Strength;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

internal sealed record CurvePoint(double Load, double Probability);

/// <param name="Parameters">The set's name.</param>
/// <param name="Probabilities">One for each load. Null beyond the model's range, and where there is no risk.</param>
/// <param name="Answer">Where the set's answer lies on it. Null if that is for another thickness.</param>
internal sealed record SetCurve(string Parameters, double?[] Probabilities, CurvePoint? Answer);

/// <summary>The probability of breakage against the size of a load that acts as the lite's own does.</summary>
internal sealed record LoadCurve(string Direction, string Unit, double[] Loads, SetCurve[] Sets)
{
    private const int Steps = 64;
    private const double NearlyCertain = 0.9;

    /// <summary>Every set is drawn for the glass that was solved with the first.</summary>
    public static LoadCurve Of(SolvedLite solved, IReadOnlyList<FlagCase> cases, ShownUnits units, CancellationToken cancellation)
    {
        int sign = solved.Found.LoadPa < 0 ? -1 : 1;
        LiteProblem[] problems =
        [
            .. cases.Select(each => ((SweepAnalysis)each.Analysis).FirstProblem(each.Bench)! with
            {
                Glazing = solved.Found.Glazing,
                Direction = sign < 0 ? LoadDirection.Suction : LoadDirection.Pressure,
            }),
        ];
        SweepRow[] rows = [.. cases.Select(each => (SweepRow)each.Rows[0])];
        double topPa = Math.Max(problems.Max(TopOf), 1.1 * rows.Max(row => Math.Abs(row.LoadPa!.Value)));

        // The curve is steepest at small loads, so the points lie closer there.
        double[] loadsPa = [.. Enumerable.Range(0, Steps + 1).Select(step => topPa * Math.Pow((double)step / Steps, 1.5))];
        return new(
            GlazingKeys.NameOfDirection(sign),
            units.Load.Symbol,
            Array.ConvertAll(loadsPa, units.Load.From),
            [.. problems.Zip(rows, CurveOf)]);

        double TopOf(LiteProblem problem) =>
            problem.LoadResistance(NearlyCertain).Found?.SizePa ?? problem.Glazing.LargestLoadTowards(sign);

        SetCurve CurveOf(LiteProblem problem, SweepRow row)
        {
            bool liesOnIt = row.ThicknessM == rows[0].ThicknessM && row.Direction == rows[0].Direction;
            CurvePoint? answer = liesOnIt ? new(units.Load.From(Math.Abs(row.LoadPa!.Value)), row.Probability!.Value) : null;
            return new(row.Parameters, Array.ConvertAll(loadsPa, loadPa => ProbabilityOf(problem, loadPa)), answer);
        }

        double? ProbabilityOf(LiteProblem problem, double loadPa)
        {
            cancellation.ThrowIfCancellationRequested();
            double probability =
                problem.Probability(sign * loadPa).Found is { } found ? Weibull.Probability(found.Risk.LnRisk) : 0;
            return probability > 0 ? probability : null;
        }
    }
}
