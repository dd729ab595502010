using System.Security.Cryptography;
using GlassGrid.Studies.Results;

namespace GlassGrid.Studies.Tests.Tables;

public sealed class StreamedFileTests : IDisposable
{
    private const int Piece = StreamedFile.PieceSize;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(Piece - 1)]
    [InlineData(Piece)]
    [InlineData(Piece + 1)]
    [InlineData(3 * Piece)]
    [InlineData((5 * Piece) + 12_345)]
    public void However_it_is_cut_a_file_has_its_bytes_and_their_digest_and_its_name_comes_last(int length)
    {
        var random = new Random(length);
        byte[] bytes = new byte[length];
        random.NextBytes(bytes);
        string path = _folder.PathOf("table");
        using var file = new StreamedFile(path);
        while (file.Position < length)
        {
            int start = (int)file.Position;
            file.Write(bytes, start, Math.Min(length - start, random.Next(1 << random.Next(23))));
        }

        Assert.False(File.Exists(path));
        Assert.Equal(new FileDigest(path, length, Convert.ToHexStringLower(SHA256.HashData(bytes))), file.Complete());
        Assert.True(bytes.AsSpan().SequenceEqual(File.ReadAllBytes(path)));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void A_staged_file_has_the_same_digest_whether_it_was_noted_or_is_read()
    {
        using var staging = new Staging(_folder.Root);
        File.WriteAllBytes(Path.Combine(staging.Root, "z"), "abc"u8);
        using var file = new StreamedFile(Path.Combine(Directory.CreateDirectory(Path.Combine(staging.Root, "t")).FullName, "a"));
        file.Write("abc"u8);
        staging.Note(file.Complete());

        // The first example of FIPS 180-2.
        const string Hash = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
        Assert.Equal([new("t/a", 3, Hash), new("z", 3, Hash)], staging.Digests());
    }
}
