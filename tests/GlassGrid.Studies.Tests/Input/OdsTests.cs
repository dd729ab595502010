using System.IO.Compression;
using System.Text;
using CsCheck;

namespace GlassGrid.Studies.Tests.Input;

public class OdsTests
{
    private const string Padding = "<t:table-cell t:number-columns-repeated='16000'/>";
    private static readonly string Header = Row(Text("long_mm"), Text("load_pa"), Padding);

    [Fact]
    public void Repeated_cells_and_rows_are_expanded_and_padding_is_not()
    {
        var table = Tables.Read(Build(
            Header,
            Rows(2, Number("5", "t:number-columns-repeated='2'"), Padding),
            Rows(500_000, Padding),
            Row("<t:table-cell/>", Number("7")),
            Rows(548_000, Padding))).Good();
        Assert.Equal([0.005, 0.005, null], table.Numbers("long"));
        Assert.Equal([5, 5, 7], table.Numbers("load"));
        Assert.Equal([2, 3, 500_004], Enumerable.Range(0, 3).Select(table.Line));
    }

    [Fact]
    public void The_stored_value_is_read_and_not_its_text_or_its_comment()
    {
        var table = Tables.Read(Build(
            Row(Text("load<x:s/><x:span>(Pa)</x:span>"), Text("humidity (%)"), Text("exclude"), Text("specimen")),
            Row("<t:table-cell o:value-type='float' o:value='1234.5'><x:p>1.235</x:p></t:table-cell>",
                "<t:table-cell o:value-type='percentage' o:value='0.5'><x:p>50 %</x:p></t:table-cell>",
                "<t:table-cell o:value-type='boolean' o:boolean-value='true'><x:p>WAHR</x:p></t:table-cell>",
                "<t:table-cell><o:annotation><x:p>chipped</x:p></o:annotation><x:p>a</x:p></t:table-cell>"))).Good();
        Assert.Equal([1234.5], table.Numbers("load"));
        Assert.Equal([0.5], table.Numbers("humidity"));
        Assert.True(table.Flag("exclude", 0));
        Assert.Equal("a", table.Text("specimen", 0));
    }

    [Fact]
    public void A_covered_cell_has_the_value_that_covers_it()
    {
        var table = Tables.Read(Build(
            Header,
            Row(Number("5", "t:number-rows-spanned='2'"), Number("1")),
            Row("<t:covered-table-cell o:value-type='float' o:value='99'/>", Number("2")))).Good();
        Assert.Equal([0.005, 0.005], table.Numbers("long"));
        Assert.Equal([1, 2], table.Numbers("load"));
    }

    [Theory]
    [InlineData("t:formula='of:=[.A2]*2'")]
    [InlineData("t:formula='of:=[.A2]*2' o:value-type='float' o:value='0'")]
    [InlineData("t:formula='of:=SQRT([.A2])' o:value-type='float' o:value='0'")]
    public void A_formula_that_was_never_calculated_is_a_problem(string attributes) =>
        Tables.Read(Build(Header, Row(Number("5"), $"<t:table-cell {attributes}/>"))).Fails(2, "never calculated");

    [Theory]
    [InlineData(1_000_000, 1000)]
    [InlineData(1, int.MaxValue)]
    [InlineData(int.MaxValue, 1)]
    public void A_sheet_that_repeats_values_without_end_is_refused(int rows, int columns) =>
        Tables.Read(Build(Header, Rows(rows, Number("1", $"t:number-columns-repeated='{columns}'"))))
            .Fails(null, "spans more than");

    [Fact]
    public void A_damaged_file_gives_a_table_or_a_problem()
    {
        var whole = Build(Header, Row(Number("1234"), Number("5678")));
        Seeded.Check(Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte), damage =>
        {
            byte[] bytes = [.. whole];
            bytes[damage.Item1] = damage.Item2;
            var (table, problems) = Tables.Read(bytes);
            Assert.True(table?.RowCount > 0 || problems.All.Count > 0);
        });
    }

    private static string Text(string text) => $"<t:table-cell o:value-type='string'><x:p>{text}</x:p></t:table-cell>";

    private static string Number(string value, string more = "") =>
        $"<t:table-cell o:value-type='float' o:value='{value}' {more}/>";

    private static string Row(params string[] cells) => Rows(1, cells);

    private static string Rows(int count, params string[] cells) =>
        $"<t:table-row t:number-rows-repeated='{count}'>{string.Concat(cells)}</t:table-row>";

    private static byte[] Build(params string[] rows)
    {
        const string Space = "urn:oasis:names:tc:opendocument:xmlns";
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var part = zip.CreateEntry("content.xml", CompressionLevel.NoCompression).Open();
            part.Write(Encoding.UTF8.GetBytes(
                $"<o:document-content xmlns:o='{Space}:office:1.0' xmlns:t='{Space}:table:1.0' xmlns:x='{Space}:text:1.0'>"
                + $"<o:body><o:spreadsheet><t:table t:name='S'>{string.Concat(rows)}</t:table></o:spreadsheet></o:body>"
                + "</o:document-content>"));
        }

        return bytes.ToArray();
    }
}
