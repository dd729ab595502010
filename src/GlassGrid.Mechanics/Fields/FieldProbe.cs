using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>Reads single values off a field: the stress at a point, and the largest stress and deflection. Serves one thread.</summary>
internal sealed class FieldProbe
{
    private const int Rows = PlateField.Rows;

    /// <summary>A local maximum on the survey's grid is followed up if it comes this near the best.</summary>
    private const double Contender = 0.97;

    /// <summary>Each zoom narrows the search 3.5 times, and so the error in a smooth maximum 12 times.</summary>
    private const int Zooms = 3;

    private readonly Lanes[] _major = new Lanes[PlateField.BothFaces], _minor = new Lanes[PlateField.BothFaces];
    private readonly Dictionary<Element, (Side X, Side Y)> _sides = [];
    private Lanes[] _grid = [];

    /// <summary>The principal stresses at a point, given as shares of the long and short side from a corner.</summary>
    public (double Major, double Minor) Stress(PlateField field, double alongLong, double alongShort, bool loadedFace)
    {
        (Side x, Side y) = SidesOf(field.Element);
        x.Lens.MoveTo(Vector512.Create((2 * alongLong) - 1));
        y.Lens.MoveTo(Vector512.Create((2 * alongShort) - 1));
        field.Stresses(x.Lens, y.Lens, _major, _minor);
        return (_major[loadedFace ? Rows : 0][0], _minor[loadedFace ? Rows : 0][0]);
    }

    /// <summary>The largest principal stress on either face.</summary>
    public double PeakStress(PlateField field) => Largest(field, stress: true);

    public double PeakDeflection(PlateField field) => Largest(field, stress: false);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsLocalMaximum(ReadOnlySpan<double> grid, int rows, int columns, int row, int column)
    {
        double value = grid[(row * columns) + column];
        for (int i = Math.Max(0, row - 1); i <= Math.Min(rows - 1, row + 1); i++)
        {
            for (int j = Math.Max(0, column - 1); j <= Math.Min(columns - 1, column + 1); j++)
            {
                if (grid[(i * columns) + j] > value)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private (Side X, Side Y) SidesOf(Element element)
    {
        if (!_sides.TryGetValue(element, out (Side X, Side Y) sides))
        {
            _sides[element] = sides = (new(element.X), new(element.Y));
        }

        return sides;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Largest(PlateField field, bool stress)
    {
        (Side x, Side y) = SidesOf(field.Element);
        int rows = x.Points.Length, columns = y.Points.Length, across = y.Survey.Length;
        _grid = _grid.Length < rows * across ? new Lanes[rows * across] : _grid;
        Lanes top = Vector512.Create(double.NegativeInfinity);
        for (int j = 0; j < across; j++)
        {
            for (int i = 0; i < x.Survey.Length; i++)
            {
                Sample(field, x.Survey[i], y.Survey[j], stress);
                for (int p = 0; p < Rows; p++)
                {
                    _grid[(((i * Rows) + p) * across) + j] = _major[p];
                    top = Vector512.MaxNative(top, _major[p]);
                }
            }
        }

        double best = top.Largest();
        Lanes bar = Vector512.Create(Math.Max(Contender * best, 0));
        ReadOnlySpan<double> grid = MemoryMarshal.Cast<Lanes, double>(_grid);
        for (int v = 0; v < rows * across; v++)
        {
            for (ulong high = Vector512.GreaterThan(_grid[v], bar).ExtractMostSignificantBits(); high != 0; high &= high - 1)
            {
                (int i, int j) = Math.DivRem((v * Rows) + (int)ulong.TrailingZeroCount(high), columns);
                if (IsLocalMaximum(grid, rows, columns, i, j))
                {
                    best = Math.Max(best, Climb(field, stress, x, x.Around(i), y, y.Around(j)));
                }
            }
        }

        return best;
    }

    /// <summary>Zooms in on the best point of an even grid. The grid includes the window's rim, where maxima often lie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Climb(PlateField field, bool stress, Side x, Window alongX, Side y, Window alongY)
    {
        double best = double.NegativeInfinity;
        for (int zooms = 0, steps = 0; zooms < Zooms && steps < 8 * Zooms; steps++)
        {
            x.Lens.MoveTo(alongX.Points);
            y.Lens.MoveTo(alongY.Points);
            Sample(field, x.Lens, y.Lens, stress);
            Lanes top = _major[0];
            for (int p = 1; p < Rows; p++)
            {
                top = Vector512.MaxNative(top, _major[p]);
            }

            double value = top.Largest();
            (int i, int j) = Math.DivRem(MemoryMarshal.Cast<Lanes, double>(_major.AsSpan(0, Rows)).IndexOf(value), Rows);

            // A best point on the rim means that the slope runs on, so the window follows it instead of closing in.
            bool follow = value > best && (alongX.IsOpenAt(i, x.Points[0]) || alongY.IsOpenAt(j, y.Points[0]));
            best = Math.Max(best, value);
            (alongX, alongY) = (alongX.CentredOn(i, x.Points[0], follow), alongY.CentredOn(j, y.Points[0], follow));
            zooms += follow ? 0 : 1;
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(PlateField field, Stations x, Stations y, bool stress)
    {
        if (!stress)
        {
            field.Deflections(x, y, _major);
            return;
        }

        field.Stresses(x, y, _major, _minor);
        for (int p = 0; p < Rows; p++)
        {
            _major[p] = Vector512.MaxNative(_major[p], _major[Rows + p]);
        }
    }

    private readonly record struct Window(double From, double To)
    {
        public Lanes Points => Vector512.CreateSequence(From, Step);

        private double Step => (To - From) / (Rows - 1);

        public bool IsOpenAt(int index, double start) => (index == 0 && From > start) || (index == Rows - 1 && To < 1);

        public Window CentredOn(int index, double start, bool keepSize)
        {
            double centre = From + (index * Step), reach = keepSize ? (To - From) / 2 : Step;
            return new(Math.Max(start, centre - reach), Math.Min(1, centre + reach));
        }
    }

    /// <summary>A survey of one side at Chebyshev's extreme points, edge and middle included, and a lens to move over it.</summary>
    private sealed class Side
    {
        public Side(AxisBasis basis)
        {
            Points = new double[Matrix.Padded(basis.Terms + 5)];
            for (int i = 0; i < Points.Length; i++)
            {
                Points[i] = double.SinPi(double.Lerp(basis.Start, 1, i / (Points.Length - 1.0)) / 2);
            }

            (Survey, Lens) = (new Stations[Points.Length / Rows], new(basis));
            for (int i = 0; i < Survey.Length; i++)
            {
                Survey[i] = new(basis, Vector512.Create(Points, i * Rows));
            }
        }

        public double[] Points { get; }

        public Stations[] Survey { get; }

        public Stations Lens { get; }

        public Window Around(int index) => new(Points[Math.Max(0, index - 1)], Points[Math.Min(Points.Length - 1, index + 1)]);
    }
}
