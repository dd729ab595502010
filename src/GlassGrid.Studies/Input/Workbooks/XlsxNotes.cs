using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>Looks inside an xlsx file for what is hidden, struck through or computed.</summary>
internal static class XlsxNotes
{
    /// <summary>The notes of each sheet by its name. Throws if the archive or its XML is damaged.</summary>
    public static Dictionary<string, SheetNotes> Read(ZipArchive archive)
    {
        var notes = new Dictionary<string, SheetNotes>();
        if (Load(archive, "xl/workbook.xml") is not { } workbook)
        {
            return notes;
        }

        var links = Named(Load(archive, "xl/_rels/workbook.xml.rels"), "Relationship").ToLookup(link => Value(link, "Id"));
        var struckStyles = StruckStyles(Load(archive, "xl/styles.xml"));
        foreach (var sheet in Named(workbook, "sheet"))
        {
            var target = Value(links[Value(sheet, "id")].FirstOrDefault(), "Target") ?? "";
            if (Entry(archive, target is ['/', .. var path] ? path : $"xl/{target}") is { } entry)
            {
                using var part = entry.Open();
                using var xml = XmlReader.Create(part);
                notes[Value(sheet, "name") ?? ""] = new XlsxSheetScan(xml, struckStyles).Read();
            }
        }

        // A script that writes formulas stores 0 for every result, and asks the spreadsheet to calculate them on opening.
        var calculation = Named(workbook, "calcPr").FirstOrDefault();
        var awaitsCalculation = calculation is null || Value(calculation, "fullCalcOnLoad") is "1" or "true";
        if (awaitsCalculation && !notes.Values.Any(sheet => sheet.HasResults))
        {
            foreach (var sheet in notes.Values)
            {
                sheet.DoubtfulZeros.ForEach(cell => sheet.MarkUncalculated(cell.Row, cell.Column, cell.Formula));
            }
        }

        return notes;
    }

    /// <summary>The numbers of the cell styles whose font is struck through.</summary>
    private static HashSet<int> StruckStyles(XElement? styles)
    {
        var fonts = Named(styles, "fonts").Elements().Index()
            .Where(font => Named(font.Item, "strike").Any(strike => Value(strike, "val") is not ("0" or "false")))
            .Select(font => $"{font.Index}").ToHashSet();
        return [.. Named(styles, "cellXfs").Elements().Index()
            .Where(style => fonts.Contains(Value(style.Item, "fontId") ?? "0")).Select(style => style.Index)];
    }

    private static ZipArchiveEntry? Entry(ZipArchive archive, string path) => archive.Entries
        .FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private static XElement? Load(ZipArchive archive, string path)
    {
        if (Entry(archive, path) is not { } entry)
        {
            return null;
        }

        using var part = entry.Open();
        using var xml = XmlReader.Create(part);
        return XElement.Load(xml);
    }

    // Strict and transitional workbooks differ in their namespaces only.
    private static IEnumerable<XElement> Named(XElement? parent, string name) =>
        parent?.Descendants().Where(element => element.Name.LocalName == name) ?? [];

    private static string? Value(XElement? element, string attribute) =>
        element?.Attributes().FirstOrDefault(candidate => candidate.Name.LocalName == attribute)?.Value;
}
