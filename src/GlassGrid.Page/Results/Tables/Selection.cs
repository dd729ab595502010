using System.Runtime.CompilerServices;

namespace GlassGrid.Page.Results.Tables;

/// <summary>
/// The rows of a table that pass all of some filters. A column is read only where the statistics leave a doubt.
/// </summary>
internal sealed class Selection(TableFile table, IReadOnlyList<Filter> filters)
{
    private readonly int[] _everyPlace = [.. Enumerable.Range(0, LargestGroupOf(table))];
    private readonly int[] _places = new int[LargestGroupOf(table)];

    public TableFile Table => table;

    /// <summary>The places, in a group, of the rows that pass. They last until the next call.</summary>
    public async ValueTask<ReadOnlyMemory<int>> PlacesAsync(RowGroup group, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        List<Filter> undecided = [];
        foreach (Filter filter in filters)
        {
            Passing passing = filter.Judge(table.BoundsOf(filter.Column, group));
            if (passing == Passing.None)
            {
                return ReadOnlyMemory<int>.Empty;
            }

            if (passing == Passing.Unknown)
            {
                undecided.Add(filter);
            }
        }

        ReadOnlyMemory<int> places = _everyPlace.AsMemory(0, group.Count);
        foreach (Filter filter in undecided)
        {
            if (!places.IsEmpty)
            {
                ColumnBuffer cells = await table.ReadAsync(filter.Column, group, cancellation);
                places = Narrow(places.Span, filter, cells);
            }
        }

        return places;
    }

    private static int LargestGroupOf(TableFile table) => table.Groups.Select(group => group.Count).DefaultIfEmpty().Max();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlyMemory<int> Narrow(ReadOnlySpan<int> places, Filter filter, ColumnBuffer cells)
    {
        int count = 0;
        foreach (int place in places)
        {
            if (filter.Passes(cells[place]))
            {
                _places[count] = place;
                count++;
            }
        }

        return _places.AsMemory(0, count);
    }
}
