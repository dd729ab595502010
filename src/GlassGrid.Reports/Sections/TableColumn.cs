using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Sections;

/// <summary>A heading, and how to fill the cells under it.</summary>
internal sealed record TableColumn<TRow>(Heading Heading, Func<TRow, string?> Cell);

internal static class TableColumns
{
    /// <summary>Leaves out each column that would have nothing in it.</summary>
    public static Markup Table<TRow>(this IEnumerable<TableColumn<TRow>> columns, string caption, IReadOnlyList<TRow> rows)
    {
        var used = columns.Where(column => rows.Any(row => !string.IsNullOrEmpty(column.Cell(row)))).ToList();
        return HtmlTable.Of(
            caption, used.ConvertAll(column => column.Heading), rows.Select(row => used.Select(column => column.Cell(row))));
    }

    /// <summary>The same cells for rows of another type.</summary>
    public static TableColumn<TRow> Of<TPart, TRow>(this TableColumn<TPart> column, Func<TRow, TPart> part) =>
        new(column.Heading, row => column.Cell(part(row)));

    /// <summary>Why a case has no result, and its warnings. Empty if there is nothing to say.</summary>
    public static string Remark(ICaseRow row) =>
        Remarks.Join(row.Status == Row.Ok ? null : $"No result: {row.Status}", Remarks.InBrief(row.Note)) ?? "";
}
