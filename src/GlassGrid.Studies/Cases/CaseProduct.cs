using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Cases;

/// <summary>
/// Every combination of some axes, the last varying fastest, cut into blocks. A block is itself a product: one value of each
/// outer axis, a run of one axis, and all of the inner ones. Its key therefore holds a few values instead of every case, and
/// stays the same when values are added to an outer axis or after its run. Immutable.
/// </summary>
internal sealed class CaseProduct
{
    private readonly Axis[] _axes;
    private readonly long[] _strides;
    private readonly int _cut;
    private readonly long _run;
    private readonly long _runs;

    public CaseProduct(IEnumerable<Axis> axes, int blockSize)
    {
        _axes = [.. axes];
        _strides = new long[_axes.Length];
        for (int i = _axes.Length - 1; i >= 0; i--)
        {
            _strides[i] = Count;
            if (Count <= blockSize)
            {
                _cut = i;
            }

            Count *= _axes[i].Count;
        }

        _run = blockSize / _strides[_cut];
        _runs = (_axes[_cut].Count + _run - 1) / _run;
        Blocks = checked((int)(Count / (_strides[_cut] * _axes[_cut].Count) * _runs));
    }

    public long Count { get; } = 1;

    public int Blocks { get; }

    public (long First, int Count) Block(int block)
    {
        (long outer, long run) = Math.DivRem(block, _runs);
        long start = run * _run;
        long length = Math.Min(_run, _axes[_cut].Count - start);
        return (((outer * _axes[_cut].Count) + start) * _strides[_cut], (int)(length * _strides[_cut]));
    }

    public void Fill(long index, Case target) => Fill(_axes, axis => IndexOn(axis, index), target);

    /// <summary>Which of an axis's values a case has.</summary>
    public long IndexOn(Axis axis, long index) => IndexOn(Array.IndexOf(_axes, axis), index);

    /// <summary>The case in the middle of every axis.</summary>
    public static Case Middle(Axis[] axes)
    {
        var middle = new Case();
        Fill(axes, axis => axes[axis].Count / 2, middle);
        return middle;
    }

    /// <summary>Sets a case to one value of each axis. A table comes last, since its cells override the keys beside it.</summary>
    public static void Fill(Axis[] axes, Func<int, long> indexOn, Case target)
    {
        int table = Array.FindIndex(axes, axis => axis is TableAxis);
        for (int i = 0; table >= 0 && i < axes[table].Keys.Count; i++)
        {
            target.Remove(axes[table].Keys[i]);
        }

        for (int i = 0; i < axes.Length; i++)
        {
            if (i != table)
            {
                axes[i].Apply(indexOn(i), target);
            }
        }

        if (table >= 0)
        {
            axes[table].Apply(indexOn(table), target);
        }
    }

    /// <summary>
    /// Adds a block's values. Where an axis has one value in the block its place changes no row, so it counts by name.
    /// </summary>
    public Fingerprint Describe(int block, Fingerprint fingerprint)
    {
        (long first, int count) = Block(block);
        var spans = _axes.Select((axis, i) => (Axis: axis, From: IndexOn(i, first), To: IndexOn(i, first + count - 1)));
        foreach ((Axis axis, long from, long to) in
            spans.OrderBy(span => span.From == span.To ? NameOf(span.Axis) : "", StringComparer.Ordinal))
        {
            fingerprint.Add(NameOf(axis)).Add(to - from);
            for (long index = from; index <= to; index++)
            {
                axis.Describe(index, fingerprint);
            }
        }

        return fingerprint;
    }

    private static string NameOf(Axis axis) =>
        (axis is TableAxis ? "table " : "key ") + string.Join(' ', axis.Keys.Select((Key key) => key.Name));

    private long IndexOn(int axis, long index) => index / _strides[axis] % _axes[axis].Count;
}
