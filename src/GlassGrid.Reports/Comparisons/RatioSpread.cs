using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Comparisons;

/// <summary>
/// How a ratio ranges over some cases. A case is adverse if the glass is weaker than it was taken to be. Its margin is the
/// logarithm of the ratio, with the sign that makes it negative then.
/// </summary>
/// <param name="ratio">Null for a case without one.</param>
/// <param name="sign">
/// 1 if a low ratio is adverse, as of loads, and −1 if a high one is, as of thicknesses and probabilities.
/// </param>
internal class RatioSpread<TRow>(Func<TRow, double?> ratio, int sign = 1)
    where TRow : LiteRow
{
    private double _sumOfLogarithms;
    private double _bestMargin;

    public TRow? Worst { get; private set; }

    public TRow? Best { get; private set; }

    public double WorstMargin { get; private set; }

    /// <summary>Counts the cases that have a ratio.</summary>
    public long Count { get; private set; }

    public long Adverse { get; private set; }

    /// <summary>The least margin at each size.</summary>
    public SizePlane? Margins { get; init; }

    /// <summary>Null if some ratio is zero.</summary>
    public double? GeometricMean => Count > 0 && double.IsFinite(_sumOfLogarithms) ? Math.Exp(_sumOfLogarithms / Count) : null;

    public void Add(TRow row)
    {
        double? known = ratio(row) is { } value ? sign * Math.Log(value) : null;
        Margins?.Add(row.LongM, row.ShortM, known);
        if (known is not { } margin)
        {
            return;
        }

        if (Count == 0 || margin < WorstMargin)
        {
            WorstMargin = margin;
            Worst = row;
        }

        if (Count == 0 || margin > _bestMargin)
        {
            _bestMargin = margin;
            Best = row;
        }

        if (margin < -RatioSpread.Even)
        {
            Adverse++;
        }

        _sumOfLogarithms += sign * margin;
        Count++;
    }
}

/// <summary>The spread over cases of a comparison.</summary>
internal sealed class RatioSpread(Func<ComparisonRow, double?> ratio, int sign = 1) : RatioSpread<ComparisonRow>(ratio, sign)
{
    /// <summary>A ratio this near to 1 is 1 but for rounding.</summary>
    public const double Even = 1e-9;
}
