using GlassGrid.Reports.Text;

namespace GlassGrid.Reports.Sections;

/// <summary>The head of a column. Numbers are set to the right and do not wrap.</summary>
internal sealed record Heading(string Title, bool Numeric = false, string Unit = "");

/// <summary>The report's tables and lists. A wide table scrolls by itself on a narrow screen.</summary>
internal static class HtmlTable
{
    private const int ShortText = 20;

    /// <summary>A null cell is shown as a dash.</summary>
    public static Markup Of(string caption, IReadOnlyList<Heading> headings, IEnumerable<IEnumerable<string?>> rows) =>
        OfMarkup(caption, headings, rows.Select(row => row.Select(Cell)));

    public static Markup Cell(string? text) => $"{text ?? "–"}";

    public static Markup OfMarkup(string caption, IReadOnlyList<Heading> headings, IEnumerable<IEnumerable<Markup>> rows)
    {
        string Class(int column) => headings[column].Numeric ? "n" : "t";

        // A number or a name stays whole, since a line may otherwise break at the hyphen of 2.86e-53.
        string Wrap(int column, Markup cell) => headings[column].Numeric
            ? cell.ToString().Contains(" (", StringComparison.Ordinal) ? " two" : ""
            : cell.ToString().Length > ShortText && !cell.ToString().StartsWith("<a ", StringComparison.Ordinal) ? " long" : "";
        var head = headings.Select((heading, i) =>
            Markup.Of($"<th scope=\"col\" class=\"{Class(i)}\">{heading.Title}<small>{heading.Unit}</small></th>"));
        var body = rows.Select(row =>
            Markup.Of(
                $"<tr>{row.Select((cell, i) => Markup.Of($"<td class=\"{Class(i)}{Wrap(i, cell)}\">{cell}</td>"))}</tr>\n"));
        return $"""
            <h3>{caption}</h3>
            <div class="scroll" role="region" tabindex="0" aria-label="{caption}"><table>
            <thead><tr>{head}</tr></thead>
            <tbody>{body}</tbody></table></div>

            """;
    }

    public static Markup Facts(IEnumerable<(string Name, string? Value)> facts) =>
        $"<dl>{facts.Select(fact => Markup.Of($"<div><dt>{fact.Name}</dt><dd>{fact.Value}</dd></div>"))}</dl>\n";
}
