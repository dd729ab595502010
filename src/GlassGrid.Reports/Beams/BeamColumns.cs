using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using Column = GlassGrid.Reports.Sweeps.CaseColumn<GlassGrid.Studies.Rows.BeamRow>;

namespace GlassGrid.Reports.Beams;

/// <summary>The columns of a table of holed beams.</summary>
internal static class BeamColumns
{
    private static readonly UnknownColumns<BeamRow> Unknowns = new(row => UnknownNames.Parse(row.Solved));
    private static readonly Column Thickness = Unknowns.Thickness(row => row.ThicknessM);
    private static readonly Column Load = Unknowns.Load(Measure.Force, row => row.LoadN);
    private static readonly Column Probability = Unknowns.Probability(row => row.Probability);

    public static CaseKind<BeamRow> Kind(bool concentrationGiven) => new()
    {
        Columns =
        [
            new("Parameter set", row => row.Parameters),
            new("Width", Measure.Length, row => row.WidthM),
            Unknowns.NominalThickness(row => row.NominalThicknessM),
            Thickness,
            new("Hole diameter", Measure.Length, row => row.HoleDiameterM),
            new("Shear span", Measure.Length, row => row.ShearSpanM),
            new("RCSS", Measure.Stress, row => row.RcssPa),
            new("Duration", Measure.Time, row => row.DurationS),
            new("Temperature", Measure.Temperature, row => row.TemperatureK),
            new("Humidity", Measure.Percent, row => row.Humidity),
            Load,
            Probability,
            new("Solved for", row => row.Solved),
            new("Nominal beam's probability", Measure.Number, row => row.NominalProbability) { IsComputedIn = _ => true },
            new("Stress concentration", Measure.Number, row => row.StressConcentration)
            {
                IsComputedIn = _ => !concentrationGiven,
            },
            new("Peak stress", Measure.Stress, row => row.PeakStressPa) { IsComputedIn = _ => true },
        ],
        Load = Load,
        Thickness = Thickness,
        Probability = Probability,
        NumberOf = row => row.Case,
        SolvedOf = row => UnknownNames.Parse(row.Solved),
        SetsOf = row => [row.Parameters],
        BoundsOf = row => (
            row.LoadLowN ?? row.ProbabilityLow ?? row.ThicknessLowM, row.LoadHighN ?? row.ProbabilityHigh ?? row.ThicknessHighM),
        Subject = (row, units) => $"a beam {Measure.Length.Given(row.WidthM, units.Primary())} wide "
            + $"with a hole of {Measure.Length.Given(row.HoleDiameterM, units.Primary())}",
    };
}
