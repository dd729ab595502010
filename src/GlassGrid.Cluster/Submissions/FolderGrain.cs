using GlassGrid.Cluster.Hosting;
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

    /// <summary>The same, for a submission that is to go under another ID than its own.</summary>
    [Alias("lacking-of"), ResponseTimeout("00:02:00")]
    Task<string[]> MissingFilesOf(string id, byte[] submission);

    /// <inheritdoc cref="SubmissionStore.Put"/>
    [Alias("put")]
    Task Put(string id, string hash, long length, long offset, Immutable<byte[]> piece);

    /// <summary>Checks a submission whose files are all there, and starts its run or its schedule.</summary>
    [Alias("submit"), ResponseTimeout("00:10:00")]
    Task Submit(byte[] submission, bool fresh);

    /// <summary>Checks a submission whose files are all in a schedule's folder, and makes it that schedule's.</summary>
    [Alias("replace"), ResponseTimeout("00:10:00")]
    Task Replace(string schedule, byte[] submission);

    /// <inheritdoc cref="SubmissionStore.Get"/>
    [Alias("get")]
    Task<Immutable<byte[]>> Get(string id, string path, long offset);
}

[StatelessWorker, Reentrant, NeedsFolder, GrainType("folder")]
internal sealed class FolderGrain(SubmissionStore store, SiloContext context, FolderRoster roster)
    : Grain, IFolderGrain, IIncomingGrainCallFilter
{
    public Task Invoke(IIncomingGrainCallContext context) => roster.ServeOrHandOverAsync(context);

    public Task<string[]> MissingFiles(byte[] submission) =>
        MissingFilesOf(StoredJson.Read<Submission>(submission).ComputeId(), submission);

    public Task<string[]> MissingFilesOf(string id, byte[] submission) =>
        context.UseFolderAsync(() => store.MissingFiles(id, StoredJson.Read<Submission>(submission)));

    public Task Put(string id, string hash, long length, long offset, Immutable<byte[]> piece) =>
        context.UseFolderAsync(() => store.Put(id, hash, length, offset, piece.Value));

    public async Task Submit(byte[] submission, bool fresh)
    {
        Submission sent = StoredJson.Read<Submission>(submission);
        string id = sent.ComputeId();
        if (sent is { Cron: not null, TimeZone: not null })
        {
            await DefineAsync(id, submission, replace: false);
        }
        else
        {
            await context.UseFolderAsync(() => store.Accept(sent));
            await GrainFactory.GetGrain<ICoordinatorGrain>(id).Start(fresh);
        }
    }

    public Task Replace(string schedule, byte[] submission) => DefineAsync(schedule, submission, replace: true);

    public Task<Immutable<byte[]>> Get(string id, string path, long offset) =>
        context.UseFolderAsync(() => store.Get(id, path, offset).AsImmutable());

    private async Task DefineAsync(string schedule, byte[] submission, bool replace)
    {
        Study study = await context.UseFolderAsync(() => store.Check(schedule, StoredJson.Read<Submission>(submission)));
        await GrainFactory.GetGrain<IScheduleGrain>(schedule).Define(study.Title, submission, replace);
    }
}
