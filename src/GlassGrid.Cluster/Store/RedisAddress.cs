using System.Net;
using StackExchange.Redis;

namespace GlassGrid.Cluster.Store;

/// <summary>
/// Where Redis is, and how to log in. It prints as host and port alone, and no message repeats what the user wrote.
/// </summary>
internal sealed class RedisAddress
{
    private const int DefaultPort = 6379;

    private readonly ConfigurationOptions _options;

    /// <param name="text">
    /// <c>HOST:PORT</c>, with StackExchange.Redis options after commas, or a redis:// or rediss:// URL.
    /// </param>
    /// <param name="password">Used if the text has none.</param>
    public RedisAddress(string text, string? password)
    {
        try
        {
            _options = text.Contains("://", StringComparison.Ordinal) ? FromUrl(new(text)) : FromList(text);
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            throw new ClusterException("the address of Redis is not HOST:PORT, such as localhost:6379, nor a redis:// URL");
        }

        if (string.IsNullOrEmpty(_options.Password))
        {
            _options.Password = password;
        }
    }

    public ConfigurationOptions ToOptions() => _options.Clone();

    public override string ToString() =>
        _options.EndPoints[0] is DnsEndPoint named ? $"{named.Host}:{named.Port}" : $"{_options.EndPoints[0]}";

    private static ConfigurationOptions FromList(string text)
    {
        ConfigurationOptions options = ConfigurationOptions.Parse(text);
        options.SetDefaultPorts();

        // A mistyped password would otherwise pass for a host, and be printed.
        bool isHost = options.EndPoints is [IPEndPoint]
            || (options.EndPoints is [DnsEndPoint named] && Uri.CheckHostName(named.Host) != UriHostNameType.Unknown);
        return isHost ? options : throw new FormatException();
    }

    private static ConfigurationOptions FromUrl(Uri url)
    {
        string[] login = [.. url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString)];
        bool isRedis = url.Scheme is "redis" or "rediss";
        bool isFirstDatabase = url.AbsolutePath is "" or "/" or "/0";
        if (!isRedis || !isFirstDatabase || url.Query != "" || url.Fragment != "")
        {
            throw new FormatException();
        }

        return new()
        {
            EndPoints = { { url.IdnHost, url.Port > 0 ? url.Port : DefaultPort } },
            Ssl = url.Scheme == "rediss",
            User = login is [{ Length: > 0 } user, _] ? user : null,
            Password = login[^1],
        };
    }
}
