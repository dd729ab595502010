using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>Finds the sheet that holds the table: the one that the study names, or else the only one that could serve.</summary>
internal sealed class SheetChoice(string file, List<Sheet> sheets, TableRequest request, Problems problems)
{
    /// <summary>Gives null if it added a problem.</summary>
    public Candidate? Choose() => request.Sheet is { } name ? Named(name) : Likeliest();

    private static string Names(IEnumerable<Sheet> listed) =>
        string.Join(", ", listed.Select(sheet => Problem.Quote(sheet.Name)));

    private Candidate? Named(string name)
    {
        var sheet = sheets.Find(sheet => sheet.Name == name)
            ?? sheets.Find(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        if (sheet is null)
        {
            return Refuse($"the workbook has no sheet {Problem.Quote(name)}; it has {Names(sheets)}");
        }

        if (sheet.IsVast)
        {
            return RefuseVast(sheet);
        }

        return WithHeader(sheet)
            ?? Refuse($"no header was found in the sheet {Problem.Quote(sheet.Name)}; {request.Expectation}");
    }

    private Candidate? Likeliest()
    {
        var candidates = sheets.Select(WithHeader).OfType<Candidate>().ToList();
        var best = candidates.MaxBy(candidate => (candidate.Serves(request), !candidate.Sheet.IsHidden, candidate.Header.Score));
        if (best?.Serves(request) != true && sheets.Find(sheet => sheet.IsVast) is { } vast)
        {
            return RefuseVast(vast);
        }

        if (best is null)
        {
            var isEmpty = sheets.TrueForAll(sheet => sheet.Head.Count == 0);
            return Refuse($"{(isEmpty ? "the file is empty" : "no header was found")}; {request.Expectation}");
        }

        var key = $"sheet = {Problem.Quote(best.Sheet.Name)}";
        if (best.Sheet.IsHidden)
        {
            return Refuse($"the only sheet that could serve is hidden; show it, or write {key} in the study");
        }

        // One known word is all that a cover sheet or a list of notes needs to look like a table.
        var fewestColumns = Math.Min(2, best.Header.Known.Length);
        var serving = candidates.FindAll(candidate =>
            !candidate.Sheet.IsHidden && candidate.Serves(request) && candidate.Header.Known.Length >= fewestColumns);
        if (serving.Count > 1)
        {
            return Refuse($"the sheets {Names(serving.Select(candidate => candidate.Sheet))} could each serve; "
                + $"name one in the study with the key sheet, as in {key}");
        }

        var others = sheets.FindAll(sheet => !ReferenceEquals(sheet, best.Sheet) && (sheet.IsVast || sheet.Head.Count > 0));
        if (others.Count > 0)
        {
            problems.Warn($"{file}: read the sheet {Problem.Quote(best.Sheet.Name)}, and ignored {Names(others)}");
        }

        return best;
    }

    private Candidate? WithHeader(Sheet sheet) => TableHeader.Find(sheet.Head, request) is { } header ? new(sheet, header) : null;

    private Candidate? RefuseVast(Sheet sheet) =>
        Refuse($"sheet {Problem.Quote(sheet.Name)} spans more than {Sheet.MostCells} cells; copy the table to a new workbook");

    private Candidate? Refuse(string cause)
    {
        problems.Add(file, null, cause);
        return null;
    }

    /// <summary>A sheet that has a header.</summary>
    public sealed record Candidate(Sheet Sheet, TableHeader Header)
    {
        /// <summary>Whether it has the columns that are needed, and a row of data under them.</summary>
        public bool Serves(TableRequest request)
        {
            var lacksLoads = request.Columns.Any(column => column.GivesLoads)
                && !Header.Titles.Any(title => title is { Spec.GivesLoads: true });
            return !lacksLoads && Sheet.Head.Exists(row => row.Line > Header.LastLine && IsData(row));
        }

        private bool IsData(SourceRow row) => Header.Quantities.Length == 0
            ? Header.Known.Any(i => !row[i].HasNoValue)
            : Header.Quantities.Any(i => row[i].LooksNumeric || row[i].Format == CellFormat.Uncalculated);
    }
}
