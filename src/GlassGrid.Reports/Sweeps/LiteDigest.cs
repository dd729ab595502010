using GlassGrid.Reports.Beside;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Sweeps;

/// <summary>The digest of a sweep of lites, in which a lite and its twin with the sides swapped are one case.</summary>
internal sealed class LiteDigest() : SweepDigest<LiteRow>(LiteColumns.Kind)
{
    private readonly SeenLites _seen = new();
    private readonly SeenGlazings _glazings = new();
    private readonly OrderedDictionary<string, BesideDigest> _besides = [];

    /// <summary>The first case of each make-up.</summary>
    public IEnumerable<LiteRow> Glazings => _glazings.FirstRows;

    /// <summary>One for each simplified method that some cases stand beside.</summary>
    public IReadOnlyList<BesideDigest> Besides => _besides.Values;

    /// <summary>The files of the load histories.</summary>
    public HashSet<string> Histories { get; } = [];

    /// <summary>Counts the results that leave out the flaws of a free edge.</summary>
    public long SurfaceOnly { get; private set; }

    /// <summary>
    /// A row does not say if its direction was asked for or found, so it counts only where it alone tells cases apart.
    /// </summary>
    public override List<CaseColumn<LiteRow>> VaryingInputs()
    {
        List<CaseColumn<LiteRow>> inputs = [.. base.VaryingInputs().Except(_glazings.Following)];
        if (inputs.Remove(GlazingColumns.Direction) && DiffersInDirectionAlone(inputs))
        {
            inputs.Add(GlazingColumns.Direction);
        }

        return inputs;
    }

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
        _glazings.Add(row);
        if (row is SweepRow { Beside: { } method } beside)
        {
            BesideOf(method).Add(beside);
        }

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

    private BesideDigest BesideOf(string method)
    {
        if (!_besides.TryGetValue(method, out BesideDigest? digest))
        {
            digest = new(SimplifiedMethods.Named(method));
            _besides.Add(method, digest);
        }

        return digest;
    }

    private bool DiffersInDirectionAlone(List<CaseColumn<LiteRow>> others) => FirstRows
        .GroupBy(row => string.Join('\n', others.Select(column => column.ValueOf(row))))
        .Any(alike => alike.DistinctBy(row => row.Direction).Count() > 1);

    private static bool IsSurfaceOnly(LiteRow row) =>
        row is { Status: Row.Ok, EdgeParameters: null } && GlassWording.HasFreeEdge(row.Supports);
}
