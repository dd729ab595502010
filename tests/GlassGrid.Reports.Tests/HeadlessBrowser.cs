using System.Diagnostics;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;

namespace GlassGrid.Reports.Tests;

/// <summary>One page of a headless Chromium with a profile of its own, driven by the DevTools protocol over loopback.</summary>
internal sealed class HeadlessBrowser : IDisposable
{
    private readonly ScratchFolder profile = new();
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(2));
    private readonly List<JsonNode> events = [];
    private readonly Process process;
    private string? session;
    private int calls;

    public HeadlessBrowser(string program)
    {
        string[] flags =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--remote-debugging-port=0", $"--user-data-dir={profile.Root}",

            // Chromium will not start as root with its sandbox.
            .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : Array.Empty<string>(),
            "about:blank",
        ];
        process = Process.Start(new ProcessStartInfo(program, flags) { RedirectStandardError = true })!;
    }

    /// <summary>Null if there is none on the PATH.</summary>
    public static string? Find() => (
        from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>The parameters of each event of this name so far.</summary>
    public IEnumerable<JsonNode> Events(string method) =>
        events.Where(message => (string?)message["method"] == method).Select(message => message["params"]!);

    /// <summary>Returns once the page has loaded.</summary>
    public async Task OpenAsync(Uri page, int width)
    {
        await socket.ConnectAsync(await AddressAsync(), patience.Token);
        var target = await CallAsync("Target.createTarget", new() { ["url"] = "about:blank" });
        session = (string?)(await CallAsync(
            "Target.attachToTarget", new() { ["targetId"] = (string?)target["targetId"], ["flatten"] = true }))["sessionId"];
        await CallAsync(
            "Emulation.setDeviceMetricsOverride",
            new() { ["width"] = width, ["height"] = 844, ["deviceScaleFactor"] = 1, ["mobile"] = true });
        await CallAsync("Network.enable", []);
        await CallAsync("Log.enable", []);
        await CallAsync("Page.navigate", new() { ["url"] = page.AbsoluteUri });
        while (!(bool)await EvaluateAsync("location.protocol == 'file:' && document.readyState == 'complete'"))
        {
            await Task.Delay(20, patience.Token);
        }
    }

    public async Task<JsonNode> EvaluateAsync(string expression)
    {
        var answer = await CallAsync("Runtime.evaluate", new() { ["expression"] = expression, ["returnByValue"] = true });
        return answer["result"]?["value"] ?? throw new InvalidOperationException(answer.ToJsonString());
    }

    public void Dispose()
    {
        socket.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        patience.Dispose();
        profile.Dispose();
    }

    private async Task<Uri> AddressAsync()
    {
        const string Announcement = "DevTools listening on ";
        var said = new StringBuilder();
        while (await process.StandardError.ReadLineAsync(patience.Token) is { } line)
        {
            if (line.StartsWith(Announcement, StringComparison.Ordinal))
            {
                // A full pipe would stall the browser.
                _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
                return new Uri(line[Announcement.Length..]);
            }

            said.AppendLine(line);
        }

        throw new InvalidOperationException($"Chromium did not start: {said}");
    }

    private async Task<JsonNode> CallAsync(string method, JsonObject parameters)
    {
        var call = new JsonObject { ["id"] = ++calls, ["method"] = method, ["params"] = parameters };
        if (session is not null)
        {
            call["sessionId"] = session;
        }

        await socket.SendAsync(Encoding.UTF8.GetBytes(call.ToJsonString()), WebSocketMessageType.Text, true, patience.Token);
        while (true)
        {
            var message = await ReceiveAsync();
            if ((int?)message["id"] == calls)
            {
                return message["result"] ?? throw new InvalidOperationException($"{method}: {message.ToJsonString()}");
            }

            events.Add(message);
        }
    }

    private async Task<JsonNode> ReceiveAsync()
    {
        using var message = new MemoryStream();
        byte[] buffer = new byte[8192];
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, patience.Token);
            message.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);
        return JsonNode.Parse(message.ToArray())!;
    }
}
