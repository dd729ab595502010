namespace GlassGrid.Strength.Charts;

/// <summary>The values that axes end at, and that contours are drawn for.</summary>
internal static class RoundNumbers
{
    /// <summary>A series of mantissas repeated decade by decade, from the first value that is at least the given one.</summary>
    public static IEnumerable<double> From(double least, double[] mantissas)
    {
        for (int decade = (int)Math.Floor(Math.Log10(least)); ; decade++)
        {
            foreach (double mantissa in mantissas)
            {
                double value = decade < 0 ? mantissa * 100 / Math.Pow(10, 2 - decade) : mantissa * Math.Pow(10, decade);
                if (value >= least)
                {
                    yield return value;
                }
            }
        }
    }
}
