using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>A cell of an OpenDocument sheet.</summary>
/// <param name="Value">What is stored, not what is shown.</param>
/// <param name="Formula">As an xlsx file would write it; null if it has none.</param>
/// <param name="HasResult">Whether a value is stored, be it empty text.</param>
internal readonly partial record struct OdsCell(SourceCell Value, string? Formula, bool HasResult)
{
    private const string Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    /// <summary>Reads from the cell's start tag to its end.</summary>
    public static OdsCell Read(XmlReader xml)
    {
        var formula = xml.GetAttribute("formula", OdsWorkbook.Table);
        var type = xml.GetAttribute("value-type", OdsWorkbook.Office);
        var isError = xml.GetAttribute("value-type", Calc) == "error";
        var attribute = type is "date" or "time" or "boolean" or "string" ? $"{type}-value" : "value";
        var stored = xml.GetAttribute(attribute, OdsWorkbook.Office);
        var shown = ReadText(xml);
        var showsTime = shown?.Contains(':') ?? true;
        var value = (type, stored) switch
        {
            _ when isError || (formula is not null && shown is ['#', .., '!' or '?']) => Cell(shown ?? "", CellFormat.Error),
            ("float" or "currency", { } number) => Cell(Shortest(number), CellFormat.Number) with { Padding = PaddingOf(shown) },
            ("percentage", { } number) => Cell(Shortest(number), CellFormat.Percentage),
            ("date", { } date) => SheetTime.Cell(XmlConvert.ToDateTimeOffset(date).DateTime, showsTime),
            ("time", { } time) => SheetTime.Cell(XmlConvert.ToTimeSpan(time)),
            ("boolean" or "string", { Length: > 0 } text) => Cell(text, CellFormat.Text),
            _ => Cell(shown ?? "", CellFormat.Text),
        };
        var hasResult = shown is not null || stored is not null || type == "string";
        return new OdsCell(value, formula is null ? null : Plain(formula), hasResult);
    }

    private static SourceCell Cell(string text, CellFormat format) => new(text.AsMemory().Trim(), format);

    /// <summary>The format that shows a number as 001 or 1.10; null for any other.</summary>
    private static string? PaddingOf(string? shown) => shown is ['0', _, ..] or [.., '0'] && PlainNumber().IsMatch(shown)
        ? string.Concat(shown.Select(letter => letter == '.' ? '.' : '0'))
        : null;

    private static string Shortest(string number) => XmlConvert.ToDouble(number).ToString(CultureInfo.InvariantCulture);

    /// <summary>Makes <c>SUM(B2:B9)</c> of <c>of:=SUM([.B2:.B9])</c>.</summary>
    private static string Plain(string formula) =>
        ReferenceOnThisSheet().Replace(formula[(formula.IndexOf('=') + 1)..], "$1$2$3");

    /// <summary>The cell's paragraphs, without its comment or drawings; null if it has none.</summary>
    private static string? ReadText(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return null;
        }

        StringBuilder? text = null;
        var depth = xml.Depth;
        var inParagraph = false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth == depth + 1)
            {
                inParagraph = xml is { NodeType: XmlNodeType.Element, LocalName: "p" };
                if (inParagraph)
                {
                    text = text?.Append('\n') ?? new StringBuilder();
                }
            }
            else if (inParagraph)
            {
                text!.Append((xml.NodeType, xml.LocalName) switch
                {
                    (XmlNodeType.Element, "s" or "tab") => " ",
                    (XmlNodeType.Element, "line-break") => "\n",
                    (XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace, _) => xml.Value,
                    _ => "",
                });
            }
        }

        return text?.ToString();
    }

    [GeneratedRegex(@"^[0-9]{1,15}(\.[0-9]{1,2})?$")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"\[\.([$A-Z0-9]+)(?:(:)\.([$A-Z0-9]+))?\]")]
    private static partial Regex ReferenceOnThisSheet();
}
