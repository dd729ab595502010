using System.Text;
using CsCheck;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

/// <summary>Damaged studies, and damaged tables read through a study, give a study or a clear error.</summary>
[Long]
public sealed class WholeStudyFuzzTests : IDisposable
{
    private const string Cells =
        "|0|-1|1|2,5|1e308|1e-320|1e999|NaN|-|yes|1/0|1 1/2|5 kPa|5 mm|\"|\"\"|\n|;|\t|=A1|#DIV/0!|e1300|long-edges|t.csv|.|\0|é";

    private readonly ScratchFolder _folder = new();

    [Fact]
    public void A_study_with_other_keys_and_values() => Seeded.Check(Mutants.Studies, study => Judge(study), count: 3000);

    [Fact]
    public void A_study_with_characters_lost_or_changed() => Seeded.Check(
        Gen.Select(Seeded.Pick([.. Mutants.Shipped.Where(study => study.Length < 1200)]), Gen.Int[0, 9999], Gen.Int[0, 9],
            Seeded.Soup("\"|'|[|]|{|}|=|,|.|#|\n|\r|\\|\0|“|\uFEFF|-|9", 2),
            (study, at, lost, put) => study.Remove(at %= study.Length - lost, lost).Insert(at, put)),
        study => Judge(study),
        count: 2000);

    [Theory]
    [InlineData(
        "[sweep.s]\ncases = 'TABLE'\nshort = '1 m'",
        "long_m,nominal_thickness_mm,load_kpa,probability,rcss_mpa,parameters,supports,history\n"
        + "2,6,1,,0,,,\n3,8,,0.008,24,e1300,,")]
    [InlineData(
        "[sweep.s]\nhistory = 'TABLE'\nlong = '2 m'\nshort = '1 m'\nthickness = '6 mm'",
        "time_s,load_kpa,temperature_c,humidity (%)\n0,0,20,50\n5,2,20,50\n5,-1,25,80\n9,0,20,50")]
    [InlineData(
        "[sample.s]\nfile = 'TABLE'\nlong = '2 m'\nshort = '1 m'\n[fit.f]\nsamples = ['s']",
        "specimen,failure_load_kpa,failure_time_s,origin_x_m,origin_y_m,thickness_mm,rcss_mpa,exclude,survived,history\n"
        + "a,5,30,1,0.5,6,30,,,\nb,6,35,,,6,31,,,\nc,7,40,0.2,0.1,6,,,,\nd,8,45,1,1,6,29,,yes,")]
    [InlineData(
        "[sample.s]\nfile = 'TABLE'\nkind = 'holed-beam'\nshear_span = '76 mm'\n[fit.f]\nsamples = ['s']",
        "failure_load_kn,failure_time_s,width_mm,thickness_mm,hole_diameter_mm\n"
        + "11,30,200,12,36\n12,35,200,12,36\n13,9,200,12,36")]
    public void A_table_with_other_cells(string study, string table)
    {
        study = study.Replace("TABLE", _folder.Write("t.csv", table));
        Assert.NotNull(Judge(study));
        string[] cells = table.Replace("\n", "\n,").Split(',');
        Seeded.Check(
            Gen.Select(Gen.Int[0, cells.Length - 1], Seeded.Pick(Cells.Split('|'))).Array[1, 3].Select(changes => string.Join(
                ',',
                cells.Select((cell, i) => Array.Find(changes, change => change.Item1 == i).Item2 is { } other
                    ? other + (cell.EndsWith('\n') ? "\n" : "")
                    : cell)).Replace("\n,", "\n")),
            damaged =>
            {
                _folder.Write("t.csv", damaged);
                Judge(study);
            },
            count: 1000);
    }

    /// <summary>At this length, a parser that recursed or took quadratic time would not come back.</summary>
    [Theory]
    [InlineData("a = ", "[")]
    [InlineData("a = ", "{b=")]
    [InlineData("", "a.")]
    [InlineData("[", "a.")]
    [InlineData("", "\"")]
    [InlineData("", "a\n")]
    [InlineData("", "a=[\n")]
    [InlineData("", "a=1\n")]
    [InlineData("a = ", "9")]
    [InlineData("load_kpa", ",")]
    [InlineData("load_kpa\n", "9")]
    [InlineData("load_kpa\n", "\"\n")]
    [InlineData("load_kpa\n", "x\n")]
    [InlineData("", "lod_kpa,")]
    public void A_megabyte_of_one_thing(string start, string repeated)
    {
        string text = start + new StringBuilder().Insert(0, repeated, 1_000_000 / repeated.Length);

        Assert.Null(Judge(text));
        Assert.Null(Tables.Read(text).Table);
        Assert.False(Quantity.TryParse(text, Dimension.Length, out _, out _));
    }

    public void Dispose() => _folder.Dispose();

    private Study? Judge(string text)
    {
        (Study? study, IReadOnlyList<Problem> problems) = Mutants.Read(text, _folder);
        int lines = 1 + text.Count(letter => letter is '\n' or '\r');
        Assert.Equal(study is null, problems.Count > 0);
        Assert.All(problems, problem =>
        {
            Assert.InRange(problem.Cause.Length, 10, 600);
            Assert.DoesNotMatch(@"Exception|System\.|\p{Cc}", problem.ToString());
            Assert.True(problem.File != "study.toml" || (problem.Line ?? 1) <= lines, problem.ToString());
        });
        Assert.All(study?.Analyses ?? [], analysis => Assert.NotEmpty(analysis.KeyOf(analysis.Units - 1)));
        return study;
    }
}
