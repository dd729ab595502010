using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>The digest of a sweep of lites, in which a lite and its twin with the sides swapped are one case.</summary>
internal sealed class LiteDigest() : SweepDigest<LiteRow>(LiteColumns.Kind)
{
    private readonly SeenLites _seen = new();

    /// <summary>The files of the load histories.</summary>
    public HashSet<string> Histories { get; } = [];

    /// <summary>Counts the results that leave out the flaws of a free edge.</summary>
    public long SurfaceOnly { get; private set; }

    public override void AddLike(LiteRow row, long count)
    {
        base.AddLike(row, count);
        if (IsSurfaceOnly(row))
        {
            SurfaceOnly += count;
        }
    }

    protected override bool Admit(LiteRow row)
    {
        if (!_seen.Add(row))
        {
            return false;
        }

        Repeats.MayBeMore = _seen.Overflowed;
        if (row.History is { } history)
        {
            Histories.Add(history);
        }

        if (IsSurfaceOnly(row))
        {
            SurfaceOnly++;
        }

        return true;
    }

    private static bool IsSurfaceOnly(LiteRow row) =>
        row is { Status: Row.Ok, EdgeParameters: null } && GlassWording.HasFreeEdge(row.Supports);
}
