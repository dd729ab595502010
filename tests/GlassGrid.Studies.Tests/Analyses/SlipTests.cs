using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Results that are right for what was asked, where something else was probably meant.</summary>
public class SlipTests
{
    private const string Slip = "exactly a nominal size";
    private const string Shopfront = "long = '3300 mm'\nshort = '1500 mm'\n";

    private const string Beam =
        "[beam.b]\nparameters = 'goswami-hole-3p'\nwidth = '100 mm'\nhole_diameter = '25 mm'\nshear_span = '200 mm'\n";

    [Theory]
    [InlineData("10 mm", "9.02 mm for 10 mm")]
    [InlineData("0.6 cm", "5.56 mm for 6 mm")]
    [InlineData("0.25 in", "0.219 in or 5.56 mm for 1/4 in")]
    [InlineData("6.35 mm", "0.219 in or 5.56 mm for 1/4 in")]
    [InlineData("0.188 in", "0.180 in or 4.57 mm for 3/16 in")]
    [InlineData("1 in", "0.969 in or 24.61 mm for 1 in")]
    public void A_true_thickness_that_is_a_nominal_size_names_the_minimum_and_the_other_key(string thickness, string sizes)
    {
        SweepRow row = Written.Sweep($"{Shopfront}load = '1.76 kPa'\nthickness = '{thickness}'").Single();

        Assert.EndsWith($"give nominal_thickness, which takes the minimum ({sizes})", row.Note, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("thickness = ['9.02 mm', '10.01 mm', '6.36 mm', '0.219 in', '7 mm']")]
    [InlineData("nominal_thickness = ['10 mm', '1/4 in']")]
    [InlineData("probability = 0.008")]
    public void No_other_thickness_is_a_slip(string keys) =>
        Assert.All(Written.Sweep($"{Shopfront}load = '1.76 kPa'\n{keys}"), row => Assert.Null(row.Note));

    [Theory]
    [InlineData("[sweep.s]\ncases = 'lites.csv'\nload = '1 kPa'")]
    [InlineData("[chart.c]\nthickness = '10 mm'\nloads = '5 kPa'")]
    [InlineData("[compare.c]\nparameters = 'abiassi-new'\ncases = 'lites.csv'\nload = '1 kPa'")]
    [InlineData("[proof.p]\n" + Shopfront + "thickness = '10 mm'\ndesign_load = '2 kPa'\ndesign_probability = 0.008\nfactor = 2")]
    [InlineData(Beam + "thickness = '10 mm'\nprobability = 0.008")]
    public void Every_kind_of_analysis_warns_of_it(string study)
    {
        List<Row> rows = Written.Rows(Written.Study(study, "long_m,short_m,thickness_mm\n2,1,10"));

        Assert.NotEmpty(rows.OfType<ICaseRow>());
        Assert.All(rows.OfType<ICaseRow>(), row => Assert.Single(Row.NotesIn(row.Note), note => note.Contains(Slip)));
    }

    [Fact]
    public void An_analysis_warns_of_it_once_for_all_its_sizes()
    {
        Study study = Written.Study($"[sweep.s]\n{Shopfront}thickness = ['9 mm', '10 mm', '12 mm']\nload = ['1 kPa', '2 kPa']");
        var tally = new CaseTally(study.Analyses[0]);

        tally.Add(UnitTally.Of(Written.Rows(study)));

        Tally warning = Assert.Single(tally.Summary.Notes);
        Assert.EndsWith("(9.02 mm for 10 mm, 11.91 mm for 12 mm)", warning.Text, StringComparison.Ordinal);
        Assert.Equal(4, warning.Cases);
        Assert.Equal(3, warning.FirstCase);
    }

    /// <summary>The sides are dense enough for most cases to be judged by a neighbour.</summary>
    [Theory]
    [InlineData("four-edges", 24, 2)]
    [InlineData("four-edges", 69, 4)]
    [InlineData("long-edges", 24, 2)]
    [InlineData("long-edge-free", 69, 4)]
    public void A_resistance_is_noted_exactly_where_it_exceeds_the_type_factor_times_the_annealed_one(
        string supports, double rcssMpa, double factor)
    {
        string lites = $"supports = '{supports}'\nlong = {{ from = '1.5 m', to = '3 m', steps = 100 }}\nshort = '1.5 m'\n"
            + "nominal_thickness = ['6 mm', '19 mm']\nprobability = [0.001, 0.008, 0.1]\n";
        SweepRow[] annealed = Written.Sweep(lites);
        SweepRow[] treated = Written.Sweep($"{lites}rcss = '{rcssMpa} MPa'");

        bool[] above = [.. treated.Zip(annealed, (row, plain) => row.LoadPa > factor * plain.LoadPa)];

        Assert.Equal(above, treated.Select(IsAboveTypeFactor));
        Assert.Contains(true, above);
        Assert.Contains(false, above);
        Assert.DoesNotContain(annealed, IsAboveTypeFactor);
    }

    [Long]
    [Fact]
    public void A_neighbour_never_changes_the_verdict_on_a_lite()
    {
        var random = new Random(5);
        var model = new FailureModel();
        var check = new TypeFactorCheck(model);
        for (int trial = 0; trial < 300; trial++)
        {
            var supports = (Supports)(trial % 5);
            double m = 2 + (20 * random.NextDouble());
            var first = new Lite(Math.Pow(9, random.NextDouble()), 1, 0.004, supports);
            double loadUnit = first.LoadUnitPa(Material.SodaLime);
            double load = loadUnit * Math.Pow(PlateRange.LargestLoad(supports) / 2, random.NextDouble());

            // Flaws that give the first lite a risk of e⁻⁵.
            double lnRiskOfUnitK = BreakageRisk.Of(new Glazing(first).RespondInRange(load), new(new(m, 0, 3))).LnRisk;
            var annealed = new Exposure(new(m, -5 - lnRiskOfUnitK, 3));
            for (int i = 0; i < 10; i++)
            {
                var lite = new Lite(first.LongM * (1 + (0.02 * random.NextDouble())), 1, 0.004, supports);
                double nearLoad = load * (1 + (0.04 * random.NextDouble()));
                double probability = model.Probability(lite, nearLoad, annealed)!.Probability;
                Exposure treated = annealed with { RcssPa = 24e6 };
                var set = new ParameterSet("own", annealed.Flaws, "");
                Assert.NotNull(check.NoteOn(new(lite), 2 * nearLoad, 0.9999 * probability, treated, set));
                Assert.Null(check.NoteOn(new(lite), 2 * nearLoad, 1.0001 * probability, treated, set));
            }
        }
    }

    [Fact]
    public void A_solved_probability_or_thickness_is_noted_where_the_standard_would_not_allow_the_load()
    {
        const string Lite = "long = '2 m'\nshort = '2 m'\n";
        const string Glass = "nominal_thickness = '6 mm'\n", Tempered = "rcss = '120 MPa'\n";
        double allowed = 4 * Written.Sweep(Lite + Glass + "probability = 0.008").Single().LoadPa!.Value;
        string loads = $"load = ['{0.99 * allowed} Pa', '{1.01 * allowed} Pa', '{3 * allowed} Pa']\n";

        SweepRow[] risks = Written.Sweep(Lite + Glass + Tempered + loads);

        // Under the last load the lite is all but sure to break, so no resistance is claimed.
        Assert.Equal([false, true, false], risks.Select(IsAboveTypeFactor));
        Assert.All(Written.Sweep(Lite + Tempered + loads + "probability = 0.008"), row => Assert.True(IsAboveTypeFactor(row)));
    }

    [Fact]
    public void A_solved_thickness_comes_with_the_results_of_the_nominal_lite()
    {
        SweepRow solved = Written.Sweep(Shopfront + "load = '1.76 kPa'\nprobability = 0.008").Single();
        SweepRow bought = Written.Sweep(Shopfront + "load = '1.76 kPa'\nnominal_thickness = '12 mm'").Single();

        Assert.Equal(0.012, solved.NominalThicknessM);
        Assert.Equal(bought.Probability, solved.NominalProbability);
        Assert.Equal(bought.DeflectionM, solved.NominalDeflectionM);
        Assert.Null(bought.NominalProbability);
    }

    [Fact]
    public void A_beams_solved_thickness_comes_with_the_probability_of_the_nominal_one()
    {
        BeamRow Solve(string keys) => Written.Rows(Written.Study($"{Beam}load = '2 kN'\n{keys}")).OfType<BeamRow>().Single();

        BeamRow solved = Solve("probability = 0.5");

        Assert.InRange(solved.NominalProbability!.Value, double.Epsilon, 0.5);
        Assert.Equal(Solve($"nominal_thickness = '{solved.NominalThicknessM} m'").Probability, solved.NominalProbability);
    }

    private static bool IsAboveTypeFactor(SweepRow row) => Row.NotesIn(row.Note).Contains(Remarks.AboveTypeFactor);
}
