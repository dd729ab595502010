using System.Text;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Page.Results.Tables;

/// <summary>Streams a selection as the CSV that <c>run --csv</c> writes.</summary>
internal sealed class CsvDownload(Selection selection, IReadOnlyList<TableColumn> columns, RowOrder order)
{
    private const string LineEnd = "\r\n";
    private const int CharactersInWrite = 1 << 15;

    private readonly StringBuilder _text = new();

    /// <summary>How many rows of a sorted selection are held at once. Each such lot costs a pass over the table.</summary>
    public int RowsInLot { get; init; } = 100_000;

    public async Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        _text.AppendJoin(',', columns.Select(column => TextColumn.WriteField(column.Name, new()))).Append(LineEnd);
        await (order.Column is null ? WriteAsStoredAsync(output, cancellation) : WriteSortedAsync(output, cancellation));
        await SendAsync(output, cancellation);
    }

    private static StringBuilder AppendLine(StringBuilder text, ColumnBuffer[] cells, int place)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            if (i > 0)
            {
                text.Append(',');
            }

            cells[i].WriteCsv(place, text);
        }

        return text.Append(LineEnd);
    }

    private async Task WriteAsStoredAsync(Stream output, CancellationToken cancellation)
    {
        foreach (RowGroup group in selection.Table.Groups)
        {
            ReadOnlyMemory<int> places = await selection.PlacesAsync(group, cancellation);
            ColumnBuffer[] cells = places.IsEmpty ? [] : await RowFetch.CellsAsync(selection.Table, columns, group, cancellation);
            for (int i = 0; i < places.Length; i++)
            {
                if (AppendLine(_text, cells, places.Span[i]).Length >= CharactersInWrite)
                {
                    await SendAsync(output, cancellation);
                }
            }
        }
    }

    private async Task WriteSortedAsync(Stream output, CancellationToken cancellation)
    {
        var line = new StringBuilder();
        long? last = null;
        while (true)
        {
            RowWindow lot = await RowSearch.AfterAsync(selection, order, last, RowsInLot, cancellation);
            foreach (string made in await RowFetch.OfAsync(selection.Table, columns, lot.Rows, LineOf, cancellation))
            {
                if (_text.Append(made).Length >= CharactersInWrite)
                {
                    await SendAsync(output, cancellation);
                }
            }

            if (lot.Preceding + lot.Rows.Length == lot.Selected)
            {
                return;
            }

            last = lot.Rows[^1];
        }

        string LineOf(ColumnBuffer[] cells, int place) => AppendLine(line.Clear(), cells, place).ToString();
    }

    private async Task SendAsync(Stream output, CancellationToken cancellation)
    {
        await output.WriteAsync(Encoding.UTF8.GetBytes(_text.ToString()), cancellation);
        _text.Clear();
    }
}
