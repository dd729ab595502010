using System.Text.RegularExpressions;

namespace GlassGrid.Reports.Workbooks;

/// <summary>Users' text within the limits of the xlsx format.</summary>
internal static partial class CellText
{
    private const int LongestCell = 32_767;
    private const int LongestSheetName = 31;
    private const string CutOff = "… (cut off; the whole text is in tables/checks.parquet)";

    /// <summary>
    /// A letter that XML cannot hold is written as _xHHHH_ (ECMA-376, ST_Xstring), and so is the underscore of a text that
    /// already looks like that.
    /// </summary>
    public static string Of(string text)
    {
        string fitting = text.Length > LongestCell ? Start(text, LongestCell - CutOff.Length) + CutOff : text;
        return NeedsEscape().Replace(fitting, letter => $"_x{(int)letter.Value[0]:X4}_");
    }

    /// <summary>The nearest name that a worksheet may have. It is added to those that are taken.</summary>
    public static string SheetName(string wanted, ISet<string> taken)
    {
        string allowed = NotInSheetName().Replace(wanted, "_");
        for (int copy = 1; ; copy++)
        {
            string suffix = copy == 1 ? "" : $" ({copy})";
            string name = Start(allowed, LongestSheetName - suffix.Length) + suffix;
            if (!string.IsNullOrWhiteSpace(name) && taken.Add(name))
            {
                return name;
            }
        }
    }

    /// <summary>Never ends within a surrogate pair.</summary>
    private static string Start(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)];

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex NeedsEscape();

    [GeneratedRegex(@"[\x00-\x1F\uFFFE\uFFFF/\\*?:\[\]']")]
    private static partial Regex NotInSheetName();
}
