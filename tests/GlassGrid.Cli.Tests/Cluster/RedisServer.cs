using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>A real redis-server on loopback, with a password. A test that needs one is skipped where there is none.</summary>
internal sealed class RedisServer(string folder, bool appendOnly = true) : IDisposable
{
    public const string Password = "s3cret,of the=lab";

    private static readonly string? Program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(place => Path.Combine(place, "redis-server")).FirstOrDefault(File.Exists);

    private Process? _process;

    public int Port { get; } = Ports.Free();

    public string Address => $"127.0.0.1:{Port}";

    public async Task StartAsync()
    {
        Assert.SkipWhen(Program is null, "redis-server is not on the PATH. Install it (Debian: redis-server) to test clusters.");
        string[] arguments =
        [
            "--bind", "127.0.0.1", "--port", $"{Port}", "--requirepass", Password, "--appendonly", appendOnly ? "yes" : "no",
            "--dir", Directory.CreateDirectory(folder).FullName, "--logfile", "log", "--save", "",
        ];
        _process = Process.Start(Program, arguments);
        while (!await AnswersAsync())
        {
            Assert.False(_process.HasExited, "redis-server did not start.");
            await Task.Delay(20, TestContext.Current.CancellationToken);
        }
    }

    /// <summary>Kills it, as kill -9 does.</summary>
    public void Dispose()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }

    private async Task<bool> AnswersAsync()
    {
        using var probe = new TcpClient();
        Task connecting = probe.ConnectAsync(IPAddress.Loopback, Port);
        await connecting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return connecting.IsCompletedSuccessfully;
    }
}
