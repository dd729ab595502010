namespace GlassGrid.Cluster.Store;

/// <summary>What a silo tells of itself at each beat. It lapses soon after the silo dies.</summary>
/// <param name="Name">Its address and port.</param>
/// <param name="Version">Its GlassGrid.</param>
/// <param name="Workers">How many units it computes at once.</param>
/// <param name="Units">The units that it has computed since it started.</param>
/// <param name="Cases">The cases of those units.</param>
/// <param name="BusySeconds">The time that those units took.</param>
/// <param name="Folder">The mark of its results folder and its build, which all silos must share.</param>
/// <param name="Authority">The certificate, in PEM, that signs those of its peers; null without TLS.</param>
internal sealed record SiloHeartbeat(
    string Name, string Version, int Workers, long Units, long Cases, double BusySeconds, string Folder, string? Authority)
{
    public static TimeSpan TimeToLive { get; } = Beat.ChoreInterval + TimeSpan.FromSeconds(5);

    /// <summary>Null from a silo of the first release, which does not say.</summary>
    public SiloBuild? Build { get; init; }

    /// <summary>Why it cannot use its results folder. Null if it can, or does not say.</summary>
    public string? FolderFault { get; init; }

    /// <summary>When its certificate or the authority's expires, whichever is first. Null without TLS.</summary>
    public DateTimeOffset? CertificateExpires { get; init; }
}
