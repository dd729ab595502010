using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// Streams rows to NAME.parquet, and to NAME.csv if asked, holding about one row group. The same rows, added in the same lots,
/// give the same bytes. The files get their names only in <see cref="Complete"/>. For one caller at a time, and after an
/// exception it can only be disposed.
/// </summary>
internal sealed class TableWriter : IDisposable
{
    /// <summary>The key in a file's metadata of the analyses in which no case repeats another, as a JSON array.</summary>
    public const string DistinctKey = "glassgrid.distinct";

    /// <summary>The key in a file's metadata of its columns' units, as a JSON object.</summary>
    public const string UnitsKey = "glassgrid.units";

    /// <summary>Fewer rows are gathered with their neighbours, or the headers of their pages would outweigh them.</summary>
    private const int FewestInBlock = 256;

    private readonly Table _table;
    private readonly List<StreamedFile> _files = [];
    private readonly List<Row> _gathered = [];
    private readonly StringBuilder _line = new();
    private readonly ParquetJoiner _parquet;
    private readonly StreamWriter? _csv;

    public TableWriter(Table table, string folder, bool csv)
    {
        _table = table;
        Directory.CreateDirectory(folder);
        try
        {
            _parquet = new(table, Create(table.PathIn(folder)));
            if (csv)
            {
                _csv = new StreamWriter(Create(table.PathIn(folder, "csv")), bufferSize: 1 << 14) { NewLine = "\r\n" };
                _csv.WriteLine(string.Join(',', table.Columns.Select(column => TextColumn.WriteField(column.Name, new()))));
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The analyses that are known to have no case twice.</summary>
    public List<string> Distinct { get; } = [];

    /// <summary>Whether a lot of so many rows goes into the file as one block, which may then be made elsewhere.</summary>
    public static bool TakesAsBlock(int rows) => rows is >= FewestInBlock and <= ParquetJoiner.RowGroupSize;

    /// <summary>Adds a lot of rows, which must not change afterwards.</summary>
    /// <exception cref="ArgumentException">A number is NaN or infinite. This may come to light only in a later call.</exception>
    public void Add(Row[] rows)
    {
        WriteCsv(rows);
        if (TakesAsBlock(rows.Length))
        {
            JoinGathered();
            Join(RowBlock.Of(_table, rows));
            return;
        }

        foreach (Row row in rows)
        {
            _gathered.Add(row);
            if (_gathered.Count == ParquetJoiner.RowGroupSize)
            {
                JoinGathered();
            }
        }
    }

    /// <summary>Does what adding the block's rows would, if <see cref="TakesAsBlock"/>. Only CSV needs them decoded.</summary>
    public void Add(RowBlock block)
    {
        if (_csv is not null)
        {
            WriteCsv(block.Decode());
        }

        JoinGathered();
        Join(block);
    }

    /// <summary>Ends the files, flushes them to the disk and closes them. Gives their digests, by their full paths.</summary>
    public List<FileDigest> Complete()
    {
        JoinGathered();
        List<KeyValuePair<string, string>> metadata =
        [
            new("glassgrid.version", StudyRun.ProgramVersion),
            new(UnitsKey, JsonSerializer.Serialize(ColumnUnits.Of(_table))),
        ];
        if (Distinct.Count > 0)
        {
            metadata.Add(new(DistinctKey, JsonSerializer.Serialize(Distinct)));
        }

        _parquet.Finish(metadata);
        _csv?.Flush();
        return _files.ConvertAll(file => file.Complete());
    }

    /// <summary>Closes the files.</summary>
    public void Dispose() => _files.ForEach(file => file.Dispose());

    private static bool IsFinite(ReadOnlyMemory<byte> bound) => double.IsFinite(MemoryMarshal.Read<double>(bound.Span));

    private StreamedFile Create(string path)
    {
        var file = new StreamedFile(path);
        _files.Add(file);
        return file;
    }

    private void JoinGathered()
    {
        if (_gathered.Count > 0)
        {
            Join(RowBlock.Of(_table, [.. _gathered]));
            _gathered.Clear();
        }
    }

    private void Join(RowBlock block)
    {
        for (int i = 0; i < block.Chunks.Count; i++)
        {
            Column column = _table.Columns[i];
            ColumnChunk chunk = block.Chunks[i];
            if (column is ValueColumn<double> && chunk.Nulls < block.Count
                && !(IsFinite(chunk.Least) && IsFinite(chunk.Greatest)))
            {
                Row row = block.Decode().First(row => column.ValueOf(row) is double number && !double.IsFinite(number));
                throw new ArgumentException($"The column {column.Name} is not a finite number in {row}.", nameof(block));
            }
        }

        _parquet.Add(block);
    }

    private void WriteCsv(Row[] rows)
    {
        if (_csv is null)
        {
            return;
        }

        foreach (Row row in rows)
        {
            _line.Clear();
            for (int i = 0; i < _table.Columns.Count; i++)
            {
                if (i > 0)
                {
                    _line.Append(',');
                }

                _table.Columns[i].WriteCsv(row, _line);
            }

            _csv.WriteLine(_line);
        }
    }
}
