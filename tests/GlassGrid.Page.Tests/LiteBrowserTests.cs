using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GlassGrid.Page.Tests;

[Long]
public sealed class LiteBrowserTests(ServedPage served, Chromium chromium) : IAsyncDisposable
{
    private const string Glass = "short=1000+mm&nominal_thickness=6+mm";
    private const string Lite = $"long=1600+mm&{Glass}&load=3+kPa";

    private readonly List<string> _scriptErrors = [];
    private IPage _page = null!;

    private ILocator Answer => _page.Locator("#lite-answer-0");

    [Fact]
    public async Task A_typed_value_changes_the_number_and_the_address_brings_it_back()
    {
        await OpenAsync(Lite);
        await ExpectProbabilityAsync(Lite);

        await Field("Long side").FillAsync("2000");

        await ExpectProbabilityAsync($"long=2m&{Glass}&load=3kPa");
        await Expect(_page).ToHaveURLAsync(new Regex(@"long=2000\+mm"));
        await _page.ReloadAsync();
        await Expect(Field("Long side")).ToHaveValueAsync("2000");
        await ExpectProbabilityAsync($"long=2m&{Glass}&load=3kPa");
    }

    [Fact]
    public async Task The_keyboard_alone_sets_a_lite_and_gets_its_command()
    {
        await OpenAsync(Lite);

        await TabToAsync(Field("Long side"));
        await _page.Keyboard.TypeAsync("1800");
        await ExpectProbabilityAsync($"long=1800mm&{Glass}&load=3kPa");
        await _page.Keyboard.PressAsync("Tab");
        await _page.Keyboard.PressAsync("ArrowRight");
        await Expect(Field("Long side")).ToHaveValueAsync("1810");
        await Expect(_page.Locator(":focus")).ToHaveCSSAsync("outline-style", "solid");
        await ExpectProbabilityAsync($"long=1810mm&{Glass}&load=3kPa");
        await TabToAsync(_page.Locator(".corner"));
        await _page.Keyboard.PressAsync("Shift+ArrowUp");
        await ExpectProbabilityAsync("long=1810mm&short=1100mm&nominal_thickness=6mm&load=3kPa");
        await TabToAsync(_page.GetByRole(AriaRole.Button, new() { Name = "Command" }), "Shift+Tab");
        await _page.Keyboard.PressAsync("Enter");

        await Expect(_page.GetByRole(AriaRole.Dialog))
            .ToContainTextAsync("glassgrid plate --long \"1810 mm\" --short \"1100 mm\"");
    }

    [Fact]
    public async Task Bad_input_is_told_as_text_beside_its_field_and_leaves_no_number()
    {
        await OpenAsync(Lite);

        await Field("Short side").FillAsync("<b>wide</b>");

        await Expect(Field("Short side")).ToHaveAccessibleDescriptionAsync(new Regex("\"<b>wide</b>\" is not a finite number"));
        await Expect(Field("Short side")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(_page.Locator("#lite-answer-0, .surfaces, .contours polyline")).ToHaveCountAsync(0);
        await Field("Short side").FillAsync("1 m");
        await ExpectProbabilityAsync(Lite);
        await Expect(_page.Locator(".lite .error")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Units_the_unknown_and_a_second_set_are_switched_on_a_phone()
    {
        await OpenAsync($"long=1524+mm&{Glass}&load=3+kPa", width: 400);

        await Field("US").CheckAsync();
        await Expect(Field("Long side")).ToHaveValueAsync("60");
        await Expect(Field("Load (suction is −)")).ToHaveValueAsync("62.656");
        await Field("Resistance").CheckAsync();
        await Field("Second set").SelectOptionAsync("abiassi-new");

        await Expect(_page.Locator(".answer.set-1")).ToContainTextAsync("psf");
        await Expect(_page.Locator(".contours.set-1 polyline").First).ToBeVisibleAsync();
        Assert.Equal(400, await _page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task Dragging_the_corner_sizes_the_lite()
    {
        await OpenAsync(Lite);
        LocatorBoundingBoxResult pane = (await _page.Locator(".pane").BoundingBoxAsync())!;

        await _page.Locator(".corner").HoverAsync();
        await _page.Mouse.DownAsync();
        await _page.Mouse.MoveAsync(pane.X + (1.5f * pane.Width), pane.Y, new() { Steps = 4 });
        await _page.Mouse.UpAsync();

        string longMm = await Field("Long side").InputValueAsync();
        string shortMm = await Field("Short side").InputValueAsync();
        Assert.InRange(double.Parse(longMm), 2350, 2450);
        await ExpectProbabilityAsync($"long={longMm}mm&short={shortMm}mm&nominal_thickness=6mm&load=3kPa");
    }

    [Fact]
    public async Task A_request_that_is_superseded_is_cancelled()
    {
        await OpenAsync(Lite);
        var held = new TaskCompletionSource();
        var failed = new TaskCompletionSource<string>();
        await _page.RouteAsync(new Regex("long=1700"), _ => held.TrySetResult());
        _page.RequestFailed += (_, request) => failed.TrySetResult(request.Url);

        await Field("Long side").FillAsync("1700");
        await held.Task.WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken);
        await Field("Long side").FillAsync("1900");

        await ExpectProbabilityAsync($"long=1900mm&{Glass}&load=3kPa");
        string cancelled = await failed.Task.WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken);
        Assert.Contains("long=1700", cancelled, StringComparison.Ordinal);
    }

    public async ValueTask DisposeAsync()
    {
        await (_page?.CloseAsync() ?? Task.CompletedTask);
        Assert.Empty(_scriptErrors);
    }

    private ILocator Field(string label) => _page.GetByLabel(label, new() { Exact = true });

    private async Task OpenAsync(string query, int width = 1280)
    {
        _page = await chromium.OpenAsync(served.Address, $"#lite?{query}", width);
        _page.PageError += (_, error) => _scriptErrors.Add(error);
        await Expect(_page.Locator(".contours polyline").First).ToBeVisibleAsync();
    }

    private async Task ExpectProbabilityAsync(string query)
    {
        string json = await served.Client.GetStringAsync($"/api/plate?{query}", TestContext.Current.CancellationToken);
        await Expect(Answer).ToHaveTextAsync($"{(double)JsonNode.Parse(json)!["probability"]!:G3}");
    }

    private async Task TabToAsync(ILocator target, string key = "Tab")
    {
        const int MostStops = 30;
        for (int stop = 0; stop < MostStops && !await target.EvaluateAsync<bool>("e => e === document.activeElement"); stop++)
        {
            await _page.Keyboard.PressAsync(key);
        }

        await Expect(target).ToBeFocusedAsync();
    }
}
