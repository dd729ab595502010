using System.Drawing;
using System.Globalization;
using GlassGrid.Reports.Checks;
using GlassGrid.Reports.Sections;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace GlassGrid.Reports.Workbooks;

/// <summary>The checks of a results folder as a workbook: a worksheet for each, and a last one on where they come from.</summary>
internal sealed class CheckWorkbook(Spreadsheet book, Manifest manifest, CancellationToken cancellation)
{
    public const string FileName = "checks.xlsx";

    private const string About = "About";

    /// <summary>A worksheet holds no more under its header. A longer check goes on in the next.</summary>
    private const int MostRows = 1_048_575;
    private const int WidestColumn = 50;

    private readonly Dictionary<(string Format, Outcome Outcome), StyleId> _styles = [];

    /// <summary>Excel keeps the name "History" for itself.</summary>
    private readonly HashSet<string> _sheetNames = new([About, "History"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Writes nothing for a study without checks.</summary>
    public static async Task WriteAsync(string folder, Manifest manifest, CancellationToken cancellation)
    {
        if (!manifest.Analyses.Any(analysis => AnalysisKinds.Named(analysis.Kind) == AnalysisKind.Check))
        {
            return;
        }

        List<CheckRow> rows =
            await TableReader.ReadAsync<CheckRow>(Path.Combine(folder, ResultsFolder.TablesFolder)).ToListAsync(cancellation);
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Optimal,
            PreserveStringWhitespace = true,
            WriteCellReferenceAttributes = true,
            DocumentProperties = null,
        };
        await using FileStream file = File.Create(Path.Combine(folder, FileName));
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(file, options, cancellation);
        var workbook = new CheckWorkbook(book, manifest, cancellation);
        foreach (CheckRow[] part in rows.GroupBy(row => row.Check).SelectMany(check => check.Chunk(MostRows)))
        {
            await workbook.AddCheckAsync(part);
        }

        await workbook.AddAboutAsync();
        await book.FinishAsync(cancellation);
    }

    /// <summary>In letters, with room for the filter's button. A title may wrap between its words.</summary>
    private static double WidthOf(WorkbookColumn column, CheckRow[] rows)
    {
        int title = column.Title.Split(' ').Max(word => word.Length) + 2;
        int content =
            column.Format == WorkbookColumn.TextFormat ? rows.Max(row => (column.Value(row) as string)?.Length ?? 0) : 8;
        return Math.Min(WidestColumn, Math.Max(title, content) + 4);
    }

    /// <summary>Rounding to 14 digits takes off what a change of unit leaves, so that 48 in is 48 to a filter too.</summary>
    private static DataCell CellOf(object? value) => value switch
    {
        string text => new DataCell(CellText.Of(text)),
        double number when double.IsFinite(number) =>
            new DataCell(double.Parse(number.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
        double number => new DataCell(number.ToString(CultureInfo.InvariantCulture)),
        _ => default,
    };

    private async Task AddCheckAsync(CheckRow[] rows)
    {
        List<WorkbookColumn> columns = WorkbookColumn.Of(rows, manifest.Units);
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = 1,
            AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(columns.Count)}{rows.Length + 1}"),
        };
        foreach ((int index, WorkbookColumn column) in columns.Index())
        {
            options.Column(index + 1).Width = WidthOf(column, rows);
        }

        await book.StartWorksheetAsync(CellText.SheetName(rows[0].Check, _sheetNames), options, cancellation);
        StyledCell[] cells = [.. columns.Select(column => new StyledCell(CellOf(column.Title), HeaderStyleOf(column.Format)))];
        await book.AddRowAsync(cells, new RowOptions { Height = 48 }, cancellation);
        foreach (CheckRow row in rows)
        {
            cells = [.. columns.Select(column => new StyledCell(CellOf(column.Value(row)), StyleOf(column.Format, row.Outcome)))];
            await book.AddRowAsync(cells, cancellation);
        }
    }

    private async Task AddAboutAsync()
    {
        var options = new WorksheetOptions();
        options.Column(1).Width = 80;
        await book.StartWorksheetAsync(About, options, cancellation);
        StyleId wrapped = book.AddStyle(new Style { Alignment = { WrapText = true } });
        string[] lines =
        [
            manifest.Title,
            $"GlassGrid {manifest.ProgramVersion.Split('+')[0]}, {ProvenanceSection.Finished(manifest)}",
            "Red rows fail. Yellow rows have no result, which is not a pass, and their status says why.",
            "Utilisation is the design load over the resistance. The cells hold results, and do not follow a changed input.",
            CheckWording.StandardProcedure,
            CheckWording.StandardGoverns,
        ];
        foreach (string line in lines.Where(line => line.Length > 0))
        {
            StyledCell[] cells = [new(CellOf(line), wrapped)];
            await book.AddRowAsync(cells, cancellation);
        }
    }

    /// <summary>The indent keeps a number from running into the text that follows it.</summary>
    private static Alignment AlignmentOf(string format) => new()
    {
        Horizontal = format == WorkbookColumn.TextFormat ? HorizontalAlignment.Left : HorizontalAlignment.Right,
        Vertical = VerticalAlignment.Top,
        Indent = 1,
    };

    private StyleId HeaderStyleOf(string format) => book.AddStyle(new Style
    {
        Font = { Bold = true },
        Fill = { Color = Color.FromArgb(0xD1, 0xE5, 0xF0) },
        Alignment = AlignmentOf(format) with { WrapText = true },
    });

    private StyleId StyleOf(string format, Outcome outcome)
    {
        if (!_styles.TryGetValue((format, outcome), out StyleId? id))
        {
            Color? fill = outcome switch
            {
                Outcome.Fail => Color.FromArgb(0xFF, 0xC7, 0xCE),
                Outcome.NoResult => Color.FromArgb(0xFF, 0xEB, 0x9C),
                Outcome.Pass => null,
            };
            id = book.AddStyle(new Style
            {
                Format = NumberFormat.Custom(format),
                Fill = { Color = fill },
                Alignment = AlignmentOf(format),
            });
            _styles[(format, outcome)] = id;
        }

        return id;
    }
}
