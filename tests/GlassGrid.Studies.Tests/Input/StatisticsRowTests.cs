using System.Globalization;
using System.Text;
using CsCheck;
using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

public class StatisticsRowTests
{
    private const string Header = "specimen,load_psf,time_s\n";
    private const string First = "1,225,64\n2,217,50\n3,216,40\n4,330,62\n";
    private const string Second = "5,189,37\n6,170,35\n7,233,51\n8,269,60\n";
    private const string Named = Header + First + Second;
    private const string Unnamed = "load_psf,time_s\n225,64\n217,50\n216,40\n330,62\n189,37\n170,35\n233,51\n269,60\n";

    // Of the eight: sums 1849 and 399, means 231.125 and 49.875, deviations 49.56 and 11.56 (46.36 and 10.81 over n).
    [Theory]
    [InlineData(Named + ",231.1,49.9")]
    [InlineData(Named + "\n,231,50")]
    [InlineData(Named + "平均,231.13,49.88\n標準偏差,49.6,11.6")]
    [InlineData(Named + "σ,46.36,10.81")]
    [InlineData(Named + "Variationskoeffizient,0.214,0.232")]
    [InlineData(Named + "V,21.4%,23.2%")]
    [InlineData(Named + "\nWyniki,,\nNajmniej,170,35\nNajwięcej,330,64\nŚrodek,221,50.5\nRazem,1849,399\nn,8,8")]
    [InlineData(Named + "Mean,231.1,")]
    [InlineData(Header + "Keskiarvo,231.1,49.9\nHajonta,49.6,11.6\n" + First + Second)]
    [InlineData(Header + First + "Gem. A,247,54\n" + Second + "Gem. B,215.25,45.75\nAlle,231.1,49.9")]
    [InlineData(Unnamed + "\n231.125,49.875\n49.56,11.56")]
    public void Statistics_that_stand_apart_are_left_out_with_a_warning(string text)
    {
        var read = Tables.Read(text);
        Assert.Equal(8, read.Good().RowCount);
        Assert.Contains("as statistics of the other rows", Assert.Single(read.Problems.Warnings));
    }

    [Theory]
    [InlineData(Unnamed + "231.1,49.9", 10)]
    [InlineData(Unnamed + "231,50\n50,12", 10)]
    [InlineData(Unnamed + "1849,399", 10)]
    [InlineData(Named + "Mean,240,52", 10)]
    [InlineData(Header + "1,225,64\n2,217,50\nMittelwert,221,57", 4)]
    [InlineData(Named + "Kennwert,151.7,31", 10)]
    [InlineData(Named + "36,1849,399", 10)]
    [InlineData(Named + "\n,240,52", 11)]
    [InlineData(Named + "Gem.,231.1,49.9\n5 % fractile,151,31", 11)]
    [InlineData("load_psf\n225\n217\n216\n330\n189\n170\n233\n269\n231.1", 10)]
    [InlineData("load_psf,time_s\n231.1,49.9\n225,64\n217,50\n216,40\n330,62\n189,37\n170,35\n233,51\n269,60", 2)]
    public void A_row_that_may_be_a_statistic_is_a_problem(string text, int line)
    {
        var problem = Tables.Read(text).Problems.All[0];
        Assert.Equal(line, problem.Line);
        Assert.Contains("if it is data", problem.Cause);
    }

    [Theory]
    [InlineData(Named + "9,231.1,49.9", 9)]
    [InlineData(Named + "9,330,64", 9)]
    [InlineData(Named + "\n9,221,50.5", 9)]
    [InlineData(Named + "8b,170,35", 9)]
    [InlineData(Named + "spare,201,44", 9)]
    [InlineData("name,long_mm,load_kpa\nL1,1000,1\nL2,1000,3\nL3,2000,1\ncorner,2000,1", 4)]
    [InlineData(Unnamed + "330,62", 9)]
    [InlineData("long_mm,load_kpa\n1000,1\n2000,2\n3000,3\n4000,4\n5000,5", 5)]
    [InlineData("long_mm,load_kpa\n1000,1\n2000,2\n3000,3\n6000,6", 4)]
    [InlineData("long_mm,load_kpa\n1000,1\n1000,2\n2000,1\n2000,2\n\n1500,1.5", 5)]
    [InlineData("long_mm,load_kpa\n1000,1\n1000,2\n2000,1\n2000,2", 4)]
    [InlineData("time_s,load_kpa\n0,0\n0,2.137\n31.27,2.411\n60.113,2.913\n60.113,0", 5)]
    public void Data_that_happen_to_equal_a_statistic_are_read(string text, int rows) =>
        Assert.Equal(rows, Tables.Read(text).Good().RowCount);

    [Theory]
    [InlineData("225,64\n170,35\n170,50\n233,51\n\n170,35", 7, "minimum")]
    [InlineData("225,64\n170,35\n170,50\n233,22\n170,22", 6, "minimum")]
    [InlineData("225,64\n170,35\n217,50\n233,51\n330,62\n170,35\n235.0,52.4", 8, "mean")]
    public void Ties_with_specimens_that_have_no_names_do_not_hide_statistics(string rows, int line, string cause)
    {
        var problems = new Problems();
        var bytes = Encoding.UTF8.GetBytes($"failure_load_psf,failure_time_s\n{rows}");
        (UserTable.Read("t", bytes, new(SpecimenTable.Columns(new PlateKind())), problems), problems).Fails(line, cause);
    }

    [Fact]
    public void Measured_rows_are_never_left_out_and_seldom_refused()
    {
        var refused = 0;
        Seeded.Check(Specimens, rows =>
        {
            var table = Tables.Read("load_psf,time_s\n" + string.Concat(rows.Select(row => $"{row.Load},{row.Time}\n"))).Table;
            Interlocked.Add(ref refused, table is null ? 1 : 0);
            Assert.Equal(rows.Length, table?.RowCount ?? rows.Length);
        }, count: 500);
        Assert.InRange(refused, 0, 2);
    }

    [Fact]
    public void A_mean_under_any_label_never_counts() =>
        Seeded.Check(Gen.Select(Specimens, Seeded.Pick("", "x̄", "Ø", "среднее", "M 1-20"), Gen.Int[0, 3]), drawn =>
        {
            var (rows, label, places) = drawn;
            var data = string.Concat(rows.Select((row, i) => $"{i + 1},{row.Load},{row.Time}\n"));
            var means = new[] { rows.Average(row => row.Load), rows.Average(row => row.Time) }
                .Select(mean => mean.ToString($"F{places}", CultureInfo.InvariantCulture));
            var table = Tables.Read($"{Header}{data}{label},{string.Join(',', means)}").Table;
            Assert.Equal(rows.Length, table?.RowCount ?? rows.Length);
        }, count: 300);

    private static Gen<(int Load, int Time)[]> Specimens =>
        Gen.Select(Gen.Int[100, 400], Gen.Int[20, 90]).Array[5, 40];
}
