namespace GlassGrid.Studies.Input.Summaries;

/// <summary>How well the numbers of a row agree with one statistic of other rows.</summary>
/// <param name="Statistic">The statistic.</param>
/// <param name="Chance">Roughly, the chance that a row of data would agree as well.</param>
/// <param name="IsWhole">Whether each of the row's numbers is some statistic.</param>
/// <param name="IsFiner">Whether one that agrees has more decimals than any of the other rows.</param>
internal sealed record StatisticMatch(Statistic Statistic, double Chance, bool IsWhole, bool IsFiner)
{
    public const int FewestRows = 3;

    /// <summary>How much a number that is no statistic counts against those that are.</summary>
    private const double MisfitOdds = 10;

    private static readonly Statistic[] Statistics = Enum.GetValues<Statistic>();

    /// <summary>Whether all of the row's numbers are this one statistic.</summary>
    public bool IsUniform { get; private init; }

    /// <summary>How many of them are.</summary>
    public int Columns { get; private init; }

    /// <summary>Whether the nearest of the other rows has the same numbers.</summary>
    public bool RepeatsNeighbour { get; private init; }

    /// <summary>Whether the statistic lies among the data, so that a measurement could equal it.</summary>
    public bool IsLikeData => Statistic is Statistic.Mean or Statistic.Median or Statistic.Minimum or Statistic.Maximum;

    public string Name => Statistic switch
    {
        Statistic.StandardDeviation => "standard deviation",
        Statistic.CoefficientOfVariation => "coefficient of variation",
        Statistic.StandardError => "standard error",
        _ => Statistic.ToString().ToLowerInvariant(),
    };

    public bool IsBetterThan(StatisticMatch other) => Rank.CompareTo(other.Rank) < 0;

    private (double Chance, bool IsMixed) Rank => (Chance, !IsUniform);

    /// <summary>The statistic of the other rows that this row is likeliest to be; null if it is none.</summary>
    /// <param name="table">The numbers of the quantity columns, by row and column.</param>
    /// <param name="row">The row in question.</param>
    /// <param name="others">The rows that it may sum up, the nearest first.</param>
    public static StatisticMatch? Find(ShownNumber?[][] table, int row, List<int> others)
    {
        var columns = new List<Column>();
        for (var i = 0; i < table[row].Length; i++)
        {
            if (table[row][i] is { } number && SampleOf(table, others, i) is { Varies: true } sample)
            {
                var given = Array.FindAll(Statistics, statistic => sample.Gives(statistic, number));
                var chance = given.Length == 0 || FollowsPattern(table, row, i) ? 1 : sample.ChanceOf(number);
                columns.Add(new Column(given, chance, sample.IsCoarserThan(number)));
            }
        }

        var best = Statistics.Select(statistic => Of(statistic, columns)).OfType<StatisticMatch>().MinBy(match => match.Rank);
        if (best is null || !others.Exists(other => table[other].SequenceEqual(table[row])))
        {
            return best;
        }

        return best with { Chance = 1, RepeatsNeighbour = table[others[0]].SequenceEqual(table[row]) };
    }

    private static ColumnSample? SampleOf(ShownNumber?[][] table, List<int> rows, int column)
    {
        var numbers = new List<ShownNumber>(rows.Count);
        foreach (var row in rows)
        {
            if (table[row][column] is { } number)
            {
                numbers.Add(number);
            }
        }

        return numbers.Count < FewestRows ? null : new ColumnSample(numbers);
    }

    private static StatisticMatch? Of(Statistic statistic, List<Column> columns)
    {
        var agreeing = columns.FindAll(column => column.Given.Contains(statistic));
        var misfits = columns.Count(column => column.Given.Length == 0);
        if (agreeing.Count == 0 || agreeing.Count < misfits)
        {
            return null;
        }

        // One value that equals an earlier one is what a plateau or a tie gives.
        var picksValue = statistic is Statistic.Minimum or Statistic.Maximum or Statistic.Median or Statistic.Range;
        var isTie = picksValue && agreeing.Count(column => column.Chance < 1) < 2;
        var chance = agreeing.Aggregate(Math.Pow(MisfitOdds, misfits), (product, column) => product * column.Chance);
        return new(statistic, isTie ? 1 : Math.Min(chance, 1), misfits == 0, agreeing.Exists(column => column.IsFiner))
        {
            IsUniform = agreeing.Count == columns.Count,
            Columns = agreeing.Count,
        };
    }

    /// <summary>Whether the number goes on in even steps from its neighbours, as the times of a history do.</summary>
    private static bool FollowsPattern(ShownNumber?[][] table, int row, int column)
    {
        return AreEven(row - 2) || AreEven(row - 1) || AreEven(row);

        bool AreEven(int first) => first >= 0 && first + 2 < table.Length
            && table[first][column] is { } a && table[first + 1][column] is { } b && table[first + 2][column] is { } c
            && Math.Abs(a.Value - (2 * b.Value) + c.Value) <= 1e-9 * Math.Abs(c.Value - a.Value);
    }

    private readonly record struct Column(Statistic[] Given, double Chance, bool IsFiner);
}
