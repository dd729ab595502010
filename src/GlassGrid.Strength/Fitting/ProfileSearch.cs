namespace GlassGrid.Strength.Fitting;

/// <summary>Where a profile stays above a level.</summary>
/// <param name="Low">The first point of the grid if the profile is above the level there.</param>
/// <param name="High">Likewise the last.</param>
/// <param name="IsCutShort">Whether the upper end is the last value possible, and not where the profile falls away.</param>
internal readonly record struct ProfileSpan(double Low, double High, bool IsCutShort);

/// <summary>
/// Explores a profile likelihood along one parameter. It may be flat, peak at an end, or be −∞ in places, so it is surveyed on a
/// grid first. Serves one thread.
/// </summary>
internal sealed class ProfileSearch(Func<double, double> height, double[] grid, double tolerance)
{
    private readonly SortedDictionary<double, double> _heights = [];

    /// <summary>The best value that has been tried.</summary>
    public double Peak => _heights.MaxBy(entry => entry.Value).Key;

    /// <summary>Finds the peak by golden sections round the grid's best point, and gives its height.</summary>
    public double Climb()
    {
        const double Golden = 0.381966011250105;
        double[] heights = Array.ConvertAll(grid, Try);
        int top = Array.IndexOf(heights, heights.Max());
        if (!double.IsFinite(heights[top]))
        {
            return double.NegativeInfinity;
        }

        double from = grid[Math.Max(top - 1, 0)];
        double to = grid[Math.Min(top + 1, grid.Length - 1)];
        double inner = double.Lerp(from, to, Golden);
        while (Math.Abs(to - from) > tolerance)
        {
            double best = Try(inner);
            double trial = double.Lerp(inner, to, Golden);
            if (Try(trial) > best)
            {
                from = inner;
                inner = trial;
            }
            else
            {
                to = from;
                from = trial;
            }
        }

        return _heights[Peak];
    }

    /// <summary>After <see cref="Climb"/>, for a level that lies a drop below the peak, or less.</summary>
    public ProfileSpan Within(double level, double drop)
    {
        double highest = _heights.Last(entry => entry.Value >= level).Key;
        double low = Lowest(level, drop);
        double high = End(highest, grid.FirstOrDefault(value => value > highest, highest), level, drop);
        bool cutShort = highest == grid[^1] || double.IsNegativeInfinity(Try(Math.Min(grid[^1], high + (2 * tolerance))));
        return new(low, high, cutShort);
    }

    /// <summary>The lower end of <see cref="Within"/>.</summary>
    public double Lowest(double level, double drop)
    {
        double lowest = _heights.First(entry => entry.Value >= level).Key;
        return End(lowest, grid.LastOrDefault(value => value < lowest, lowest), level, drop);
    }

    private double End(double inner, double outer, double level, double drop)
    {
        double Excess(double value) => Math.Max(Try(value) - level, -10 * drop);
        return inner == outer ? inner : Roots.Between(Excess, (inner, Try(inner) - level), (outer, -drop), tolerance);
    }

    private double Try(double value)
    {
        if (!_heights.TryGetValue(value, out double found))
        {
            found = height(value);
            _heights[value] = found;
        }

        return found;
    }
}
