using OxyPlot;

namespace GlassGrid.Reports.Fits;

/// <summary>A closed level line. Just inside it the field is in band <c>Band</c>: at or above that many levels.</summary>
internal sealed record Loop(int Band, ScreenPoint[] Points, double Area);

/// <summary>The level lines of a field on a rectangular grid, by marching squares. Values are by x, then by y.</summary>
internal sealed class Isolines(double[] xs, double[] ys, double[][] values)
{
    /// <summary>How far a line may move, in the units of the grid, for the sake of fewer points.</summary>
    private const double Tolerance = 0.12;

    /// <summary>
    /// Level lines never cross, so filling these in order, the largest first, on a ground of band 0 paints every band.
    /// The levels must rise, and so must both coordinates.
    /// </summary>
    public IEnumerable<Loop> Loops(IReadOnlyList<double> levels) => levels
        .SelectMany((level, below) => Trace(level).Select(points => (below, points, area: SignedArea(points))))
        .Select(line => new Loop(line.area > 0 ? line.below + 1 : line.below, Simplified(line.points), Math.Abs(line.area)))
        .Where(loop => loop.Points.Length > 2)
        .OrderByDescending(loop => Math.Round(loop.Area, 3));

    private static double SignedArea(List<ScreenPoint> loop)
    {
        double twice = 0;
        for (int i = 1; i < loop.Count; i++)
        {
            twice += (loop[i - 1].X * loop[i].Y) - (loop[i].X * loop[i - 1].Y);
        }

        return twice / 2;
    }

    /// <summary>Douglas and Peucker's method, on a line that ends where it starts.</summary>
    private static ScreenPoint[] Simplified(List<ScreenPoint> line)
    {
        var kept = new List<ScreenPoint>();
        Keep(0, line.Count - 1);
        return [.. kept];

        void Keep(int first, int last)
        {
            int farthest = first;
            double distance = Tolerance;
            for (int i = first + 1; i < last; i++)
            {
                double off = line[i].DistanceTo(ScreenPointHelper.FindPointOnLine(line[i], line[first], line[last]));
                if (off > distance)
                {
                    farthest = i;
                    distance = off;
                }
            }

            if (farthest == first)
            {
                kept.Add(line[first]);
                return;
            }

            Keep(first, farthest);
            Keep(farthest, last);
        }
    }

    /// <summary>
    /// Lines that keep the higher ground on their left. A ring of nodes that lie on the border, and are below every level,
    /// closes those that reach it. Node (i, j) counts that ring from 0, and an edge is named by the sums of its nodes' indices.
    /// </summary>
    private IEnumerable<List<ScreenPoint>> Trace(double level)
    {
        var next = Segments(level);
        foreach (int start in next.Keys.ToArray())
        {
            var line = new List<ScreenPoint>();
            int edge = start;
            while (next.Remove(edge, out int following))
            {
                line.Add(Crossing(edge, level));
                edge = following;
            }

            if (line.Count > 0)
            {
                line.Add(line[0]);
                yield return line;
            }
        }
    }

    private int Stride => (2 * ys.Length) + 4;

    /// <summary>For each edge by which a line enters a cell, the edge by which it leaves.</summary>
    private Dictionary<int, int> Segments(double level)
    {
        const int AllCorners = 0b1111;
        var next = new Dictionary<int, int>();
        for (int i = 0; i <= xs.Length; i++)
        {
            // A bit for each corner at or above the level, anticlockwise from (i, j). A cell's corners 3 and 2 are the next
            // cell's 0 and 1.
            int lower = 0;
            for (int j = 0; j <= ys.Length; j++)
            {
                int left = HighBit(i, j + 1, level);
                int right = HighBit(i + 1, j + 1, level);
                int corners = lower | (right << 2) | (left << 3);
                if (corners is not (0 or AllCorners))
                {
                    AddSegments(next, cell: 2 * ((i * Stride) + j), corners);
                }

                lower = left | (right << 1);
            }
        }

        return next;
    }

    /// <summary>1 if a node is at or above the level, which none of the ring is.</summary>
    private int HighBit(int i, int j, double level)
    {
        bool onRing = i == 0 || i > xs.Length || j == 0 || j > ys.Length;
        return !onRing && values[i - 1][j - 1] >= level ? 1 : 0;
    }

    /// <summary>Side s of a cell runs from corner s to corner s + 1. A line enters by a side that falls.</summary>
    private void AddSegments(Dictionary<int, int> next, int cell, int corners)
    {
        bool IsHigh(int corner) => ((corners >> (corner % 4)) & 1) == 1;
        ReadOnlySpan<int> sides = [Stride, (2 * Stride) + 1, Stride + 2, 1];
        for (int side = 0; side < 4; side++)
        {
            if (IsHigh(side) && !IsHigh(side + 1))
            {
                int exit = side + 1;
                while (!IsHigh(exit + 1))
                {
                    exit++;
                }

                next[cell + sides[side]] = cell + sides[exit % 4];
            }
        }
    }

    private ScreenPoint Crossing(int edge, double level)
    {
        var (i, j) = Math.DivRem(edge, Stride);
        static int Within(int node, double[] axis) => Math.Clamp(node - 1, 0, axis.Length - 1);
        int i0 = Within(i / 2, xs);
        int j0 = Within(j / 2, ys);
        int i1 = Within((i + 1) / 2, xs);
        int j1 = Within((j + 1) / 2, ys);
        double part = (i0, j0) == (i1, j1) ? 0 : (level - values[i0][j0]) / (values[i1][j1] - values[i0][j0]);
        return new(double.Lerp(xs[i0], xs[i1], part), double.Lerp(ys[j0], ys[j1], part));
    }
}
