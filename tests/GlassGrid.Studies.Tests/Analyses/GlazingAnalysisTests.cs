using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Charts, comparisons and proofs of make-ups, each against a sweep of the same glass.</summary>
public class GlazingAnalysisTests
{
    private const string Size = "long = '1.5 m'\nshort = '1 m'\n";

    [Theory]
    [InlineData("glazing = '6 mm + 0.76 mm pvb + 4 mm HS'")]
    [InlineData("glazing = '6 mm + 12 mm gap + 4 mm'\naltitude = '300 m'\ndirection = 'suction'")]
    public void A_point_of_a_contour_has_the_load_resistance_of_its_make_up(string glass)
    {
        List<Row> rows = Written.Rows(Written.Study($"[chart.c]\n{glass}\nloads = '3 kPa'"));

        ChartRow[] points = [.. rows.OfType<ChartRow>().Where(point => point.Direction is not null)];
        ChartRow point = points[points.Length / 2];
        SweepRow swept =
            Written.Sweep($"{glass}\nlong = '{point.LongM:R} m'\nshort = '{point.ShortM:R} m'\nprobability = 0.008")[0];
        Near.Relative(3000, swept.LoadPa, 2e-3);
        Near.Relative(point.FirstLiteLoadPa!.Value, swept.FirstLiteLoadPa, 2e-3);
        Assert.Equal((swept.Direction, swept.GoverningSurface), (point.Direction, point.GoverningSurface));
        Assert.Equal(4, rows.OfType<SurfaceRow>().Count());
    }

    [Fact]
    public void Contours_end_where_the_lites_touch_and_a_unit_with_a_free_edge_has_none()
    {
        List<Row> rows = Written.Rows(Written.Study(
            "[chart.c]\nglazing = '3 mm + 2 mm gap + 6 mm'\nsupports = ['four-edges', 'long-edges']\nloads = '1 kPa'"));

        ChartSheetRow[] sheets = [.. rows.OfType<ChartSheetRow>()];
        Assert.Contains(rows.OfType<ChartRow>(), point => point.Note == Remarks.LitesTouch);
        Assert.Contains(Remarks.LitesTouch, sheets[0].Note);
        Assert.Equal(Remarks.SealedNeedsFourEdges, sheets[1].Status);
    }

    [Fact]
    public void A_comparison_measures_a_treated_laminate_against_the_same_layers_annealed()
    {
        const string Treated = "4 mm HS + 0.76 mm pvb + 4 mm HS";
        SweepRow[] swept = Written.Sweep($"{Size}probability = 0.008\nglazing = ['{Treated}', '4 mm + 0.76 mm pvb + 4 mm']");

        List<Row> rows = Written.Rows(Written.Study(
            $"[compare.c]\n{Size}probability = 0.008\nglazing = '{Treated}'\nparameters = 'e1300'\nreference_rcss = '0 MPa'"));

        ComparisonRow row = rows.OfType<ComparisonRow>().Single();
        Near.Relative(swept[0].LoadPa!.Value / swept[1].LoadPa!.Value, row.Ratio, 1e-9);
        Assert.Equal(row.Ratio, row.TypeFactor);
        Assert.Equal(2, row.StandardTypeFactor);
        ComparisonCurveRow[] curves = [.. rows.OfType<ComparisonCurveRow>().Where(point => point.Probability == 0.008)];
        Near.Relative(swept[1].LoadPa!.Value, curves.Single(point => point.IsReference).LoadPa, 1e-6);
        Near.Relative(swept[0].LoadPa!.Value, curves.Single(point => !point.IsReference).LoadPa, 1e-6);
        Assert.All(rows.OfType<OverlayRow>(), point => Assert.Equal(Treated, point.Glazing));
    }

    [Fact]
    public void A_proof_takes_a_laminate_with_its_modulus_and_gives_any_other_make_up_a_reason()
    {
        const string Plan = $"[proof.p]\n{Size}design_probability = 0.008\nfactor = 1.5\nbreaks = 0\n";
        const string Loose = "design_load = '2 kPa'\nglazing = ['4 mm + 0.76 mm pvb + 4 mm', '4 mm + 12 mm gap + 4 mm']\n";
        static ProofRow[] Plans(string keys) => [.. Written.Rows(Written.Study(Plan + keys)).OfType<ProofRow>()];

        ProofRow[] rows = Plans(Loose + "shear_modulus = '0.001 Pa'");

        // Without shear each ply bears half of the load.
        ProofRow onePly = Plans("design_load = '1 kPa'\nnominal_thickness = '4 mm'").Single();
        Near.Relative(onePly.ModelProofProbability!.Value, rows[0].ModelProofProbability, 0.01);
        Assert.Contains("sealed unit", rows[1].Status);
        Assert.Contains("shear_modulus", Plans(Loose)[0].Status);
    }
}
