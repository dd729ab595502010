using GlassGrid.Page.Tests;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace GlassGrid.Page.Tests;

/// <summary>One browser for all tests, started when the first of them needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string? Program = (
        from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> _started = new(StartAsync);

    /// <summary>Opens a tab of its own, or skips the test if there is no browser.</summary>
    public async Task<IPage> OpenAsync(Uri server, string address, int width = 1280)
    {
        Assert.SkipWhen(Program is null, "Chromium is not installed.");
        IBrowser browser = (await _started.Value).Browser;
        IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 900 } });
        await page.GotoAsync(new Uri(server, address).AbsoluteUri);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (_started.IsValueCreated)
        {
            (IPlaywright driver, IBrowser browser) = await _started.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> StartAsync()
    {
        // The machine may be busy with other tests.
        Assertions.SetDefaultExpectTimeout(60_000);
        IPlaywright driver = await Playwright.CreateAsync();
        string[] flags = ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = flags }));
    }
}
