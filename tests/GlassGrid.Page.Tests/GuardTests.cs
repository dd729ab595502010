using System.Net;
using System.Net.NetworkInformation;
using GlassGrid.Page.Hosting;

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

    [Fact]
    public void It_listens_on_loopback_alone()
    {
        IEnumerable<IPAddress> addresses = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => listener.Port == served.Address.Port)
            .Select(listener => listener.Address);

        Assert.Equal([IPAddress.Loopback], addresses);
    }

    [Theory]
    [InlineData("POST")]
    [InlineData("PUT")]
    [InlineData("DELETE")]
    public async Task It_takes_no_method_that_writes(string method)
    {
        using var request = new HttpRequestMessage(new(method), "/api/plate");

        using HttpResponseMessage response = await served.Client.SendAsync(request, Cancellation);

        Assert.Equal(HttpStatusCode.MethodNotAllowed, response.StatusCode);
    }

    [Theory]
    [InlineData("/", HttpStatusCode.OK)]
    [InlineData("/api/lite/form", HttpStatusCode.Forbidden)]
    public async Task Another_site_may_link_to_the_page_but_not_call_the_server(string path, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path) { Headers = { { "Sec-Fetch-Site", "cross-site" } } };

        using HttpResponseMessage response = await served.Client.SendAsync(request, Cancellation);

        Assert.Equal(expected, response.StatusCode);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/api/plate")]
    [InlineData("/nothing")]
    public async Task Every_answer_forbids_inline_and_foreign_content(string path)
    {
        using HttpResponseMessage response = await served.Client.GetAsync(path, Cancellation);

        string[] rules = Assert.Single(response.Headers.GetValues("Content-Security-Policy")).Split("; ");
        Assert.Contains("default-src 'none'", rules);
        Assert.All(rules, rule => Assert.Matches("^[a-z-]+ '(none|self)'$", rule));
    }

    [Fact]
    public async Task An_overlong_address_is_refused()
    {
        string address = "/api/plate?glazing=" + new string('6', Guards.MostAddressBytes);

        using HttpResponseMessage response = await served.Client.GetAsync(address, Cancellation);

        Assert.Equal(HttpStatusCode.RequestUriTooLong, response.StatusCode);
    }

    [Fact]
    public async Task The_plotting_library_comes_with_its_licence() => Assert.Contains(
        "MIT License", await served.Client.GetStringAsync("/vendor/uplot/LICENSE.txt", Cancellation), StringComparison.Ordinal);
}
