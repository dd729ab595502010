using System.Diagnostics;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;

namespace GlassGrid.Reports.Tests;

/// <summary>One page of a headless Chromium with a profile of its own, driven by the DevTools protocol over loopback.</summary>
internal sealed class HeadlessBrowser : IDisposable
{
    private readonly ScratchFolder _profile = new();
    private readonly ClientWebSocket _socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(2));
    private readonly List<JsonNode> _events = [];
    private readonly Process _process;
    private string? _session;
    private int _calls;

    public HeadlessBrowser(string program)
    {
        string[] flags =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--remote-debugging-port=0", $"--user-data-dir={_profile.Root}",

            // Chromium will not start as root with its sandbox.
            .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : Array.Empty<string>(),
            "about:blank",
        ];
        _process = Process.Start(new ProcessStartInfo(program, flags) { RedirectStandardError = true })!;
    }

    /// <summary>Null if there is none on the PATH.</summary>
    public static string? Find() => (
        from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>The parameters of each event of this name so far.</summary>
    public IEnumerable<JsonNode> Events(string method) =>
        _events.Where(message => (string?)message["method"] == method).Select(message => message["params"]!);

    /// <summary>Returns once the page has loaded.</summary>
    public async Task OpenAsync(Uri page, int width, string media = "screen")
    {
        await _socket.ConnectAsync(await AddressAsync(), _patience.Token);
        var target = await CallAsync("Target.createTarget", new() { ["url"] = "about:blank" });
        _session = (string?)(await CallAsync(
            "Target.attachToTarget", new() { ["targetId"] = (string?)target["targetId"], ["flatten"] = true }))["sessionId"];
        await CallAsync(
            "Emulation.setDeviceMetricsOverride",
            new() { ["width"] = width, ["height"] = 844, ["deviceScaleFactor"] = 1, ["mobile"] = true });
        await CallAsync("Emulation.setEmulatedMedia", new() { ["media"] = media });
        await CallAsync("Network.enable", []);
        await CallAsync("Log.enable", []);
        await CallAsync("Page.navigate", new() { ["url"] = page.AbsoluteUri });
        while (!(bool)await EvaluateAsync("location.protocol == 'file:' && document.readyState == 'complete'"))
        {
            await Task.Delay(20, _patience.Token);
        }
    }

    public async Task<JsonNode> EvaluateAsync(string expression)
    {
        var answer = await CallAsync("Runtime.evaluate", new() { ["expression"] = expression, ["returnByValue"] = true });
        return answer["result"]?["value"] ?? throw new InvalidOperationException(answer.ToJsonString());
    }

    public void Dispose()
    {
        _socket.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
        _patience.Dispose();
        _profile.Dispose();
    }

    private async Task<Uri> AddressAsync()
    {
        const string Announcement = "DevTools listening on ";
        var said = new StringBuilder();
        while (await _process.StandardError.ReadLineAsync(_patience.Token) is { } line)
        {
            if (line.StartsWith(Announcement, StringComparison.Ordinal))
            {
                // A full pipe would stall the browser.
                _ = _process.StandardError.BaseStream.CopyToAsync(Stream.Null);
                return new Uri(line[Announcement.Length..]);
            }

            said.AppendLine(line);
        }

        throw new InvalidOperationException($"Chromium did not start: {said}");
    }

    private async Task<JsonNode> CallAsync(string method, JsonObject parameters)
    {
        var call = new JsonObject { ["id"] = ++_calls, ["method"] = method, ["params"] = parameters };
        if (_session is not null)
        {
            call["sessionId"] = _session;
        }

        await _socket.SendAsync(Encoding.UTF8.GetBytes(call.ToJsonString()), WebSocketMessageType.Text, true, _patience.Token);
        while (true)
        {
            var message = await ReceiveAsync();
            if ((int?)message["id"] == _calls)
            {
                return message["result"] ?? throw new InvalidOperationException($"{method}: {message.ToJsonString()}");
            }

            _events.Add(message);
        }
    }

    private async Task<JsonNode> ReceiveAsync()
    {
        using var message = new MemoryStream();
        byte[] buffer = new byte[8192];
        WebSocketReceiveResult part;
        do
        {
            part = await _socket.ReceiveAsync(buffer, _patience.Token);
            message.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);
        return JsonNode.Parse(message.ToArray())!;
    }
}
