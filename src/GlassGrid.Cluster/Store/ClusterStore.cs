using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using StackExchange.Redis;

namespace GlassGrid.Cluster.Store;

/// <summary>
/// A process's one connection to the cluster's Redis. It reads what the grains stored without asking them, so a status comes at
/// once however busy the silos are, and even while they are down.
/// </summary>
internal sealed class ClusterStore : IDisposable
{
    /// <summary>Names the cluster to Orleans, and starts every key.</summary>
    public const string Name = "glassgrid";

    private const string SilosKey = Name + "/silos";

    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(10);

    private ClusterStore(RedisAddress address, IConnectionMultiplexer connection)
    {
        Address = address;
        Connection = connection;
    }

    public RedisAddress Address { get; }

    public IConnectionMultiplexer Connection { get; }

    /// <summary>The runs that <see cref="RegistryState.Runs"/> has let go.</summary>
    public RunHistory EarlierRuns => new(Database, "runs");

    private IDatabase Database => Connection.GetDatabase();

    public static async Task<ClusterStore> OpenAsync(RedisAddress address, MutualTls? tls, CancellationToken cancellation)
    {
        ConfigurationOptions options = address.ToOptions();
        options.AbortOnConnectFail = true;
        options.ConnectRetry = 1;
        options.ConnectTimeout = 6000;
        options.AllowAdmin = true;
        options.ClientName = Name;
        options.ReconnectRetryPolicy = new LinearRetry(500);

        // Threads of the library's own would be woken for each reply, only to hand it to the pool.
        options.SocketManager = SocketManager.ThreadPool;
        if (options.Ssl && tls is not null)
        {
            options.TrustIssuer(tls.Authority);
            options.CertificateSelection += (_, _, _, _, _) => tls.Certificate;
        }

        try
        {
            return new(address, await ConnectionMultiplexer.ConnectAsync(options).WaitAsync(ConnectTimeout, cancellation));
        }
        catch (Exception error) when (error is RedisException or TimeoutException)
        {
            throw new ClusterException(ExplainFailureToConnect(error, address, options));
        }
    }

    public static bool IsOutage(Exception error) => error is RedisException or RedisTimeoutException;

    public static string KeyOf(string stateName, string id) => $"{Name}/state/{stateName}/{id}";

    /// <summary>A warning for each way in which Redis would forget the cluster's state. None if it will not say.</summary>
    public async Task<string[]> CheckSettingsAsync()
    {
        try
        {
            string? info = await Connection.GetServers()[0].InfoRawAsync();
            return [.. RedisSettings.Warnings(info ?? "", Address)];
        }
        catch (RedisServerException)
        {
            return [];
        }
    }

    public async Task<RegistryState> RegistryAsync() =>
        await ReadAsync<RegistryState>(RegistryGrain.StateName, RegistryGrain.Key) ?? new();

    /// <summary>Those of <see cref="EarlierRuns"/> whose study has this name.</summary>
    public RunHistory EarlierRunsNamed(string name) => new(Database, $"named/{name}");

    /// <summary>The runs that a schedule's <see cref="ScheduleState.Runs"/> has let go.</summary>
    public RunHistory EarlierRunsOf(string schedule) => new(Database, $"schedule/{schedule}");

    public async Task<RunStatus?> RunAsync(string id) => (await ReadAsync<RunState>(CoordinatorGrain.StateName, id))?.Status;

    public Task<ScheduleState?> ScheduleAsync(string id) => ReadAsync<ScheduleState>(ScheduleGrain.StateName, id);

    /// <summary>The silos that are alive, by name.</summary>
    public async Task<SiloHeartbeat[]> SilosAsync()
    {
        RedisValue[] names = await Database.SetMembersAsync(SilosKey).OrOutageAsync();
        RedisKey[] keys = [.. names.Select(name => (RedisKey)$"{SilosKey}/{name}")];
        RedisValue[] heartbeats = await Database.StringGetAsync(keys).OrOutageAsync();
        return
        [
            .. heartbeats.Where(json => json.HasValue).Select(json => StoredJson.Read<SiloHeartbeat>(json))
                .OrderBy(silo => silo.Name, StringComparer.Ordinal),
        ];
    }

    public Task WriteHeartbeatAsync(SiloHeartbeat silo) => Task.WhenAll(
        Database.StringSetAsync($"{SilosKey}/{silo.Name}", StoredJson.Write(silo), SiloHeartbeat.TimeToLive),
        Database.SetAddAsync(SilosKey, silo.Name));

    public Task<bool> HasHeartbeatAsync(string silo) => Database.KeyExistsAsync($"{SilosKey}/{silo}").OrOutageAsync();

    public Task RemoveHeartbeatAsync(string silo) =>
        Task.WhenAll(Database.KeyDeleteAsync($"{SilosKey}/{silo}"), Database.SetRemoveAsync(SilosKey, silo));

    public void Dispose() => Connection.Dispose();

    private static string ExplainFailureToConnect(Exception error, RedisAddress address, ConfigurationOptions options)
    {
        if (error is not RedisConnectionException { FailureType: ConnectionFailureType.AuthenticationFailure })
        {
            return $"cannot reach Redis at {address}; check that it runs, and that the address is right";
        }

        string refusal = options.Password is null ? "asks for a password" : "refuses the password";
        return options.Ssl
            ? $"Redis at {address} {refusal}, or TLS with it failed; check GLASSGRID_REDIS_PASSWORD and --tls"
            : $"Redis at {address} {refusal}; give it in GLASSGRID_REDIS_PASSWORD or with --redis-password-file";
    }

    /// <summary>Orleans' provider keeps a grain's state in the field "data" of a hash.</summary>
    private async Task<T?> ReadAsync<T>(string stateName, string id)
        where T : class
    {
        RedisValue json = await Database.HashGetAsync(KeyOf(stateName, id), "data").OrOutageAsync();
        return json.HasValue ? StoredJson.Read<T>(json) : null;
    }
}
