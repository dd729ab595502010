using GlassGrid.Cluster.Store;
using StackExchange.Redis;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// Which silos have their results folder. Those without it list themselves in Redis, so that a silo reads one set that is
/// nearly always empty, and not every other silo's heartbeat.
/// </summary>
internal sealed class FolderRoster(ClusterStore store, FolderWatch folder, ILocalSiloDetails self, ISiloStatusOracle membership)
{
    private const string Key = ClusterStore.Name + "/silos-without-folder";

    private volatile string[] _without = [];

    /// <summary>Whether this silo lacks the folder while another has it.</summary>
    public bool ShouldHandOver =>
        folder.Fault is not null && membership.GetApproximateSiloStatuses(onlyActive: true).Keys.Any(HasFolder);

    public bool HasFolder(SiloAddress silo) =>
        silo.Equals(self.SiloAddress) ? folder.Fault is null : !_without.Contains(NameOf(silo));

    /// <summary>Lets a call through, or ends its grain here and fails it, so that the caller's next try goes elsewhere.</summary>
    public Task ServeOrHandOverAsync(IIncomingGrainCallContext call)
    {
        if (!ShouldHandOver)
        {
            return call.Invoke();
        }

        string cause = $"silo {NameOf(self.SiloAddress)} lacks its results folder";
        call.TargetContext.Deactivate(new(DeactivationReasonCode.ApplicationRequested, cause));
        throw new IOException(cause);
    }

    /// <summary>Reads the list, and corrects this silo's entry in it.</summary>
    public async Task RefreshAsync()
    {
        IDatabase redis = store.Connection.GetDatabase();
        _without = [.. (await redis.SetMembersAsync(Key)).Select(name => name.ToString())];
        string own = NameOf(self.SiloAddress);
        if (folder.Fault is not null)
        {
            await redis.SetAddAsync(Key, own);
        }
        else if (_without.Contains(own))
        {
            await redis.SetRemoveAsync(Key, own);
        }
    }

    private static string NameOf(SiloAddress silo) => silo.Endpoint.ToString();
}
