using System.Text;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>Cluster state of format version 1, which every later release must read. Never edit these texts.</summary>
public sealed class StoredStateTests
{
    [Fact]
    public void A_run_under_way_is_read_whole()
    {
        RunState state = Read<RunState>("""
            {"status":{"phase":"Computing","title":"T","cases":9,"done":4,"reused":2,"without_result":1,"retries":3,"share":0.5,
            "left":"00:01:30","error":"e","started":"2026-12-21T02:00:00+00:00","ended":null,"silo":"192.0.2.1:11111"},
            "fresh":true,"predecessor":"a-0123456789","broken_publications":1,"losses":[{"analysis":1,"unit":7,"count":2}]}
            """);

        var expected = new RunStatus
        {
            Phase = RunPhase.Computing,
            Title = "T",
            Cases = 9,
            Done = 4,
            Reused = 2,
            WithoutResult = 1,
            Retries = 3,
            Share = 0.5,
            Left = TimeSpan.FromSeconds(90),
            Error = "e",
            Started = new(2026, 12, 21, 2, 0, 0, TimeSpan.Zero),
            Silo = "192.0.2.1:11111",
        };
        Assert.Equal(
            (expected, true, "a-0123456789", 1), (state.Status, state.Fresh, state.Predecessor, state.BrokenPublications));
        Assert.Equal([new(1, 7, 2)], state.Losses);
    }

    [Fact]
    public void The_registry_and_a_schedule_are_read_whole()
    {
        RegistryState known = Read<RegistryState>("""{"runs":["a"],"schedules":["b"],"active":["c"]}""");
        ScheduleState schedule = Read<ScheduleState>(
            """{"title":"T","cron":"0 2 * * *","time_zone":"Europe/Berlin","next":"2026-12-22T02:00:00+01:00","runs":["d"]}""");

        Assert.Equal(["a", "b", "c", "d"], [.. known.Runs, .. known.Schedules, .. known.Active, .. schedule.Runs]);
        Assert.Equal(("T", "0 2 * * *", "Europe/Berlin"), (schedule.Title, schedule.Cron, schedule.TimeZone));
        Assert.Equal(new DateTimeOffset(2026, 12, 22, 1, 0, 0, TimeSpan.Zero), schedule.Next);
    }

    [Fact]
    public void A_submission_keeps_its_ID()
    {
        const string Json =
            """{"files":[{"path":"s.toml","bytes":1,"sha256":"00"}],"csv":true,"figures":"Svg, Pdf","cron":"@daily","time_zone":"UTC"}""";

        // The first ten digits that sha256sum gives for the stored text.
        Assert.Equal("s-5ede4abf02", Read<Submission>(Json).ComputeId());
    }

    [Fact]
    public void State_of_a_later_format_is_refused() =>
        Assert.Contains(
            "later GlassGrid", Assert.Throws<ClusterException>(() => Read<RunState>("{}", 2)).Message, StringComparison.Ordinal);

    private static T Read<T>(string value, int format = 1) =>
        StoredJson.Read<T>(Encoding.UTF8.GetBytes($$"""{"format":{{format}},"value":{{value}}}"""));
}
