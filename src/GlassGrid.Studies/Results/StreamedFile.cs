using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.Win32.SafeHandles;

namespace GlassGrid.Studies.Results;

/// <summary>
/// A file that is written from start to end, and gets its name only in <see cref="Complete"/>. Its bytes are hashed on their way,
/// so that publishing need not read it again. After its first piece it goes straight to the disk, where it has to be in the end:
/// filling the system's cache with it can cost more CPU time than all else that a coordinator does.
/// </summary>
internal sealed class StreamedFile(string path) : Stream
{
    public const int PieceSize = 1 << 20;

    private const string Unfinished = ".partial";

    /// <summary>A write past the cache must start, in memory too, at a multiple of the disk's block.</summary>
    private const int LargestBlock = 1 << 16;

    private readonly SafeFileHandle _file = File.OpenHandle(path + Unfinished, FileMode.Create, FileAccess.Write);
    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private PinnedGCHandle<byte[]> _space = new(GC.AllocateUninitializedArray<byte>(LargestBlock + PieceSize));
    private long _written;
    private int _held;
    private bool _bypassesCache;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => !_file.IsClosed;

    public override long Length => _written + _held;

    public override long Position
    {
        get => Length;
        set => throw new NotSupportedException();
    }

    private Span<byte> Piece
    {
        get
        {
            int pastBoundary = (int)((nuint)Marshal.UnsafeAddrOfPinnedArrayElement(_space.Target, 0) % LargestBlock);
            return _space.Target.AsSpan(LargestBlock - pastBoundary, PieceSize);
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int taken = Math.Min(buffer.Length, PieceSize - _held);
            buffer[..taken].CopyTo(Piece[_held..]);
            buffer = buffer[taken..];
            _held += taken;
            if (_held == PieceSize)
            {
                WritePiece();
            }
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    /// <summary>Does nothing: only whole pieces can bypass the cache, and nobody reads an unfinished file.</summary>
    public override void Flush()
    {
    }

    /// <summary>Flushes the file to the disk, closes it and names it. The digest has the path that it was made with.</summary>
    public FileDigest Complete()
    {
        UseCache();
        WritePiece();
        RandomAccess.FlushToDisk(_file);
        _file.Dispose();
        File.Move(path + Unfinished, path, overwrite: true);
        return new(path, _written, Convert.ToHexStringLower(_hash.GetHashAndReset()));
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _hash.Dispose();
        _file.Dispose();
        _space.Dispose();
        base.Dispose(disposing);
    }

    private void WritePiece()
    {
        ReadOnlySpan<byte> piece = Piece[.._held];
        try
        {
            RandomAccess.Write(_file, piece, _written);
        }
        catch (IOException) when (_bypassesCache)
        {
            // A file system may refuse such a write only when it comes. Any other fault shows again, under its true name.
            UseCache();
            RandomAccess.Write(_file, piece, _written);
        }

        _hash.AppendData(piece);
        _written += _held;
        _held = 0;
        if (_written == PieceSize)
        {
            _bypassesCache = Disk.TryBypassCache(_file, bypass: true);
        }
    }

    private void UseCache()
    {
        if (_bypassesCache)
        {
            Disk.TryBypassCache(_file, bypass: false);
            _bypassesCache = false;
        }
    }
}
