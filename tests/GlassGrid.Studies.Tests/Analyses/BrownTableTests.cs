using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>studies/brown-table.toml against Table V of Brown 1974.</summary>
public class BrownTableTests
{
    private const double FootM = 0.3048;

    private static readonly Dictionary<string, double> Fixities = new()
    {
        ["simple-two-edges"] = 0,
        ["medium-two-edges"] = 0.75,
        ["fixed-two-edges"] = 1,
    };

    /// <summary>His thickness over the side has more digits than his thickness in inches.</summary>
    [Fact]
    public void Every_thickness_on_two_edges_is_up_to_a_tenth_below_Browns()
    {
        Study study = StudyReader.Read(Repository.PathOf("studies/brown-table.toml"), new Problems())!;
        SweepRow[] rows = [.. Written.Rows(study).OfType<SweepRow>()];
        DataRow[] printed =
            [.. Repository.Data("published/brown-thickness.csv").Where(row => Fixities.ContainsKey(row.Text("support")))];

        Assert.Equal(18, printed.Length);
        Assert.Equal(18, rows.Length);
        foreach ((DataRow brown, SweepRow ours) in printed.Zip(rows))
        {
            Assert.Equal(Fixities[brown.Text("support")], ours.Carried[LiteKeys.Fixity]);
            Assert.Equal(brown["duration_s"], ours.DurationS);
            Near.Relative(brown["side_ft"] * FootM, ours.LongM, 1e-12);
            Near.Relative(brown["temperature_c"] + 273.15, ours.TemperatureK, 1e-12);
            Assert.InRange(ours.ThicknessM!.Value / ours.LongM / brown["h_over_a"], 0.9, 1);
        }
    }
}
