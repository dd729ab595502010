using GlassGrid.Cluster;
using GlassGrid.Cluster.Store;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class RedisAddressTests
{
    [Theory]
    [InlineData("db", "db:6379", "given")]
    [InlineData("192.0.2.1:7000", "192.0.2.1:7000", "given")]
    [InlineData("[::1]:7000", "[::1]:7000", "given")]
    [InlineData("db:7000,password=s3cret", "db:7000", "s3cret")]
    [InlineData("redis://:s3%40cret@db", "db:6379", "s3@cret")]
    [InlineData("rediss://lab:s3cret@db:7000/0", "db:7000", "s3cret")]
    public void It_prints_as_host_and_port_alone(string text, string shown, string password)
    {
        var address = new RedisAddress(text, "given");

        Assert.Equal((shown, password), ($"{address}", address.ToOptions().Password));
    }

    [Theory]
    [InlineData("")]
    [InlineData("s3cret@db:7000")]
    [InlineData("db:7000,s3cret")]
    [InlineData("db:7000,pasword=s3cret")]
    [InlineData("db:s3cret")]
    [InlineData("http://:s3cret@db")]
    [InlineData("redis://:s3/cret@db")]
    public void A_mistake_is_refused_without_being_repeated(string text) => Assert.DoesNotContain(
        "cret", Assert.Throws<ClusterException>(() => new RedisAddress(text, null)).Message, StringComparison.Ordinal);
}
