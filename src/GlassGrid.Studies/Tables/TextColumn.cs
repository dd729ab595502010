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

    public override string Kind => "String";

    public static TextColumn Of<TRow>(string name, PropertyInfo property)
        where TRow : Row
    {
        var read = property.GetMethod!.CreateDelegate<Func<TRow, string?>>();
        var write = property.SetMethod!.CreateDelegate<Action<TRow, string?>>();
        return new(name, row => read((TRow)row), (row, text) => write((TRow)row, text));
    }

    public override object? ValueOf(Row row) => get(row);

    public void Set(Row row, string? text) => set(row, text);

    /// <summary>Writes the distinct texts, then each row's place among them, counted from 1 with 0 for null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Encode(ReadOnlySpan<Row> rows, BinaryWriter blob)
    {
        var places = new Dictionary<string, int>();
        var texts = new List<string>();
        int[] indices = new int[rows.Length];
        string? last = null;
        int place = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            string? text = get(rows[i]);
            if (text != last)
            {
                last = text;
                place = 0;
                if (text is not null && !places.TryGetValue(text, out place))
                {
                    texts.Add(text);
                    place = texts.Count;
                    places[text] = place;
                }
            }

            indices[i] = place;
        }

        blob.Write(texts.Count);
        texts.ForEach(blob.Write);
        if (texts.Count <= byte.MaxValue)
        {
            blob.WriteVector<byte>(Array.ConvertAll(indices, index => (byte)index));
        }
        else
        {
            blob.WriteVector<int>(indices);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Decode(ReadOnlySpan<Row> rows, BinaryReader blob)
    {
        int count = blob.ReadCount(rows.Length);
        string?[] texts = new string?[count + 1];
        for (int i = 1; i <= count; i++)
        {
            texts[i] = blob.ReadString();
        }

        int[] indices = count <= byte.MaxValue
            ? Array.ConvertAll(blob.ReadVector<byte>(rows.Length), index => (int)index)
            : blob.ReadVector<int>(rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            int index = indices[i];
            set(rows[i], (uint)index <= count ? texts[index] : throw new InvalidDataException($"{Name} lacks a text."));
        }
    }

    /// <summary>Null is an empty field, and empty text a quoted one.</summary>
    public override void WriteCsv(Row row, StringBuilder line)
    {
        if (get(row) is not { } text)
        {
            return;
        }

        // A spreadsheet would run such a field as a formula.
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..])
        {
            text = "'" + text;
        }

        if (text.Length == 0 || text.AsSpan().ContainsAny(Quoted))
        {
            line.Append('"').Append(text.Replace("\"", "\"\"", StringComparison.Ordinal)).Append('"');
        }
        else
        {
            line.Append(text);
        }
    }

    public override ColumnBuffer NewBuffer() => new Buffer(new DataField(Name, typeof(string), isNullable: true), get);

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

    private sealed class Buffer(DataField definition, Func<Row, string?> get) : ColumnBuffer<ReadOnlyMemory<char>>(definition)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Add(Row row) => Append(get(row)?.AsMemory());
    }
}
