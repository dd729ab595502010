using System.IO.Compression;
using System.Text;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// Streams rows to NAME.parquet, and to NAME.csv if asked, holding one row group at most. The same rows give the same bytes.
/// The files are whole only once <see cref="CompleteAsync"/> has returned. For one caller at a time.
/// </summary>
internal sealed class TableWriter : IAsyncDisposable
{
    public const int RowGroupSize = 1 << 14;

    private readonly Table table;
    private readonly ColumnBuffer[] buffers;
    private readonly List<FileStream> files = [];
    private readonly StringBuilder line = new();
    private ParquetWriter parquet = null!;
    private StreamWriter? csv;
    private int buffered;

    private TableWriter(Table table) => (this.table, buffers) = (table, [.. table.Columns.Select(column => column.NewBuffer())]);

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
        foreach (var buffer in buffers)
        {
            buffer.Add(row);
        }

        if (csv is not null)
        {
            line.Clear();
            for (int i = 0; i < buffers.Length; i++)
            {
                table.Columns[i].WriteCsv(row, i == 0 ? line : line.Append(','));
            }

            csv.WriteLine(line);
        }

        return ++buffered == RowGroupSize ? new ValueTask(WriteRowGroupAsync()) : ValueTask.CompletedTask;
    }

    /// <summary>Ends the files, flushes them to the disk and closes them.</summary>
    public async Task CompleteAsync()
    {
        if (buffered > 0)
        {
            await WriteRowGroupAsync();
        }

        await parquet.DisposeAsync();
        csv?.Flush();
        foreach (var file in files)
        {
            file.Flush(flushToDisk: true);
            await file.DisposeAsync();
        }
    }

    /// <summary>Closes the files. An uncompleted Parquet file gets no footer, so that no reader takes it for whole.</summary>
    public async ValueTask DisposeAsync()
    {
        foreach (var file in files)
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
        foreach (var column in table.Columns.OfType<TextColumn>())
        {
            options.ColumnEncodingHints[column.Name] = EncodingHint.Dictionary;
        }

        var schema = new ParquetSchema(buffers.Select(buffer => buffer.Field));
        parquet = await ParquetWriter.CreateAsync(schema, Create(table.PathIn(folder)), options);
        if (withCsv)
        {
            csv = new StreamWriter(Create(table.PathIn(folder, "csv")), bufferSize: 1 << 14) { NewLine = "\r\n" };
            await csv.WriteLineAsync(string.Join(',', table.Columns.Select(column => column.Name)));
        }
    }

    private FileStream Create(string path)
    {
        files.Add(new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 1 << 16));
        return files[^1];
    }

    private async Task WriteRowGroupAsync()
    {
        using var group = parquet.CreateRowGroup();
        foreach (var buffer in buffers)
        {
            await buffer.FlushAsync(group);
        }

        RowGroupStatistics.DropFalseBounds(group);
        buffered = 0;
    }
}
