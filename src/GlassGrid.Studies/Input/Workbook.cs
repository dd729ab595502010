using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace GlassGrid.Studies.Input;

/// <summary>Reads a table from the first visible sheet of an Excel workbook that has a header.</summary>
internal static class Workbook
{
    private const long MostCells = 100_000_000;

    /// <summary>Whether the file is a zip archive (xlsx) or a compound document (xls, or xlsx with a password).</summary>
    public static bool Holds(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static UserTable? Read(string file, byte[] bytes, TableRequest request, Problems problems)
    {
        try
        {
            if (bytes[0] == 0x50 && WorkbookArchive.Fault(bytes) is { } fault)
            {
                problems.Add(file, null, fault);
                return null;
            }

            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var sheets = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            return ReadSheets(file, sheets, request, problems);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The zip, XML and workbook layers each have their own exceptions for a damaged file, and document few of them.
            problems.Add(file, null, "the file is damaged, has a password or is no Excel workbook; save it as xlsx or CSV");
            return null;
        }
    }

    private static UserTable? ReadSheets(
        string file, IExcelDataReader sheets, TableRequest request, Problems problems)
    {
        var reader = new UserTableReader(file, request, problems);
        UserTable? table = null;
        var chosen = "";
        var others = new List<string>();
        do
        {
            var name = Problem.Quote(sheets.Name);
            if ((long)sheets.RowCount * sheets.FieldCount > MostCells && table is null)
            {
                problems.Add(file, null, $"sheet {name} spans more than {MostCells} cells; copy the table to a new workbook");
                return null;
            }

            using var rows = Rows(sheets).GetEnumerator();
            var head = Remaining(rows).Take(table is null ? TableHeader.SearchedRows : 1).ToList();
            if (table is null && sheets.VisibleState is null or "visible" && TableHeader.Find(head, request) is { } header)
            {
                (table, chosen) = (reader.Read(header, head.Concat(Remaining(rows)), separator: null), name);
            }
            else if (head.Count > 0)
            {
                others.Add(name);
            }
        }
        while (sheets.NextResult());

        if (table is null)
        {
            reader.ReportNoHeader(isEmpty: others.Count == 0);
        }
        else if (others.Count > 0)
        {
            problems.Warn($"{file}: read the sheet {chosen}, and ignored {string.Join(", ", others)}");
        }

        return table;
    }

    private static IEnumerable<SourceRow> Remaining(IEnumerator<SourceRow> rows)
    {
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
    }

    private static IEnumerable<SourceRow> Rows(IExcelDataReader sheet)
    {
        // A cell merged down a column shows its value beside each of its rows, but stores it only in the first.
        var merges = (sheet.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
        var carried = new (int ToRow, SourceCell Cell)[sheet.FieldCount];
        var cells = new SourceCell[sheet.FieldCount];
        for (var index = 0; sheet.Read(); index++)
        {
            var filled = false;
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = ReadCell(sheet, i);
                filled |= !cells[i].Text.IsEmpty;
                cells[i] = index <= carried[i].ToRow && cells[i].Text.IsEmpty ? carried[i].Cell : cells[i];
            }

            foreach (var range in merges[index])
            {
                if (range.FromColumn < cells.Length)
                {
                    carried[range.FromColumn] = (range.ToRow, cells[range.FromColumn]);
                }
            }

            if (filled)
            {
                yield return new SourceRow(index + 1, [.. cells]);
            }
        }
    }

    private static SourceCell ReadCell(IExcelDataReader sheet, int index)
    {
        var (text, format) = sheet.GetValue(index) switch
        {
            null when sheet.GetCellError(index) is { } error => (error == CellError.NA ? "#N/A" : $"#{error}", CellFormat.Error),
            null => ("", CellFormat.Text),
            DateTime date => (date.ToString("s", CultureInfo.InvariantCulture).Replace("T00:00:00", ""), CellFormat.Date),
            TimeSpan time => (time.ToString(), CellFormat.Date),
            IFormattable number => (number.ToString(null, CultureInfo.InvariantCulture),
                IsPercentage(sheet.GetNumberFormatString(index)) ? CellFormat.Percentage : CellFormat.Number),
            var other => (other.ToString(), CellFormat.Text),
        };
        return new SourceCell(text.AsMemory().Trim(), format);
    }

    // A per cent sign in quotes or after a backslash is only a label, and does not scale the number.
    private static bool IsPercentage(string? format) =>
        format?.IndexOf('%') is >= 0 and var at
            && format.AsSpan(0, at).Count('"') % 2 == 0 && (at == 0 || format[at - 1] != '\\');
}
