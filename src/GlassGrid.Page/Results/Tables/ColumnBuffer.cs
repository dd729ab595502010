using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using GlassGrid.Studies.Tables;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Page.Results.Tables;

/// <summary>
/// One column of one row group, with a cell for each row. It is filled anew for each group, to spare the collector.
/// </summary>
internal sealed class ColumnBuffer(ColumnKind kind, int capacity)
{
    private readonly double[] _numbers = kind == ColumnKind.Text ? [] : new double[capacity];
    private readonly string?[] _texts = kind == ColumnKind.Text ? new string?[capacity] : [];

    /// <summary>Beside the numbers, which cannot hold every digit of a seed.</summary>
    private readonly long[] _integers = kind == ColumnKind.Integer ? new long[capacity] : [];

    private delegate void Spreader<T>(ReadOnlySpan<T> values, ReadOnlySpan<int> presence);

    /// <summary>The group whose cells it holds.</summary>
    public RowGroup? Group { get; private set; }

    /// <summary>NaN where a cell is empty.</summary>
    public ReadOnlySpan<double> Numbers => _numbers;

    public Cell this[int place] => kind == ColumnKind.Text ? Cell.Of(_texts[place]) : Cell.Of(_numbers[place]);

    /// <summary>The value for JSON. An integer goes as text, since JavaScript would round a long one.</summary>
    public object? ValueAt(int place) => kind switch
    {
        ColumnKind.Text => _texts[place],
        _ when !double.IsFinite(_numbers[place]) => null,
        ColumnKind.Integer => _integers[place].ToString(CultureInfo.InvariantCulture),
        ColumnKind.Flag => _numbers[place] != 0,
        _ => _numbers[place],
    };

    /// <summary>Adds the cell to a line, as <see cref="TableWriter"/> writes it.</summary>
    public void WriteCsv(int place, StringBuilder line)
    {
        if (this[place].IsEmpty)
        {
            return;
        }

        switch (kind)
        {
            case ColumnKind.Text:
                TextColumn.WriteField(_texts[place]!, line);
                break;
            case ColumnKind.Integer:
                line.Append(_integers[place]);
                break;
            case ColumnKind.Flag:
                line.Append(_numbers[place] != 0 ? "true" : "false");
                break;
            default:
                ValueColumn<double>.AppendDouble(_numbers[place], line);
                break;
        }
    }

    /// <summary>Takes the cells from the statistics, if those show them to be all alike.</summary>
    public bool TryFill(RowGroup group, ColumnBounds bounds)
    {
        // Bounds tell neither the sign of a zero nor, as doubles, every digit of an integer.
        bool isExact = kind == ColumnKind.Text || (kind == ColumnKind.Number && bounds.Least.Number != 0);
        bool isConstant = bounds.IsOneValue && !bounds.MayHaveEmpty && isExact;
        if (!bounds.IsAllEmpty && !isConstant)
        {
            return false;
        }

        Cell only = bounds.IsAllEmpty ? Cell.Empty : bounds.Least;
        _numbers.AsSpan().Fill(only.Number);
        _texts.AsSpan().Fill(only.Text);
        Group = group;
        return true;
    }

    public async Task ReadAsync(RowGroup group, ParquetRowGroupReader reader, DataField field, CancellationToken cancellation)
    {
        Group = null;
        await (kind switch
        {
            ColumnKind.Number => ReadAsync<double>(reader, field, SpreadNumbers, cancellation),
            ColumnKind.Integer => ReadAsync<long>(reader, field, SpreadIntegers, cancellation),
            ColumnKind.Flag => ReadAsync<bool>(reader, field, SpreadFlags, cancellation),
            _ => ReadAsync<ReadOnlyMemory<char>>(reader, field, SpreadTexts, cancellation),
        });
        Group = group;
    }

    /// <summary>Parquet stores only the values that there are, and a 1 or 0 for each row.</summary>
    private static async Task ReadAsync<T>(
        ParquetRowGroupReader reader, DataField field, Spreader<T> spread, CancellationToken cancellation)
        where T : struct
    {
        int count = (int)reader.RowCount;
        using IMemoryOwner<T> values = MemoryPool<T>.Shared.Rent(count);
        using IMemoryOwner<int> levels = MemoryPool<int>.Shared.Rent(count);
        Memory<int> presence = levels.Memory[..count];
        presence.Span.Fill(1);
        Memory<int>? stored = field.IsNullable ? presence : default(Memory<int>?);
        await reader.ReadRawAsync(field, values.Memory[..count], stored, null, cancellation);
        spread(values.Memory.Span, presence.Span);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadNumbers(ReadOnlySpan<double> values, ReadOnlySpan<int> presence)
    {
        int next = 0;
        for (int place = 0; place < presence.Length; place++)
        {
            _numbers[place] = presence[place] > 0 ? values[next++] : double.NaN;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadIntegers(ReadOnlySpan<long> values, ReadOnlySpan<int> presence)
    {
        int next = 0;
        for (int place = 0; place < presence.Length; place++)
        {
            _integers[place] = presence[place] > 0 ? values[next++] : 0;
            _numbers[place] = presence[place] > 0 ? _integers[place] : double.NaN;
        }
    }

    private void SpreadFlags(ReadOnlySpan<bool> values, ReadOnlySpan<int> presence)
    {
        int next = 0;
        for (int place = 0; place < presence.Length; place++)
        {
            _numbers[place] = presence[place] > 0 ? Convert.ToDouble(values[next++]) : double.NaN;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadTexts(ReadOnlySpan<ReadOnlyMemory<char>> values, ReadOnlySpan<int> presence)
    {
        int next = 0;
        string last = "";
        for (int place = 0; place < presence.Length; place++)
        {
            ReadOnlySpan<char> text = presence[place] > 0 ? values[next++].Span : last;
            last = text.SequenceEqual(last) ? last : text.ToString();
            _texts[place] = presence[place] > 0 ? last : null;
        }
    }
}
