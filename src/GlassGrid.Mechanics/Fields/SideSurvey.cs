using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>
/// One side's shape functions at Chebyshev's extreme points, edge and middle included, and at any other points on demand.
/// Serves one thread.
/// </summary>
internal sealed class SideSurvey
{
    private const int Rows = PlateField.Rows;

    private readonly double[] _points;
    private readonly Stations?[] _closeUps;
    private readonly Stations _movable;

    /// <summary>Surveys the modelled part of a side, within ends that lie at or just short of ξ = −1 and ξ = 1.</summary>
    public SideSurvey(AxisBasis basis, double start, double end)
    {
        _points = new double[Matrix.Padded(basis.Terms + 5)];
        for (int i = 0; i < _points.Length; i++)
        {
            double whole = double.SinPi(double.Lerp(basis.Start, 1, i / (_points.Length - 1.0)) / 2);
            _points[i] = whole * (whole > 0 ? end : -start);
        }

        _movable = new(basis);
        _closeUps = new Stations[_points.Length];
        Groups = new Stations[_points.Length / Rows];
        for (int i = 0; i < Groups.Length; i++)
        {
            Groups[i] = new(basis, Vector512.Create(_points, i * Rows));
        }
    }

    public int Count => _points.Length;

    /// <summary>The points, eight at a time.</summary>
    public Stations[] Groups { get; }

    /// <summary>Eight even points from one end to the other.</summary>
    public Stations Even => field ??= new(_movable.Basis, new Window(_points[0], _points[^1], _points[0], _points[^1]).Points);

    /// <summary>The window from the point before one to the point after it.</summary>
    public Window Around(int index) =>
        new(_points[Math.Max(0, index - 1)], _points[Math.Min(Count - 1, index + 1)], _points[0], _points[^1]);

    public Stations CloseUp(int index) => _closeUps[index] ??= new(_movable.Basis, Around(index).Points);

    /// <summary>Good until the next call.</summary>
    public Stations At(Lanes points)
    {
        _movable.MoveTo(points);
        return _movable;
    }
}
