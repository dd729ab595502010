using System.Net;
using GlassGrid.Cluster.Hosting;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class NeighbourWatchTests
{
    private static readonly SiloAddress First = Address(11111, generation: 1);
    private static readonly SiloAddress Second = Address(11112, generation: 1);
    private static readonly SiloAddress Third = Address(11113, generation: 1);

    [Fact]
    public void Each_member_is_watched_by_one_other_in_whatever_order_they_are_listed()
    {
        Assert.Equal(Second, NeighbourWatch.NeighbourOf(First, [Third, Second, First]));
        Assert.Equal(Third, NeighbourWatch.NeighbourOf(Second, [Second, First, Third]));
        Assert.Equal(First, NeighbourWatch.NeighbourOf(Third, [First, Second, Third]));
    }

    [Fact]
    public void A_silo_that_is_alone_or_no_member_watches_nobody()
    {
        Assert.Null(NeighbourWatch.NeighbourOf(First, [First]));
        Assert.Null(NeighbourWatch.NeighbourOf(First, [Second, Third]));
    }

    [Fact]
    public void Only_an_unbroken_silence_of_one_process_evicts_it()
    {
        SiloAddress?[] ten = [.. Enumerable.Repeat(First, 10)];
        SiloAddress restarted = Address(11111, generation: 2);

        Assert.Null(OverdueAfter(ten));
        Assert.Equal(First, OverdueAfter([.. ten, First]));
        Assert.Null(OverdueAfter([.. ten, null, .. ten]));
        Assert.Null(OverdueAfter([.. ten, restarted]));
    }

    private static SiloAddress Address(int port, int generation) => SiloAddress.New(IPAddress.Loopback, port, generation);

    private static SiloAddress? OverdueAfter(SiloAddress?[] looks) =>
        looks.Aggregate(new NeighbourWatch.Silence(), (silence, silent) => silence.After(silent)).Overdue;
}
