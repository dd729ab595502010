using GlassGrid.Mechanics.Cells;
using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>The one finer solve of a verification, against the same work done finely throughout.</summary>
public class VerificationTests
{
    private const string Sides = "long = '1.6 m'\nshort = '1 m'\n";

    private static readonly FailureModel Finely = new(CellAtlas.InProcess, Material.SodaLime) { SolvesFinely = true };
    private static readonly Exposure Usual = new(FlawParameters.E1300);
    private static readonly Lite Lite = new(1.6, 1, 0.0075);

    [Fact]
    public void A_solved_load_is_corrected_to_that_of_a_fine_search()
    {
        Discrepancy load = Verify("thickness = '7.5 mm'\nprobability = 0.008")["load_pa"];

        AssertCorrected(Finely.LoadResistance(Lite, 0.008, Usual)!.LoadPa, load);
    }

    [Fact]
    public void A_solved_thickness_is_corrected_to_that_of_a_fine_search()
    {
        Discrepancy thickness = Verify("load = '3 kPa'\nprobability = 0.008")["thickness_m"];

        AssertCorrected(Finely.Thickness(1.6, 1, Lite.Edges, 3000, 0.008, Usual)!.Lite.ThicknessM, thickness);
    }

    [Theory]
    [InlineData("load = '3 kPa'")]
    [InlineData("history = 'lites.csv'")]
    public void A_constant_load_gives_the_fine_values_also_as_a_history(string load)
    {
        Dictionary<string, Discrepancy> found = Verify("thickness = '7.5 mm'\n" + load);
        LiteResult fine = Finely.Probability(Lite, 3000, Usual)!;

        AssertCorrected(fine.Probability, found["probability"]);
        AssertCorrected(fine.J!.Value, found["j"]);
        Assert.Equal(fine.DeflectionM, found["deflection_m"].Finer);
        Assert.Equal(fine.PeakStressPa, found["peak_stress_pa"].Finer);
    }

    /// <summary>The correction must remove nine tenths of the answer's distance.</summary>
    private static void AssertCorrected(double fine, Discrepancy found) =>
        Near.Absolute(fine, found.Finer!.Value, Math.Abs(found.Answer!.Value - fine) / 10);

    private static Dictionary<string, Discrepancy> Verify(string keys)
    {
        Study study = Written.Study($"[sweep.s]\n{Sides}{keys}", "time_s,load_pa\n0,3000\n3,3000\n");
        var bench = new Workbench(CellAtlas.InProcess, study.Material, _ => null, TestContext.Current.CancellationToken);
        SweepRow row = Written.Rows(study).OfType<SweepRow>().Single();
        return ((SweepAnalysis)study.Analyses[0]).Verify(row, bench)!.Discrepancies.ToDictionary(each => each.Column);
    }
}
