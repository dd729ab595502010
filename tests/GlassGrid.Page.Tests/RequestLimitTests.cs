using System.Net;
using GlassGrid.Page.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace GlassGrid.Page.Tests;

/// <summary>The guards before an endpoint that answers only when the test lets it.</summary>
public sealed class RequestLimitTests
{
    [Fact]
    public async Task One_request_more_than_may_work_and_wait_is_turned_away()
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        var release = new TaskCompletionSource();
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        Guards.AddTo(builder.Services.AddRoutingCore());
        await using WebApplication app = builder.Build();
        Guards.Use(app);
        app.MapGet("/api/slow", _ => release.Task);
        await app.StartAsync(cancellation);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };

        Task<HttpResponseMessage>[] requests =
        [
            .. Enumerable.Range(0, Guards.MostAtOnce + Guards.MostWaiting + 1)
                .Select(_ => client.GetAsync("/api/slow", cancellation)),
        ];
        HttpResponseMessage first = await await Task.WhenAny(requests);
        release.SetResult();

        Assert.Equal(HttpStatusCode.TooManyRequests, first.StatusCode);
        Assert.Single(await Task.WhenAll(requests), response => !response.IsSuccessStatusCode);
    }
}
