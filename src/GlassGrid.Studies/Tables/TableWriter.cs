using System.IO.Compression;
using System.Text;
using System.Text.Json;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// Streams rows to NAME.parquet, and to NAME.csv if asked, holding one row group at most. The same rows give the same bytes.
/// The files get their names only in <see cref="CompleteAsync"/>. For one caller at a time.
/// </summary>
internal sealed class TableWriter : IAsyncDisposable
{
    public const int RowGroupSize = 1 << 14;

    private const string Unfinished = ".partial";

    private readonly Table _table;
    private readonly ColumnBuffer[] _buffers;
    private readonly List<FileStream> _files = [];
    private readonly StringBuilder _line = new();
    private ParquetWriter _parquet = null!;
    private StreamWriter? _csv;
    private int _buffered;

    private TableWriter(Table table)
    {
        _table = table;
        _buffers = [.. table.Columns.Select(column => column.NewBuffer())];
    }

    public static async Task<TableWriter> CreateAsync(Table table, string folder, bool csv)
    {
        var writer = new TableWriter(table);
        try
        {
            await writer.OpenAsync(folder, csv);
            return writer;
        }
        catch
        {
            await writer.DisposeAsync();
            throw;
        }
    }

    /// <summary>Copies the row's values. After an exception the writer can only be disposed.</summary>
    /// <exception cref="ArgumentException">A number is NaN or infinite.</exception>
    public ValueTask AddAsync(Row row)
    {
        foreach (var buffer in _buffers)
        {
            buffer.Add(row);
        }

        if (_csv is not null)
        {
            WriteCsvLine(_csv, row);
        }

        _buffered++;
        return _buffered == RowGroupSize ? new ValueTask(WriteRowGroupAsync()) : ValueTask.CompletedTask;
    }

    /// <summary>Ends the files, flushes them to the disk and closes them.</summary>
    public async Task CompleteAsync()
    {
        if (_buffered > 0)
        {
            await WriteRowGroupAsync();
        }

        await _parquet.DisposeAsync();
        _csv?.Flush();
        foreach (var file in _files)
        {
            file.Flush(flushToDisk: true);
            await file.DisposeAsync();
            File.Move(file.Name, file.Name[..^Unfinished.Length], overwrite: true);
        }
    }

    /// <summary>Closes the files.</summary>
    public async ValueTask DisposeAsync()
    {
        foreach (var file in _files)
        {
            try
            {
                await file.DisposeAsync();
            }
            catch (IOException)
            {
                // Only an abandoned file has bytes left to flush, and the error that it was abandoned for matters more.
            }
        }
    }

    private async Task OpenAsync(string folder, bool withCsv)
    {
        Directory.CreateDirectory(folder);
        var options =
            new ParquetOptions { CompressionMethod = CompressionMethod.Snappy, CompressionLevel = CompressionLevel.Fastest };
        foreach (var column in _table.Columns.OfType<TextColumn>())
        {
            options.ColumnEncodingHints[column.Name] = EncodingHint.Dictionary;
        }

        var schema = new ParquetSchema(_buffers.Select(buffer => buffer.Field));
        _parquet = await ParquetWriter.CreateAsync(schema, Create(_table.PathIn(folder)), options);
        _parquet.CustomMetadata = new Dictionary<string, string>
        {
            ["glassgrid.version"] = StudyRun.ProgramVersion,
            ["glassgrid.units"] = JsonSerializer.Serialize(ColumnUnits.Of(_table)),
        };
        if (withCsv)
        {
            _csv = new StreamWriter(Create(_table.PathIn(folder, "csv")), bufferSize: 1 << 14) { NewLine = "\r\n" };
            await _csv.WriteLineAsync(string.Join(',', _table.Columns.Select(column => column.Name)));
        }
    }

    private FileStream Create(string path)
    {
        var file = new FileStream(path + Unfinished, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 1 << 16);
        _files.Add(file);
        return file;
    }

    private void WriteCsvLine(StreamWriter csv, Row row)
    {
        _line.Clear();
        for (int i = 0; i < _buffers.Length; i++)
        {
            if (i > 0)
            {
                _line.Append(',');
            }

            _table.Columns[i].WriteCsv(row, _line);
        }

        csv.WriteLine(_line);
    }

    private async Task WriteRowGroupAsync()
    {
        using var group = _parquet.CreateRowGroup();
        foreach (var buffer in _buffers)
        {
            await buffer.FlushAsync(group);
        }

        _buffered = 0;
    }
}
