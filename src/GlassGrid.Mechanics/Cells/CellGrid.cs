using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// The Chebyshev points of one cell, in ln a/b, ln g and ln q̂. The lowest patch reaches down to no load, so there the coordinate
/// is q̂². Nodes are counted with the load fastest, then the coupling. Immutable.
/// </summary>
internal sealed class CellGrid
{
    public const int MostNodesOnAnAxis = 8;
    public const int MostShapes = 32;

    public CellGrid(CellKey key)
    {
        IsLowest = key.Row == 0;
        AspectRatios = new(Math.Log(key.AspectRatioSpan.From), Math.Log(key.AspectRatioSpan.To), key.Nodes.AspectRatios);
        Couplings = key.Family.Stack is null
            ? null
            : new(Math.Log(key.CouplingSpan.From), Math.Log(key.CouplingSpan.To), key.Nodes.Couplings);
        Loads = new(Coordinate(key.LoadSpan.From), Coordinate(key.LoadSpan.To), key.Nodes.Loads);
    }

    public bool IsLowest { get; }

    public ChebyshevNodes AspectRatios { get; }

    /// <summary>Null for a single ply.</summary>
    public ChebyshevNodes? Couplings { get; }

    public ChebyshevNodes Loads { get; }

    public int CouplingCount => Couplings?.Count ?? 1;

    public int ShapeCount => AspectRatios.Count * CouplingCount;

    public int NodeAt(int column, int layer, int row) => (((column * CouplingCount) + layer) * Loads.Count) + row;

    public PlateShape ShapeAt(int column, int layer) =>
        new(Math.Exp(AspectRatios.Points[column]), Couplings is null ? 0 : Math.Exp(Couplings.Points[layer]));

    public double LoadAt(int row) => IsLowest ? Math.Sqrt(Loads.Points[row]) : Math.Exp(Loads.Points[row]);

    /// <summary>
    /// What each shape of the grid counts for at another shape. It fills the start of the buffer, and returns that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<double> ShapeWeights(PlateShape shape, Span<double> buffer)
    {
        AspectRatios.Weights(Math.Log(shape.AspectRatio), buffer);
        if (Couplings is not null)
        {
            Span<double> layers = stackalloc double[MostNodesOnAnAxis];
            Couplings.Weights(Math.Log(shape.Coupling), layers);
            for (int index = ShapeCount - 1; index >= 0; index--)
            {
                (int column, int layer) = Math.DivRem(index, Couplings.Count);
                buffer[index] = buffer[column] * layers[layer];
            }
        }

        return buffer[..ShapeCount];
    }

    /// <summary>Likewise for the loads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> LoadWeights(double load, Span<double> buffer)
    {
        Loads.Weights(Coordinate(load), buffer);
        return buffer[..Loads.Count];
    }

    private double Coordinate(double load) => IsLowest ? load * load : Math.Log(load);
}
