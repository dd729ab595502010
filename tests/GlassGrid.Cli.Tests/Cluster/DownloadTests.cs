using GlassGrid.Cluster;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class DownloadTests : IDisposable
{
    private const int Piece = SubmissionStore.PieceBytes;

    private readonly ScratchFolder _there = new();
    private readonly ScratchFolder _here = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Files_are_whole_though_their_pieces_come_in_reverse()
    {
        // These have 1, 1, 2, 2 and 2 pieces, so none is answered unless the download asks for all at once.
        FileDigest[] files = Publish(0, Piece - 1, Piece, Piece + 1, (2 * Piece) - 1);
        List<Action> answers = [];
        var download = new Download((path, offset, _) =>
        {
            var answer = new TaskCompletionSource<byte[]>();
            answers.Insert(0, () => answer.SetResult(Read(path, offset)));
            if (answers.Count == 8)
            {
                answers.ForEach(give => give());
            }

            return answer.Task;
        });

        await download.CopyAsync(files, _here.Root, Cancellation).WaitAsync(TimeSpan.FromMinutes(1), Cancellation);

        Assert.Equal(files, files.Select(file => ResultsFolder.Digest(_here.Root, file.Path)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(Piece - 1)]
    [InlineData(Piece)]
    [InlineData(Piece + 1)]
    public async Task A_file_that_is_shorter_changed_or_longer_is_refused(int length)
    {
        FileDigest[] files = Publish(10, Piece);
        string path = _there.PathOf(files[1].Path);
        byte[] bytes = File.ReadAllBytes(path);
        Array.Resize(ref bytes, length);
        File.WriteAllBytes(path, length == Piece ? new byte[Piece] : bytes);
        var download = new Download((name, offset, _) => Task.FromResult(Read(name, offset)));

        IOException error = await Assert.ThrowsAsync<IOException>(() => download.CopyAsync(files, _here.Root, Cancellation));

        Assert.Contains("1.bin is not as its manifest says", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_failure_calls_off_the_other_pieces_and_no_more_are_asked_for()
    {
        FileDigest[] files = Publish(new int[20]);
        List<Task<byte[]>> asked = [];
        var download = new Download((_, _, unwanted) =>
        {
            asked.Add(asked.Count == 0
                ? Task.FromException<byte[]>(new ClusterException("gone"))
                : new TaskCompletionSource<byte[]>().Task.WaitAsync(unwanted));
            return asked[^1];
        });

        await Assert.ThrowsAsync<ClusterException>(() => download.CopyAsync(files, _here.Root, Cancellation));

        Assert.Equal(Download.PiecesAtOnce, asked.Count);
        Assert.All(asked.Skip(1), piece => Assert.True(piece.IsCanceled));
    }

    public void Dispose()
    {
        _there.Dispose();
        _here.Dispose();
    }

    private FileDigest[] Publish(params int[] lengths) =>
    [
        .. lengths.Select((length, index) =>
        {
            byte[] bytes = new byte[length];
            new Random(index).NextBytes(bytes);
            File.WriteAllBytes(_there.PathOf($"{index}.bin"), bytes);
            return ResultsFolder.Digest(_there.Root, $"{index}.bin");
        }),
    ];

    private byte[] Read(string path, long offset)
    {
        byte[] bytes = File.ReadAllBytes(_there.PathOf(path));
        return bytes[(int)Math.Min(offset, bytes.Length)..(int)Math.Min(offset + Piece, bytes.Length)];
    }
}
