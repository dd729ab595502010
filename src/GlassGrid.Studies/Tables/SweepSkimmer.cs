using System.Runtime.InteropServices;
using System.Text.Json;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Meta;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// Reads as much of the table of sweeps as a summary needs, going by the statistics that the workers made. A row group is passed
/// over if its sweep has no case twice, its rows are like the one before in their texts (notes aside) and in which values they
/// lack, and it is not the first among such neighbours to reach the least or the greatest of any column of doubles.
/// </summary>
internal static class SweepSkimmer
{
    /// <param name="folder">Of the tables.</param>
    /// <param name="firstRows">At least so many rows are read at the start of each sweep.</param>
    /// <param name="add">Takes each row that is read, in order.</param>
    /// <param name="addLike">Takes the last row that was read, and a number of rows like it that are passed over.</param>
    public static async Task ReadAsync(string folder, int firstRows, Action<SweepRow> add, Action<SweepRow, long> addLike)
    {
        Table table = Table.Of<SweepRow>();
        if (!File.Exists(table.PathIn(folder)))
        {
            return;
        }

        await using var file = File.OpenRead(table.PathIn(folder));
        await using var reader = await ParquetReader.CreateAsync(file);
        List<RowGroup> groups = reader.Metadata!.RowGroups;
        string[] distinct = JsonSerializer.Deserialize<string[]>(
            reader.CustomMetadata.GetValueOrDefault(TableWriter.DistinctKey, "[]"))!;
        int[] needed = [.. Stretches(groups, distinct).SelectMany(stretch => Needed(groups, stretch, firstRows))];
        var read = ReadAhead.Of(needed.Length, place => TableReader.ReadGroupAsync(table, reader, needed[place]));
        await foreach ((int place, IEnumerable<Row> rows) in read.Index())
        {
            SweepRow? last = null;
            foreach (Row row in rows)
            {
                last = (SweepRow)row;
                add(last);
            }

            int next = place + 1 < needed.Length ? needed[place + 1] : groups.Count;
            long passed = groups[(needed[place] + 1)..next].Sum(group => group.NumRows);
            if (passed > 0)
            {
                addLike(last!, passed);
            }
        }
    }

    /// <summary>Cuts the row groups into neighbours whose rows are all alike. Any other group stands alone.</summary>
    private static List<List<int>> Stretches(List<RowGroup> groups, string[] distinct)
    {
        List<List<int>> stretches = [];
        string?[]? before = null;
        foreach ((int index, RowGroup group) in groups.Index())
        {
            string?[]? pattern = distinct.Length > 0 ? PatternOf(group, distinct) : null;
            if (pattern is null || before is null || !pattern.SequenceEqual(before))
            {
                stretches.Add([]);
            }

            stretches[^1].Add(index);
            before = pattern;
        }

        return stretches;
    }

    /// <summary>
    /// For each column its one text, an empty one for numbers, or null for no value. Null if the rows differ in that, if
    /// they may repeat others, or if they stand beside a method, whose ratio no column's extremes bound.
    /// </summary>
    private static string?[]? PatternOf(RowGroup group, string[] distinct)
    {
        List<string?> pattern = [];
        foreach (ColumnMetaData column in group.Columns.Select(chunk => chunk.MetaData!))
        {
            string name = column.PathInSchema[0];
            if (name == "note" || column.Statistics?.NullCount == group.NumRows)
            {
                pattern.Add(null);
                continue;
            }

            if (column.Statistics is not { NullCount: 0, MinValue: { } least, MaxValue: { } greatest })
            {
                return null;
            }

            bool isText = column.Type == Parquet.Meta.Type.BYTE_ARRAY;
            string text = isText ? System.Text.Encoding.UTF8.GetString(least) : "";
            if ((isText && !least.SequenceEqual(greatest)) || (name == "sweep" && !distinct.Contains(text)) || name == "beside")
            {
                return null;
            }

            pattern.Add(text);
        }

        return [.. pattern];
    }

    private static SortedSet<int> Needed(List<RowGroup> groups, List<int> stretch, int firstRows)
    {
        SortedSet<int> needed = [stretch[0]];
        if (stretch.Count == 1)
        {
            return needed;
        }

        long rows = 0;
        for (int i = 0; i < stretch.Count && rows < firstRows; i++)
        {
            needed.Add(stretch[i]);
            rows += groups[stretch[i]].NumRows;
        }

        foreach ((int column, var chunk) in groups[stretch[0]].Columns.Index())
        {
            if (chunk.MetaData is { Type: Parquet.Meta.Type.DOUBLE, Statistics.NullCount: 0 })
            {
                Statistics StatisticsOf(int group) => groups[group].Columns[column].MetaData!.Statistics!;
                needed.Add(stretch.MinBy(group => MemoryMarshal.Read<double>(StatisticsOf(group).MinValue)));
                needed.Add(stretch.MaxBy(group => MemoryMarshal.Read<double>(StatisticsOf(group).MaxValue)));
            }
        }

        return needed;
    }
}
