using System.Buffers;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Studies.Tables;

/// <summary>A column of strings, which mostly repeat.</summary>
internal sealed class TextColumn(string name, Func<Row, string?> get, Action<Row, string?> set) : Column(name)
{
    /// <summary>With the semicolon and the tab, at which spreadsheets in many locales split fields.</summary>
    private static readonly SearchValues<char> Quoted = SearchValues.Create(",\"\r\n;\t");

    public override Parquet.Meta.Type StoredAs => Parquet.Meta.Type.BYTE_ARRAY;

    public override bool IsNullable => true;

    public static TextColumn Of<TRow>(string name, PropertyInfo property)
        where TRow : Row
    {
        var read = property.GetMethod!.CreateDelegate<Func<TRow, string?>>();
        var write = property.SetMethod!.CreateDelegate<Action<TRow, string?>>();
        return new(name, row => read((TRow)row), (row, text) => write((TRow)row, text));
    }

    public override object? ValueOf(Row row) => get(row);

    public void Set(Row row, string? text) => set(row, text);

    /// <summary>
    /// The dictionary is sorted, so that blocks with the same texts have the same one, and can share a row group.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ColumnChunk Encode(ReadOnlySpan<Row> rows)
    {
        using IMemoryOwner<int> presenceSpace = MemoryPool<int>.Shared.Rent(rows.Length);
        using IMemoryOwner<int> placeSpace = MemoryPool<int>.Shared.Rent(rows.Length);
        Span<int> presence = presenceSpace.Memory.Span[..rows.Length];
        Span<int> places = placeSpace.Memory.Span;
        presence.Clear();
        Dictionary<string, int> arrivals = [];
        int count = 0;
        string? last = null;
        int arrival = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            if (get(rows[i]) is not { } text)
            {
                continue;
            }

            if (text != last)
            {
                arrivals.TryAdd(text, arrivals.Count);
                arrival = arrivals[text];
                last = text;
            }

            presence[i] = 1;
            places[count] = arrival;
            count++;
        }

        if (count == 0)
        {
            return new(Dictionary: default, Page.OfValues(rows.Length, presence, []), rows.Length, default, default);
        }

        byte[][] entries = Sort(arrivals, places[..count]);
        var data = Page.OfPlaces(presence, places[..count], entries.Length);
        return new(Page.OfDictionary(entries), data, rows.Length - count, entries[0], entries[^1]);
    }

    public override int Compare(ReadOnlySpan<byte> bound, ReadOnlySpan<byte> other) => bound.SequenceCompareTo(other);

    /// <summary>Null is an empty field, and empty text a quoted one.</summary>
    public override void WriteCsv(Row row, StringBuilder line)
    {
        if (get(row) is { } text)
        {
            WriteField(text, line);
        }
    }

    /// <summary>Adds a text to a line of CSV.</summary>
    public static StringBuilder WriteField(string text, StringBuilder line)
    {
        // A spreadsheet would run such a field as a formula.
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..])
        {
            text = "'" + text;
        }

        return text.Length == 0 || text.AsSpan().ContainsAny(Quoted)
            ? line.Append('"').Append(text.Replace("\"", "\"\"", StringComparison.Ordinal)).Append('"')
            : line.Append(text);
    }

    public override async Task<ColumnFiller> ReadAsync(ParquetRowGroupReader group, DataField field)
    {
        // Parquet.Net copies out every row's text, so one that is the same throughout is taken from the statistics.
        if (group.GetStatistics(field) is { NullCount: 0, MinValue: string only, MaxValue: string greatest } && only == greatest)
        {
            return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (ReadOnlySpan<Row> rows) =>
            {
                foreach (Row row in rows)
                {
                    set(row, only);
                }
            };
        }

        (ReadOnlyMemory<char>[] texts, int[]? levels) = await ReadValuesAsync<ReadOnlyMemory<char>>(group, field);
        int index = 0;
        int next = 0;
        string last = "";
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (ReadOnlySpan<Row> rows) =>
        {
            foreach (Row row in rows)
            {
                bool present = levels is null || levels[index++] > 0;
                ReadOnlySpan<char> text = present ? texts[next++].Span : last;
                last = text.SequenceEqual(last) ? last : text.ToString();
                set(row, present ? last : null);
            }
        };
    }

    /// <summary>Gives the texts in the order of their UTF-8, and turns places by order of arrival into places in that.</summary>
    private byte[][] Sort(Dictionary<string, int> arrivals, Span<int> places)
    {
        byte[][] entries = [.. arrivals.Keys.Select(Encoding.UTF8.GetBytes)];
        int[] order = [.. arrivals.Values];
        entries.AsSpan().Sort(order.AsSpan(), (a, b) => Compare(a, b));
        int[] placeByArrival = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            placeByArrival[order[place]] = place;
        }

        foreach (ref int place in places)
        {
            place = placeByArrival[place];
        }

        return entries;
    }
}
