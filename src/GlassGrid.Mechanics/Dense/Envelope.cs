using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Dense;

/// <summary>Where a symmetric matrix may differ from zero. Its Cholesky factor stays within the same.</summary>
/// <param name="Band">Up to this far from the diagonal.</param>
/// <param name="Corner">And anywhere among so many of the first rows and columns.</param>
internal readonly record struct Envelope(int Band, int Corner = 0)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstRowOf(int column) => column < Corner ? 0 : Math.Max(0, column - Band);

    /// <summary>The column after the last of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndOf(int row) => Math.Max(Corner, row + 1 + Band);
}
