using GlassGrid.Strength;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tests.Fits;

namespace GlassGrid.Studies.Tests.Analyses;

public class ChartTests
{
    [Theory]
    [InlineData("e1300-charts", 14)]
    [InlineData("heat-treated-charts", 6)]
    public void Every_contour_point_resists_its_load_and_lies_in_its_frame(string study, int count)
    {
        List<Row> rows = Written.Rows(Written.Study(File.ReadAllText(Repository.PathOf($"studies/{study}.toml"))));
        ChartSheetRow[] sheets = [.. rows.OfType<ChartSheetRow>()];

        Assert.Equal(count, sheets.Length);
        foreach (ChartSheetRow sheet in sheets)
        {
            ChartRow[] points =
                [.. rows.OfType<ChartRow>().Where(point => (point.Chart, point.Sheet) == (sheet.Chart, sheet.Sheet))];
            Assert.Equal(Row.Ok, sheet.Status);
            Assert.InRange(points.DistinctBy(point => point.LoadPa).Count(), 6, 16);
            AssertTrue(sheet, points);
        }
    }

    [Fact]
    public void Given_loads_are_the_contours_at_the_given_probability_and_duration()
    {
        List<Row> rows = Written.Rows(Written.Study(
            "[chart.c]\nthickness = '7 mm'\nprobability = 0.001\nduration = '1 min'\nloads = ['4 kPa', '1 kPa', '2000 Pa']"));
        ChartSheetRow sheet = Assert.Single(rows.OfType<ChartSheetRow>());

        Assert.Equal((0.007, 0.001, 60), (sheet.ThicknessM, sheet.Probability, sheet.DurationS));
        Assert.Equal([1000, 2000, 4000], rows.OfType<ChartRow>().Select(point => point.LoadPa).Distinct());
        AssertTrue(sheet, [.. rows.OfType<ChartRow>()]);
    }

    [Fact]
    public void A_contour_ends_where_the_range_does_and_says_so()
    {
        List<Row> rows = Written.Rows(
            Written.Study("[chart.c]\nnominal_thickness = '2 mm'\nrcss = '69 MPa'\nloads = ['0.75 kPa', '0.8 kPa', '20 kPa']"));
        ChartRow[] ends = [.. rows.OfType<ChartRow>().Where(point => point.Note is not null)];

        Assert.Equal(
            ["aspect ratio above 10", "nondimensional load above 20,000"], ends.Select(end => end.Note).Distinct().Order());
        foreach (ChartRow end in ends)
        {
            double load = end.LoadPa * Math.Pow(end.LongM * end.ShortM, 2) / (71.7e9 * Math.Pow(end.ThicknessM, 4));
            Near.Relative(1, end.Note == "aspect ratio above 10" ? end.LongM / end.ShortM / 10 : load / 20_000, 0.005);
        }

        string? note = rows.OfType<ChartSheetRow>().Single().Note;
        Assert.Contains("nondimensional load above 20,000", note, StringComparison.Ordinal);
        Assert.DoesNotContain("aspect ratio", note, StringComparison.Ordinal);
    }

    [Fact]
    public void A_contour_that_cannot_be_drawn_does_not_stretch_the_axes()
    {
        static ChartSheetRow Sheet(string loads) =>
            Written.Rows(Written.Study($"[chart.c]\nnominal_thickness = '6 mm'\nloads = [{loads}]"))
                .OfType<ChartSheetRow>().Single();
        ChartSheetRow drawn = Sheet("'2 kPa', '4 kPa'");
        ChartSheetRow withUndrawn = Sheet("'0.01 kPa', '2 kPa', '4 kPa'");

        Assert.Equal((drawn.LongLimitM, drawn.ShortLimitM), (withUndrawn.LongLimitM, withUndrawn.ShortLimitM));
        Assert.Null(drawn.Note);
        Assert.Contains("0.01 kPa lies wholly outside", withUndrawn.Note, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0 MPa", false)]
    [InlineData("24 MPa", true)]
    public void A_sheet_warns_where_its_contours_pass_the_type_factor(string rcss, bool warns)
    {
        List<Row> rows = Written.Rows(Written.Study($"[chart.c]\nnominal_thickness = '6 mm'\nrcss = '{rcss}'"));
        Assert.Equal(warns, Row.NotesIn(rows.OfType<ChartSheetRow>().Single().Note).Contains(Remarks.AboveTypeFactor));
    }

    [Fact]
    public void On_the_edges_of_a_band_the_bounds_of_a_sweep_are_the_load()
    {
        using var study = new FitStudy();
        string fit = study.Fit(
            "lab", "equivalent_load_kpa|3.1|4.4|5.2|3.9|4.8|6.1|5.5|4.1|3.6|5.0|4.6|5.8", fit: "bootstrap = 199");
        ChartBandRow[] band =
            study.Run($"{fit}[chart.c]\nparameters = 'lab'\nthickness = '7 mm'\nloads = '2 kPa'").Rows<ChartBandRow>("c");
        study.Write("edges.csv", "long_m,short_m|" + string.Join('|', band.SelectMany(crossing => new[]
        {
            FormattableString.Invariant($"{crossing.LongLowM:F7},{crossing.ShortLowM:F7}"),
            FormattableString.Invariant($"{crossing.LongHighM:F7},{crossing.ShortHighM:F7}"),
        })));
        SweepRow[] edges = study
            .Run($"{fit}[sweep.s]\ncases = 'edges.csv'\nparameters = 'lab'\nthickness = '7 mm'\nprobability = 0.008")
            .Rows<SweepRow>("s");

        Assert.InRange(band.Length, 10, 41);
        foreach (SweepRow[] pair in edges.Chunk(2))
        {
            Near.Relative(2000, pair[0].LoadLowPa, 0.01, pair[0]);
            Near.Relative(2000, pair[1].LoadHighPa, 0.01, pair[1]);
        }
    }

    /// <summary>A chart solves for a size; the check solves for the load instead.</summary>
    private static void AssertTrue(ChartSheetRow sheet, ChartRow[] points)
    {
        var model = new FailureModel();
        var exposure = new Exposure(FlawParameters.E1300, sheet.DurationS) { RcssPa = sheet.RcssPa!.Value };
        foreach (ChartRow point in points)
        {
            LiteResult? result =
                model.LoadResistance(new(point.LongM, point.ShortM, sheet.ThicknessM), sheet.Probability, exposure);
            Near.Relative(point.LoadPa, result?.LoadPa, 3e-4, point);
            Near.Relative(point.DeflectionM, result?.DeflectionM, 3e-4, point);
            Assert.InRange(point.ShortM, 0, sheet.ShortLimitM!.Value);
            Assert.InRange(point.LongM, point.ShortM, sheet.LongLimitM!.Value);
        }
    }
}
