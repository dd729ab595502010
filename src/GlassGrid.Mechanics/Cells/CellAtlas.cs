using System.Collections.Concurrent;

namespace GlassGrid.Mechanics.Cells;

/// <summary>The cells that this process has at hand, each obtained once. Thread-safe.</summary>
/// <param name="obtain">Solves a cell, or fetches it from its owner.</param>
internal sealed class CellAtlas(Func<CellKey, Cell> obtain)
{
    /// <summary>Ten families of supports and Poisson's ratio, or about 100 MB. Past it the atlas starts afresh.</summary>
    private const int MostCells = 400;

    private readonly ConcurrentDictionary<CellKey, Lazy<Cell>> _cells = new();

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

    private Lazy<Cell> Add(CellKey key)
    {
        if (_cells.Count >= MostCells)
        {
            _cells.Clear();
        }

        return _cells.GetOrAdd(key, new Lazy<Cell>(() => obtain(key)));
    }
}
