using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Results;

/// <summary>
/// The box that the inputs of a unit's lites span. Units whose boxes lie apart share no case, which spares the report a search
/// through every row for repeats. Two rows that the report takes for one case must have the same coordinates here.
/// </summary>
internal sealed record CaseExtent(double[] Least, double[] Greatest)
{
    public const int Dimensions = 9;

    /// <summary>Null if there are no rows, or two that may be the same case.</summary>
    public static CaseExtent? Of(IReadOnlyCollection<SweepRow> rows)
    {
        HashSet<Point> points = new(rows.Count);
        double[] least = [.. Enumerable.Repeat(double.PositiveInfinity, Dimensions)];
        double[] greatest = [.. Enumerable.Repeat(double.NegativeInfinity, Dimensions)];
        foreach (SweepRow row in rows)
        {
            var point = Point.Of(row);
            if (!points.Add(point))
            {
                return null;
            }

            point.Widen(least, greatest);
        }

        return points.Count > 0 ? new(least, greatest) : null;
    }

    /// <summary>One length may differ in its last bits between two ranges, or two units.</summary>
    public static long Nanometres(double metres) => (long)Math.Round(metres * 1e9);

    /// <summary>True if cuts across one input at a time part every box from every other.</summary>
    public static bool LieApart(IEnumerable<CaseExtent> extents)
    {
        Stack<List<CaseExtent>> uncut = new([[.. extents]]);
        while (uncut.TryPop(out List<CaseExtent>? boxes))
        {
            if (boxes.Count < 2)
            {
                continue;
            }

            var parts = Enumerable.Range(0, Dimensions).Select(axis => Cut(boxes, axis)).FirstOrDefault(cut => cut.Count > 1);
            if (parts is null)
            {
                return false;
            }

            parts.ForEach(uncut.Push);
        }

        return true;
    }

    /// <summary>Cuts at every gap along one axis.</summary>
    private static List<List<CaseExtent>> Cut(List<CaseExtent> boxes, int axis)
    {
        List<List<CaseExtent>> parts = [];
        double reach = double.NegativeInfinity;
        foreach (CaseExtent box in boxes.OrderBy(box => box.Least[axis]))
        {
            if (parts.Count == 0 || box.Least[axis] > reach)
            {
                parts.Add([]);
            }

            parts[^1].Add(box);
            reach = Math.Max(reach, box.Greatest[axis]);
        }

        return parts;
    }

    private readonly record struct Point(
        double Long, double Short, double Thickness, double Load, double Probability,
        double Rcss, double Duration, double Parameters, double Supports)
    {
        public static Point Of(SweepRow row)
        {
            Unknown solved = row.SolvedFor();
            double Given(Unknown quantity, double? value) => solved == quantity ? 0 : value ?? 0;
            return new(
                Nanometres(row.LongM),
                Nanometres(row.ShortM),
                Given(Unknown.Thickness, row.ThicknessM),
                Given(Unknown.Load, row.LoadPa),
                Given(Unknown.Probability, row.Probability),
                row.RcssPa ?? 0,
                row.DurationS ?? 0,
                Number(row.Parameters),
                Number(row.Supports));
        }

        public void Widen(double[] least, double[] greatest)
        {
            ReadOnlySpan<double> values = [Long, Short, Thickness, Load, Probability, Rcss, Duration, Parameters, Supports];
            for (int axis = 0; axis < Dimensions; axis++)
            {
                least[axis] = Math.Min(least[axis], values[axis]);
                greatest[axis] = Math.Max(greatest[axis], values[axis]);
            }
        }

        /// <summary>A hash that is the same in every process. Two texts that share one cost only the search.</summary>
        private static uint Number(string text)
        {
            uint hash = 0;
            foreach (char letter in text)
            {
                hash = unchecked((31 * hash) + letter);
            }

            return hash;
        }
    }
}
