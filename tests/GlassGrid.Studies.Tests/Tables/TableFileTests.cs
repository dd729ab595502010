using System.Runtime.InteropServices;
using System.Text.Json;
using DuckDB.NET.Data;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Tests.Tables;

public sealed class TableFileTests : IDisposable
{
    private static readonly Table Mixed = Table.Of<MixedRow>();
    private readonly ScratchFolder _folder = new();

    public static MatrixTheoryData<string, int> TablesAndSizes =>
        new(Table.All.Select(table => table.Name).Append("mixed"), [0, 1, 300]);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(TablesAndSizes))]
    public void DuckDb_reads_every_table(string name, int count)
    {
        var table = name == Mixed.Name ? Mixed : Table.Named(name);
        var rows = SampleRows.Of(table, count);
        SampleRows.Write(table, _folder.Root, rows);

        string select = $"SELECT * FROM '{table.PathIn(_folder.Root)}'";
        Assert.Equal(table.Columns.Select(column => column.Name), Query("DESCRIBE " + select).Select(column => column[0]));
        Assert.Equal(rows.Select(row => table.Columns.Select(column => column.ValueOf(row)).ToArray()), Query(select));
    }

    [Fact]
    public void Statistics_agree_with_the_values()
    {
        var awayFromZero = Enumerable.Range(0, 99).Select(i => new MixedRow
        {
            Text = i % 3 == 0 ? null : i % 3 == 1 ? "Zebra" : "apple",
            MaybeNumber = i % 2 == 0 ? null : i,
            Count = -i - 1,
        });

        // In UTF-8 the emoji is the greater, and in UTF-16 the lesser.
        Row[] pastUtf16 = [new MixedRow { Text = "😀" }, new MixedRow(), new MixedRow { Text = "Ａ" }];
        foreach (var rows in new IEnumerable<Row>[] { awayFromZero, pastUtf16, [new MixedRow()], SampleRows.Of(Mixed, 300) })
        {
            SampleRows.Write(Mixed, _folder.Root, rows);
            string path = Mixed.PathIn(_folder.Root);
            foreach (var column in Mixed.Columns)
            {
                object?[] stored = Query($"""
                    SELECT stats_null_count, coalesce(stats_min_value, stats_min), coalesce(stats_max_value, stats_max)
                    FROM parquet_metadata('{path}') WHERE path_in_schema = '{column.Name}'
                    """)[0];
                object?[] actual = Query($"""
                    SELECT count(*) - count(v), min(v)::VARCHAR, max(v)::VARCHAR
                    FROM (SELECT unnest(list("{column.Name}")) AS v FROM '{path}')
                    """)[0];

                // A file may leave a statistic out, but a wrong one makes readers skip rows.
                Assert.Equal(actual.Select((value, i) => stored[i] is null ? null : value), stored);
                Assert.True(column.Name != "count" || stored[1] is not null);
            }
        }
    }

    [Fact]
    public async Task Rows_come_back_across_row_groups_and_the_same_rows_give_the_same_bytes()
    {
        var rows = SampleRows.Of(Mixed, ParquetJoiner.RowGroupSize + 5);
        SampleRows.Write(Mixed, _folder.PathOf("a"), rows);
        SampleRows.Write(Mixed, _folder.PathOf("b"), rows, csv: true);

        Assert.Equal(rows, await ReadAsync<MixedRow>(_folder.PathOf("a")));
        Assert.Equal(File.ReadAllBytes(_folder.PathOf("a/mixed.parquet")), File.ReadAllBytes(_folder.PathOf("b/mixed.parquet")));
        Assert.Equal(2L, Query($"SELECT num_row_groups FROM parquet_file_metadata('{_folder.PathOf("a/mixed.parquet")}')")[0][0]);
    }

    [Fact]
    public async Task Blocks_with_the_same_texts_share_a_row_group_whose_statistics_cover_them_all()
    {
        Row[][] lots =
        [
            SampleRows.Of(Mixed, 301, seed: 1),
            [.. SampleRows.Of(Mixed, 257, seed: 2).Cast<MixedRow>().Select(row => row with { MaybeNumber = null })],
            SampleRows.Of(Mixed, 999, seed: 3),
            [.. Enumerable.Range(0, 700).Select(i => new MixedRow { Text = $"text {i}" })],
            [.. Enumerable.Range(0, 300).Select(i => new MixedRow { Count = i })],
        ];
        using (var writer = new TableWriter(Mixed, _folder.Root, csv: false))
        {
            Array.ForEach(lots, lot => writer.Add(RowBlock.Of(Mixed, lot)));
            writer.Complete();
        }

        string path = Mixed.PathIn(_folder.Root);
        Row[] rows = [.. lots.SelectMany(lot => lot)];
        Assert.Equal(rows, await ReadAsync<MixedRow>(_folder.Root));
        Assert.Equal(rows.Select(row => Mixed.Columns.Select(column => column.ValueOf(row)).ToArray()), Query($"FROM '{path}'"));
        List<object?[]> groups = Query($"""
            SELECT row_group_num_rows, stats_null_count, stats_min_value::DOUBLE, stats_max_value::DOUBLE
            FROM parquet_metadata('{path}') WHERE path_in_schema = 'maybe_number' ORDER BY row_group_id
            """);
        double?[] numbers = [.. rows[..1557].Select(row => ((MixedRow)row).MaybeNumber)];
        Assert.Equal([1557L, 700L, 300L], groups.Select(group => group[0]));
        Assert.Equal([numbers.LongCount(number => number is null), numbers.Min(), numbers.Max()], groups[0][1..]);
    }

    [Fact]
    public void A_block_may_be_overwritten_once_it_has_been_added()
    {
        Row[][] lots = [SampleRows.Of(Mixed, 301, seed: 1), SampleRows.Of(Mixed, 999, seed: 3)];

        Assert.Equal(Write("kept", _ => { }), Write("overwritten", bytes => MemoryMarshal.AsMemory(bytes).Span.Fill(0xFF)));

        byte[] Write(string folder, Action<ReadOnlyMemory<byte>> afterwards)
        {
            using var writer = new TableWriter(Mixed, _folder.PathOf(folder), csv: false);
            foreach (RowBlock block in lots.Select(lot => RowBlock.Of(Mixed, lot)))
            {
                writer.Add(block);
                foreach (ColumnChunk chunk in block.Chunks)
                {
                    Array.ForEach([chunk.Dictionary.Bytes, chunk.Data.Bytes, chunk.Least, chunk.Greatest], afterwards);
                }
            }

            return File.ReadAllBytes(Assert.Single(writer.Complete()).Path);
        }
    }

    [Theory]
    [InlineData("same", "same")]
    [InlineData("", "")]
    [InlineData("стекло 🪟", "стекло 🪟")]
    [InlineData("same", "Same")]
    [InlineData("same", "same\u200B")]
    [InlineData("same", "same\0")]
    [InlineData("same", "")]
    [InlineData("same", null)]
    [InlineData(null, null)]
    public async Task Texts_that_are_all_or_nearly_all_the_same_come_back_as_they_were(string? usual, string? odd)
    {
        foreach (string start in new[] { "", new string('x', 5000) })
        {
            string?[] texts = [.. new[] { usual, odd, usual }.Select(text => text is null ? null : start + text)];
            SampleRows.Write(Mixed, _folder.Root, texts.Select(text => new MixedRow { Text = text }));
            Assert.Equal(texts, (await ReadAsync<MixedRow>(_folder.Root)).Select(row => row.Text), StringComparer.Ordinal);
        }
    }

    [Fact]
    public async Task An_absent_or_empty_table_has_no_rows()
    {
        Assert.Empty(await ReadAsync<MixedRow>(_folder.Root));
        SampleRows.Write(Mixed, _folder.Root, []);
        Assert.Empty(await ReadAsync<MixedRow>(_folder.Root));
    }

    [Fact]
    public async Task Columns_that_an_older_file_lacks_keep_their_defaults()
    {
        Query($"COPY (SELECT 'old' AS sweep, 1.5::DOUBLE AS long_m, 3 AS retired) TO '{_folder.PathOf("sweeps.parquet")}'");
        Assert.Equal([new SweepRow { Sweep = "old", LongM = 1.5 }], await ReadAsync<SweepRow>(_folder.Root));
    }

    [Theory]
    [InlineData(null, "")]
    [InlineData("", "\"\"")]
    [InlineData("стекло", "стекло")]
    [InlineData("a,\"b\"\nc", "\"a,\"\"b\"\"\nc\"")]
    [InlineData("a;=b", "\"a;=b\"")]
    [InlineData("=cmd", "'=cmd")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@a", "'@a")]
    [InlineData("\t=1", "\"'\t=1\"")]
    [InlineData("\r=1", "\"'\r=1\"")]
    public void Csv_keeps_text_as_text_and_numbers_exact(string? text, string field)
    {
        var row = new MixedRow { Text = text, Number = -0.1 - 0.2, Count = -3, MaybeFlag = true };
        SampleRows.Write(Mixed, _folder.Root, [row], csv: true);
        Assert.Equal(
            $"text,number,maybe_number,count,maybe_count,flag,maybe_flag\r\n{field},-0.30000000000000004,,-3,,false,true\r\n",
            File.ReadAllText(_folder.PathOf("mixed.csv")));
    }

    [Theory]
    [InlineData(1, "1.0")]
    [InlineData(0, "0.0")]
    [InlineData(-24e6, "-24000000.0")]
    [InlineData(1e20, "1E+20")]
    [InlineData(-double.Epsilon, "-5E-324")]
    [InlineData(double.MinValue, "-1.7976931348623157E+308")]
    public void In_csv_a_double_never_looks_like_an_integer(double number, string field)
    {
        SampleRows.Write(Mixed, _folder.Root, [new MixedRow { Number = number, Count = 2 }], csv: true);

        Assert.Equal($",{field},,2,,false,", File.ReadAllLines(_folder.PathOf("mixed.csv"))[1]);
        Assert.Equal("DOUBLE", Query($"SELECT typeof(number) FROM read_csv('{_folder.PathOf("mixed.csv")}')")[0][0]);
    }

    [Theory]
    [InlineData("sweeps", "load_pa", "Pa")]
    [InlineData("sweeps", "nominal_deflection_m", "m")]
    [InlineData("sweeps", "temperature_k", "K")]
    [InlineData("sweeps", "duration_s", "s")]
    [InlineData("sweeps", "probability", "1")]
    [InlineData("beams", "load_n", "N")]
    [InlineData("hole_stresses", "angle_rad", "rad")]
    [InlineData("fits", "m", "1")]
    [InlineData("samples", "own_m", "1")]
    [InlineData("fits", "k_mm_n", "mm^(2m-2) N^-m; for line flaws mm^(2m-1) N^-m")]
    public void Parquet_metadata_gives_the_units_and_the_programs_version(string name, string column, string unit)
    {
        var table = Table.Named(name);
        SampleRows.Write(table, _folder.Root, []);

        var metadata = Query($"SELECT decode(key), decode(value) FROM parquet_kv_metadata('{table.PathIn(_folder.Root)}')")
            .ToDictionary(pair => (string)pair[0]!, pair => (string)pair[1]!);

        Assert.Equal(StudyRun.ProgramVersion, metadata["glassgrid.version"]);
        Assert.Equal(unit, JsonElement.Parse(metadata["glassgrid.units"]).GetProperty(column).GetString());
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void A_number_that_is_not_finite_is_refused(double number)
    {
        var error = Assert.Throws<ArgumentException>(
            () => SampleRows.Write(Mixed, _folder.Root, [new MixedRow { MaybeNumber = number }]));
        Assert.Contains("maybe_number", error.Message);
    }

    [Theory]
    [InlineData("parquet")]
    [InlineData("csv")]
    public void A_full_disk_is_an_error_of_completing_and_not_of_disposing(string extension)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has a device that is always full.");
        File.CreateSymbolicLink(Mixed.PathIn(_folder.Root, extension) + ".partial", "/dev/full");
        using var writer = new TableWriter(Mixed, _folder.Root, csv: true);
        writer.Add([new MixedRow()]);
        Assert.Throws<IOException>(writer.Complete);
    }

    private static ValueTask<List<TRow>> ReadAsync<TRow>(string from)
        where TRow : Row => TableReader.ReadAsync<TRow>(from).ToListAsync(TestContext.Current.CancellationToken);

    private static List<object?[]> Query(string sql)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        var rows = new List<object?[]>();
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? null : reader.GetValue(i))]);
        }

        return rows;
    }
}
