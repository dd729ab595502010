using System.Text.RegularExpressions;
using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>
/// Leaves out a schedule's totals and headings, with a warning. Values alone never give a row away, since an opening may well
/// have the greatest or the mean size of the others.
/// </summary>
internal sealed partial class ScheduleAsides(TableHeader header)
{
    private const int MostNamed = 10;

    private readonly LineList _lines = new();
    private readonly List<string> _labels = [];
    private readonly int _mark = Array.FindIndex(header.Titles, title => title?.Spec.Name == "mark");

    /// <summary>The places of the columns that say something of an opening besides its name and number.</summary>
    private readonly int[] _describing = [.. header.Known.Where(i => header.Titles[i]!.Spec.Name is not ("mark" or "quantity"))];

    /// <summary>Whether the row is to be read.</summary>
    public bool Accept(SourceRow row)
    {
        string label = row.Cells.FirstOrDefault(cell => !cell.HasNoValue).Span.ToString();
        string mark = _mark < 0 || row[_mark].HasNoValue ? "" : row[_mark].Span.ToString();
        bool isTotal = TotalWord().IsMatch(mark.Length > 0 ? mark : label)
            && _describing.All(i => row[i].HasNoValue || header.Titles[i]!.Spec.Kind == CellKind.Quantity);

        // A bare mark such as W12 is an opening that lacks its size, which must not go unnoticed.
        bool isCode = mark.Any(char.IsAsciiDigit) && !Word().IsMatch(mark);
        bool isHeading = _describing.Length > 1 && !isCode && _describing.All(i => row[i].HasNoValue);
        if (isTotal || isHeading)
        {
            _lines.Add(row.Line);
            _labels.Add(Problem.Quote(label));
        }

        return !isTotal && !isHeading;
    }

    public void Finish(Action<string> warn)
    {
        if (_labels.Count > 0)
        {
            warn($"left out {_lines} as totals or headings: {string.Join(", ", _labels.Distinct().Take(MostNamed))}");
        }
    }

    [GeneratedRegex(@"(^|\s)((sub-?)?totals?|totale|sum|summe|somme|suma|gesamt)(:|\s|$)", RegexOptions.IgnoreCase)]
    private static partial Regex TotalWord();

    [GeneratedRegex(@"\p{L}{4}")]
    private static partial Regex Word();
}
