using System.Globalization;
using System.Xml;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>One pass over the XML of an xlsx sheet, for its <see cref="SheetNotes"/>.</summary>
internal sealed class XlsxSheetScan(XmlReader xml, HashSet<int> struckStyles)
{
    private readonly SheetNotes _notes = new();
    private readonly Dictionary<string, SharedFormula> _shared = [];
    private readonly Dictionary<int, string> _numbersOfRow = [];
    private readonly List<(int Column, string Formula, bool IsCopy)> _zerosOfRow = [];
    private int _row = -1;
    private int _column = -1;

    public SheetNotes Read()
    {
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "col") when IsHidden("width"):
                    _notes.HiddenColumns.Add((Number("min") - 1 ?? 0, Number("max") - 1 ?? -1));
                    break;
                case (XmlNodeType.Element, "row"):
                    StartRow();
                    break;
                case (XmlNodeType.Element, "c"):
                    ReadCell();
                    break;
                case (XmlNodeType.EndElement, "row"):
                    EndRow();
                    break;
            }
        }

        return _notes;
    }

    private static bool IsKnownError(string error) =>
        error is "#NULL!" or "#DIV/0!" or "#VALUE!" or "#REF!" or "#NAME?" or "#NUM!" or "#N/A";

    private static bool IsZero(string? text) => double.TryParse(text, CultureInfo.InvariantCulture, out var value) && value == 0;

    private int? Number(string attribute) =>
        int.TryParse(xml.GetAttribute(attribute), CultureInfo.InvariantCulture, out var number) ? number : null;

    private bool IsHidden(string size) => xml.GetAttribute("hidden") is "1" or "true" || IsZero(xml.GetAttribute(size));

    private void StartRow()
    {
        _row = Number("r") - 1 ?? _row + 1;
        _column = -1;
        if (IsHidden("ht"))
        {
            _notes.HiddenRows.Add(_row);
        }
    }

    private void EndRow()
    {
        foreach (var (column, formula, isCopy) in _zerosOfRow)
        {
            var givesZero = isCopy ? null : Formula.GivesZero(formula, _row, _numbersOfRow);
            switch (givesZero)
            {
                case false:
                    _notes.MarkUncalculated(_row, column, formula);
                    break;
                case null:
                    _notes.DoubtfulZeros.Add((_row, column, formula));
                    break;
            }
        }

        _zerosOfRow.Clear();
        _numbersOfRow.Clear();
    }

    private void ReadCell()
    {
        _column = Formula.Place(xml.GetAttribute("r"))?.Column ?? _column + 1;
        var type = xml.GetAttribute("t") ?? "n";
        if (struckStyles.Contains(Number("s") ?? 0))
        {
            _notes.Mark(_row, _column, CellMarks.StruckThrough);
        }

        var content = ReadContent();
        if (type == "e" && content.Value is { } error && !IsKnownError(error))
        {
            // The workbook reader takes an error that is newer than itself for an empty cell.
            _notes.Replace(_row, _column, error, CellFormat.Error);
        }
        else if (content.Formula is not null)
        {
            NoteFormula(content, content.Formula, type);
        }
        else if (type == "n" && content.Value is not null)
        {
            _numbersOfRow[_column] = content.Value;
        }
    }

    private Content ReadContent()
    {
        var content = default(Content);
        var depth = xml.Depth;
        var element = "";
        var isEmpty = xml.IsEmptyElement;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
            }

            content = (xml.NodeType, element) switch
            {
                (XmlNodeType.Element, "f") => content with { Formula = "", SharedAs = xml.GetAttribute("si") },
                (XmlNodeType.Text, "f") => content with { Formula = xml.Value },
                (XmlNodeType.Text, "v" or "t") => content with { Value = xml.Value },
                _ => content,
            };
        }

        return content;
    }

    private void NoteFormula(Content content, string written, string type)
    {
        // A formula that was filled across cells is written in the first of them only.
        var isCopy = written.Length == 0;
        var formula = new SharedFormula(written, Formula.SumsUpColumn(written, _row, _column));
        if (content.SharedAs is { } key)
        {
            _shared.TryAdd(key, formula);
            if (isCopy)
            {
                formula = _shared[key];
            }
        }

        if (formula.SumsUpColumn)
        {
            _notes.Mark(_row, _column, CellMarks.SumsUpColumn);
        }

        if (content.Value is null && type != "str")
        {
            _notes.MarkUncalculated(_row, _column, formula.Text);
        }
        else if (type == "n" && IsZero(content.Value))
        {
            _zerosOfRow.Add((_column, formula.Text, isCopy));
        }
        else
        {
            _notes.HasResults |= content.Value is not null;
        }
    }

    private readonly record struct Content(string? Value, string? Formula, string? SharedAs);

    private readonly record struct SharedFormula(string Text, bool SumsUpColumn);
}
