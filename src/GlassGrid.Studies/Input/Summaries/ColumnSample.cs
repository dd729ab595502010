namespace GlassGrid.Studies.Input.Summaries;

/// <summary>What a row under a table may give of each column.</summary>
internal enum Statistic
{
    Mean,
    StandardDeviation,
    CoefficientOfVariation,
    Variance,
    StandardError,
    Sum,
    Minimum,
    Maximum,
    Median,
    Range,
    Count,
}

/// <summary>The numbers of one column in some rows, which tells whether another number is a statistic of them.</summary>
internal sealed class ColumnSample
{
    /// <summary>The peak of a normal density is 1 / (√(2π) σ).</summary>
    private const double WidthInDeviations = 2.5;

    /// <summary>How much rarer a measurement is far outside the others than among them.</summary>
    private const double OutlierOdds = 0.05;

    private readonly double[] _values;
    private readonly double _finestStep;
    private readonly double _mean;
    private readonly double _squares;
    private readonly double _least;
    private readonly double _greatest;

    /// <summary>Takes two numbers or more.</summary>
    public ColumnSample(List<ShownNumber> numbers)
    {
        _values = [.. numbers.Select(number => number.Value)];
        _finestStep = numbers.Min(number => number.Step);
        _least = _values.Min();
        _greatest = _values.Max();
        _mean = _values.Average();
        _squares = _values.Sum(value => (value - _mean) * (value - _mean));
    }

    /// <summary>A column of one value is its own mean, least and greatest, so it shows nothing.</summary>
    public bool Varies => _greatest > _least;

    private double Deviation => Math.Sqrt(_squares / (_values.Length - 1));

    private double PopulationDeviation => Math.Sqrt(_squares / _values.Length);

    /// <summary>Whether the number has more decimals than any of these, as a computed one often has.</summary>
    public bool IsCoarserThan(ShownNumber number) => number.Step < 0.5 * _finestStep;

    public bool Gives(Statistic statistic, ShownNumber number) => statistic switch
    {
        Statistic.Mean => number.Shows(_mean),
        Statistic.StandardDeviation => ShowsDeviation(number, 1),
        Statistic.CoefficientOfVariation => ShowsDeviation(number, 1 / _mean) || ShowsDeviation(number, 100 / _mean),
        Statistic.Variance => number.Shows(_squares / (_values.Length - 1)) || number.Shows(_squares / _values.Length),
        Statistic.StandardError => number.Shows(Deviation / Math.Sqrt(_values.Length)),
        Statistic.Sum => number.Shows(_mean * _values.Length),
        Statistic.Minimum => number.Shows(_least),
        Statistic.Maximum => number.Shows(_greatest),
        Statistic.Median => ShowsMedian(number),
        Statistic.Range => number.Shows(_greatest - _least),
        Statistic.Count => number.Shows(_values.Length),
        _ => throw new ArgumentOutOfRangeException(nameof(statistic)),
    };

    /// <summary>Roughly, the chance that one more value of the column would be this very number.</summary>
    public double ChanceOf(ShownNumber number)
    {
        var repeats = _values.Count(value => value == number.Value);
        if (repeats > 1 || number.Value == 0)
        {
            return 1;
        }

        var chance = Math.Min(1, Math.Max(number.Step, Grain(number.Value)) / (WidthInDeviations * Deviation));
        var isOutlier = _values.Length >= 5 && repeats == 0 && Math.Abs(number.Value - _mean) > 3 * Deviation;
        return isOutlier ? chance * OutlierOdds : chance;
    }

    private bool ShowsDeviation(ShownNumber number, double scale) =>
        number.Shows(Deviation * scale) || number.Shows(PopulationDeviation * scale);

    private bool ShowsMedian(ShownNumber number)
    {
        // Counting rules out nearly every number without a sort.
        var half = _values.Length / 2;
        var below = _values.Count(value => value < number.Value - number.Tolerance);
        var above = _values.Count(value => value > number.Value + number.Tolerance);
        if (below > half || above > half)
        {
            return false;
        }

        double[] sorted = [.. _values.Order()];
        return number.Shows((sorted[half] + sorted[^(half + 1)]) / 2);
    }

    /// <summary>The largest step that leads from the number to every value: 100 for sizes that were chosen in hundreds.</summary>
    private double Grain(double number)
    {
        const double Resolution = 1e-6;
        var divisor = 0L;
        foreach (var value in _values)
        {
            var rest = (long)Math.Round(Math.Abs(value - number) / Resolution);
            while (rest != 0)
            {
                (divisor, rest) = (rest, divisor % rest);
            }
        }

        return divisor * Resolution;
    }
}
