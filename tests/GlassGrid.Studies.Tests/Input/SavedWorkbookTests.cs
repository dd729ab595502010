using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

/// <summary>One workbook as LibreOffice saves it in each format, with a sheet for each way of putting rows aside.</summary>
public class SavedWorkbookTests
{
    public static TheoryData<string> Formats => ["xlsx", "ods", "xls"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Hidden_and_filtered_rows_are_a_problem(string format) =>
        Read(format, "Hidden rows").Fails(3, "hidden or filtered rows, on lines 3, 5;");

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_hidden_column_is_read_with_a_warning(string format)
    {
        var read = Read(format, "Hidden column");
        Assert.Equal([69], read.Good().Numbers("rcss"));
        Assert.Contains("\"rcss_pa\" is hidden", Assert.Single(read.Problems.Warnings));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_hidden_sheet_is_read_only_by_name(string format)
    {
        Assert.DoesNotContain("Old", Assert.Single(Read(format, null).Problems.All).Cause);
        Assert.Equal([9], Read(format, "Old").Good().Numbers("load"));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Merged_titles_a_calculated_zero_and_rows_of_formulas_are_understood(string format)
    {
        var read = Read(format, "Statistics");
        Assert.Equal([225, 217, 216, 330], read.Good().Numbers("failure_load"));
        Assert.Equal([0, 0, 0, 0], read.Good().Numbers("rcss"));
        Assert.Contains(read.Problems.Warnings, warning => warning.Contains("left out lines 7-8"));
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("ods")]
    public void A_row_that_is_struck_through_is_left_out_and_a_cell_is_a_problem(string format)
    {
        var read = Read(format, "Struck row");
        Assert.Equal([1, 3], read.Good().Numbers("load"));
        Assert.Equal(["t: left out line 3, which is struck out"], read.Problems.Warnings);
        Read(format, "Struck cell").Fails(2, "struck through");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Dates_and_times_keep_their_milliseconds(string format)
    {
        var table = Read(format, "Times").Good();
        Assert.Equal(
            ["2024-03-05T14:02:10.500", "2024-03-06T00:00:00.000", "2024-03-05", "14:02:10.250", "0:01:04.000", "26:00:01.000"],
            Enumerable.Range(0, table.RowCount).Select(row => table.Text("specimen", row)));
    }

    private static (UserTable? Table, Problems Problems) Read(string format, string? sheet)
    {
        var problems = new Problems();
        var bytes = File.ReadAllBytes(Repository.PathOf($"tests/data/workbooks/layouts.{format}"));
        return (UserTable.Read("t", bytes, new(Tables.Columns) { Sheet = sheet }, problems), problems);
    }
}
