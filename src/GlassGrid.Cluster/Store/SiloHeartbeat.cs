namespace GlassGrid.Cluster.Store;

/// <summary>What a silo tells of itself each second. It lapses soon after the silo dies.</summary>
/// <param name="Name">Its address and port.</param>
/// <param name="Version">Its GlassGrid.</param>
/// <param name="Workers">How many units it computes at once.</param>
/// <param name="Units">The units that it has computed since it started.</param>
/// <param name="Cases">The cases of those units.</param>
/// <param name="BusySeconds">The time that those units took.</param>
/// <param name="Folder">The mark of its results folder, which all silos must share.</param>
/// <param name="Authority">The certificate, in PEM, that signs those of its peers; null without TLS.</param>
internal sealed record SiloHeartbeat(
    string Name, string Version, int Workers, long Units, long Cases, double BusySeconds, string Folder, string? Authority)
{
    public static TimeSpan TimeToLive { get; } = TimeSpan.FromSeconds(6);
}
