using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// The plate solved at the nodes of a <see cref="CellGrid"/>, from which the solution anywhere on the patch is interpolated. In
/// the lowest patch w / q̂ and F / q̂² are interpolated, which are analytic in q̂². Immutable.
/// </summary>
internal sealed class Cell : SolutionSource
{
    /// <summary>The lites of a sealed unit take turns, each in both directions.</summary>
    private const int KeptSlices = 8;

    [ThreadStatic]
    private static Slices? _slices;

    private readonly CellGrid _grid;
    private readonly Matrix _solutions;

    private Cell(CellKey key)
        : base(key.Element)
    {
        Key = key;
        _grid = new(key);
        _solutions = new(key.NodeCount, Element.SolutionLength);
    }

    public CellKey Key { get; }

    /// <summary>How many residuals solving this cell took, for the metrics; 0 for a copy.</summary>
    public int Iterations { get; private set; }

    /// <summary>The solutions, as <see cref="Restore"/> takes them.</summary>
    public ReadOnlySpan<double> Solutions => _solutions.Values;

    /// <summary>The mean deflection at each node.</summary>
    private double[] Means =>
        field ??= [.. Enumerable.Range(0, _solutions.Rows).Select(node => Element.MeanOf(_solutions.Row(node)))];

    /// <summary>Of the logarithm of the largest deflection over the load.</summary>
    private CellTable Deflections => field ??= Key.Family.Stack is null
        ? Tabulate(static plate => FieldProbe.OfThread.PeakDeflection(plate), tolerance: 1e-7, quarterings: 2)
        : Tabulate(static plate => FieldProbe.OfThread.PeakDeflection(plate), tolerance: 1e-4, quarterings: 0);

    /// <summary>Likewise for the peak stress of a single ply, which has kinks where it leaps from one place to another.</summary>
    private CellTable PeakStresses =>
        field ??= Tabulate(static plate => FieldProbe.OfThread.PeakStress(plate), tolerance: 2e-7, quarterings: 3, noise: 2e-5);

    public static Cell Restore(CellKey key, ReadOnlySpan<double> solutions)
    {
        var cell = new Cell(key);
        ArgumentOutOfRangeException.ThrowIfNotEqual(solutions.Length, cell.Solutions.Length);
        solutions.CopyTo(cell._solutions.Values);
        return cell;
    }

    public static Cell Solve(CellKey key)
    {
        var cell = new Cell(key);
        cell.Iterations = new CellSolver(key.Family, cell.Element, cell._grid, cell._solutions).SolveAll();
        return cell;
    }

    /// <summary>Interpolates the solution at a point of the patch, or just beyond it: first in shape, then in load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Write(PlateShape shape, double load, Span<Lanes> target)
    {
        _slices ??= new();
        Blend(_grid.LoadWeights(load, stackalloc double[CellGrid.MostNodesOnAnAxis]), _slices.Through(this, shape), target);
        if (_grid.IsLowest)
        {
            Element.ScaleByLoad(target, load);
        }
    }

    public override double? KnownDeflection(PlateShape shape, double load) =>
        Deflections.At(shape, load) is { } known ? load * Math.Exp(known.Value) : null;

    public override double? KnownPeakStress(PlateShape shape, double load) =>
        Key.Family.Stack is null && PeakStresses.At(shape, load) is { } known ? load * Math.Exp(known.Value) : null;

    /// <summary>A single ply's tabulated peak stress, even at a kink, where it is good only for a first guess.</summary>
    public double RoughPeakStress(PlateShape shape, double load) => load * Math.Exp(PeakStresses.Roughly(shape, load));

    /// <summary>A plate of this cell, which may lie on its rim.</summary>
    public PlateSolution Plate(PlateShape shape, double load) => new(Key.Family, shape, load, this);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double MeanDeflection(PlateShape shape, double load)
    {
        Span<double> shapes = _grid.ShapeWeights(shape, stackalloc double[CellGrid.MostShapes]);
        Span<double> loads = _grid.LoadWeights(load, stackalloc double[CellGrid.MostNodesOnAnAxis]);
        double[] means = Means;
        double mean = 0;
        for (int i = 0; i < shapes.Length; i++)
        {
            double ofShape = 0;
            for (int row = 0; row < loads.Length; row++)
            {
                ofShape += loads[row] * means[(i * loads.Length) + row];
            }

            mean += shapes[i] * ofShape;
        }

        return _grid.IsLowest ? mean * load : mean;
    }

    /// <summary>The weighted sum of values that lie one after another, and are each as long as the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Blend(ReadOnlySpan<double> weights, ReadOnlySpan<Lanes> values, Span<Lanes> result)
    {
        int length = result.Length;
        int first = 0;
        for (; first + 4 <= weights.Length; first += 4)
        {
            ReadOnlySpan<Lanes> a = values.Slice(first * length, length), b = values.Slice((first + 1) * length, length);
            ReadOnlySpan<Lanes> c = values.Slice((first + 2) * length, length), d = values.Slice((first + 3) * length, length);
            Lanes wa = Vector512.Create(weights[first]), wb = Vector512.Create(weights[first + 1]);
            Lanes wc = Vector512.Create(weights[first + 2]), wd = Vector512.Create(weights[first + 3]);
            for (int i = 0; i < result.Length; i++)
            {
                Lanes sum = first == 0 ? default : result[i];
                result[i] = d[i].Times(wd, c[i].Times(wc, b[i].Times(wb, a[i].Times(wa, sum))));
            }
        }

        for (; first < weights.Length; first++)
        {
            result.AddScaled(weights[first], values[(first * length)..]);
        }
    }

    private CellTable Tabulate(Func<PlateSolution, double> result, double tolerance, int quarterings, double noise = 0) =>
        new(Key, (shape, load) => new(Math.Log(result(Plate(shape, load)) / load)), tolerance, quarterings, noise);

    /// <summary>
    /// A cell's solutions at its nodes' loads, for one shape. Making such a slice is most of an interpolation, and a search or a
    /// history keeps to one shape, so each thread keeps its latest few.
    /// </summary>
    private sealed class Slices
    {
        private readonly (Cell? Cell, PlateShape Shape, LaneBuffer Solutions)[] _latestFirst =
            new (Cell?, PlateShape, LaneBuffer)[KeptSlices];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Span<Lanes> Through(Cell cell, PlateShape shape)
        {
            // A slice of another aspect ratio belongs to an earlier glazing. Its buffer is the likeliest to be in the cache.
            int place = 0;
            while (place < KeptSlices - 1
                && _latestFirst[place].Shape.AspectRatio == shape.AspectRatio
                && !Holds(place, cell, shape))
            {
                place++;
            }

            LaneBuffer solutions = _latestFirst[place].Solutions;
            if (!Holds(place, cell, shape))
            {
                int length = cell._solutions.Vectors.Length / cell._grid.ShapeCount;
                solutions = solutions.AtLeast(length);
                Span<double> weights = cell._grid.ShapeWeights(shape, stackalloc double[CellGrid.MostShapes]);
                Blend(weights, cell._solutions.Vectors, solutions.Vectors[..length]);
            }
            else if (place == 0)
            {
                return solutions.Vectors;
            }

            Array.Copy(_latestFirst, 0, _latestFirst, 1, place);
            _latestFirst[0] = (cell, shape, solutions);
            return solutions.Vectors;
        }

        private bool Holds(int place, Cell cell, PlateShape shape) =>
            _latestFirst[place].Cell == cell && _latestFirst[place].Shape == shape;
    }
}
