using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using CsCheck;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Input;

public class WorkbookTests
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string AwaitsCalculation = "<calcPr fullCalcOnLoad='1'/>";

    [Fact]
    public void The_sheet_that_serves_is_read_and_the_others_are_named()
    {
        var read = Tables.Read(Build(
            Sheet(Row(1, Text("Read me"))),
            Sheet(Row(1, Text("Series 2")), Row(3, Text("Specimen"), Text("Load (kPa)"), Text("exclude")),
                Row(4, Number("7"), Number("1.234"), "<c t='b'><v>1</v></c>"), Row(6, Text("b"), Text("2,5")),
                Row(7, Text("c"), "<c t='e'><v>#N/A</v></c>")),
            Sheet(),
            Sheet(Row(1, Text("load_pa")), Row(2, Number("1")))));
        var table = read.Good();
        Assert.Equal([1234, 2500, null], table.Numbers("load"));
        Assert.Equal((3, 6, "7"), (table.HeaderLine, table.Line(1), table.Text("specimen", 0)));
        Assert.True(table.Flag("exclude", 0));
        Assert.Equal(["t: read the sheet \"S2\", and ignored \"S1\", \"S4\""], read.Problems.Warnings);
    }

    [Theory]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "formula's error")]
    [InlineData("<c s='1'><v>45295</v></c>", "\"2024-01-04\" is a date")]
    [InlineData("<c s='2'><v>0.5</v></c>", "percentage")]
    public void A_cell_that_only_looks_like_a_number_is_a_problem(string cell, string cause) =>
        Tables.Read(Build(Sheet(Row(1, Text("specimen"), Text("long_in")), Row(2, Text("a"), cell)))).Fails(2, cause);

    [Fact]
    public void A_formula_needs_its_saved_result()
    {
        Assert.Equal([2], Tables.Read(With("<c><f>1+1</f><v>2</v></c>")).Good().Numbers("load"));
        Assert.Equal([0], Tables.Read(With("<c><f>1-1</f><v>0</v></c>")).Good().Numbers("load"));
        Tables.Read(With("<c><f>10000*0.0069</f><v>0</v></c>")).Fails(2, "\"=10000*0.0069\" was never calculated");
        Assert.Equal([null], Tables.Read(With("<c t='str'><f>T(1)</f><v></v></c>")).Good().Numbers("load"));
        Tables.Read(With("<c r='B2'><f>1+1</f><v/></c>")).Fails(2, "never calculated");
        Tables.Read(With("<c t='e'><v>#SPILL!</v></c>")).Fails(2, "#SPILL!");

        static byte[] With(string cell) => Build(Sheet(Row(1, Text("specimen"), Text("load_pa")), Row(2, Text("a"), cell)));
    }

    [Theory]
    [InlineData("<calcPr calcId='1'/>", "SIN(A2)", "<v>0</v>", true)]
    [InlineData(AwaitsCalculation, "SIN(A2)", "<v>0</v>", false)]
    [InlineData(AwaitsCalculation, "SIN(A2)", "<v>7</v>", true)]
    [InlineData(AwaitsCalculation, "A2-5", "<v>0</v>", true)]
    [InlineData("<calcPr calcId='1'/>", "$A2*2", "<v>0</v>", false)]
    public void A_stored_zero_is_read_only_if_it_was_calculated(string settings, string formula, string otherResult, bool isRead)
    {
        var read = Tables.Read(BuildWith(settings, Sheet(
            Row(1, Text("long_mm"), Text("rcss_pa"), Text("other")),
            Row(2, Number("5"), $"<c><f>{formula}</f><v>0</v></c>", $"<c><f>NOW()</f>{otherResult}</c>"))));
        if (isRead)
        {
            Assert.Equal([0], read.Good().Numbers("rcss"));
        }
        else
        {
            read.Fails(2, "never calculated");
        }
    }

    [Fact]
    public void A_last_row_of_formulas_without_results_is_not_lost() =>
        Tables.Read(Build(Sheet(Row(1, Text("load_pa")), Row(2, Number("1")), Row(3, "<c><f>A2*2</f></c>"))))
            .Fails(3, "never calculated");

    [Theory]
    [InlineData("AVERAGE(A2:A3)", true)]
    [InlineData("ROUND(_xlfn.STDEV.S($A$2:$A$3),1)", true)]
    [InlineData("SUBTOTAL(101,Tests[load_pa])", true)]
    [InlineData("AVERAGE(C4:F4)", false)]
    [InlineData("MAX(Log!A2:A3)", false)]
    [InlineData("MAX(A$2:A3)+100", false)]
    public void A_formula_over_its_own_column_is_no_data(string formula, bool isLeftOut)
    {
        var read = Tables.Read(Build(Sheet(
            Row(1, Text("load_pa")), Row(2, Number("10")), Row(3, Number("14")), Row(4, $"<c><f>{formula}</f><v>31</v></c>"))));
        Assert.Equal(isLeftOut ? 2 : 3, read.Good().RowCount);
        Assert.Equal(isLeftOut, read.Problems.Warnings.Any(warning => warning.Contains("left out line 4")));
    }

    [Fact]
    public void Of_two_sheets_that_could_serve_the_study_names_one()
    {
        var bytes = Build(Loads("1"), Sheet(Row(1, Text("specimen"), Text("load_pa"))), Loads("3"));
        Tables.Read(bytes).Fails(null, "\"S1\", \"S3\" could each serve; name one in the study with the key sheet");
        Assert.Equal([3], ReadSheet("s3").Good().Numbers("load"));
        Assert.Empty(ReadSheet("S3").Problems.Warnings);
        ReadSheet("S9").Fails(null, "no sheet \"S9\"; it has \"S1\", \"S2\", \"S3\"");

        static string Loads(string load) => Sheet(Row(1, Text("specimen"), Text("load_pa")), Row(2, Text("a"), Number(load)));

        (UserTable? Table, Problems Problems) ReadSheet(string name)
        {
            var problems = new Problems();
            return (UserTable.Read("t", bytes, new(Tables.Columns) { Sheet = name }, problems), problems);
        }
    }

    [Fact]
    public void A_sheet_without_loads_is_no_rival()
    {
        var bytes = Build(
            Sheet(Row(1, Text("time_s"), Text("temperature_c"), Text("humidity (%)")), Row(2, Number("1"), Number("20"))),
            Sheet(Row(1, Text("time_s"), Text("load_pa")), Row(2, Number("1"), Number("7"))));
        var table = UserTable.Read("t", bytes, new(HistoryFile.Columns(Dimension.Pressure)), new Problems());
        Assert.Equal([7], table!.Numbers("load"));
    }

    [Fact]
    public void A_percentage_is_read_as_it_is_shown()
    {
        var sheet = Sheet(Row(1, Text("humidity (%)")), Row(2, "<c s='2'><v>0.5</v></c>"), Row(3, Number("50")));
        Assert.Equal([0.5, 0.5], Tables.Read(Build(sheet)).Good().Numbers("humidity"));
    }

    [Fact]
    public void A_cell_merged_down_a_column_serves_each_of_its_rows()
    {
        var sheet =
            Sheet(Row(1, Text("specimen"), Text("rcss_pa")), Row(2, Text("a"), Number("5")),
            Row(3, Text("b")), Row(4, Text("c")));
        var table = Tables.Read(Build(sheet + "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>")).Good();
        Assert.Equal([5, 5, null], table.Numbers("rcss"));
    }

    [Fact]
    public void A_workbook_that_is_empty_cut_short_or_vast_is_refused()
    {
        var bytes = Build(Sheet());
        Tables.Read(bytes).Fails(null, "empty");
        Tables.Read(bytes[..^30]).Fails(null, "damaged");
        Tables.Read(Build(Sheet(Row(1_000_000, "<c r='XFD1000000'><v>1</v></c>")))).Fails(null, "spans more than");

        const int UnpackedSizeField = 24;
        var firstEntry = bytes.AsSpan().IndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(firstEntry + UnpackedSizeField), 1 << 30);
        Tables.Read(bytes).Fails(null, "unpacks to more than");
    }

    [Fact]
    public void A_damaged_workbook_gives_a_table_or_a_problem()
    {
        var whole = Build(Sheet(Row(1, Text("load_pa")), Row(2, Number("1234")), Row(3, Number("5678"))));
        Seeded.Check(Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte), damage =>
        {
            byte[] bytes = [.. whole];
            bytes[damage.Item1] = damage.Item2;
            var (table, problems) = Tables.Read(bytes);
            Assert.True(table?.RowCount > 0 || problems.All.Count > 0);
        });
    }

    [Long]
    [Fact]
    public void Any_cells_of_a_sound_archive_give_finite_values_or_a_problem()
    {
        var cell = Gen.Select(
            Seeded.Pick("", "", " r='A2'", " r='B9'", " r='XFD3'", " r='A0'", " r='ZZZZZZZ1'", " r='?'"),
            Seeded.Pick("", "", " t='s'", " t='b'", " t='e'", " t='d'", " t='str'", " s='1'", " s='2'", " s='99'"),
            Seeded.Pick("", "1", "2.5", "-1", "1e999", "NaN", "INF", "3 kPa", "#REF!", "99999999999", "2024-01-01"),
            (place, type, value) => $"<c{place}{type}><v>{value}</v></c>");
        var row = Gen.Select(Seeded.Pick("2", "2", "3", "1", "0", "-1", "50", "2147483647"), cell.Array[0, 2], (number, cells) =>
            $"<row r='{number}'>{string.Concat(cells)}</row>");
        var merges = Seeded.Pick("A2:A3", "A3:A2", "A1:B1", "A1:XFD1048576", "x");
        Seeded.Check(
            Gen.Select(row.Array[1, 2], merges, (rows, range) => Sheet([Row(1, Text("load_pa"), Text("exclude")), .. rows])
                + $"<mergeCells><mergeCell ref='{range}'/></mergeCells>"),
            sheet => Assert.All(
                Tables.Read(Build(sheet)).Table?.Numbers("load") ?? [], load => Assert.True(double.IsFinite(load ?? 0))),
            count: 1000);
    }

    private static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    private static string Number(string digits) => $"<c><v>{digits}</v></c>";

    private static string Row(int number, params string[] cells) => $"<row r='{number}'>{string.Concat(cells)}</row>";

    private static string Sheet(params string[] rows) => $"<sheetData>{string.Concat(rows)}</sheetData>";

    /// <summary>A workbook with the sheets S1, S2 and so on, in which style 1 is a date and style 2 a percentage.</summary>
    private static byte[] Build(params string[] sheets) => BuildWith("", sheets);

    private static byte[] BuildWith(string settings, params string[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var names = Each(n => $"<sheet name='S{n}' sheetId='{n}' r:id='r{n}'/>");
            var links = Each(n => $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>")
                + $"<Relationship Id='styles' Type='{Relations}/styles' Target='styles.xml'/>";
            var package = "xmlns='http://schemas.openxmlformats.org/package/2006/relationships'";
            Add("_rels/.rels", $"<Relationships {package}><Relationship Id='r' Type='{Relations}/officeDocument' "
                + "Target='xl/workbook.xml'/></Relationships>");
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>{names}</sheets>{settings}</workbook>");
            Add("xl/_rels/workbook.xml.rels", $"<Relationships {package}>{links}</Relationships>");
            Add("xl/styles.xml", $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='9'/>"
                + "</cellXfs></styleSheet>");
            for (var i = 0; i < sheets.Length; i++)
            {
                Add($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet {Main}>{sheets[i]}</worksheet>");
            }

            void Add(string path, string xml)
            {
                using var part = zip.CreateEntry(path, CompressionLevel.NoCompression).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();

        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
    }
}
