using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>The sheets of an OpenDocument spreadsheet (ODF 1.3, part 3, section 9.1).</summary>
internal static class OdsWorkbook
{
    public const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    public const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string Content = "content.xml";

    public static bool Holds(ZipArchive archive) => archive.GetEntry(Content) is not null;

    /// <summary>Throws if the archive or its XML is damaged.</summary>
    public static List<Sheet> Sheets(ZipArchive archive)
    {
        var styles = ReadStyles(archive);
        var scans = new List<(OdsSheetReader Reader, List<SourceRow> Head)>();
        foreach (var reader in Readers(archive, styles, trustsZeros: true))
        {
            scans.Add((reader, reader.Survey()));
        }

        // A script that writes formulas stores 0 for every result, or none.
        var trustsZeros = WasSavedBySpreadsheet(archive) || scans.Exists(scan => scan.Reader.HasResults);
        return [.. scans.Select((scan, index) => new Sheet(scan.Reader.Name, scan.Reader.IsHidden, scan.Head, RowsOf(index))
        {
            IsVast = scan.Reader.IsVast,
        })];

        IEnumerable<SourceRow> RowsOf(int index) =>
            Readers(archive, styles, trustsZeros).Skip(index).Take(1).SelectMany(reader => reader.Rows());
    }

    private static IEnumerable<OdsSheetReader> Readers(ZipArchive archive, OdsStyles styles, bool trustsZeros)
    {
        using var part = archive.GetEntry(Content)!.Open();
        using var xml = XmlReader.Create(part);
        while (xml.ReadToFollowing("table", Table))
        {
            using var sheet = xml.ReadSubtree();
            sheet.Read();
            yield return new OdsSheetReader(sheet, styles, trustsZeros);
        }
    }

    private static bool WasSavedBySpreadsheet(ZipArchive archive)
    {
        if (archive.GetEntry("meta.xml") is not { } entry)
        {
            return false;
        }

        using var part = entry.Open();
        using var xml = XmlReader.Create(part);
        return xml.ReadToFollowing("generator", "urn:oasis:names:tc:opendocument:xmlns:meta:1.0")
            && xml.ReadElementContentAsString().Contains("Office", StringComparison.Ordinal);
    }

    private static OdsStyles ReadStyles(ZipArchive archive)
    {
        var styles = new OdsStyles([], []);
        foreach (var entry in new[] { archive.GetEntry("styles.xml"), archive.GetEntry(Content) }.OfType<ZipArchiveEntry>())
        {
            using var part = entry.Open();
            using var xml = XmlReader.Create(part);
            while (xml.Read() && (xml.LocalName, xml.NamespaceURI) != ("body", Office))
            {
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "style", NamespaceURI: Style })
                {
                    using var style = xml.ReadSubtree();
                    Note(XElement.Load(style), styles);
                }
            }
        }

        return styles;
    }

    private static void Note(XElement style, OdsStyles styles)
    {
        var name = style.Attribute(XName.Get("name", Style))?.Value ?? "";
        var parent = style.Attribute(XName.Get("parent-style-name", Style))?.Value ?? "";
        var line = style.Elements().Attributes(XName.Get("text-line-through-style", Style)).FirstOrDefault()?.Value;
        var isStruck = line is null ? styles.StruckThrough.Contains(parent) : line != "none";
        if (isStruck)
        {
            styles.StruckThrough.Add(name);
        }

        if (style.Elements().Attributes(XName.Get("display", Table)).Any(display => display.Value == "false"))
        {
            styles.HiddenSheets.Add(name);
        }
    }
}

/// <summary>The names of the styles that strike a cell's text through, and of those that hide a sheet.</summary>
internal sealed record OdsStyles(HashSet<string> StruckThrough, HashSet<string> HiddenSheets);
