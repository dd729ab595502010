using System.Globalization;
using GlassGrid.Page.Results.Tables;
using GlassGrid.Studies.Input;
using Microsoft.AspNetCore.Http;

namespace GlassGrid.Page.Results;

/// <summary>What an address asks of a table. Each part throws a <see cref="QueryException"/> if it is put wrongly.</summary>
internal sealed class TableQuestion(TableFile table, IQueryCollection query)
{
    private const int RowsOnPage = 25;

    public TableFile Table => table;

    /// <summary>Those named by <c>show</c>, or else all.</summary>
    public IReadOnlyList<TableColumn> Columns() =>
        query["show"].Count == 0 ? table.Columns : [.. query["show"].Distinct().Select(name => ColumnNamed("show", name))];

    public Selection Selection()
    {
        List<Filter> filters = [];
        foreach (string key in query.Keys.Where(key => key.StartsWith(FilterReader.KeyPrefix, StringComparison.Ordinal)))
        {
            TableColumn column = ColumnNamed(key, key[FilterReader.KeyPrefix.Length..]);
            IEnumerable<string?> texts = query[key].Where(text => !string.IsNullOrWhiteSpace(text));
            filters.AddRange(texts.Select(text => FilterReader.Read(column, text!)));
        }

        return new(table, filters);
    }

    public RowOrder Order() => query.ContainsKey("sort")
        ? new(ColumnNamed("sort", query["sort"]), Descending: query["order"] == "descending")
        : new(Column: null);

    /// <summary>The page <c>after</c> or <c>before</c> a row, or before the "end"; or else the first.</summary>
    public Task<RowWindow> PageAsync(CancellationToken cancellation) => query.ContainsKey("before")
        ? RowSearch.BeforeAsync(Selection(), Order(), query["before"] == "end" ? null : Row("before"), RowsOnPage, cancellation)
        : RowSearch.AfterAsync(Selection(), Order(), Row("after"), RowsOnPage, cancellation);

    /// <param name="key">"x" or "y".</param>
    public PlotAxis Axis(string key)
    {
        TableColumn column = ColumnNamed(key, query[key]);
        return column.IsNumeric
            ? new(column, IsLogarithmic: query[key + "scale"] == "log")
            : throw new QueryException(key, $"{Problem.Quote(column.Name)} holds no numbers to plot");
    }

    private long? Row(string key)
    {
        if (!query.ContainsKey(key))
        {
            return null;
        }

        return long.TryParse(query[key], NumberStyles.None, CultureInfo.InvariantCulture, out long row) && row < table.RowCount
            ? row
            : throw new QueryException(key, $"the table has no row {Problem.Quote(query[key].ToString())}; go to the first page");
    }

    private TableColumn ColumnNamed(string key, string? name) =>
        table.Columns.FirstOrDefault(column => column.Name == name)
        ?? throw new QueryException(key, $"the table has no column {Problem.Quote(name)}");
}
