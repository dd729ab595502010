using System.Text;
using ExcelDataReader;
using GlassGrid.Reports.Workbooks;
using GlassGrid.Studies.Results;
using static GlassGrid.Reports.Tests.SampleChecks;

namespace GlassGrid.Reports.Tests;

/// <summary>The workbook is read back by a library other than the one that writes it.</summary>
public sealed class WorkbookTests : IDisposable
{
    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Theory]
    [InlineData("Si", "Width (mm)", 1219.2, "Pressure (kPa)", 2)]
    [InlineData("Us", "Width (in)", 48, "Pressure (psf)", 41.7709)]
    [InlineData("Both", "Width (in)", 48, "Pressure (kPa)", 2)]
    public async Task Numbers_are_numbers_in_the_units_of_the_study(
        string units, string side, double width, string load, double pressure)
    {
        _results.Units = Enum.Parse<UnitSystem>(units);
        _results.AddCheck("c", Window("A", 1.25), Unjudged("B"));
        var rows = (await ReadBackAsync())["c"];

        Assert.Equal(width, rows[0][side]);
        Assert.Equal(pressure, (double)rows[0][load]!, 1e-4);
        Assert.Equal([1.25, null], rows.Select(row => row["Utilisation"]));
        Assert.Equal(["fail", "no result"], rows.Select(row => row["Verdict"]));
    }

    [Fact]
    public async Task Users_text_comes_back_as_it_went_in()
    {
        string[] texts =
            ["001", "=A1", "1e5", "3-4", " padded ", "a\u0001b\u001B", "two\r\nlines", "_x0041_", "<&>\"", "窓🪟", "TRUE"];
        _results.AddCheck("c", texts.Select(text => Window(text, 0.5) with { Others = [new("=Floor", text)] }));
        var rows = (await ReadBackAsync())["c"];

        Assert.Equal(texts, rows.Select(row => row["Mark"]));
        Assert.Equal(texts, rows.Select(row => row["=Floor"]));
    }

    [Fact]
    public async Task Text_too_long_for_a_cell_says_that_it_is_cut()
    {
        _results.AddCheck("c", Window(new string('a', 32_767), 0.5), Window(new string('b', 32_768), 0.5));
        string[] marks = [.. (await ReadBackAsync())["c"].Select(row => (string)row["Mark"]!)];

        Assert.All(marks, mark => Assert.Equal(32_767, mark.Length));
        Assert.DoesNotContain("cut off", marks[0]);
        Assert.Contains("cut off", marks[1]);
    }

    [Fact]
    public async Task Each_check_has_a_worksheet_whatever_its_name()
    {
        string lengthy = new('n', 40);
        foreach (string name in new[] { "a/b", "A:B", "about", lengthy, lengthy + "2" })
        {
            _results.AddCheck(name, Window("A", 0.5));
        }

        Assert.Equal(
            ["a_b", "A_B (2)", "about (2)", lengthy[..31], lengthy[..27] + " (2)", "About"], (await ReadBackAsync()).Keys);
    }

    /// <summary>By worksheet, the cells of each row under their titles.</summary>
    private async Task<OrderedDictionary<string, List<Dictionary<string, object?>>>> ReadBackAsync()
    {
        await _results.ReportAsync();
        await CheckWorkbook.WriteAsync(_results.Root, _results.Manifest(), TestContext.Current.CancellationToken);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader =
            ExcelReaderFactory.CreateOpenXmlReader(File.OpenRead(_results.PathOf(CheckWorkbook.FileName)));
        OrderedDictionary<string, List<Dictionary<string, object?>>> sheets = [];
        do
        {
            reader.Read();
            string[] titles = [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)];
            sheets[reader.Name] = [];
            while (reader.Read())
            {
                sheets[reader.Name]
                    .Add(titles.Index().ToDictionary(title => title.Item, object? (title) => reader.GetValue(title.Index)));
            }
        }
        while (reader.NextResult());
        return sheets;
    }
}
