using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>A heading, and how to fill the cells under it.</summary>
internal sealed record TableColumn<TRow>(Heading Heading, Func<TRow, string?> Cell);

internal static class TableColumns
{
    /// <summary>Leaves out each column that would have nothing in it. A finding stands between caption and table.</summary>
    public static Markup Table<TRow>(
        this IEnumerable<TableColumn<TRow>> columns, string caption, IReadOnlyList<TRow> rows, string finding = "")
    {
        var used = columns.Where(column => rows.Any(row => !string.IsNullOrEmpty(column.Cell(row)))).ToList();
        var cells = rows.Select(row => used.Select(column => HtmlTable.Cell(column.Cell(row))));
        return HtmlTable.OfMarkup(caption, used.ConvertAll(column => column.Heading), cells, finding);
    }

    /// <summary>The same cells for rows of another type.</summary>
    public static TableColumn<TRow> Of<TPart, TRow>(this TableColumn<TPart> column, Func<TRow, TPart> part) =>
        new(column.Heading, row => column.Cell(part(row)));

    /// <summary>A table of cases, with their remarks in a last column and under it.</summary>
    public static Markup TableOfCases<TRow>(this IEnumerable<TableColumn<TRow>> columns, string caption, IReadOnlyList<TRow> rows)
        where TRow : ICaseRow
    {
        var remarks = new RemarkColumn<TRow>(rows);
        return $"{columns.Append(remarks.Column).Table(caption, rows)}{remarks.Key()}";
    }
}
