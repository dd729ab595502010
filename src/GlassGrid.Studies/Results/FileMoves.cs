namespace GlassGrid.Studies.Results;

/// <summary>Moves of files that can be taken back together. None replaces a file.</summary>
internal sealed class FileMoves
{
    private readonly Stack<(string From, string To)> _made = new();

    public void Move(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        try
        {
            File.Move(from, to);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Windows names no file when it refuses to move one that another program has open.
            throw new IOException($"cannot move {from} to {to}: {error.Message}", error);
        }

        _made.Push((from, to));
    }

    /// <summary>Takes back the latest first, and stops at one that cannot be.</summary>
    public void Undo()
    {
        try
        {
            while (_made.TryPop(out (string From, string To) move))
            {
                File.Move(move.To, move.From);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The error that called for undoing matters more.
        }
    }
}
