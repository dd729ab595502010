namespace GlassGrid.Strength.Fitting;

/// <summary>The Kaplan-Meier distribution of where a sample's tests stop, in ln B.</summary>
internal sealed class TestStops
{
    /// <summary>Where a survivor's test stopped, and the chance that a test stops later.</summary>
    private readonly List<(double LnRisk, double Later)> _stops = [];

    public TestStops(Scored[] sample)
    {
        double later = 1;
        foreach ((int place, int i) in FitQuality.Order(sample).Index())
        {
            if (!sample[i].Broken)
            {
                later *= 1 - (1.0 / (sample.Length - place));
                _stops.Add((sample[i].LnRisk, later));
            }
        }
    }

    /// <summary>
    /// Where the test of a broken specimen would have stopped, drawn from the stops beyond its breakage. If all tests stop at one
    /// load, that is the load.
    /// </summary>
    public double After(double lnRisk, double uniform)
    {
        if (_stops.Count == 0)
        {
            return double.PositiveInfinity;
        }

        int beyond = First(0, index => _stops[index].LnRisk >= lnRisk);
        double reached = beyond > 0 ? _stops[beyond - 1].Later : 1;
        int drawn = First(beyond, index => _stops[index].Later <= uniform * reached);
        return drawn < _stops.Count ? _stops[drawn].LnRisk : double.PositiveInfinity;
    }

    /// <summary>By bisection, so that a replicate's cost stays in proportion to the specimens when many survive.</summary>
    private int First(int from, Func<int, bool> holds)
    {
        int to = _stops.Count;
        while (from < to)
        {
            int middle = (from + to) / 2;
            if (holds(middle))
            {
                to = middle;
            }
            else
            {
                from = middle + 1;
            }
        }

        return from;
    }
}
