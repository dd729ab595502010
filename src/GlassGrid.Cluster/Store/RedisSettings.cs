namespace GlassGrid.Cluster.Store;

/// <summary>Finds the settings with which Redis would forget the cluster's state.</summary>
internal static class RedisSettings
{
    private const string PolicyField = "maxmemory_policy:";

    /// <param name="info">Its answer to INFO, which hosted servers give even where they refuse CONFIG.</param>
    /// <param name="address">Where it is.</param>
    public static IEnumerable<string> Warnings(string info, RedisAddress address)
    {
        string[] lines = info.Split('\n', StringSplitOptions.TrimEntries);
        if (lines.Contains("aof_enabled:0"))
        {
            yield return $"Redis at {address} has no append-only persistence, so a restart of it loses runs and schedules; "
                + "start it with --appendonly yes";
        }

        string? policyLine = lines.FirstOrDefault(line => line.StartsWith(PolicyField, StringComparison.Ordinal));
        string? policy = policyLine?[PolicyField.Length..];
        if (policy is not (null or "noeviction"))
        {
            yield return $"Redis at {address} has the maxmemory-policy {policy}, so it drops the cluster's keys when it is full; "
                + "start it with --maxmemory-policy noeviction";
        }
    }
}
