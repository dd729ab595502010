using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Runs;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class WorkQueueTests : IDisposable
{
    private const string Text = """
        [sweep.s]
        long = { from = "1.5 m", to = "3 m", steps = 6 }
        short = { from = "0.8 m", to = "1.5 m", steps = 1000 }
        nominal_thickness = "8 mm"
        load = "1 kPa"
        """;

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly Desk _desk = new();

    [Fact]
    public async Task Whatever_workers_do_each_unit_is_settled_once_and_in_stage_order()
    {
        StudyRun run = Run(StudyReader.Read(Repository.PathOf("studies/holed-beams.toml"), new Problems())!);
        UnitId[] all = [.. run.Pending()];
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var queue = new WorkQueue(run, all, []);
            List<(UnitId Id, string Worker)> lent = [];
            HashSet<UnitId> stored = [];
            for (int step = 0; queue.UnitsLeft > 0; step++)
            {
                Assert.True(step < 100_000, $"Seed {seed} never ends.");
                if (queue.Take($"{step}") is { } id)
                {
                    Assert.DoesNotContain(id, stored);
                    Assert.Empty(all.Where(other => run.StageOf(other) < run.StageOf(id)).Except(Settled()));
                    lent.Add((id, $"{step}"));
                }

                // Any lease, however old, may be reported on.
                (UnitId unit, string worker) = lent[random.Next(lent.Count)];
                Action[] events =
                [
                    () =>
                    {
                        stored.Add(unit);
                        queue.Finish(unit);
                    },
                    () => queue.Fail(unit, worker, "x"),
                    () => queue.Return(unit, worker), () => queue.Hold(unit, worker), () => queue.Tick(4 * Second),
                ];
                events[random.Next(events.Length)]();
                Assert.Equal(all.Except(Settled()).Sum(run.CasesOf), queue.CasesLeft);
            }

            Assert.Equal(all, Settled());
            Assert.All(await Task.WhenAll(all.Except(stored).Select(queue.Settled)), Assert.NotNull);

            IEnumerable<UnitId> Settled() => all.Where(unit => queue.Settled(unit).IsCompleted);
        }
    }

    [Fact]
    public async Task A_silent_lease_is_lent_again_and_a_unit_that_is_always_lost_is_given_up_across_coordinators()
    {
        StudyRun run = Run(Read());
        IReadOnlyList<Losses> known = [];
        for (int coordinator = 0; coordinator < WorkQueue.MaxLosses; coordinator++)
        {
            var queue = new WorkQueue(run, run.Pending(), known);
            Assert.Equal(new UnitId(0, 0), queue.Take("doomed"));
            Assert.Empty(queue.Tick(10 * Second));
            Assert.Equal(new UnitId(0, 1), queue.Take("sound"));
            Assert.Equal([(new UnitId(0, 0), "doomed")], queue.Tick(Second));
            known = queue.Losses;
        }

        Assert.Equal("lost with its silo 5 times", await new WorkQueue(run, run.Pending(), known).Settled(new(0, 0)));
    }

    [Fact]
    public void A_unit_that_fails_or_hangs_on_one_silo_goes_to_another()
    {
        var only = new UnitId(0, 0);
        var queue = new WorkQueue(Run(Read()), [only], []);
        queue.Fail(queue.Take("a#1")!.Value, "a#1", "out of memory");

        Assert.Equal((null, only), (queue.Take("a#2"), queue.Take("b#1")));
        for (int tick = 0; tick <= 600; tick++)
        {
            Assert.Null(queue.Take("a#1"));
            queue.Hold(only, "b#1");
            queue.Tick(Second);
        }

        Assert.Equal((null, only, null), (queue.Take("b#2"), queue.Take("a#1"), queue.Take("c#1")));
    }

    [Fact]
    public async Task A_unit_that_keeps_throwing_becomes_rows_with_the_reason()
    {
        Study study = Read();
        var faulty = new Faulty(study.Analyses[0]);

        RunStatus end = await new LocalRun().RunAsync(
            Run(study with { Analyses = [faulty] }), workers: 1, fresh: false, _ => { }, TestContext.Current.CancellationToken);

        Assert.Equal((RunPhase.Done, 2000, 3), (end.Phase, end.WithoutResult, faulty.Tries));
        Assert.Equal(
            ["ok,1,4000", "failed 3 times: broken,2001,2000"],
            _desk.Results().Query("select status, min(\"case\"), count(*) from sweeps group by 1 order by 2")
                .Select(row => $"{row}"));
    }

    public void Dispose() => _desk.Dispose();

    private Study Read() => StudyReader.Read(_desk.Write("study.toml", Text), new Problems())!;

    private StudyRun Run(Study study) => new(study, new(_desk.PathOf("out")), csv: false, (_, _, _) => Task.CompletedTask);

    /// <summary>An analysis whose second unit throws.</summary>
    private sealed class Faulty(Analysis sound) : Analysis(AnalysisKind.Sweep, sound.Name)
    {
        public int Tries { get; private set; }

        public override long Cases => sound.Cases;

        public override int Units => sound.Units;

        public override IReadOnlyList<Table> Tables => sound.Tables;

        public override (long First, int Count) CasesOf(int unit) => sound.CasesOf(unit);

        public override string KeyOf(int unit) => sound.KeyOf(unit);

        public override List<Row> Fail(int unit, string reason) => sound.Fail(unit, reason);

        public override List<Row> Compute(int unit, Workbench bench)
        {
            Tries += unit == 1 ? 1 : 0;
            return unit == 1 ? throw new InvalidOperationException("broken") : sound.Compute(unit, bench);
        }
    }
}
