using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Charts;

/// <summary>Hands out a table's rows sheet by sheet, in the table's order, so that only one sheet's are in memory.</summary>
internal sealed class SheetRows<TRow>(IAsyncEnumerable<TRow> table) : IAsyncDisposable
    where TRow : SheetRow
{
    private readonly IAsyncEnumerator<TRow> _rows = table.GetAsyncEnumerator();
    private bool? _hasMore;

    /// <summary>Whether rows are left that no sheet has taken.</summary>
    public bool HasMore => _hasMore == true;

    public async Task<List<TRow>> TakeAsync(SheetRow sheet)
    {
        List<TRow> own = [];
        _hasMore ??= await _rows.MoveNextAsync();
        while (HasMore && _rows.Current.Sheet == sheet.Sheet && _rows.Current.Chart == sheet.Chart)
        {
            own.Add(_rows.Current);
            _hasMore = await _rows.MoveNextAsync();
        }

        return own;
    }

    public ValueTask DisposeAsync() => _rows.DisposeAsync();
}
