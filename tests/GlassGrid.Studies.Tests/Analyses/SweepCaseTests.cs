using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Which cases a sweep stands for, and in what order.</summary>
public class SweepCaseTests
{
    private const string Glass = "nominal_thickness = '6 mm'\nload = '1 kPa'\n";

    [Fact]
    public void The_last_key_written_varies_fastest()
    {
        SweepRow[] rows = Written.Sweep(Glass + "short = ['1 m', '0.8 m']\nlong = ['2 m', '3 m', '1.5 m']");

        Assert.Equal(
            [(1, 1, 2), (2, 1, 3), (3, 1, 1.5), (4, 0.8, 2), (5, 0.8, 3), (6, 0.8, 1.5)],
            rows.Select(row => (row.Case, row.ShortM, row.LongM)));
    }

    [Fact]
    public void Cases_are_numbered_straight_through_their_units()
    {
        SweepRow[] rows = Written.Sweep(Glass + "long = { from = '1001 mm', to = '4000 mm', steps = 3000 }\nshort = '1 m'");

        Assert.Equal(
            Enumerable.Range(1, 3000).Select(n => ((long)n, (1000 + n) / 1000.0)), rows.Select(row => (row.Case, row.LongM)));
    }

    [Theory]
    [InlineData("from = '1 m', to = '1.3 m', steps = 4", new[] { 1, 1.1, 1.2, 1.3 })]
    [InlineData("from = '3 m', to = '1000 mm', steps = 3", new[] { 3.0, 2, 1 })]
    [InlineData("from = '1 m', to = '8 m', steps = 4, scale = 'log'", new[] { 1.0, 2, 4, 8 })]
    [InlineData("from = '1 m', to = '1000 m', steps = 4, scale = 'log'", new[] { 1.0, 10, 100, 1000 })]
    [InlineData("from = '2 m', to = '2 m', steps = 1", new[] { 2.0 })]
    public void A_range_counts_its_values_and_holds_both_ends(string range, double[] expected)
    {
        SweepRow[] rows = Written.Sweep(Glass + $"short = '1 m'\nlong = {{ {range} }}");

        Assert.Equal(expected, rows.Select(row => row.LongM));
    }

    [Fact]
    public void Sides_swap_where_the_short_one_is_longer() =>
        Assert.Equal(Written.Sweep(Glass + "long = '2 m'\nshort = '1 m'"), Written.Sweep(Glass + "long = '1 m'\nshort = '2 m'"));

    [Theory]
    [InlineData("2.5 mm", "3/32 in", 0.00216)]
    [InlineData("6 mm", "1/4 in", 0.00556)]
    [InlineData("1 cm", "0.375 in", 0.00902)]
    [InlineData("25 mm", "1 in", 0.02461)]
    public void A_nominal_thickness_is_its_minimum_in_either_system(string metric, string inches, double minimumM)
    {
        SweepRow[] rows =
            Written.Sweep($"long = '2 m'\nshort = '1 m'\nload = '1 kPa'\nnominal_thickness = ['{metric}', '{inches}']");

        Assert.Equal(minimumM, rows[0].ThicknessM);
        Assert.Equal(rows[0], rows[1] with { Case = 1 });
    }

    [Fact]
    public void Keys_beside_a_table_fill_what_it_lacks()
    {
        SweepRow[] rows = Written.Sweep(
            "cases = 'lites.csv'\nnominal_thickness = '6 mm'\nrcss = '24 MPa'\nduration = ['3 s', '1 min']",
            """
            Long (in),short_mm,load [kPa],probability,thickness_mm,rcss_mpa
            100,1000,2,,4,69
            50,800,,0.001,,
            """);

        Assert.Equal(
            [
                (2.54, 0.004, null, 69e6, 3, "probability"), (2.54, 0.004, null, 69e6, 60, "probability"),
                (1.27, 0.00556, 0.006, 24e6, 3, "load"), (1.27, 0.00556, 0.006, 24e6, 60, "load"),
            ],
            rows.Select(row => (row.LongM, row.ThicknessM, row.NominalThicknessM, row.RcssPa, row.DurationS, row.Solved)));
    }

    [Fact]
    public void A_table_gives_the_rows_that_keys_would() => Assert.Equal(
        Written.Sweep(Glass + "long = ['2 m', '3 m']\nshort = '1 m'"),
        Written.Sweep("cases = 'lites.csv'", "long_m,short_m,nominal_thickness_mm,load_pa\n2,1,6,1000\n1,3,6,1000"));

    [Fact]
    public void Analyses_come_in_file_order()
    {
        const string Sweep = Glass + "long = '2 m'\nshort = '1 m'\n";

        Study study = Written.Study($"[sweep.z]\n{Sweep}[chart.m]\nthickness = '5 mm'\n[sweep.a]\n{Sweep}");

        Assert.Equal(["z", "m", "a"], study.Analyses.Select(analysis => analysis.Name));
    }
}
