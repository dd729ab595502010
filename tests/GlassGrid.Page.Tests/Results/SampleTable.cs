using GlassGrid.Page.Results.Tables;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Page.Tests.Results;

/// <summary>A table of sweeps in many row groups, with ties, gaps, constant stretches and awkward texts.</summary>
internal static class SampleTable
{
    public const int Groups = 8;
    public const int RowsInGroup = 800;
    public const int OutlierCase = 3333;
    public const string Markup = "<img src=x onerror=alert(1)>";

    /// <summary>The last two are in one order by code point, and in the other by UTF-16.</summary>
    public static string[] Notes { get; } = ["", "=1+1", "Zed", "a, \"b\"\nc", Markup, "thin", "ﬁne", "😀"];

    public static SweepRow[] Rows { get; } = MakeRows();

    private static readonly Lazy<(byte[] Parquet, byte[] Csv)> Written = new(Write);

    /// <summary>As <c>run --csv</c> writes it.</summary>
    public static byte[] Csv => Written.Value.Csv;

    public static Task<TableFile> OpenAsync() =>
        TableFile.OpenAsync(new MemoryStream(Written.Value.Parquet), TestContext.Current.CancellationToken);

    public static TableColumn Column(this TableFile table, string name) => table.Columns.Single(column => column.Name == name);

    /// <summary>Publishes the table, a report and a sheet, as a run does.</summary>
    public static void PublishTo(string path, string title = "Sample")
    {
        var folder = new ResultsFolder(path) { Flush = _ => { } };
        Staging staging = folder.BeginStaging();
        Put("tables/sweeps.parquet", Written.Value.Parquet);
        Put("report.html", "<a href='sheets/1.html'>Sheet</a><script>document.body.append('A script ran')</script>"u8.ToArray());
        Put("sheets/1.html", "<style>h1 { color: rgb(1, 2, 3) }</style><h1>First sheet</h1>"u8.ToArray());
        Manifest released = new ResultsFolder(Repository.PathOf("tests/data/format-1")).ReadManifest()!;
        folder.Publish(staging, released with { Title = title });

        void Put(string name, byte[] content)
        {
            string file = Path.Combine(staging.Root, name);
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            File.WriteAllBytes(file, content);
        }
    }

    private static SweepRow[] MakeRows()
    {
        var random = new Random(1300);
        return [.. Enumerable.Range(0, Groups * RowsInGroup).Select(RowAt)];

        SweepRow RowAt(int row)
        {
            int group = row / RowsInGroup;
            return new()
            {
                Case = row + 1,

                // Blocks with other texts do not share a row group.
                Sweep = $"part {group}",
                LongM = 1 + (row / 500 * 0.25),
                ShortM = row + 1 == OutlierCase ? 100 : 1 + random.NextDouble(),
                LoadPa = group == 2 || (group % 2 == 1 && random.Next(5) == 0) ? null : (group + random.Next(-2, 3)) * 500,
                Note = group == 5 || (group > 1 && random.Next(3) == 0) ? null : Notes[random.Next(group, Notes.Length)],
                GoverningSurface = group == 0 ? long.MaxValue - 1 : null,
            };
        }
    }

    private static (byte[], byte[]) Write()
    {
        using var scratch = new ScratchFolder();
        using (var writer = new TableWriter(Table.Of<SweepRow>(), scratch.Root, csv: true))
        {
            foreach (SweepRow[] lot in Rows.Chunk(RowsInGroup))
            {
                writer.Add([.. lot]);
            }

            writer.Complete();
        }

        return (File.ReadAllBytes(scratch.PathOf("sweeps.parquet")), File.ReadAllBytes(scratch.PathOf("sweeps.csv")));
    }
}
