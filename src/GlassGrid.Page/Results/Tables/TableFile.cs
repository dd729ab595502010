using System.Text.Json;
using GlassGrid.Studies.Tables;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Page.Results.Tables;

/// <summary>
/// An open Parquet table. It holds the file's footer and, of each column that is asked for, one row group. Its columns are the
/// file's own, so a table of any release opens. For one caller at a time.
/// </summary>
internal sealed class TableFile : IAsyncDisposable
{
    private readonly ParquetReader _reader;
    private readonly Dictionary<string, DataField> _fields;
    private readonly Dictionary<string, ColumnBuffer> _buffers = [];
    private readonly RowGroup[] _groups;

    private TableFile(ParquetReader reader)
    {
        _reader = reader;
        DataField[] fields = reader.Schema.GetDataFields();
        _fields = fields.ToDictionary(field => field.Name);
        Dictionary<string, string>? units = reader.CustomMetadata.TryGetValue(TableWriter.UnitsKey, out string? json)
            ? JsonSerializer.Deserialize<Dictionary<string, string>>(json)
            : null;
        Columns = [.. fields.Select(field => Describe(field, units))];

        List<RowGroup> groups = [];
        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            int count = checked((int)reader.RowGroups[index].RowCount);
            groups.Add(new(index, RowCount, count));
            RowCount += count;
        }

        _groups = [.. groups.Where(group => group.Count > 0)];
    }

    public IReadOnlyList<TableColumn> Columns { get; }

    public IReadOnlyList<RowGroup> Groups => _groups;

    public long RowCount { get; }

    /// <summary>How often a column of a row group was read from the file.</summary>
    public int ChunksRead { get; private set; }

    /// <summary>Takes over the stream.</summary>
    /// <exception cref="InvalidDataException">The file is damaged. Reading any part of it may find the same.</exception>
    public static async Task<TableFile> OpenAsync(Stream file, CancellationToken cancellation)
    {
        try
        {
            return new(await ParquetReader.CreateAsync(file, leaveStreamOpen: false, cancellationToken: cancellation));
        }
        catch (Exception error)
        {
            await file.DisposeAsync();
            cancellation.ThrowIfCancellationRequested();
            throw new InvalidDataException("its list of columns and row groups cannot be read", error);
        }
    }

    public RowGroup GroupOf(long row)
    {
        int low = 0;
        int high = _groups.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_groups[middle].LastRow < row)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return _groups[low];
    }

    /// <summary>Whether the statistics show that no row has a value in the column.</summary>
    public bool IsEmpty(TableColumn column) => RowCount > 0 && _groups.All(group => BoundsOf(column, group).IsAllEmpty);

    /// <summary>Whether the statistics show that the column has two values that differ.</summary>
    public bool Varies(TableColumn column) => _groups
        .Select(group => BoundsOf(column, group))
        .Where(bounds => bounds.AreKnown)
        .SelectMany(bounds => new[] { bounds.Least, bounds.Greatest })
        .Distinct()
        .Skip(1)
        .Any();

    public ColumnBounds BoundsOf(TableColumn column, RowGroup group)
    {
        DataField field = _fields[column.Name];
        var statistics = _reader.RowGroups[group.Index].GetStatistics(field);
        return new(
            CellOf(statistics?.MinValue),
            CellOf(statistics?.MaxValue),
            MayHaveEmpty: field.IsNullable && statistics?.NullCount != 0,
            IsAllEmpty: statistics?.NullCount == group.Count);
    }

    /// <summary>The cells of a column in a row group. They last until the same column is read in another group.</summary>
    public async ValueTask<ColumnBuffer> ReadAsync(TableColumn column, RowGroup group, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            if (!_buffers.TryGetValue(column.Name, out ColumnBuffer? buffer))
            {
                buffer = new(column.Kind, _groups.Max(each => each.Count));
                _buffers.Add(column.Name, buffer);
            }

            if (buffer.Group != group && !buffer.TryFill(group, BoundsOf(column, group)))
            {
                ChunksRead++;
                await buffer.ReadAsync(group, _reader.OpenRowGroupReader(group.Index), _fields[column.Name], cancellation);
            }

            return buffer;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // Parquet.Net and Snappier answer damaged bytes with exceptions of many kinds.
            throw new InvalidDataException($"rows {group.FirstRow + 1:N0} to {group.LastRow + 1:N0} cannot be read", error);
        }
    }

    public ValueTask DisposeAsync() => _reader.DisposeAsync();

    private static Cell CellOf(object? bound) => bound switch
    {
        double number => Cell.Of(number),
        long integer => Cell.Of(integer),
        string text => Cell.Of(text),
        _ => Cell.Empty,
    };

    private static TableColumn Describe(DataField field, Dictionary<string, string>? units)
    {
        ColumnKind kind = field.SchemaElement?.Type switch
        {
            Parquet.Meta.Type.DOUBLE => ColumnKind.Number,
            Parquet.Meta.Type.INT64 => ColumnKind.Integer,
            Parquet.Meta.Type.BOOLEAN => ColumnKind.Flag,
            Parquet.Meta.Type.BYTE_ARRAY => ColumnKind.Text,
            _ => throw new NotSupportedException($"GlassGrid writes no column like {field.Name}."),
        };
        string? unit = kind == ColumnKind.Number ? units?.GetValueOrDefault(field.Name) ?? ColumnUnits.Of(field.Name) : null;
        return new(field.Name, kind, unit == ColumnUnits.PureNumber ? null : unit);
    }
}
