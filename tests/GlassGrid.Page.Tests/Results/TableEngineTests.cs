using System.Text;
using CsCheck;
using GlassGrid.Page.Results.Tables;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;
using static GlassGrid.Page.Tests.Results.SampleTable;

namespace GlassGrid.Page.Tests.Results;

/// <summary>Holds filters, sorting, paging, plots and downloads to their plain form in LINQ.</summary>
public sealed class TableEngineTests : IAsyncLifetime
{
    private static readonly Gen<Condition> Conditions = Gen.Select(Gen.Int[0, 13], Gen.Int[-2, 9], Gen.Int[0, Notes.Length - 1])
        .Select((form, step, note) => ConditionOf(form, step, Notes[note]));

    private static readonly Gen<string> SortColumns = Seeded.Pick("", "case", "long_m", "short_m", "load_pa", "note", "j");

    private TableFile _table = null!;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync() => _table = await OpenAsync();

    public ValueTask DisposeAsync() => _table.DisposeAsync();

    [Fact]
    public void A_page_after_or_before_any_row_is_that_of_the_plain_form() =>
        Gen.Select(Conditions.Array[0, 2], SortColumns, Gen.Bool, Gen.Int[-2000, Rows.Length - 1], Gen.Int[1, 900]).ForEach(
            (conditions, column, descending, start, count) =>
            {
                long? cursor = start < 0 ? null : start;
                long[] all = Sorted(column, descending);
                bool Passes(long row) => conditions.All(condition => condition.Holds(Rows[row]));
                long[] selected = [.. all.Where(Passes)];
                long[] later = cursor is null ? selected : [.. all.SkipWhile(row => row != cursor).Skip(1).Where(Passes)];
                long[] earlier = [.. all.TakeWhile(row => row != cursor).Where(Passes)];
                RowOrder order = OrderOf(column, descending);

                RowWindow after = Wait(RowSearch.AfterAsync(Select(conditions), order, cursor, count, Token));
                RowWindow before = Wait(RowSearch.BeforeAsync(Select(conditions), order, cursor, count, Token));

                Assert.Equal(later.Take(count), after.Rows);
                Assert.Equal(selected.Length - later.Length, after.Preceding);
                Assert.Equal(selected.Length, after.Selected);
                Assert.Equal(earlier.TakeLast(count), before.Rows);
                Assert.Equal(Math.Max(0, earlier.Length - count), before.Preceding);
            },
            count: 200);

    [Fact]
    public void A_download_in_lots_has_each_selected_row_once_and_in_order() =>
        Gen.Select(Conditions.Array[0, 2], SortColumns, Gen.Bool).ForEach(
            (conditions, column, descending) =>
            {
                var download = new CsvDownload(Select(conditions), [_table.Column("case")], OrderOf(column, descending))
                {
                    RowsInLot = 1600,
                };
                IEnumerable<string> cases = Sorted(column, descending)
                    .Where(row => conditions.All(condition => condition.Holds(Rows[row])))
                    .Select(row => $"{row + 1}");

                Assert.Equal(["case", .. cases, ""], Encoding.UTF8.GetString(Wait(BytesOfAsync(download))).Split("\r\n"));
            },
            count: 30);

    [Fact]
    public async Task A_whole_download_is_the_CSV_of_a_run() =>
        Assert.Equal(Csv, await BytesOfAsync(new(Select(), _table.Columns, new(null))));

    [Fact]
    public void A_plot_accounts_for_every_selected_row() => Gen.Select(Conditions.Array[0, 1], Gen.Bool).ForEach(
        (conditions, isLogarithmic) =>
        {
            SweepRow[] selected = [.. Rows.Where(row => conditions.All(condition => condition.Holds(row)))];
            SweepRow[] shown = [.. selected.Where(row => isLogarithmic ? row.LoadPa > 0 : row.LoadPa is not null)];

            Scatter plot = Wait(Scatter.OfAsync(Select(conditions), Axis("long_m"), Axis("load_pa", isLogarithmic), Token));

            Assert.Equal(shown.Length, plot.Plotted);
            Assert.Equal(selected.Length - shown.Length, plot.LeftOut);
            Assert.Equal(shown.Min(row => row.LoadPa), plot.Y?.Least);
            Assert.Equal(shown.Max(row => (double?)row.LongM), plot.X?.Greatest);
            if (shown.Length > Scatter.MostPoints)
            {
                Assert.Equal(shown.Length, plot.Bins!.Counts.Sum());
            }
            else
            {
                Assert.Equal(
                    shown.Select(row => (row.LongM, row.LoadPa!.Value)), (plot.Points ?? []).Select(at => (at[0], at[1])));
            }
        },
        count: 60);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_lone_outlier_has_a_bin_of_its_own(bool isLogarithmic)
    {
        Bins bins = (await Scatter.OfAsync(Select(), Axis("case"), Axis("short_m", isLogarithmic), Token)).Bins!;

        // All the others lie from 1 to 2, which is in the lowest sixth of either scale up to 100.
        int expected = ((bins.Up - 1) * bins.Across) + ((OutlierCase - 1) * bins.Across / (Rows.Length - 1));
        Assert.Equal([(expected, 1L)], bins.Counts.Index().Skip(bins.Counts.Length / 6).Where(bin => bin.Item > 0));
        Assert.Equal(Rows.Length, bins.Counts.Sum());
    }

    [Fact]
    public async Task Row_groups_that_the_statistics_decide_are_not_read()
    {
        Selection selection = Select(new Condition("case", "> 1000", _ => true));

        RowWindow page = await RowSearch.AfterAsync(selection, OrderOf("short_m", descending: true), null, 1, Token);

        Assert.Equal(Groups, _table.Groups.Count);
        Assert.Equal([OutlierCase - 1], page.Rows);

        // The cases of the group in which the limit falls, and the sides of the group with the outlier.
        Assert.Equal(2, _table.ChunksRead);
    }

    [Fact]
    public async Task A_cancelled_download_reads_no_further()
    {
        using var cancellation = new CancellationTokenSource();
        var pipe = new System.IO.Pipelines.Pipe(new(pauseWriterThreshold: 1, resumeWriterThreshold: 1));
        Task writing =
            new CsvDownload(Select(), _table.Columns, new(null)).WriteAsync(pipe.Writer.AsStream(), cancellation.Token);
        await pipe.Reader.ReadAsync(Token);
        int read = _table.ChunksRead;

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => writing);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => RowSearch.AfterAsync(Select(), OrderOf("short_m", descending: false), null, 1, cancellation.Token));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => Scatter.OfAsync(Select(), Axis("case"), Axis("short_m"), cancellation.Token));
        Assert.InRange(read, 1, Groups - 1);
        Assert.Equal(read, _table.ChunksRead);
    }

    [Theory]
    [InlineData("1.50602", 1.5060240963855422, true)]
    [InlineData("1.50602", 1.506026, false)]
    [InlineData("= 1/4 in", 0.00635, true)]
    [InlineData("40 in .. 2 m", 1.016, true)]
    [InlineData("40 in .. 2 m", 1.015, false)]
    [InlineData("-1e-3..0", -0.0005, true)]
    public void A_filter_takes_any_unit_and_the_digits_that_are_shown(string text, double metres, bool passes) =>
        Assert.Equal(passes, FilterReader.Read(_table.Column("long_m"), text).Passes(Cell.Of(metres)));

    [Theory]
    [InlineData("true", true)]
    [InlineData("False", false)]
    [InlineData("!= false", true)]
    public void A_flag_is_filtered_by_its_word(string text, bool passes) =>
        Assert.Equal(passes, FilterReader.Read(new("held", ColumnKind.Flag, null), text).Passes(Cell.Of(1)));

    [Fact]
    public async Task Every_table_of_the_release_reads_as_the_reports_read_it()
    {
        foreach (string path in Directory.GetFiles(Repository.PathOf("tests/data/format-1/tables")))
        {
            await using TableFile file = await TableFile.OpenAsync(File.OpenRead(path), Token);
            await using var reader = await Parquet.ParquetReader.CreateAsync(path, cancellationToken: Token);
            var table = Table.Named(Path.GetFileNameWithoutExtension(path));
            Column[] columns = [.. file.Columns.Select(stored => table.Columns.Single(column => column.Name == stored.Name))];
            List<object?[]> expected = [];
            for (int group = 0; group < reader.RowGroupCount; group++)
            {
                expected.AddRange((await TableReader.ReadGroupAsync(table, reader, group)).Select(row =>
                    columns.Select(column => column.ValueOf(row)).Select(value => value is long ? $"{value}" : value).ToArray()));
            }

            long[] all = [.. Enumerable.Range(0, expected.Count).Select(row => (long)row)];
            object?[][] values = await RowFetch.ValuesAsync(file, file.Columns, all, Token);

            Assert.Equal(expected.Count, file.RowCount);
            Assert.True(expected.SelectMany(row => row).SequenceEqual(values.SelectMany(row => row)), path);
        }
    }

    private static Condition ConditionOf(int form, int step, string note) => form switch
    {
        0 => new("load_pa", $"> {step * 0.5} kPa", row => row.LoadPa > step * 500),
        1 => new("load_pa", $"<={step * 500}", row => row.LoadPa <= step * 500),
        2 => new("load_pa", $"!= {step * 500}", row => row.LoadPa != step * 500),
        3 => new(
            "load_pa", $"{step * 500} .. {(step + 4) * 500}", row => row.LoadPa >= step * 500 && row.LoadPa <= (step + 4) * 500),
        4 => new("load_pa", "empty", row => row.LoadPa is null),
        5 => new("long_m", $">= {step * 500} mm", row => row.LongM >= step * 0.5),
        6 => new("long_m", $"{step * 0.5}", row => row.LongM == step * 0.5),
        7 => new("case", $"< {step * RowsInGroup}", row => row.Case < step * RowsInGroup),
        8 => new("note", $"= {note}", row => row.Note == note),
        9 => new("note", $"!= {note}", row => row.Note != note),
        10 => new("note", "N", row => row.Note?.Contains('n') == true),
        11 => new("note", "not empty", row => row.Note is not null),
        12 => new("sweep", $"T {step}", row => row.Sweep == $"part {step}"),
        _ => new("j", "> 0", _ => false),
    };

    private static long[] Sorted(string column, bool descending)
    {
        IComparable?[] keys = Array.ConvertAll(Rows, IComparable? (row) => column switch
        {
            "case" => row.Case,
            "long_m" => row.LongM,
            "short_m" => row.ShortM,
            "load_pa" => row.LoadPa,
            "note" when row.Note is not null => Convert.ToHexString(Encoding.UTF8.GetBytes(row.Note)),
            _ => null,
        });
        var valuesFirst = Enumerable.Range(0, Rows.Length).Select(row => (long)row).OrderBy(row => keys[row] is null);
        return [.. descending ? valuesFirst.ThenByDescending(row => keys[row]) : valuesFirst.ThenBy(row => keys[row])];
    }

    private static async Task<byte[]> BytesOfAsync(CsvDownload download)
    {
        using var output = new MemoryStream();
        await download.WriteAsync(output, Token);
        return output.ToArray();
    }

    /// <summary>The table is in memory, so nothing is waited for.</summary>
    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    private Selection Select(params Condition[] conditions) =>
        new(_table, [.. conditions.Select(condition => FilterReader.Read(_table.Column(condition.Column), condition.Text))]);

    private RowOrder OrderOf(string column, bool descending) => new(column == "" ? null : _table.Column(column), descending);

    private PlotAxis Axis(string column, bool isLogarithmic = false) => new(_table.Column(column), isLogarithmic);

    private sealed record Condition(string Column, string Text, Func<SweepRow, bool> Holds);
}
