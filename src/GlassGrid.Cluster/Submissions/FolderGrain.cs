using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using GlassGrid.Studies;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Submissions;

/// <summary>A client's way to the silos' folder. A submission travels as its JSON, and any call may be repeated.</summary>
[Alias("folder")]
internal interface IFolderGrain : IGrainWithIntegerKey
{
    /// <inheritdoc cref="SubmissionStore.MissingFiles"/>
    [Alias("lacking"), ResponseTimeout("00:02:00")]
    Task<string[]> MissingFiles(byte[] submission);

    /// <inheritdoc cref="SubmissionStore.Put"/>
    [Alias("put")]
    Task Put(string id, string hash, long length, long offset, Immutable<byte[]> piece);

    /// <summary>Checks a submission whose files are all there, and starts its run or its schedule.</summary>
    [Alias("submit"), ResponseTimeout("00:10:00")]
    Task Submit(byte[] submission, bool fresh);

    /// <inheritdoc cref="SubmissionStore.Get"/>
    [Alias("get")]
    Task<Immutable<byte[]>> Get(string id, string path, long offset);
}

[StatelessWorker, Reentrant, GrainType("folder")]
internal sealed class FolderGrain(SubmissionStore store, SiloContext context) : Grain, IFolderGrain
{
    public Task<string[]> MissingFiles(byte[] submission) =>
        OnDiskAsync(() => store.MissingFiles(StoredJson.Read<Submission>(submission)));

    public Task Put(string id, string hash, long length, long offset, Immutable<byte[]> piece) => OnDiskAsync(() =>
    {
        store.Put(id, hash, length, offset, piece.Value);
        return true;
    });

    public async Task Submit(byte[] submission, bool fresh)
    {
        Submission sent = StoredJson.Read<Submission>(submission);
        Study study = await OnDiskAsync(() => store.Accept(sent));
        string id = sent.ComputeId();
        if (sent is { Cron: { } cron, TimeZone: { } zone })
        {
            await GrainFactory.GetGrain<IScheduleGrain>(id).Begin(study.Title, cron, zone);
        }
        else
        {
            await GrainFactory.GetGrain<ICoordinatorGrain>(id).Start(fresh);
        }
    }

    public Task<Immutable<byte[]>> Get(string id, string path, long offset) =>
        OnDiskAsync(() => store.Get(id, path, offset).AsImmutable());

    private async Task<T> OnDiskAsync<T>(Func<T> work)
    {
        try
        {
            return await DedicatedThread.Run(work);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ClusterException($"silo {context.Name} cannot use its results folder: {error.Message}");
        }
    }
}
