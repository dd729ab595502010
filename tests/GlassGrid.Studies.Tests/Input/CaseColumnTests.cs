using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tests.Analyses;
using static GlassGrid.Studies.Tests.Input.UsersFiles;

namespace GlassGrid.Studies.Tests.Input;

public class CaseColumnTests
{
    private const string Cases = "cases = 'lites.csv'\n";
    private const string Lite = "long = '1.6 m'\nshort = '1 m'\nnominal_thickness = '6 mm'\n";

    [Fact]
    public void Sizes_from_a_drawing_give_the_clean_rows() =>
        Assert.Equal(Written.Sweep(Cases, Stored("clean-feet.csv")), Written.Sweep(Cases, Stored("feet-inches.csv")));

    [Theory]
    [InlineData("Height (mm),Width (mm),Nominal thk (mm),Wind pressure (Pa)", "")]
    [InlineData(
        "u,v,nominal_thickness_mm,load_pa",
        "columns = { long.title = 'u', long.unit = 'mm', short = { title = 'v', unit = 'mm' } }")]
    public void A_schedules_titles_give_the_clean_rows(string header, string keys) => Assert.Equal(
        Written.Sweep(Cases, Stored("clean-cases.csv")),
        Written.Sweep(Cases + keys, $"{header}\n1600,1000,6,2100\n2400,1200,6,1750"));

    [Theory]
    [InlineData("thousands-point.csv", "write 2100 for thousands")]
    [InlineData("slash-pair.csv", "a pair of values")]
    public void A_value_that_reads_two_ways_is_refused(string file, string cause) =>
        Assert.Contains(cause, Written.Mistakes($"[sweep.s]\n{Cases}", Stored(file))[0], StringComparison.Ordinal);

    [Theory]
    [InlineData(Lite + Cases, "load_pa,probability\n2.100,\n,0.008", "write 2100 for thousands")]
    [InlineData(Lite + Cases, "Pressure (psf),Suction (psf)\n50,60", "could both give load")]
    [InlineData(Lite + Cases, "load_psf,Glass thickness (mm)\n50,6", "could give thickness or nominal_thickness")]
    [InlineData(Lite + Cases, "load_psf,Heat treatment\n50,FT", "looks like a residual compressive surface stress")]
    [InlineData(Lite + "load = '2 kPa'\nsheet = 'A'", "", "none is named beside it")]
    public void Nothing_is_guessed(string keys, string table, string cause) =>
        Assert.Contains(cause, Assert.Single(Written.Mistakes($"[sweep.s]\n{keys}", table)), StringComparison.Ordinal);

    /// <summary>A study file always writes decimals with a point, so there the value has one meaning.</summary>
    [Fact]
    public void A_point_that_may_mean_thousands_gets_a_warning_in_a_study() => Assert.Contains(
        "for thousands, write \"2105 Pa\"",
        Assert.Single(Written.Study($"[sweep.s]\n{Lite}load = '2.105 Pa'", "").Warnings),
        StringComparison.Ordinal);

    [Fact]
    public void Two_analyses_may_read_two_histories_from_one_file()
    {
        string Sweep(string tap) => $"[sweep.{tap}]\n{Lite}history = 'lites.csv'\ncolumns = {{ load = '{tap}' }}\n";
        Study study = Written.Study(Sweep("north") + Sweep("south"), "time_s,north (kPa),south (kPa)\n0,1,2\n3,1,2");

        Assert.Equal([1000, 2000], Written.Rows(study).OfType<SweepRow>().Select(row => row.LoadPa));
        Assert.NotEqual(study.Analyses[0].KeyOf(0), study.Analyses[1].KeyOf(0));
    }

    [Fact]
    public void The_sheet_that_a_study_names_is_the_one_asked_for()
    {
        string workbook = Repository.PathOf("tests/data/inputs/cover-sheet.xlsx");
        foreach (string keys in (string[])["cases = '{0}'\nsheet = 'Storm'", "history = '{0}'\nsheet.history = 'Storm'"])
        {
            string study = $"[sweep.s]\n{Lite}{keys.Replace("{0}", workbook, StringComparison.Ordinal)}";
            Assert.Contains("has no sheet \"Storm\"", Assert.Single(Written.Mistakes(study)), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Two_dots_lead_from_where_a_link_points()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows strikes out the name before two dots.");
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("project/studies"));
        Directory.CreateSymbolicLink(folder.PathOf("link"), "project/studies");
        folder.Write("project/studies/study.toml", $"[sweep.s]\n{Lite}cases = '../lites.csv'");
        folder.Write("project/lites.csv", "load_pa\n2000");
        folder.Write("lites.csv", "load_pa\n1000");

        foreach (string path in (string[])["link/study.toml", "link/../studies/study.toml"])
        {
            Study study = StudyReader.Read(Path.Combine(folder.PathOf(""), path), new Problems())!;
            Assert.Equal(2000, Written.Rows(study).OfType<SweepRow>().Single().LoadPa);
        }
    }
}
