using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

public class GlazingSweepTests
{
    private const string Size = "long = '1.5 m'\nshort = '1 m'\n";
    private const string Laminate = "4 mm + 0.76 mm pvb + 4 mm";
    private const string Double = "6 mm + 12 mm gap + 4 mm";
    private const string Storm = "time_s,load_kpa\n0,-1.5\n3,-1.5\n";

    [Fact]
    public void The_independent_solvers_rows_come_out_of_a_table_of_cases()
    {
        string[] lines = File.ReadAllLines(Repository.PathOf("tests/data/reference/glazing.csv"));
        string[] chosen = [.. lines.Skip(1).Where((_, index) => index % 14 == 0)];

        SweepRow[] rows = Written.Sweep("cases = 'lites.csv'", string.Join('\n', [lines[0], .. chosen]));

        Assert.Equal(chosen.Length, rows.Length);
        foreach ((string line, SweepRow row) in chosen.Zip(rows))
        {
            double[] expected = Array.ConvertAll(line.Split(',')[^4..], double.Parse);
            Near.Absolute(expected[0], Math.Log(-double.LogP1(-row.Probability!.Value)), 0.02, line);
            Near.Relative(expected[1] / 1e3, row.DeflectionM, 0.003, line);
            Near.Relative(expected[2] * 1e6, row.PeakStressPa, 0.01, line);
            Near.Relative(expected[3] * 1e3, row.FirstLiteLoadPa, 0.003, line);
        }
    }

    [Theory]
    [InlineData("6 mm", "probability = 0.008", "")]
    [InlineData("6 mm", "load = '-9 kPa'\nrcss = '30 MPa'\nshear_modulus = '1 MPa'\naltitude = '1000 m'", "")]
    [InlineData("1/4 in HS", "probability = 0.008", "rcss = '24 MPa'")]
    public void One_ply_is_the_nominal_lite(string glazing, string keys, string ofNominal)
    {
        SweepRow ply = Written.Sweep($"{Size}glazing = '{glazing}'\n{keys}").Single();
        SweepRow nominal = Written.Sweep($"{Size}nominal_thickness = '6 mm'\n{keys}\n{ofNominal}").Single();

        Assert.Equal(glazing, ply.Glazing);
        Assert.Equal(nominal, ply with { Carried = ply.Carried.With(GlazingKeys.Glazing, null) });
    }

    [Fact]
    public void A_table_mixes_make_ups_and_thicknesses_and_each_row_keeps_only_the_keys_that_apply()
    {
        SweepRow[] rows = Written.Sweep(
            $"{Size}glazing = '{Double}'\nload = '1 kPa'\naltitude = '-300 m'\n"
                + "interlayer_temperature = '30 C'\ncases = 'lites.csv'",
            $"glazing,thickness_mm,air_pressure_kpa\n{Laminate},,\n,7.5,\n,,99\n6 mm + 9 mm argon + 6 mm,,\n");

        Assert.All(rows, row => Assert.Equal(Row.Ok, row.Status));
        Assert.Equal([Laminate, null, Double, "6 mm + 9 mm argon + 6 mm"], rows.Select(row => row.Glazing));
        Assert.Equal([null, null, 99_000, 101_325 + (12 * 300)], rows.Select(row => row.Carried[GlazingKeys.AirPressure]));
        Assert.Equal([0.971e6, null, null, null], rows.Select(row => row.Carried[GlazingKeys.ShearModulus]));
        Assert.Equal([true, false, true, true], rows.Select(row => row.J is null));
        Near.Relative(2 * 0.00378, rows[0].ThicknessM, 1e-12);
    }

    [Fact]
    public void The_worse_direction_is_the_lesser_resistance_and_that_load_has_the_probability()
    {
        const string Glass = $"{Size}glazing = '6 mm HS + 12 mm gap + 4 mm'\ncavity_temperature = '0 C'\n";

        SweepRow[] rows = Written.Sweep(Glass + "probability = 0.008\ndirection = ['pressure', 'suction', 'worse']");
        SweepRow given = Written.Sweep(Glass + $"load = '{-rows[1].LoadPa:R} Pa'").Single();

        SweepRow weaker = rows[..2].MinBy(row => row.LoadPa)!;
        Assert.Equal(["pressure", "suction", weaker.Direction], rows.Select(row => row.Direction));
        Near.Relative(weaker.LoadPa!.Value, rows[2].LoadPa, 1e-5);
        Near.Relative(0.008, given.Probability, 1e-4);
        Assert.Equal("suction", given.Direction);
        Assert.Null(given.RcssPa);
    }

    [Fact]
    public void Suction_asks_for_the_thickness_that_pressure_does_and_breaks_the_other_face()
    {
        SweepRow[] rows = Written.Sweep(Size + "probability = 0.008\nload = { from = '-2 kPa', to = '2 kPa', steps = 2 }");

        Near.Relative(rows[1].ThicknessM!.Value, rows[0].ThicknessM, 1e-9);
        Assert.Equal([-2000, 2000], rows.Select(row => row.LoadPa));
        Assert.Equal([1, 2], rows.Select(row => row.GoverningSurface));
    }

    [Fact]
    public void A_steady_history_of_suction_is_that_constant_load()
    {
        const string Glass = $"{Size}glazing = '6 mm + 12 mm gap + {Laminate}'\nshear_modulus = '0.44 MPa'\naltitude = '600 m'\n";

        SweepRow history = Written.Sweep(Glass + "history = 'lites.csv'", Storm).Single();
        SweepRow constant = Written.Sweep(Glass + "load = '-1.5 kPa'").Single();

        Near.Relative(constant.Probability!.Value, history.Probability, 2e-3);
        Assert.Equal("suction", history.Direction);
    }

    [Theory]
    [InlineData(Laminate, "load = '1 kPa'\ninterlayer_temperature = '60 C'", "outside the table of pvb (20 to 50 C")]
    [InlineData(Laminate, "load = '1 kPa'\nduration = '1 s'", "outside the table of pvb")]
    [InlineData(Double, "load = '1 kPa'\nsupports = 'long-edges'", Remarks.SealedNeedsFourEdges)]
    [InlineData("3 mm + 1 mm gap + 6 mm", "load = '10 kPa'", Remarks.LitesTouch)]
    [InlineData("4 mm + 30 mm gap + 4 mm", "probability = 1e-6\naltitude = '3000 m'", Remarks.ClimateAlone)]
    public void A_glazing_without_an_answer_gets_a_reason_and_the_next_row_goes_on(string glazing, string keys, string reason)
    {
        SweepRow[] rows = Written.Sweep($"{Size}glazing = ['{glazing}', '6 mm']\n{keys}");

        Assert.Contains(reason, rows[0].Status);
        Assert.True(rows[0] is { DeflectionM: null, FirstLiteLoadPa: null } and ({ LoadPa: null } or { Probability: null }));
        Assert.Equal(Row.Ok, rows[1].Status);
    }

    [Theory]
    [InlineData("glazing = '6 mm + 0.76 mm jam + 6 mm'", "study.toml:5: glazing: ", "layer 2")]
    [InlineData("glazing = '6 mm'\nthickness = '5 mm'", "study.toml:1: ", "both thickness and glazing")]
    [InlineData("glazing = '6 mm'\nair_pressure = '2 kPa'", "study.toml:6: ", "absolute")]
    [InlineData(
        "glazing = '6 mm'\nair_pressure = '99 kPa'\naltitude = '1 m'", "study.toml:1: ", "both air_pressure and altitude")]
    [InlineData("glazing = '6 mm'\nsealed_pressure = '60 kPa'\naltitude = '4000 m'", "study.toml:7: ", "place of sealing")]
    [InlineData("cases = 'lites.csv'", "lites.csv:3: glazing: ", "layer 2")]
    public void A_mistake_names_its_place(string keys, string place, string cause)
    {
        string mistake = Assert.Single(
            Written.Mistakes($"[sweep.s]\n{Size}load = '1 kPa'\n{keys}", "glazing,rcss_mpa\n6 mm,0\n6 mm + 12 mm gap,0\n"));

        Assert.StartsWith(place, mistake);
        Assert.Contains(cause, mistake);
    }

    [Fact]
    public void A_laminate_under_a_history_needs_its_modulus() => Assert.Contains(
        "needs shear_modulus",
        Written.Mistakes($"[sweep.s]\n{Size}glazing = '{Laminate}'\nhistory = 'lites.csv'", Storm).Single());

    [Theory]
    [InlineData($"glazing = '{Laminate}'\nshear_modulus = '0.44 Pa'", "check its unit")]
    [InlineData($"glazing = '{Laminate}'\nsupports = 'long-edges'", Remarks.SurfaceOnly)]
    [InlineData("glazing = '4 mm FT + 0.76 mm pvb + 4 mm FT'\nduration = '1 year'", Remarks.AboveTypeFactor)]
    public void A_make_up_gets_the_warnings_of_a_lite(string keys, string warning) =>
        Assert.Contains(warning, Written.Sweep($"{Size}probability = 0.008\n{keys}").Single().Note);

    [Fact]
    public void A_unit_is_not_too_thick_for_its_span_unless_one_of_its_lites_is()
    {
        SweepRow[] rows = Written.Sweep(
            "long = '150 mm'\nshort = '150 mm'\nload = '1 kPa'\n"
            + "glazing = ['10 mm + 12 mm gap + 10 mm', '4 mm + 6 mm gap + 19 mm']");

        Assert.Equal([null, "thickness exceeds a tenth of the span"], rows.Select(row => row.Note));
    }

    [Fact]
    public void The_users_table_is_interpolated_in_logarithms_and_is_part_of_the_key()
    {
        const string Keys = $"{Size}glazing = '{Laminate}'\nload = '1 kPa'\ninterlayer_table = 'lites.csv'\n"
            + "interlayer_temperature = '30 C'\nduration = ['10 s', '101 s']";
        const string Table = "Temp (C),Load duration (s),G (MPa)\n20,1,16\n20,100,1\n40,1,0.5\n40,100,0.125\n";

        SweepRow[] rows = Written.Sweep(Keys, Table);

        Near.Relative(1e6, rows[0].Carried[GlazingKeys.ShearModulus], 1e-12);
        Assert.Contains("outside the table", rows[1].Status);
        Assert.NotEqual(KeyWith(Table), KeyWith(Table.Replace("0.125", "0.25")));

        static string KeyWith(string table) => Written.Study("[sweep.s]\n" + Keys, table).Analyses[0].KeyOf(0);
    }

    [Theory]
    [InlineData("pvb,20,3,2", "temperature and duration of line 2")]
    [InlineData("eva,30,3,2", "interlayer must be pvb or ionoplast")]
    [InlineData("pvb,30,3,", "shear_modulus has no value")]
    [InlineData("pvb,30,0,2", "duration must be above zero")]
    public void A_wrong_entry_of_the_users_table_names_its_line(string entry, string cause)
    {
        string mistake = Written.Mistakes(
            $"[chart.c]\nglazing = '{Laminate}'\ninterlayer_table = 'lites.csv'",
            $"interlayer,temperature_c,duration_s,shear_modulus_mpa\nPVB,20,3,8\n{entry}\n").Single();

        Assert.StartsWith("lites.csv:3: ", mistake);
        Assert.Contains(cause, mistake);
    }

    [Fact]
    public void The_surfaces_of_each_glazing_are_those_of_one_of_its_cases()
    {
        List<Row> rows = Written.Rows(Written.Study(
            $"[sweep.s]\n{Size}load = ['-1 kPa', '-2 kPa', '-3 kPa']\nglazing = ['{Laminate}', '6 mm HS + 12 mm gap + 4 mm']"));

        IGrouping<long, SurfaceRow>[] shown = [.. rows.OfType<SurfaceRow>().GroupBy(surface => surface.Case)];
        Assert.Equal([3, 4], shown.Select(surfaces => surfaces.Key));
        Assert.Equal([24e6, 24e6, 0, 0], shown[1].Select(surface => surface.RcssPa));
        Near.Relative(-2000, shown[1].Sum(surface => surface.LiteLoadPa) / 2, 1e-9);
        foreach (IGrouping<long, SurfaceRow> surfaces in shown)
        {
            SweepRow row = rows.OfType<SweepRow>().Single(each => each.Case == surfaces.Key);
            Near.Relative(1, surfaces.Sum(surface => surface.RiskShare), 1e-9);
            Assert.Equal(row.PeakStressPa, surfaces.Max(surface => surface.PeakStressPa));
            Assert.Equal(row.GoverningSurface, surfaces.MaxBy(surface => surface.RiskShare)!.Surface);
        }
    }
}
