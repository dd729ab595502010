using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>
/// Reads single values off a field: the stress at a point, and the largest stress and deflection. Serves one thread.
/// </summary>
internal sealed class FieldProbe
{
    private const int Rows = PlateField.Rows;

    /// <summary>A local maximum on the survey's grid is followed up if it comes this near the best.</summary>
    private const double Contender = 0.97;

    /// <summary>Each zoom narrows the search 3.5 times, and so the error in a smooth maximum 12 times.</summary>
    private const int Zooms = 3;

    private readonly LaneBuffer _major = new(PlateField.BothFaces), _minor = new(PlateField.BothFaces);
    private readonly Dictionary<Element, (Side X, Side Y)> _sides = [];
    private (Element? Element, Side X, Side Y) _last;
    private LaneBuffer _grid;

    /// <summary>The principal stresses at a point, given as shares of the long and short side from a corner.</summary>
    public (double Major, double Minor) Stress(PlateField field, double alongLong, double alongShort, bool loadedFace)
    {
        (Side x, Side y) = SidesOf(field.Element);
        x.Lens.MoveTo(Vector512.Create((2 * alongLong) - 1));
        y.Lens.MoveTo(Vector512.Create((2 * alongShort) - 1));
        field.Stresses(x.Lens, y.Lens, _major.Vectors, _minor.Vectors);
        return (_major.Vectors[loadedFace ? Rows : 0][0], _minor.Vectors[loadedFace ? Rows : 0][0]);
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
        if (!ReferenceEquals(element, _last.Element))
        {
            if (!_sides.TryGetValue(element, out (Side X, Side Y) sides))
            {
                _sides[element] = sides = (new(element.X), new(element.Y));
            }

            _last = (element, sides.X, sides.Y);
        }

        return (_last.X, _last.Y);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Largest(PlateField field, bool stress)
    {
        (Side x, Side y) = SidesOf(field.Element);
        int rows = x.Points.Length, columns = y.Points.Length, across = y.Survey.Length;
        _grid = _grid.AtLeast(rows * across);
        Span<Lanes> survey = _grid.Vectors, panel = _major.Vectors;
        Lanes top = Vector512.Create(double.NegativeInfinity);
        for (int j = 0; j < across; j++)
        {
            for (int i = 0; i < x.Survey.Length; i++)
            {
                Sample(field, x.Survey[i], y.Survey[j], stress);
                for (int p = 0; p < Rows; p++)
                {
                    survey[(((i * Rows) + p) * across) + j] = panel[p];
                    top = Vector512.MaxNative(top, panel[p]);
                }
            }
        }

        double best = top.Largest();
        Lanes bar = Vector512.Create(Math.Max(Contender * best, 0));
        ReadOnlySpan<double> grid = _grid.Values;
        for (int v = 0; v < rows * across; v++)
        {
            for (ulong high = Vector512.GreaterThan(survey[v], bar).ExtractMostSignificantBits(); high != 0; high &= high - 1)
            {
                (int i, int j) = Math.DivRem((v * Rows) + (int)ulong.TrailingZeroCount(high), columns);
                if (IsLocalMaximum(grid, rows, columns, i, j))
                {
                    best = Math.Max(best, Climb(field, stress, x, i, y, j));
                }
            }
        }

        return best;
    }

    /// <summary>
    /// Zooms in from a point of the survey on the best point of an even grid. The grid includes the window's rim, where maxima
    /// often lie.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Climb(PlateField field, bool stress, Side x, int row, Side y, int column)
    {
        (Window alongX, Window alongY, double best) = (x.Around(row), y.Around(column), double.NegativeInfinity);
        Span<Lanes> panel = _major.Vectors;
        for (int zooms = 0, steps = 0; zooms < Zooms && steps < 8 * Zooms; steps++)
        {
            (Stations xs, Stations ys) = steps == 0 ? (x.CloseUp(row), y.CloseUp(column)) : (x.LensOn(alongX), y.LensOn(alongY));
            Sample(field, xs, ys, stress);
            Lanes top = panel[0];
            for (int p = 1; p < Rows; p++)
            {
                top = Vector512.MaxNative(top, panel[p]);
            }

            double value = top.Largest();
            (int i, int j) = Math.DivRem(_major.Values.IndexOf(value), Rows);

            // The commonest peaks, the middle and the corner, need no closing in. At an edge this grid is already as fine as
            // zooming gets elsewhere, and what a peak can gain within one step of a mirror line is of fourth order.
            if (alongX.IsEndAt(i, x.Points[0]) && alongY.IsEndAt(j, y.Points[0]))
            {
                return Math.Max(best, value);
            }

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
        Span<Lanes> major = _major.Vectors;
        if (!stress)
        {
            field.Deflections(x, y, major);
            return;
        }

        field.Stresses(x, y, major, _minor.Vectors);
        for (int p = 0; p < Rows; p++)
        {
            major[p] = Vector512.MaxNative(major[p], major[Rows + p]);
        }
    }

    private readonly record struct Window(double From, double To)
    {
        public Lanes Points => Vector512.CreateSequence(From, Step);

        private double Step => (To - From) / (Rows - 1);

        public bool IsOpenAt(int index, double start) => (index == 0 && From > start) || (index == Rows - 1 && To < 1);

        public bool IsEndAt(int index, double start) => (index == 0 && From <= start) || (index == Rows - 1 && To >= 1);

        public Window CentredOn(int index, double start, bool keepSize)
        {
            double centre = From + (index * Step), reach = keepSize ? (To - From) / 2 : Step;
            return new(Math.Max(start, centre - reach), Math.Min(1, centre + reach));
        }
    }

    /// <summary>
    /// A survey of one side at Chebyshev's extreme points, edge and middle included, and a lens to move over it.
    /// </summary>
    private sealed class Side
    {
        private readonly Stations?[] _closeUps;

        public Side(AxisBasis basis)
        {
            Points = new double[Matrix.Padded(basis.Terms + 5)];
            for (int i = 0; i < Points.Length; i++)
            {
                Points[i] = double.SinPi(double.Lerp(basis.Start, 1, i / (Points.Length - 1.0)) / 2);
            }

            (Survey, Lens, _closeUps) = (new Stations[Points.Length / Rows], new(basis), new Stations[Points.Length]);
            for (int i = 0; i < Survey.Length; i++)
            {
                Survey[i] = new(basis, Vector512.Create(Points, i * Rows));
            }
        }

        public double[] Points { get; }

        public Stations[] Survey { get; }

        public Stations Lens { get; }

        public Stations CloseUp(int index) => _closeUps[index] ??= new(Lens.Basis, Around(index).Points);

        public Stations LensOn(Window window)
        {
            Lens.MoveTo(window.Points);
            return Lens;
        }

        public Window Around(int index) => new(Points[Math.Max(0, index - 1)], Points[Math.Min(Points.Length - 1, index + 1)]);
    }
}
