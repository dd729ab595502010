using CsCheck;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;
using GlassGrid.Studies.Tests.Analyses;

namespace GlassGrid.Studies.Tests.Tables;

public sealed class StoredUnitTests : IDisposable
{
    private static readonly string Key = new Fingerprint("test").ToString();
    private static readonly Table Sweeps = Table.Of<SweepRow>();
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Rows_of_every_table_come_back_as_they_were()
    {
        var store = new UnitStore(_folder.Root);
        Row[] rows = [.. Table.All.SelectMany(table => SampleRows.Of(table, 20))];

        store.Write(Key, new(RowBlock.ByTable(rows), null));

        Assert.Equal(rows, store.Read(Key));
        Assert.True(File.Exists(_folder.PathOf($"{Key[..2]}/{Key}")));
    }

    [Fact]
    public void A_unit_with_other_columns_is_not_done()
    {
        var store = new UnitStore(_folder.PathOf("old"));
        Table older = Table.Of<OlderSweepRow>();

        store.Write(Key, new([RowBlock.Of(older, SampleRows.Of(older, 3))], null));

        Assert.True(store.Lists(Key));
        Assert.False(store.Has(Key));
        Assert.False(new UnitStore(_folder.PathOf("new")).Adopt(Key, store));
    }

    [Fact]
    public void Sweeping_all_removes_units_in_subfolders_and_flat_ones_but_no_other_file()
    {
        var store = new UnitStore(_folder.Root);
        store.Write(Key, new([], null));
        _folder.Write(Key, "of the first release");
        string notes = _folder.Write("notes.txt", "mine");

        store.Sweep(all: true);

        Assert.Equal([notes], Directory.GetFileSystemEntries(_folder.Root));
    }

    [Theory]
    [InlineData("first", "ours")]
    [InlineData("renamed", "ours")]
    [InlineData("first", "renamed")]
    public async Task Units_that_are_reused_under_any_names_give_the_bytes_of_new_ones(string sweep, string set)
    {
        await TablesAsync(Sizes("first", "ours"), "reused");
        Study study = Sizes(sweep, set);
        Assert.Empty(Run(study, "reused").Pending());

        string reused = await TablesAsync(study, "reused");
        string fresh = await TablesAsync(study, "fresh");

        Assert.NotNull(Run(study, "fresh").Folder.Units.Open(study.Analyses[0].KeyOf(1))!.Placed);
        Assert.Equal(File.ReadAllBytes(Sweeps.PathIn(fresh)), File.ReadAllBytes(Sweeps.PathIn(reused)));
        var rows = await TableReader.ReadAsync<SweepRow>(fresh).ToListAsync(TestContext.Current.CancellationToken);
        Assert.Equal(Written.Rows(study), rows);
    }

    [Fact]
    public void A_tally_does_not_depend_on_how_the_cases_are_cut_into_units()
    {
        Analysis analysis = Sizes("s", "ours").Analyses[0];
        Gen.Select(Gen.Int[0, 150].Array[1, 400], Gen.Int[1, 200]).ForEach((draws, size) =>
        {
            Row[] rows =
                [.. draws.Select(draw => Lite(1, 1) with { Status = draw < 9 ? Row.Ok : $"{draw}", Note = $"a; {draw % 3}" })];
            var cut = new CaseTally(analysis);
            var single = new CaseTally(analysis);
            rows.Chunk(size).Select(UnitTally.Of).ToList().ForEach(cut.Add);
            rows.Chunk(1).Select(UnitTally.Of).ToList().ForEach(single.Add);

            Assert.Equal(single.Summary.Failures, cut.Summary.Failures);
            Assert.Equal(single.Summary.Notes, cut.Summary.Notes);
            Assert.Equal(draws.Count(draw => draw >= 9), cut.Summary.Failed);
        });
    }

    [Fact]
    public void Units_that_share_a_lite_are_never_called_distinct()
    {
        Analysis analysis = Sizes("s", "ours").Analyses[0];
        int distinct = 0;
        Gen.Select(Gen.Int[1, 4], Gen.Int[1, 4]).Array[1, 2].Array[2, 4].ForEach(
            units =>
            {
                var tally = new CaseTally(analysis);
                foreach ((int Long, int Short)[] sizes in units)
                {
                    tally.Add(UnitTally.Of([.. sizes.Select(size => Lite(size.Long, size.Short))]));
                }

                if (tally.IsDistinct())
                {
                    Assert.Distinct(units.SelectMany(sizes => sizes));
                    distinct++;
                }
            },
            count: 1000);
        Assert.InRange(distinct, 100, 900);
    }

    private static SweepRow Lite(double longM, double shortM) => new() { LongM = longM, ShortM = shortM, Solved = "load" };

    private static Study Sizes(string sweep, string set) => Written.Study($$"""
        [parameters.{{set}}]
        m = 7
        k = 1.365e-29
        k_units = "in-lbf"
        duration = "60 s"

        [sweep.{{sweep}}]
        parameters = "{{set}}"
        long = { from = "1.5 m", to = "1.6 m", steps = 3 }
        short = { from = "1 m", to = "1.1 m", steps = 700 }
        thickness = "12 mm"
        load = "1 kPa"
        """);

    private StudyRun Run(Study study, string folder) =>
        new(study, new(_folder.PathOf(folder)), csv: false, (_, _, _) => Task.CompletedTask);

    /// <summary>Computes what the folder lacks, and gives the folder of the tables.</summary>
    private async Task<string> TablesAsync(Study study, string folder)
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        StudyRun run = Run(study, folder);
        Workbench bench = run.NewBench(CellAtlas.InProcess, cancellation);
        run.Pending().ToList().ForEach(unit => run.Compute(unit, bench));
        using Staging staging = run.Folder.BeginStaging();
        var summaries = await run.WriteTablesAsync(staging, _ => Task.FromResult<string?>(null), cancellation);
        await run.PublishAsync(staging, summaries!, DateTimeOffset.UnixEpoch, cancellation);
        return _folder.PathOf($"{folder}/tables");
    }

    [Table("sweeps")]
    private sealed record OlderSweepRow : Row
    {
        public double LongM { get; set; }

        public override void Place(string analysis, long casesBefore)
        {
        }
    }
}
