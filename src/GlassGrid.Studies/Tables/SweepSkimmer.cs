using System.Runtime.InteropServices;
using System.Text.Json;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Meta;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// Reads as much of the table of sweeps as a summary needs, going by the statistics that the workers made. A row is passed over
/// if its sweep has no case twice, its row group is like a neighbour in its texts (notes aside) and in which values it lacks, and
/// it is not the first among such neighbours to reach the least or the greatest of any column of doubles.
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
        Visit[] visits = [.. Stretches(groups, distinct).SelectMany(stretch => VisitsTo(groups, stretch, firstRows))];
        var read = ReadAhead.Of(visits.Length, place => TableReader.ReadGroupAsync(table, reader, visits[place].Group));
        SweepRow? last = null;
        await foreach ((int place, IEnumerable<Row> rows) in read.Index())
        {
            int next = place + 1 < visits.Length ? visits[place + 1].Group : groups.Count;
            long passed = groups[visits[place].Group..next].Sum(group => group.NumRows);
            foreach (SweepRow row in visits[place].Pick(rows).Cast<SweepRow>())
            {
                last = row;
                add(row);
                passed--;
            }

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

    private static Visit[] VisitsTo(List<RowGroup> groups, List<int> stretch, int firstRows)
    {
        if (stretch is [var only])
        {
            return [new(only, long.MaxValue)];
        }

        SortedDictionary<int, Visit> visits = [];
        long left = Math.Max(firstRows, 1);
        for (int i = 0; i < stretch.Count && left > 0; i++)
        {
            visits[stretch[i]] = new(stretch[i], left);
            left -= groups[stretch[i]].NumRows;
        }

        foreach ((int place, var chunk) in groups[stretch[0]].Columns.Index())
        {
            Column? named = Table.Of<SweepRow>().Columns.FirstOrDefault(one => one.Name == chunk.MetaData!.PathInSchema[0]);
            if (named is ValueColumn<double> column && chunk.MetaData is { Statistics.NullCount: 0 })
            {
                Statistics StatisticsOf(int group) => groups[group].Columns[place].MetaData!.Statistics!;
                double Least(int group) => MemoryMarshal.Read<double>(StatisticsOf(group).MinValue);
                double Greatest(int group) => MemoryMarshal.Read<double>(StatisticsOf(group).MaxValue);
                Seek(column, stretch.MinBy(Least), Least);
                Seek(column, stretch.MaxBy(Greatest), Greatest);
            }
        }

        return [.. visits.Values];

        void Seek(ValueColumn<double> column, int group, Func<int, double> extremeOf)
        {
            visits.TryAdd(group, new(group, firstRows: 0));
            visits[group].Sought.Add((column, extremeOf(group)));
        }
    }

    /// <summary>A row group that is read, for its first rows and for the first row to reach each of some extremes.</summary>
    private sealed class Visit(int group, long firstRows)
    {
        public int Group => group;

        public List<(ValueColumn<double> Column, double Value)> Sought { get; } = [];

        /// <summary>The rows that it is read for. It asks for none after the last of them.</summary>
        public IEnumerable<Row> Pick(IEnumerable<Row> rows)
        {
            long seen = 0;
            foreach (Row row in rows)
            {
                seen++;
                if (CrossOff(row) || seen <= firstRows)
                {
                    yield return row;
                }

                if (Sought.Count == 0 && seen >= firstRows)
                {
                    yield break;
                }
            }
        }

        /// <summary>Whether the row reaches any extreme that was still sought.</summary>
        private bool CrossOff(Row row)
        {
            int before = Sought.Count;
            for (int i = before - 1; i >= 0; i--)
            {
                if (Sought[i].Column.Get(row) == Sought[i].Value)
                {
                    Sought.RemoveAt(i);
                }
            }

            return Sought.Count < before;
        }
    }
}
