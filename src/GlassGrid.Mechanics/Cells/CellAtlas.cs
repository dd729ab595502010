using System.Collections.Concurrent;

namespace GlassGrid.Mechanics.Cells;

/// <summary>The cells that this process has at hand, each obtained once. Thread-safe.</summary>
/// <param name="obtain">Solves a cell, or fetches it from its owner.</param>
internal sealed class CellAtlas(Func<CellKey, Cell> obtain)
{
    /// <summary>Some thirty whole families. Past it the atlas starts afresh.</summary>
    private const long MostBytes = 256L << 20;

    private readonly ConcurrentDictionary<CellKey, Lazy<Cell>> _cells = new();
    private long _bytes;

    /// <summary>Solves its cells on the thread that first asks.</summary>
    public static CellAtlas InProcess { get; } = new(Cell.Solve);

    public Cell this[CellKey key]
    {
        get
        {
            if (!_cells.TryGetValue(key, out Lazy<Cell>? cell))
            {
                cell = Add(key);
            }

            try
            {
                return cell.Value;
            }
            catch
            {
                // A Lazy would keep its exception, though a cell's owner may well answer next time.
                _cells.TryRemove(new(key, cell));
                throw;
            }
        }
    }

    /// <summary>A plate within the model's range, interpolated from its cell.</summary>
    public PlateSolution Solution(PlateFamily family, PlateShape shape, double load) =>
        new(family, shape, load, this[family.CellHolding(shape, load)]);

    private Lazy<Cell> Add(CellKey key)
    {
        long size = (long)key.NodeCount * key.Element.SolutionLength * sizeof(double);
        if (Interlocked.Add(ref _bytes, size) > MostBytes)
        {
            _cells.Clear();
            Interlocked.Exchange(ref _bytes, size);
        }

        return _cells.GetOrAdd(key, new Lazy<Cell>(() => obtain(key)));
    }
}
