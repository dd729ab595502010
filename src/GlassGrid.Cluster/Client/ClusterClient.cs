using System.Diagnostics;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Pruning;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies;
using GlassGrid.Studies.Results;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Client;

/// <summary>What a user can do with a cluster, from a machine that has neither its folder nor a silo.</summary>
internal sealed class ClusterClient(ClusterStore store, MutualTls? tls) : IDisposable
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan SiloStartUp = TimeSpan.FromSeconds(10);

    /// <summary>A run looks stalled for a moment if one silo is hindered while the others are busy with other runs.</summary>
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(15);

    private readonly Gateway _gateway = new(store, tls);

    public ClusterStore Store => store;

    /// <summary>Null without TLS.</summary>
    public DateTimeOffset? CertificateExpires => tls?.Expires;

    /// <summary>The living silos. If they would refuse this client, it says why, which a failed handshake does not.</summary>
    public async Task<SiloHeartbeat[]> SilosAsync()
    {
        SiloHeartbeat[] silos = await store.SilosAsync();
        if (silos is [var silo, ..] && MutualTls.Mismatch(tls, silo.Authority) is { } cause)
        {
            throw new ClusterException($"refused: {cause}");
        }

        return silos;
    }

    /// <summary>Sends the files that the cluster lacks, and starts the run or schedule. Gives its ID.</summary>
    public async Task<string> SubmitAsync(Study study, Submission submission, bool fresh, CancellationToken cancellation)
    {
        string id = submission.ComputeId();
        byte[] json = StoredJson.Write(submission);
        await SendFilesAsync(id, study, json, cancellation);
        await _gateway.CallAsync(grains => Folder(grains).Submit(json, fresh), cancellation);
        return id;
    }

    /// <summary>Gives a schedule another study, data and times. It keeps its ID and its runs.</summary>
    public async Task ReplaceAsync(string schedule, Study study, Submission submission, CancellationToken cancellation)
    {
        byte[] json = StoredJson.Write(submission);
        await SendFilesAsync(schedule, study, json, cancellation);
        await _gateway.CallAsync(grains => Folder(grains).Replace(schedule, json), cancellation);
    }

    /// <summary>Takes up a failed or missed run, named by its own ID or as its schedule's newest. Gives the run's ID.</summary>
    public async Task<string> RetryAsync(string id, CancellationToken cancellation)
    {
        await RequireSiloAsync(cancellation);
        string? run = RunId.IsDated(id) ? id : null;
        return await _gateway.CallAsync(
            grains => grains.GetGrain<IScheduleGrain>(RunId.SubmissionOf(id)).Retry(run), cancellation);
    }

    /// <summary>Follows a run until it ends or stays stalled, through any absence of silos or of Redis.</summary>
    public async Task<RunStatus> WatchAsync(string id, Action<RunStatus> progress, CancellationToken cancellation)
    {
        // A night may pass before the next call.
        _gateway.Dispose();
        (long Done, Stopwatch Clock)? stall = null;
        var status = new RunStatus();
        while (true)
        {
            try
            {
                status = await store.RunAsync(id).WaitAsync(cancellation)
                    ?? throw new IOException($"Redis has forgotten run {id}; submit the study again, and it resumes");
                status = Overview.AsSeen(status, await store.SilosAsync().WaitAsync(cancellation));
            }
            catch (Exception error) when (ClusterStore.IsOutage(error))
            {
                status = status with { Left = null, Error = $"waiting for Redis at {store.Address}" };
            }

            bool isStalled = status.Phase == RunPhase.Stalled;
            if (isStalled && stall?.Done != status.Done)
            {
                stall = (status.Done, Stopwatch.StartNew());
            }

            if (status.HasEnded || (isStalled && stall?.Clock.Elapsed > LongestStall))
            {
                return status;
            }

            progress(status);
            await Task.Delay(PollInterval, cancellation);
        }
    }

    /// <summary>False if the run or schedule had already ended.</summary>
    public async Task<bool> CancelAsync(string id, bool isSchedule, CancellationToken cancellation)
    {
        await RequireSiloAsync(cancellation);
        return await _gateway.CallAsync(
            grains => isSchedule ? grains.GetGrain<IScheduleGrain>(id).Cancel() : grains.GetGrain<ICoordinatorGrain>(id).Cancel(),
            cancellation);
    }

    /// <summary>
    /// Copies a run's published results into a folder, whose lock the caller holds. They appear whole or not at all.
    /// </summary>
    public Task<Manifest> FetchAsync(string id, ResultsFolder folder, CancellationToken cancellation)
    {
        return new Download(GetAsync).IntoAsync(folder, cancellation);

        async Task<byte[]> GetAsync(string path, long offset, CancellationToken unwanted) =>
            (await _gateway.CallAsync(grains => Folder(grains).Get(id, path, offset), unwanted)).Value;
    }

    /// <summary>Removes a run that has ended.</summary>
    public Task<PruneOutcome> PruneAsync(RunView run, CancellationToken cancellation) =>
        _gateway.CallAsync(grains => grains.GetGrain<ICoordinatorGrain>(run.Id).Prune(run.Status.Ended!.Value), cancellation);

    /// <summary>Gives silos that are just starting a moment.</summary>
    public async Task RequireSiloAsync(CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        while (await SilosAsync() is [])
        {
            if (clock.Elapsed > SiloStartUp)
            {
                throw new ClusterException($"no silo is running on Redis at {store.Address}; start one with `glassgrid silo`");
            }

            await Task.Delay(PollInterval, cancellation);
        }
    }

    public void Dispose()
    {
        _gateway.Dispose();
        store.Dispose();
    }

    private static IFolderGrain Folder(IGrainFactory grains) => grains.GetGrain<IFolderGrain>(0);

    private async Task SendFilesAsync(string id, Study study, byte[] submission, CancellationToken cancellation)
    {
        await RequireSiloAsync(cancellation);
        string[] missing = await _gateway.CallAsync(grains => Folder(grains).MissingFilesOf(id, submission), cancellation);
        foreach (string hash in missing)
        {
            byte[] bytes = study.Inputs.First(input => input.Digest.Sha256 == hash).Bytes;
            await UploadAsync(id, hash, bytes, cancellation);
        }
    }

    /// <summary>An empty file goes as one empty piece.</summary>
    private async Task UploadAsync(string id, string hash, byte[] bytes, CancellationToken cancellation)
    {
        for (int offset = 0; offset == 0 || offset < bytes.Length; offset += SubmissionStore.PieceBytes)
        {
            Immutable<byte[]> piece = bytes[offset..Math.Min(bytes.Length, offset + SubmissionStore.PieceBytes)].AsImmutable();
            await _gateway.CallAsync(grains => Folder(grains).Put(id, hash, bytes.Length, offset, piece), cancellation);
        }
    }
}
