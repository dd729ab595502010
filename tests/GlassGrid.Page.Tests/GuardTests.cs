using System.Net;

namespace GlassGrid.Page.Tests;

public sealed class GuardTests(ServedPage served)
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("localhost:PORT", HttpStatusCode.OK)]
    [InlineData("localhost", HttpStatusCode.BadRequest)]
    [InlineData("glass.example:PORT", HttpStatusCode.BadRequest)]
    [InlineData("localhost.example:PORT", HttpStatusCode.BadRequest)]
    public async Task Only_its_own_host_is_answered(string host, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/");
        request.Headers.Host = host.Replace("PORT", $"{served.Address.Port}", StringComparison.Ordinal);

        using HttpResponseMessage response = await served.Client.SendAsync(request, Cancellation);

        Assert.Equal(expected, response.StatusCode);
    }
}
