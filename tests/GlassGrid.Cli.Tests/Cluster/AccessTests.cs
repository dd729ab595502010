using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cli.Tests.Cluster;

[Long]
public sealed class AccessTests : IDisposable
{
    private readonly Lab _lab = new();

    [Fact]
    public async Task Only_a_certificate_of_the_cluster_is_admitted()
    {
        string ours = await MakeCertificatesAsync("ours"), theirs = await MakeCertificatesAsync("theirs");
        await _lab.StartAsync(silos: 2, workers: 1, "--tls", $"{ours}/silo");
        _lab.Desk.Write("study.toml", LongStudy.Short);

        Outcome none = await _lab.RunAsync("submit", "study.toml");
        Outcome foreign = await _lab.RunAsync("status", "--tls", $"{theirs}/client");
        (await _lab.RunAsync("run", "study.toml", "--cluster", "--tls", $"{ours}/client")).Expect(0);

        Assert.Contains("refused: the cluster requires a certificate", none.Expect(2).Error, StringComparison.Ordinal);
        Assert.Contains("refused: the certificate is not signed", foreign.Expect(2).Error, StringComparison.Ordinal);

        // Those messages are the client's courtesy. The silos must also refuse a client that trusts them and calls anyway.
        var member = MutualTls.Load($"{ours}/client");
        Assert.True(await GetsThroughAsync(member, seconds: 60));
        MutualTls stranger = member with { Certificate = MutualTls.Load($"{theirs}/client").Certificate };
        Assert.DoesNotContain(
            true, await Task.WhenAll(GetsThroughAsync(null, seconds: 5), GetsThroughAsync(stranger, seconds: 5)));
    }

    [Theory]
    [InlineData("--address", "0.0.0.0")]
    [InlineData("--dashboard-address", "0.0.0.0", "--dashboard-port", "8080")]
    public async Task A_silo_does_not_leave_loopback_without_TLS(params string[] flags)
    {
        Outcome outcome = await _lab.RunAsync(["silo", "--results", "shared", .. flags]);

        Assert.Matches("listening on 0.0.0.0 requires mutual TLS.*--insecure-no-tls", outcome.Expect(2).Error);
    }

    [Fact]
    public async Task A_silo_refuses_a_taken_port_and_a_folder_that_the_others_do_not_share()
    {
        Silo first = (await _lab.StartAsync(silos: 1))[0];

        Outcome port = await _lab.RunAsync("silo", "--results", "mine", "--port", first.Name.Split(':')[1]);
        Outcome folder = await _lab.RunAsync("silo", "--results", "mine", "--port", "0", "--gateway-port", "0");

        Assert.Contains($"cannot listen on {first.Name}", port.Expect(2).Error, StringComparison.Ordinal);
        Assert.Contains($"is not the folder that silo {first.Name} uses", folder.Expect(2).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(null, "asks for a password")]
    [InlineData("guess-123", "refuses the password")]
    public async Task A_wrong_password_is_named_as_the_cause_and_not_repeated(string? password, string cause)
    {
        await _lab.Redis.StartAsync();
        _lab.Environment["GLASSGRID_REDIS_PASSWORD"] = password;

        string error = (await _lab.RunAsync("status")).Expect(2).Error;

        Assert.Contains(cause, error, StringComparison.Ordinal);
        Assert.DoesNotContain("guess", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, "status")]
    [InlineData(false, "silo", "--results", "shared")]
    public async Task Redis_that_is_silent_or_absent_is_a_clear_error(bool listens, params string[] command)
    {
        using var silent = new TcpListener(IPAddress.Loopback, _lab.Redis.Port);
        if (listens)
        {
            silent.Start();
        }

        Outcome outcome = await _lab.RunAsync(command);

        Assert.StartsWith(
            $"error: cannot reach Redis at {_lab.Redis.Address}", outcome.Expect(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Redis_without_persistence_gets_a_warning_and_an_unknown_ID_an_error()
    {
        using var forgetful = new RedisServer(_lab.Desk.PathOf("redis"), appendOnly: false);
        await forgetful.StartAsync();
        _lab.Environment["GLASSGRID_REDIS_PASSWORD"] = null;
        _lab.Desk.Write("password", RedisServer.Password + "\n");

        Outcome outcome = await _lab.RunAsync(
            "fetch", "../etc", "--redis", forgetful.Address, "--redis-password-file", "password");

        Assert.Matches(
            "^warning: .* no append-only persistence.*\nerror: there is no run or schedule \"../etc\"", outcome.Expect(2).Error);
    }

    public void Dispose() => _lab.Dispose();

    private async Task<string> MakeCertificatesAsync(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The certificates are made by a shell script.");
        using var script = Process.Start(
            new ProcessStartInfo(Repository.PathOf("deploy/make-certificates.sh"), [_lab.Desk.PathOf(name)])
            {
                RedirectStandardOutput = true,
            })!;
        await script.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.Equal(0, script.ExitCode);
        return _lab.Desk.PathOf(name);
    }

    private async Task<bool> GetsThroughAsync(MutualTls? tls, int seconds)
    {
        using var gateway = new Gateway(_lab.Store, tls);
        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        Task call = gateway.CallAsync(grains => grains.GetGrain<IRegistryGrain>(RegistryGrain.Key).Active(), deadline.Token);
        await call.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return call.IsCompletedSuccessfully;
    }
}
