using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GlassGrid.Page.Tests.Results;

[Long]
public sealed class ResultsBrowserTests(ServedPage served, Chromium chromium)
{
    [Fact]
    public async Task A_table_is_found_filtered_sorted_and_downloaded_by_keyboard()
    {
        SampleTable.PublishTo(Path.Combine(served.Results, "keys #1 & <b>"), SampleTable.Markup);
        IPage page = await chromium.OpenAsync(served.Address, "#results?find=keys");
        ILocator rows = page.GetByRole(AriaRole.Region, new() { Name = "Rows" });
        ILocator filter = page.GetByLabel("Filter short_m", new() { Exact = true });

        await TabToAsync(page, page.GetByRole(AriaRole.Link, new() { Name = SampleTable.Markup }));
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Heading, new() { Name = SampleTable.Markup })).ToBeFocusedAsync();
        await Expect(rows).ToContainTextAsync("Rows 1 to 25 of 6,400");
        await Expect(rows).ToContainTextAsync(SampleTable.Markup);
        await Expect(page.Locator("#view-results img")).ToHaveCountAsync(0);

        await TabToAsync(page, rows.GetByRole(AriaRole.Button, new() { Name = "short_m" }));
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.PressAsync("Enter");
        await Expect(rows.Locator("tbody tr").First).ToContainTextAsync($"{SampleTable.OutlierCase}");

        await TabToAsync(page, filter);
        await page.Keyboard.TypeAsync("> 10 kPa\n");
        await Expect(filter).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(rows.GetByRole(AriaRole.Alert)).ToContainTextAsync("write a length");
        await page.Keyboard.PressAsync("ControlOrMeta+A");
        await page.Keyboard.TypeAsync("> 10 ft\n");
        await Expect(rows).ToContainTextAsync("Rows 1 to 1 of 1, selected from 6,400");

        await page.ReloadAsync();
        await Expect(rows).ToContainTextAsync("Rows 1 to 1 of 1, selected from 6,400");
        await TabToAsync(page, page.GetByRole(AriaRole.Link, new() { Name = "Download CSV" }));
        IDownload download = await page.RunAndWaitForDownloadAsync(() => page.Keyboard.PressAsync("Enter"));
        string[] lines = File.ReadAllLines(await download.PathAsync());
        Assert.Equal("sweeps.csv", download.SuggestedFilename);
        Assert.Equal(2, lines.Length);
        Assert.Contains($",{SampleTable.OutlierCase},", lines[1], StringComparison.Ordinal);
        await page.CloseAsync();
    }

    [Fact]
    public async Task A_binned_plot_says_so_and_a_box_on_it_selects_the_outlier()
    {
        SampleTable.PublishTo(Path.Combine(served.Results, "plotted"));
        IPage page = await chromium.OpenAsync(served.Address, "#results?folder=plotted&x=case&y=short_m");
        ILocator view = page.Locator("#view-results");
        await Expect(view).ToContainTextAsync("6,400 rows, binned");
        await page.GetByRole(AriaRole.Button, new() { Name = "Last" }).ClickAsync();
        await Expect(view).ToContainTextAsync("Rows 6,376 to 6,400 of 6,400");
        await page.GetByRole(AriaRole.Button, new() { Name = "Previous" }).ClickAsync();
        await Expect(view).ToContainTextAsync("Rows 6,351 to 6,375 of 6,400");

        await view.Locator(".u-over").ScrollIntoViewIfNeededAsync();
        var area = (await view.Locator(".u-over").BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(area.X + (area.Width / 4), area.Y + (area.Height / 2));
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(area.X + (area.Width * 3 / 4), area.Y + 2, new() { Steps = 3 });
        await page.Mouse.UpAsync();

        await Expect(view).ToContainTextAsync("1 row, each a point");
        await Expect(view.Locator("tbody tr")).ToContainTextAsync($"{SampleTable.OutlierCase}");
        await page.CloseAsync();
    }

    [Fact]
    public async Task A_report_keeps_its_styles_and_links_but_runs_no_script()
    {
        SampleTable.PublishTo(Path.Combine(served.Results, "50% read?"));
        IPage page = await chromium.OpenAsync(served.Address, "#results?folder=50%25+read%3F");

        IPage report = await page.Context.RunAndWaitForPageAsync(() => page.GetByText("Open the report").ClickAsync());

        await report.WaitForLoadStateAsync();
        await Expect(report.Locator("body")).ToHaveTextAsync("Sheet", new() { UseInnerText = true });
        await report.GetByRole(AriaRole.Link).ClickAsync();
        await Expect(report.GetByText("First sheet")).ToHaveCSSAsync("color", "rgb(1, 2, 3)");
        await page.CloseAsync();
    }

    [Fact]
    public async Task Without_Redis_the_cluster_view_says_how_to_give_it()
    {
        IPage page = await chromium.OpenAsync(served.Address, "#cluster");

        await Expect(page.Locator("#view-cluster")).ToContainTextAsync("glassgrid serve --redis HOST:PORT");
        await page.CloseAsync();
    }

    private static async Task TabToAsync(IPage page, ILocator target)
    {
        await using IElementHandle element = await target.ElementHandleAsync();
        for (int presses = 0; presses < 60 && !await element.EvaluateAsync<bool>("it => it.matches(':focus')"); presses++)
        {
            await page.Keyboard.PressAsync("Tab");
        }

        await Expect(target).ToBeFocusedAsync();
    }
}
