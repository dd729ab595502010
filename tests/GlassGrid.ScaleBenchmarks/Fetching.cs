using System.Diagnostics;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies.Results;

namespace GlassGrid.ScaleBenchmarks;

/// <summary>How many round trips a download waits for, from a cluster that is far enough away for little else to count.</summary>
internal static class Fetching
{
    private const int Figures = 100;
    private const int FigureBytes = 50_000;
    private const int TableBytes = 40_000_000;

    private static readonly TimeSpan RoundTrip = TimeSpan.FromMilliseconds(100);

    public static async Task MeasureAsync()
    {
        using var there = new ScratchFolder();
        using var here = new ScratchFolder();
        Dictionary<string, byte[]> files = Enumerable.Range(0, Figures).ToDictionary(n => $"{n}.svg", _ => new byte[FigureBytes]);
        files["table.parquet"] = new byte[TableBytes];
        foreach ((string path, byte[] bytes) in files)
        {
            await File.WriteAllBytesAsync(there.PathOf(path), bytes);
        }

        FileDigest[] digests = [.. files.Keys.Select(path => ResultsFolder.Digest(there.Root, path))];
        int calls = 0;
        var download = new Download(async (path, offset, cancellation) =>
        {
            calls++;
            await Task.Delay(RoundTrip, cancellation);
            return files[path][(int)offset..Math.Min(files[path].Length, (int)offset + SubmissionStore.PieceBytes)];
        });
        var clock = Stopwatch.StartNew();
        await download.CopyAsync(digests, here.Root, CancellationToken.None);
        Console.WriteLine($"Fetching {Figures} figures and a table of {TableBytes / 1e6} MB: {calls} calls, "
            + $"in the time of {clock.Elapsed / RoundTrip:F0} round trips of {RoundTrip.TotalMilliseconds} ms");
    }
}
