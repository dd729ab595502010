using GlassGrid.Cluster.Runs;
using GlassGrid.Page.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GlassGrid.Cli.Tests.Cluster;

[Long]
public sealed class ClusterPageTests(Chromium chromium) : IDisposable
{
    private readonly Lab _lab = new();

    [Fact]
    public async Task The_page_follows_a_cluster_through_the_loss_of_its_Redis()
    {
        Silo silo = (await _lab.StartAsync(silos: 1))[0];
        GlassGridProcess server = _lab.Start("serve", "--port", "0", "--results", _lab.Shared("").PathOf(""));
        await server.UntilAsync(() => server.Output.Contains('\n'));
        IPage page = await chromium.OpenAsync(new(server.Output.Trim()), "#cluster");
        ILocator verdict = page.Locator("#view-cluster").GetByRole(AriaRole.Status);
        await Expect(verdict).ToHaveTextAsync("All is well");
        await Expect(Card("Silos")).ToContainTextAsync(silo.Name);

        string id = await _lab.SubmitAsync(LongStudy.Short);
        await _lab.SubmitAsync(LongStudy.Short, "nightly", "--cron", "0 2 29 2 *");
        await _lab.UntilAsync(id, run => run.Phase == RunPhase.Done);
        await Expect(Card("Schedules")).ToContainTextAsync("Next 29 Feb");
        await Expect(Card("Runs")).ToContainTextAsync(id);
        await Card("Runs").GetByRole(AriaRole.Link).ClickAsync();
        await Expect(page.Locator("#view-results")).ToContainTextAsync("Rows 1 to");
        await page.GoBackAsync();

        await _lab.Store.WriteHeartbeatAsync(new("other", "1.0.0", 1, 0, 0, 0, "", null) { FolderFault = "<b>gone</b>" });
        await Expect(verdict).ToContainTextAsync("Silo other is without its results folder: <b>gone</b>");

        silo.Process.Signal("KILL");
        _lab.Redis.Dispose();
        await Expect(verdict).ToContainTextAsync($"Cannot reach Redis at {_lab.Redis.Address}");
        await Expect(Card("Runs")).ToHaveCountAsync(0);

        await _lab.Redis.StartAsync();
        await Expect(Card("Runs")).ToContainTextAsync(id);

        ILocator Card(string name) => page.GetByRole(AriaRole.Region, new() { Name = name });
    }

    public void Dispose() => _lab.Dispose();
}
