using System.Runtime.CompilerServices;

namespace GlassGrid.Page.Results.Tables;

/// <summary>Rows that follow each other in a sorted selection.</summary>
/// <param name="Rows">Their numbers in the table, in order.</param>
/// <param name="Preceding">How many rows of the selection come before them.</param>
/// <param name="Selected">How many the selection has in all.</param>
internal sealed record RowWindow(long[] Rows, long Preceding, long Selected);

/// <summary>
/// Finds the rows that follow a given one, in one pass that keeps only the best so far. So the last page of a sorted table
/// costs what the first does, and nothing is kept between pages.
/// </summary>
internal sealed class RowSearch
{
    private readonly RowOrder _order;
    private readonly KeyedRow? _start;
    private readonly int _count;

    /// <summary>With the one that comes last on top.</summary>
    private readonly PriorityQueue<long, KeyedRow> _best;

    private long _preceding;

    private RowSearch(RowOrder order, KeyedRow? start, int count)
    {
        _order = order;
        _start = start;
        _count = count;
        _best = new(order with { Backwards = !order.Backwards });
    }

    /// <summary>Up to so many rows after one, or from the start.</summary>
    public static async Task<RowWindow> AfterAsync(
        Selection selection, RowOrder order, long? row, int count, CancellationToken cancellation)
    {
        KeyedRow? start = row is { } number ? await KeyedAsync(selection.Table, order, number, cancellation) : null;
        return await new RowSearch(order, start, count).RunAsync(selection, cancellation);
    }

    /// <summary>Up to so many rows before one, or before the end.</summary>
    public static async Task<RowWindow> BeforeAsync(
        Selection selection, RowOrder order, long? row, int count, CancellationToken cancellation)
    {
        RowWindow mirrored = await AfterAsync(selection, order with { Backwards = true }, row, count, cancellation);
        long preceding = mirrored.Selected - mirrored.Preceding - mirrored.Rows.Length;
        return new([.. Enumerable.Reverse(mirrored.Rows)], preceding, mirrored.Selected);
    }

    private static async Task<KeyedRow> KeyedAsync(TableFile table, RowOrder order, long row, CancellationToken cancellation)
    {
        if (order.Column is null)
        {
            return new(Cell.Empty, row);
        }

        RowGroup group = table.GroupOf(row);
        ColumnBuffer keys = await table.ReadAsync(order.Column, group, cancellation);
        return new(keys[(int)(row - group.FirstRow)], row);
    }

    private async Task<RowWindow> RunAsync(Selection selection, CancellationToken cancellation)
    {
        TableFile table = selection.Table;
        long selected = 0;

        // The most promising groups go first, so that most of the others need no look at their keys.
        var groups = table.Groups
            .Select(group => (Group: group, Limits: _order.LimitsOf(table, group)))
            .OrderBy(each => each.Limits?.First ?? new(Cell.Empty, each.Group.FirstRow), _order);
        foreach ((RowGroup group, (KeyedRow First, KeyedRow Last)? limits) in groups)
        {
            ReadOnlyMemory<int> places = await selection.PlacesAsync(group, cancellation);
            selected += places.Length;
            if (places.IsEmpty || (limits is { First: var first } && IsTooLate(first)))
            {
                continue;
            }

            if (limits is { Last: var last } && IsTooEarly(last))
            {
                _preceding += places.Length;
                continue;
            }

            ColumnBuffer? keys = _order.Column is { } column ? await table.ReadAsync(column, group, cancellation) : null;
            Consider(group, places.Span, keys);
        }

        long[] rows = new long[_best.Count];
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            rows[i] = _best.Dequeue();
        }

        return new(rows, _preceding, selected);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Consider(RowGroup group, ReadOnlySpan<int> places, ColumnBuffer? keys)
    {
        foreach (int place in places)
        {
            var row = new KeyedRow(keys is null ? Cell.Empty : keys[place], group.FirstRow + place);
            if (IsTooEarly(row))
            {
                _preceding++;
            }
            else if (_best.Count < _count)
            {
                _best.Enqueue(row.Row, row);
            }
            else
            {
                _best.EnqueueDequeue(row.Row, row);
            }
        }
    }

    private bool IsTooEarly(KeyedRow row) => _start is { } start && _order.Compare(row, start) <= 0;

    private bool IsTooLate(KeyedRow row) =>
        _best.Count == _count && _best.TryPeek(out _, out KeyedRow worst) && _order.Compare(row, worst) > 0;
}
