using System.Globalization;
using CsCheck;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

public class UserTableTests
{
    [Theory]
    [InlineData("long_mm,load_kpa\n1200,2.5\n900,\n")]
    [InlineData("Load [kPa]\tLONG (mm)\r\n2,5\t1200\r\nn/a\t900")]
    [InlineData("Long, mm;Load, kPa\r1 200;2,5\r900;–\r")]
    [InlineData("sep=;\nlong_mm;load_kpa\n1.200,0;2,500\n900;#N/A")]
    [InlineData("Load tests, series 2\nThickness,6 mm\n# long_mm, load_kpa\n\nlong_mm,load_kpa\n1200,2.5\n# second day\n900,NA")]
    [InlineData("# long_mm,load_kpa\n1200,2.5\n900,-")]
    [InlineData(",,,,\n,long_mm,,load_kpa,\n,1200,,2.5,\n,,,,\n,900,,,\n")]
    [InlineData("long_mm,load_kpa\n1200,2.5,\n900,,\n")]
    [InlineData("\"long_mm\", \"load_kpa\"\n\"1,200\", \"2.5\"\nlong_mm,load_kpa\n\"900\",\"\"")]
    [InlineData("long,load\n1.2 m,2500 Pa\n90cm,-")]
    [InlineData("long,load\n[mm],[kPa]\n1200,2.5\n900,-")]
    [InlineData("note,long_mm,load_kpa\n1/4\" lite,1200,2.5\n1/2\" lite,900,")]
    public void Files_as_people_save_them_read_as_the_clean_one(string text)
    {
        var table = Tables.Read(text).Good();
        Assert.Equal([1.2, 0.9], table.Numbers("long"));
        Assert.Equal([2500, null], table.Numbers("load"));
    }

    [Fact]
    public void Rows_keep_their_lines_text_and_flags()
    {
        var table = Tables.Read("Title\nExclude?,Specimen no.,thickness_in\nY,\"a, \"\"b\"\"\nc\",1/4\n\n,#2,1 1/2\nFALSE,-,.5")
            .Good();
        Assert.Equal(["exclude", "specimen", "thickness"], table.Columns);
        Assert.Equal(2, table.HeaderLine);
        Assert.Equal(
            [(3, "a, \"b\"\nc", true), (6, "#2", false), (7, null, false)],
            Enumerable.Range(0, table.RowCount)
                .Select(row => (table.Line(row), table.Text("specimen", row), table.Flag("exclude", row))));
        Assert.Equal([0.00635, 0.0381, 0.0127], table.Numbers("thickness"));
        Assert.False(table.Has("load"));
        Assert.Null(table.Number("load", 0));
    }

    [Theory]
    [InlineData("", null, "empty")]
    [InlineData("a,b\n1,2", null, "among specimen, exclude, long")]
    [InlineData("\nlong_mm\n\n", 2, "no rows")]
    [InlineData("long,load_pa\n6 mm,1\n7,1\n8,1", 3, "column \"long\": \"7\" has no unit")]
    [InlineData("long_mm,load_pa\n6 kPa,1", 2, "is a pressure")]
    [InlineData("long_mm,load_pa\nNaN,1", 2, "not a number")]
    [InlineData("long_mm,load_pa\n3/4,1", 2, "fraction or a date")]
    [InlineData("long_mm,exclude\n1,maybe", 2, "neither yes nor no")]
    [InlineData("long_mm,load_pa\n1,\"1,234\"", 2, "column \"load_pa\": \"1,234\" is ambiguous; write 1234")]
    [InlineData("long_mm;load_pa\n1;1,234", 2, "ambiguous")]
    [InlineData("long_mm;load_pa\n1;1.234", 2, "ambiguous")]
    [InlineData("long_mm;load_pa\n1;1.234\n1,5;2", 2, "ambiguous")]
    [InlineData("long_mm;load_pa\n0.5;1,234\n1,5;2", 2, "ambiguous")]
    [InlineData("long_mm,load_pa\n1,2\n1,2,5", 3, "has 3 cells")]
    [InlineData("long_mm,load_pa,\n1,2,\n1,2,5", 3, "has 3 cells")]
    [InlineData("long_mm,load_pa,rcss_mpa\n1,2,\n1,5,2,", 3, "decimal comma")]
    [InlineData("long_mm,load_pa,rcss_mpa\n1,2,\n70,5,2,", 3, "has 4 cells")]
    [InlineData("long_mm,load_pa\n1,2\n3", 3, "cut short")]
    [InlineData("long_mm,note\n1,\"open\n2,x\n", 2, "quote")]
    [InlineData("long_mm,note\n1,\"open\n2,\"x\"\n", 2, "quote")]
    [InlineData("long_mm,load_pa,note\n1,2,\"\n3,4,\"\n", 2, "quote")]
    [InlineData("1,2\nlong_mm,load_pa\n3,4", 1, "header is below")]
    public void A_mistake_names_its_line(string text, int? line, string cause)
    {
        var read = Tables.Read(text);
        Assert.Contains(read.Problems.All,
            problem => problem.Line == line && problem.Cause.Contains(cause, StringComparison.Ordinal));
        Assert.All(read.Problems.All, problem => Assert.True(problem.Line == line || cause == "quote"));
    }

    [Fact]
    public void A_guess_at_the_code_page_or_the_thousands_is_a_warning()
    {
        Assert.Contains("Windows-1252; if \"é\"", Assert.Single(Tables.Read([.. "specimen\n"u8, 0xE9]).Problems.Warnings));
        Assert.Contains("thousands", Assert.Single(Tables.Read("load_pa\n\"1,234\"\n0.5").Problems.Warnings));
    }

    [Fact]
    public void A_second_reading_of_a_bad_file_fails_too()
    {
        var problems = Tables.Read("long_mm\nx").Problems;
        Assert.Null(UserTable.Read("t", "long_mm\nx"u8.ToArray(), new(Tables.Columns), problems));
    }

    [Fact]
    public void Numbers_in_any_convention_are_read_rightly_or_called_ambiguous()
    {
        var number = Gen.Select(Gen.Int[-3_000_000, 3_000_000], Gen.Int[0, 4],
            (digits, places) => digits / (decimal)Math.Pow(10, places));
        Seeded.Check(Gen.Select(number.Array[1, 4], Gen.Char[",;\t"], Gen.Bool, Gen.Bool), drawn =>
        {
            var (values, separator, commas, grouped) = drawn;
            var culture = new NumberFormatInfo
            {
                NumberDecimalSeparator = commas ? "," : ".",
                NumberGroupSeparator = commas ? "." : ",",
            };
            var cells = Array.ConvertAll(values, value => value.ToString(grouped ? "#,0.0###" : "0.####", culture));
            var rows = string.Concat(cells.Select(cell => $"a{separator}\"{cell}\"\n"));
            var read = Tables.Read($"specimen{separator}load_pa\n{rows}");
            Assert.All(read.Problems.All, problem => Assert.Contains("ambiguous", problem.Cause));
            if (read.Table is not null || values.Any(value => value.Scale is 1 or 2 or 4))
            {
                Assert.Equal(values.Select(value => (double?)value), read.Good().Numbers("load"));
            }
        });
    }

    [Fact]
    public void Any_text_gives_finite_numbers_or_a_problem() =>
        Seeded.Check(
            Seeded.Soup("load_pa,long_in\n|load;exclude\n|1,2\n|1|234|.|,|;|\t|\n|\r|\"|-|/| |#|e999|kPa|yes|sep=", 14), text =>
            Assert.All(Tables.Read(text).Table?.Numbers("load") ?? [], load => Assert.True(double.IsFinite(load ?? 0))));

    [Fact]
    public void Random_bytes_are_a_problem() =>
        Seeded.Check(Gen.Byte.Array[0, 60], bytes => Assert.Single(Tables.Read(bytes).Problems.All));
}
