using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;

namespace GlassGrid.Reports.Comparisons;

/// <summary>The lengths that one side takes in a map, and the stretch of the axis that each stands for.</summary>
internal sealed class SideScale
{
    private readonly double _squareM;
    private readonly double _from;
    private readonly double _to;

    /// <summary>The lengths are the centres of squares of the side given, unless that is 0.</summary>
    public SideScale(IEnumerable<double> sides, double squareM)
    {
        Sides = [.. sides.Distinct().Order()];
        _squareM = squareM;
        double margin = 0.025 * (Sides[^1] - Sides[0]);
        _from = Math.Max(0, Math.Min(Extent(Sides[0]).From, Sides[0] - margin));
        _to = Math.Max(Extent(Sides[^1]).To, Sides[^1] + margin);
    }

    public double[] Sides { get; }

    /// <summary>Half-way to each neighbour, and at an end as far outwards as inwards.</summary>
    public (double From, double To) Extent(double side)
    {
        int i = Array.BinarySearch(Sides, side);
        return (side - (GapBefore(i) / 2), side + (GapBefore(i + 1) / 2));
    }

    public double Share(double side) => (side - _from) / (_to - _from);

    /// <summary>Round lengths, about so many at most.</summary>
    public IEnumerable<(string Text, double Share)> Ticks(ShownUnit unit, double most)
    {
        double first = unit.From(_from);
        double last = unit.From(_to);
        double step = UnitAxis.RoundStep((last - first) / (most + 1.5));
        for (double i = Math.Ceiling(first / step); i * step <= last; i++)
        {
            yield return (Digits.Given(i * step), ((i * step) - first) / (last - first));
        }
    }

    private double GapBefore(int index)
    {
        if (_squareM > 0)
        {
            return _squareM;
        }

        if (Sides.Length == 1)
        {
            return Sides[0] / 10;
        }

        int upper = Math.Clamp(index, 1, Sides.Length - 1);
        return Sides[upper] - Sides[upper - 1];
    }
}
