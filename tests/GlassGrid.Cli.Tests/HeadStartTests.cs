using GlassGrid.Mechanics.Cells;
using GlassGrid.Reports;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Tests;

/// <summary>What a local run does while its silo starts.</summary>
public sealed class HeadStartTests : IDisposable
{
    private const string Sweep = """
        [sweep.s]
        long = { from = "1.5 m", to = "1.6 m", steps = 3 }
        short = { from = "1 m", to = "1.1 m", steps = 1000 }
        nominal_thickness = "8 mm"
        load = "1 kPa"
        """;

    private static readonly CellAtlas NoCells = new(_ => throw new InvalidOperationException("A cell was asked for."));

    private readonly Desk _desk = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void Units_computed_ahead_are_not_computed_again_and_are_stored_as_the_same_bytes()
    {
        string study = _desk.Write("study.toml", Sweep);
        StudyRun ahead = Open(study, "ahead");
        StudyRun plain = Open(study, "plain");

        ahead.ComputeAhead(CellAtlas.InProcess, fresh: false, () => false, Cancellation);

        Assert.True(ahead.Folder.Units.IsEmpty);
        using IDisposable aheadLock = ahead.Folder.Lock();
        using IDisposable plainLock = plain.Folder.Lock();
        foreach (UnitId id in plain.Pending().ToList())
        {
            ahead.Compute(id, ahead.NewBench(NoCells, Cancellation));
            plain.Compute(id, plain.NewBench(CellAtlas.InProcess, Cancellation));
            Assert.Equal(Stored(plain, id), Stored(ahead, id));
        }
    }

    [Fact]
    public void Nothing_is_computed_ahead_once_the_workers_are_ready()
    {
        StudyRun run = Open(_desk.Write("study.toml", Sweep), "out");

        Assert.Null(Record.Exception(() => run.ComputeAhead(NoCells, fresh: false, () => true, Cancellation)));
        Assert.NotNull(Record.Exception(() => run.ComputeAhead(NoCells, fresh: false, () => false, Cancellation)));
    }

    [Fact]
    public void Units_that_need_earlier_ones_are_left_to_the_workers()
    {
        StudyRun run = Open(Repository.PathOf("studies/holed-beams.toml"), "out");
        int begun = 0;

        run.ComputeAhead(CellAtlas.InProcess, fresh: false, CountUnit, Cancellation);

        Assert.Equal(run.Pending().Count(id => run.StageOf(id) == Stage.Estimates), begun);
        Assert.InRange(begun, 1, run.Pending().Count() - 1);

        bool CountUnit()
        {
            begun++;
            return false;
        }
    }

    /// <summary>Nothing waits for a rehearsal, so a broken one would show only as a slower run.</summary>
    [Fact]
    public void The_rehearsals_of_every_shipped_study_succeed_and_write_nothing()
    {
        foreach (string study in Directory.GetFiles(Repository.PathOf("studies"), "*.toml"))
        {
            Open(study, "out").RehearsePublishing();
        }

        ReportWriter.Rehearse();

        Assert.False(Directory.Exists(_desk.PathOf("out")));
    }

    public void Dispose() => _desk.Dispose();

    private static byte[] Stored(StudyRun run, UnitId id) => File.ReadAllBytes(run.Folder.Units.PathOf(run.KeyOf(id)));

    private StudyRun Open(string study, string folder) =>
        new(StudyReader.Read(study, new Problems())!, new(_desk.PathOf(folder)), csv: false, (_, _, _) => Task.CompletedTask);
}
