using System.IO.Compression;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>Reads a table from an Excel or OpenDocument workbook.</summary>
internal static class Workbook
{
    private const long MostUnpackedBytes = 512L << 20;

    /// <summary>Whether the file is a zip archive (xlsx, ods) or a compound document (xls, or xlsx with a password).</summary>
    public static bool Holds(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static UserTable? Read(string file, byte[] bytes, TableRequest request, Problems problems)
    {
        try
        {
            using var archive = bytes[0] == 0x50 ? new ZipArchive(new MemoryStream(bytes)) : null;

            // An entry is never inflated past the length that it declares.
            if (archive?.Entries.Sum(entry => Math.Abs((double)entry.Length)) > MostUnpackedBytes)
            {
                var cause = $"the workbook unpacks to more than {MostUnpackedBytes >> 20} MB; save the table as CSV";
                problems.Add(file, null, cause);
                return null;
            }

            if (archive is not null && OdsWorkbook.Holds(archive))
            {
                return ReadTable(file, OdsWorkbook.Sheets(archive), request, problems);
            }

            using var workbook = new ExcelWorkbook(bytes, archive is null ? [] : XlsxNotes.Read(archive));
            return ReadTable(file, workbook.Sheets(), request, problems);
        }
        catch (Exception failure) when (!MemoryShortage.Caused(failure))
        {
            // The zip, XML and workbook layers each have their own exceptions for a damaged file, and document few of them.
            problems.Add(file, null, "the file is damaged, has a password or is no workbook; save it as xlsx, ods or CSV");
            return null;
        }
    }

    private static UserTable? ReadTable(string file, List<Sheet> sheets, TableRequest request, Problems problems) =>
        new SheetChoice(file, sheets, request, problems).Choose() is var (sheet, header)
            ? new UserTableReader(file, request, problems).Read(header, sheet.Rows, separator: null)
            : null;
}
