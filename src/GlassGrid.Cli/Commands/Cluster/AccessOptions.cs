using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Store;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cli.Commands.Cluster;

/// <summary>The flags, and the variables behind them, by which a command reaches a cluster.</summary>
internal sealed class AccessOptions
{
    private readonly Option<string> _redis = new("--redis")
    {
        Description = "The cluster's Redis (GLASSGRID_REDIS).",
        HelpName = "host:port",
    };

    private readonly Option<string> _passwordFile = new("--redis-password-file")
    {
        Description = "A file that holds Redis's password (or put the password in GLASSGRID_REDIS_PASSWORD).",
        HelpName = "file",
    };

    private readonly Option<string> _tls = new("--tls")
    {
        Description = "A folder with ca.crt, tls.crt and tls.key, for mutual TLS (GLASSGRID_TLS).",
        HelpName = "dir",
    };

    public Option[] All => [_redis, _passwordFile, _tls];

    public bool NamesCluster(ParseResult parsed) => (parsed.GetValue(_redis) ?? Variable("GLASSGRID_REDIS")) is not null;

    public MutualTls? TlsIn(ParseResult parsed) =>
        (parsed.GetValue(_tls) ?? Variable("GLASSGRID_TLS")) is { } folder ? MutualTls.Load(PhysicalPath.Of(folder)) : null;

    public async Task<ClusterStore> OpenStoreAsync(ParseResult parsed, MutualTls? tls, CancellationToken cancellation)
    {
        string address = parsed.GetValue(_redis) ?? Variable("GLASSGRID_REDIS")
            ?? throw new ClusterException("give the cluster's Redis with --redis HOST:PORT, or in GLASSGRID_REDIS");
        ClusterStore store = await ClusterStore.OpenAsync(new(address, PasswordIn(parsed)), tls, cancellation);
        Messages.Warn(await store.CheckSettingsAsync());
        return store;
    }

    public async Task<ClusterClient> ConnectAsync(ParseResult parsed, CancellationToken cancellation)
    {
        MutualTls? tls = TlsIn(parsed);
        return new(await OpenStoreAsync(parsed, tls, cancellation), tls);
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private string? PasswordIn(ParseResult parsed)
    {
        try
        {
            return parsed.GetValue(_passwordFile) is { } file
                ? File.ReadAllText(PhysicalPath.Of(file)).TrimEnd('\r', '\n')
                : Variable("GLASSGRID_REDIS_PASSWORD");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The system's message would repeat the path, which may be the password given by mistake.
            throw new ClusterException("the file named by --redis-password-file does not exist or cannot be read");
        }
    }
}
