using System.Net;
using System.Text.RegularExpressions;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;

namespace GlassGrid.Reports.Sections;

/// <summary>The head of a column. Numbers are set to the right and do not wrap.</summary>
internal sealed record Heading(string Title, bool Numeric = false, string Unit = "");

/// <summary>
/// The report's tables and lists. A table that is too wide for the page goes on below, under its first column again. On a narrow
/// screen it scrolls by itself.
/// </summary>
internal static partial class HtmlTable
{
    /// <summary>Longer text may wrap.</summary>
    private const int ShortText = 20;

    /// <summary>In ems of a table, by report.css. A printed page has a little more room.</summary>
    private const double PageWidth = 64;
    private const double Padding = 1.26;
    private const double WrappedText = 10.75;

    /// <summary>How much wider than Helvetica the reader's font may be, as DejaVu Sans is.</summary>
    private const double WidestFont = 1.16;

    /// <summary>A null cell is shown as a dash.</summary>
    public static Markup Of(string caption, IReadOnlyList<Heading> headings, IEnumerable<IEnumerable<string?>> rows) =>
        OfMarkup(caption, headings, rows.Select(row => row.Select(Cell)));

    public static Markup Cell(string? text) => $"{text ?? "–"}";

    public static Markup OfMarkup(
        string caption, IReadOnlyList<Heading> headings, IEnumerable<IEnumerable<Markup>> rows, string finding = "")
    {
        List<Markup[]> cells = [.. rows.Select(row => row.ToArray())];
        double[] widths = [.. headings.Select((heading, i) => LeastWidth(heading, cells.Select(row => row[i])))];
        Markup Part(List<int> columns)
        {
            var body = cells.Select(row => Markup.Of($"<tr>{columns.Select(i => Data(headings[i], row[i]))}</tr>\n"));
            return $"""
                <div class="scroll" role="region" tabindex="0" aria-label="{caption}"><table>
                <thead><tr>{columns.Select(i => Head(headings[i]))}</tr></thead>
                <tbody>{body}</tbody></table></div>

                """;
        }

        var opening = finding.Length == 0 ? null : Markup.Of($"<p>{finding}</p>\n");
        return $"<h3>{caption}</h3>\n{opening}{Parts(widths).Select(Part)}";
    }

    public static Markup Facts(IEnumerable<(string Name, string? Value)> facts) =>
        $"<dl>{facts.Select(fact => Markup.Of($"<div><dt>{fact.Name}</dt><dd>{fact.Value}</dd></div>"))}</dl>\n";

    /// <summary>The columns of each part that fits the page. Every part starts with the first.</summary>
    private static List<List<int>> Parts(double[] widths)
    {
        List<List<int>> parts = [[0]];
        for (int column = 1; column < widths.Length; column++)
        {
            if (parts[^1].Count > 1 && parts[^1].Sum(i => widths[i]) + widths[column] > PageWidth)
            {
                parts.Add([0]);
            }

            parts[^1].Add(column);
        }

        return parts;
    }

    /// <summary>With every line broken that may be. Headings are bold, and units small.</summary>
    private static double LeastWidth(Heading heading, IEnumerable<Markup> cells)
    {
        static double Of(string text, bool bold = false) => Lettering.WidthOf(text, WidestFont, bold);
        static double WidestWord(string text, bool bold = false) => text.Split(' ').Max(word => Of(word, bold));
        double OfCell(string text) => (heading.Numeric, text.Length) switch
        {
            (true, _) => WidestWord(Unbroken(text)),
            (false, > ShortText) => WrappedText,
            _ => Of(text),
        };
        double head = Math.Max(1.04 * WidestWord(heading.Title, bold: true), 0.84 * WidestWord(heading.Unit));
        return Padding + cells.Select(TextOf).Select(OfCell).Append(head).Max();
    }

    private static string TextOf(Markup cell) => WebUtility.HtmlDecode(Tag().Replace(cell.ToString(), ""));

    /// <summary>A number may break only before the bracket that gives it in the other unit.</summary>
    private static string Unbroken(string number) =>
        number.Replace(' ', '\u00A0').Replace("\u00A0(", " (", StringComparison.Ordinal);

    private static Markup Head(Heading heading) =>
        $"<th scope=\"col\" class=\"{(heading.Numeric ? "n" : "t")}\">{heading.Title}<small>{heading.Unit}</small></th>";

    /// <summary>A number or a name stays whole, since a line may otherwise break at the hyphen of 2.86e-53.</summary>
    private static Markup Data(Heading heading, Markup cell)
    {
        string text = TextOf(cell);
        if (!heading.Numeric)
        {
            return $"<td class=\"{(text.Length > ShortText ? "t long" : "t")}\">{cell}</td>";
        }

        return text.Contains(" (", StringComparison.Ordinal)
            ? Markup.Of($"<td class=\"n two\">{Unbroken(text)}</td>")
            : Markup.Of($"<td class=\"n\">{cell}</td>");
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
