using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Client;

/// <summary>Gives a piece of a published file, as <see cref="SubmissionStore.Get"/> does.</summary>
internal delegate Task<byte[]> PieceSource(string path, long offset, CancellationToken cancellation);

/// <summary>
/// Copies a run's published results. Pieces are asked for ahead of their turn, across the ends of files, so that neither one
/// large table nor many small figures wait out a round trip for each.
/// </summary>
internal sealed class Download(PieceSource source)
{
    /// <summary>With <see cref="SubmissionStore.PieceBytes"/>, this bounds the memory that a download takes.</summary>
    public const int PiecesAtOnce = 8;

    /// <summary>The caller holds the folder's lock. The results appear whole or not at all.</summary>
    public async Task<Manifest> IntoAsync(ResultsFolder folder, CancellationToken cancellation)
    {
        Manifest manifest = await ReadManifestAsync(cancellation);
        folder.CheckRoomFor(manifest.Outputs.Select(file => file.Path));
        folder.Sweep(all: false);
        using Staging staging = folder.BeginStaging();
        await CopyAsync(manifest.Outputs, staging.Root, cancellation);
        foreach (FileDigest file in manifest.Outputs)
        {
            staging.Note(file with { Path = Path.Combine(staging.Root, file.Path) });
        }

        return folder.Publish(staging, manifest);
    }

    /// <summary>Copies files into a folder, and checks each against its digest.</summary>
    public async Task CopyAsync(IReadOnlyList<FileDigest> files, string root, CancellationToken cancellation)
    {
        using var unwanted = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        await using IAsyncEnumerator<byte[]> pieces = PiecesAsync(files, unwanted).GetAsyncEnumerator(CancellationToken.None);
        foreach (FileDigest file in files)
        {
            string path = Path.Combine(root, file.Path);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            await using (FileStream copy = File.Create(path))
            {
                foreach (long offset in OffsetsOf(file))
                {
                    await pieces.MoveNextAsync();
                    if (pieces.Current.Length != Math.Min(SubmissionStore.PieceBytes, file.Bytes - offset))
                    {
                        throw Damaged(file);
                    }

                    await copy.WriteAsync(pieces.Current, cancellation);
                }

                copy.Flush(flushToDisk: true);
            }

            if (ResultsFolder.Digest(root, file.Path) != file)
            {
                throw Damaged(file);
            }
        }
    }

    private static IOException Damaged(FileDigest file) =>
        new($"the cluster's {file.Path} is not as its manifest says; submit the study again to mend it");

    /// <summary>The last piece is short, or empty, which shows that the file ends where it should.</summary>
    private static IEnumerable<long> OffsetsOf(FileDigest file)
    {
        for (long offset = 0; offset <= file.Bytes; offset += SubmissionStore.PieceBytes)
        {
            yield return offset;
        }
    }

    /// <summary>The pieces of all the files, in order. Those still on their way are called off if the reader stops.</summary>
    private async IAsyncEnumerable<byte[]> PiecesAsync(IReadOnlyList<FileDigest> files, CancellationTokenSource unwanted)
    {
        var asked = new Queue<Task<byte[]>>();
        try
        {
            foreach (FileDigest file in files)
            {
                foreach (long offset in OffsetsOf(file))
                {
                    asked.Enqueue(source(file.Path, offset, unwanted.Token));
                    if (asked.Count == PiecesAtOnce)
                    {
                        yield return await asked.Dequeue();
                    }
                }
            }

            while (asked.Count > 0)
            {
                yield return await asked.Dequeue();
            }
        }
        finally
        {
            await unwanted.CancelAsync();
            await Task.WhenAll(asked.Cast<Task>()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<Manifest> ReadManifestAsync(CancellationToken cancellation)
    {
        using var json = new MemoryStream();
        byte[] piece;
        do
        {
            piece = await source(Manifest.FileName, json.Position, cancellation);
            await json.WriteAsync(piece, cancellation);
        }
        while (piece.Length == SubmissionStore.PieceBytes);

        var manifest = Manifest.Parse(json.ToArray());
        if (manifest.FormatVersion > Manifest.CurrentFormat)
        {
            throw new ClusterException(
                $"the results have format version {manifest.FormatVersion}, from a later GlassGrid; upgrade this one");
        }

        if (manifest.Outputs.FirstOrDefault(file => !ResultsFolder.IsInside(file.Path)) is { } stray)
        {
            throw new ClusterException($"the cluster's manifest names {Problem.Quote(stray.Path)}, which is outside its folder");
        }

        return manifest;
    }
}
