using GlassGrid.Page.Tests;

[assembly: AssemblyFixture(typeof(ServedPage))]

namespace GlassGrid.Page.Tests;

/// <summary>One server on loopback for all tests, with a results folder and no cluster.</summary>
public sealed class ServedPage : IAsyncLifetime
{
    private PageServer? _server;

    public Uri Address => _server!.Address;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    /// <summary>Its folder <c>results</c> is served. The rest of it is outside.</summary>
    internal ScratchFolder Scratch { get; } = new();

    public string Results => Scratch.PathOf("results");

    public async ValueTask InitializeAsync()
    {
        Directory.CreateDirectory(Results);
        _server = await PageServer.StartAsync(new(0) { Results = new(Results) }, CancellationToken.None);
        Client.BaseAddress = Address;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _server!.DisposeAsync();
        Scratch.Dispose();
    }
}
