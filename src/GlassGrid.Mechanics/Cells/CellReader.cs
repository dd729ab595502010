using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// Interpolates plates from an atlas, first in aspect ratio and then in load. A search or a history keeps to one aspect ratio,
/// so the first step, which is eight ninths of the work, is kept for the next plate. Serves one thread.
/// </summary>
internal sealed class CellReader(CellAtlas atlas)
{
    private LaneBuffer _byLoad;
    private Cell? _cell;
    private double _aspectRatio;

    /// <summary>Puts the plate at a point of a cell, or just beyond it, into a field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(CellKey key, double aspectRatio, double load, PlateField field)
    {
        if (_cell is null || _cell.Key != key)
        {
            (_cell, _aspectRatio) = (atlas[key], double.NaN);
            _byLoad = _byLoad.AtLeast(_cell.SliceLength);
        }

        if (aspectRatio != _aspectRatio)
        {
            _cell.Slice(_aspectRatio = aspectRatio, _byLoad.Vectors);
        }

        _cell.Interpolate(_byLoad.Vectors, load, field.Refill(_cell.Element, aspectRatio, key.Poisson));
    }
}
