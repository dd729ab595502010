using System.IO.Compression;
using System.Xml;

namespace GlassGrid.Studies.Input;

/// <summary>Looks inside an xlsx file for what the workbook reader would pass over in silence.</summary>
internal static class WorkbookArchive
{
    private const long MostUnpackedBytes = 512L << 20;

    /// <summary>Why the workbook must not be read, or null. Throws if the archive or its XML is damaged.</summary>
    public static string? Fault(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));

        // An entry is never inflated past the length that it declares.
        if (archive.Entries.Sum(entry => Math.Abs((double)entry.Length)) > MostUnpackedBytes)
        {
            return $"the workbook unpacks to more than {MostUnpackedBytes >> 20} MB; save the table as CSV";
        }

        foreach (var entry in archive.Entries)
        {
            if (entry.FullName.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase)
                && entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && FindUnreadable(entry) is var (cell, fault))
            {
                return $"the formula in cell {Problem.Quote(cell)} of {entry.Name[..^4]} {fault}";
            }
        }

        return null;
    }

    private static bool IsKnownError(string error) =>
        error is "#NULL!" or "#DIV/0!" or "#VALUE!" or "#REF!" or "#NAME?" or "#NUM!" or "#N/A";

    // A formula that a script wrote without its result, or an error newer than the reader, would read as an empty cell.
    private static (string Cell, string Fault)? FindUnreadable(ZipArchiveEntry sheet)
    {
        using var part = sheet.Open();
        using var xml = XmlReader.Create(part);
        var (cell, type, awaitsResult, inResult) = ("", "", false, false);
        while (xml.Read())
        {
            switch (xml.NodeType)
            {
                case XmlNodeType.Element when xml.LocalName == "c":
                    (cell, type, awaitsResult) = (xml.GetAttribute("r") ?? "", xml.GetAttribute("t") ?? "", false);
                    break;
                case XmlNodeType.Element:
                    awaitsResult |= xml.LocalName == "f" && type != "str";
                    inResult = xml.LocalName is "v" or "t";
                    break;
                case XmlNodeType.Text when inResult && type == "e" && !IsKnownError(xml.Value):
                    return (cell, $"gives {Problem.Quote(xml.Value)}; mend the formula or clear the cell");
                case XmlNodeType.Text when inResult:
                    awaitsResult = false;
                    break;
                case XmlNodeType.EndElement when awaitsResult && xml.LocalName == "c":
                    return (cell, "has no saved result; open the workbook in a spreadsheet and save it again");
            }
        }

        return null;
    }
}
