using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>
/// Reads single values off a solution: the stress at a point, and the largest stress and deflection. It is only work space, and
/// serves one thread.
/// </summary>
internal sealed class FieldProbe
{
    private const int Rows = PlateField.Rows;

    /// <summary>A local maximum on the survey's grid is followed up if it comes this near the best.</summary>
    private const double Contender = 0.97;

    /// <summary>Each zoom narrows the search 3.5 times, and so the error in a smooth maximum 12 times.</summary>
    private const int Zooms = 3;

    /// <summary>The ξ or η that lies a hundredth of the side from its end.</summary>
    private const double ShortOfCorner = 0.98;

    [ThreadStatic]
    private static FieldProbe? _ofThread;

    private readonly PlateField _field = new();
    private readonly LaneBuffer _major = new(PlateField.BothFaces);
    private readonly LaneBuffer _minor = new(PlateField.BothFaces);
    private readonly Dictionary<Element, Survey> _surveys = [];
    private readonly Dictionary<Element, Survey> _shortSurveys = [];
    private Element? _surveyed;
    private Survey? _survey;
    private LaneBuffer _grid;

    private enum Quantity
    {
        Stress,
        FarStress,
        LoadedStress,
        Deflection,
    }

    public static FieldProbe OfThread => _ofThread ??= new();

    /// <summary>The point is given as shares of the long and short side from a corner.</summary>
    public (double Major, double Minor) PrincipalStresses(
        PlateSolution plate, double alongLong, double alongShort, bool loadedFace)
    {
        Survey survey = Open(plate);
        _field.Stresses(At(survey.X, alongLong), At(survey.Y, alongShort), _major.Vectors, _minor.Vectors);
        int row = loadedFace ? Rows : 0;
        return (_major.Vectors[row][0], _minor.Vectors[row][0]);
    }

    public StressTensor Tensor(PlateSolution plate, double alongLong, double alongShort, bool loadedFace)
    {
        Survey survey = Open(plate);
        return _field.FirstTensor(At(survey.X, alongLong), At(survey.Y, alongShort), loadedFace);
    }

    /// <summary>
    /// The largest principal stress on one face or either, but for the last hundredth of both sides at a singular corner.
    /// </summary>
    public double PeakStress(PlateSolution plate, bool? loadedFace = null)
    {
        Quantity stress = loadedFace switch
        {
            null => Quantity.Stress,
            true => Quantity.LoadedStress,
            false => Quantity.FarStress,
        };
        Survey whole = Open(plate);
        if (!plate.Family.HasSingularCorner)
        {
            return Largest(whole, stress);
        }

        if (!_shortSurveys.TryGetValue(plate.Element, out Survey? cut))
        {
            cut = Survey.Of(plate.Element, plate.Family.Edges.Layout.IsCantilever ? -ShortOfCorner : -1, ShortOfCorner);
            _shortSurveys[plate.Element] = cut;
        }

        return Math.Max(Largest(new(cut.X, whole.Y), stress), Largest(new(whole.X, cut.Y), stress));
    }

    public double PeakDeflection(PlateSolution plate) => Largest(Open(plate), Quantity.Deflection);

    /// <summary>Writes the deflection on an even grid of 8 × 8 points over the modelled part, with its rim.</summary>
    public void SampleDeflection(PlateSolution plate, Span<Lanes> panel)
    {
        Survey survey = Open(plate);
        _field.Deflections(survey.X.Even, survey.Y.Even, panel);
    }

    private static Stations At(SideSurvey side, double share) => side.At(Vector512.Create((2 * share) - 1));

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

    private Survey Open(PlateSolution plate)
    {
        _field.Show(plate);
        if (!ReferenceEquals(plate.Element, _surveyed))
        {
            if (!_surveys.TryGetValue(plate.Element, out _survey))
            {
                _survey = Survey.Of(plate.Element, start: -1, end: 1);
                _surveys[plate.Element] = _survey;
            }

            _surveyed = plate.Element;
        }

        return _survey!;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Largest(Survey survey, Quantity quantity)
    {
        int rows = survey.X.Count;
        int columns = survey.Y.Count;
        double best = FillGrid(survey, quantity);
        Lanes bar = Vector512.Create(Math.Max(Contender * best, 0));
        Span<Lanes> grid = _grid.Vectors[..(rows * columns / Rows)];
        for (int vector = 0; vector < grid.Length; vector++)
        {
            ulong contenders = Vector512.GreaterThan(grid[vector], bar).ExtractMostSignificantBits();
            for (; contenders != 0; contenders &= contenders - 1)
            {
                (int row, int column) = Math.DivRem((vector * Rows) + (int)ulong.TrailingZeroCount(contenders), columns);
                if (IsLocalMaximum(_grid.Values, rows, columns, row, column))
                {
                    best = Math.Max(best, Climb(survey, quantity, row, column));
                }
            }
        }

        return best;
    }

    /// <summary>Samples the survey's whole grid, and returns the largest value on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FillGrid(Survey survey, Quantity quantity)
    {
        int across = survey.Y.Groups.Length;
        _grid = _grid.AtLeast(survey.X.Count * across);
        Span<Lanes> grid = _grid.Vectors;
        Span<Lanes> panel = _major.Vectors;
        Lanes top = Vector512.Create(double.NegativeInfinity);
        for (int j = 0; j < across; j++)
        {
            for (int i = 0; i < survey.X.Groups.Length; i++)
            {
                Sample(survey.X.Groups[i], survey.Y.Groups[j], quantity);
                for (int p = 0; p < Rows; p++)
                {
                    grid[(((i * Rows) + p) * across) + j] = panel[p];
                    top = Vector512.MaxNative(top, panel[p]);
                }
            }
        }

        return top.Largest();
    }

    /// <summary>
    /// Zooms in from a point of the survey on the best point of an even grid. The grid includes the window's rim, where maxima
    /// often lie.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Climb(Survey survey, Quantity quantity, int row, int column)
    {
        Window alongX = survey.X.Around(row);
        Window alongY = survey.Y.Around(column);
        double best = double.NegativeInfinity;
        int zooms = 0;
        for (int step = 0; zooms < Zooms && step < 8 * Zooms; step++)
        {
            Stations x = step == 0 ? survey.X.CloseUp(row) : survey.X.At(alongX.Points);
            Stations y = step == 0 ? survey.Y.CloseUp(column) : survey.Y.At(alongY.Points);
            Sample(x, y, quantity);
            double value = LargestOnPanel();
            (int i, int j) = Math.DivRem(_major.Values.IndexOf(value), Rows);

            // The commonest peaks, the middle and the corner, need no closing in. At an edge this grid is already as fine as
            // zooming gets elsewhere, and what a peak can gain within one step of a mirror line is of fourth order.
            if (alongX.IsEndAt(i) && alongY.IsEndAt(j))
            {
                return Math.Max(best, value);
            }

            // A best point on the rim means that the slope runs on, so the window follows it instead of closing in.
            bool follow = value > best && (alongX.IsOpenAt(i) || alongY.IsOpenAt(j));
            best = Math.Max(best, value);
            alongX = alongX.CentredOn(i, keepSize: follow);
            alongY = alongY.CentredOn(j, keepSize: follow);
            zooms += follow ? 0 : 1;
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LargestOnPanel()
    {
        Span<Lanes> panel = _major.Vectors;
        Lanes top = panel[0];
        for (int p = 1; p < Rows; p++)
        {
            top = Vector512.MaxNative(top, panel[p]);
        }

        return top.Largest();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(Stations x, Stations y, Quantity quantity)
    {
        Span<Lanes> major = _major.Vectors;
        if (quantity == Quantity.Deflection)
        {
            _field.Deflections(x, y, major);
            return;
        }

        _field.Stresses(x, y, major, _minor.Vectors);
        for (int p = 0; quantity != Quantity.FarStress && p < Rows; p++)
        {
            major[p] = quantity == Quantity.Stress ? Vector512.MaxNative(major[p], major[Rows + p]) : major[Rows + p];
        }
    }

    private sealed record Survey(SideSurvey X, SideSurvey Y)
    {
        public static Survey Of(Element element, double start, double end) =>
            new(new(element.X, start, end), new(element.Y, start, end));
    }
}
