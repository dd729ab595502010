using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Restrained edges and cantilevers in a study.</summary>
public class FixityTests
{
    private const string Square = "long = '1 m'\nshort = '1 m'\nthickness = '20.5 mm'\nload = '100 Pa'\n";

    /// <summary>D of that lite, in N m.</summary>
    private const double Rigidity = 71.7e9 * 0.0205 * 0.0205 * 0.0205 / (12 * (1 - (0.22 * 0.22)));

    [Fact]
    public void A_square_deflects_as_the_hinged_and_the_fixed_plate_do()
    {
        SweepRow[] rows = Written.Sweep(Square + "fixity = [0, 1]");

        Near.Relative(0.00406235 * 100 / Rigidity, rows[0].DeflectionM, 2e-3);
        Near.Relative(0.00126532 * 100 / Rigidity, rows[1].DeflectionM, 2e-3);
    }

    [Fact]
    public void Tables_hold_the_fixity_that_was_used()
    {
        SweepRow[] rows = Written.Sweep(Square + "cases = 'lites.csv'", "supports,fixity\nfour-edges,\n,0.5\none-long-edge,\n");

        Assert.Equal([0, 0.5, 1], rows.Select(row => row.Carried[LiteKeys.Fixity]));
    }

    [Theory]
    [InlineData("supports = 'one-long-edge'\nfixity = 0")]
    [InlineData("supports = ['four-edges', 'one-short-edge']\nfixity = [1, 0.5]")]
    public void A_cantilever_that_is_not_fixed_is_a_mistake(string keys)
    {
        string mistake = Assert.Single(Written.Mistakes($"[sweep.s]\n{Square}{keys}"));

        Assert.StartsWith("study.toml:7", mistake);
        Assert.Contains("fixity must be 1 for the cantilever", mistake);
    }

    [Fact]
    public void In_a_table_of_cases_that_mistake_names_its_row()
    {
        string study = $"[sweep.s]\n{Square}fixity = 0.5\ncases = 'lites.csv'";

        string[] mistakes = Written.Mistakes(study, "supports,fixity\nlong-edges,\none-long-edge,1\none-long-edge,\n");

        Assert.StartsWith("lites.csv:4", Assert.Single(mistakes));
    }

    [Fact]
    public void The_nominal_lite_has_the_edges_of_the_solved_one()
    {
        const string Lite = "long = '1 m'\nshort = '1 m'\nfixity = 1\nload = '5 kPa'\n";
        SweepRow sized = Written.Sweep(Lite + "probability = 0.008")[0];
        SweepRow bought = Written.Sweep(Lite + $"nominal_thickness = '{sized.NominalThicknessM} m'")[0];

        Assert.Equal(bought.Probability, sized.NominalProbability);
    }

    [Fact]
    public void A_chart_agrees_with_a_sweep()
    {
        const string Glass = "nominal_thickness = '12 mm'\nfixity = 1\nprobability = 0.008\n";
        ChartRow point = Written.Rows(Written.Study($"[chart.c]\n{Glass}loads = '40 kPa'")).OfType<ChartRow>().First();

        SweepRow row = Written.Sweep($"{Glass}long = '{point.LongM} m'\nshort = '{point.ShortM} m'")[0];

        Near.Relative(40e3, row.LoadPa, 1e-4);
        Assert.Equal(1, point.Carried[LiteKeys.Fixity]);
    }
}
