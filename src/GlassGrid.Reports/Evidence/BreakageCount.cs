using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace GlassGrid.Reports.Evidence;

/// <summary>
/// How many plates broke below a design load, against how many should have. The count is taken as binomial. Where survivors
/// stopped short of the load, the plates' chances differ, and their mean gives tails that are a little too heavy.
/// </summary>
internal sealed record BreakageCount(long Plates, long Observed, double Expected)
{
    /// <summary>The chance of so many or more.</summary>
    public double PValue =>
        Observed == 0 ? 1 : SpecialFunctions.BetaRegularized(Observed, Plates - Observed + 1, Expected / Plates);

    /// <summary>The chance of so few or fewer.</summary>
    public double ChanceOfSoFew => Binomial.CDF(Expected / Plates, (int)Plates, Observed);

    public bool IsTooMany => PValue < FitRow.Significance;

    /// <summary>Whether it shows no excess, among so few plates that even none would be no surprise.</summary>
    public bool SaysLittle => !IsTooMany && Math.Exp(-Expected) > FitRow.Significance;

    public string ExpectedText => Expected < 1 ? Digits.Significant(Expected, 2) : Digits.Tenths(Expected);

    public static BreakageCount BelowReference(IReadOnlyCollection<ComparisonSampleRow> rows) =>
        new(rows.Sum(row => row.Plates), rows.Sum(row => row.BelowReference), rows.Sum(row => row.ExpectedBelowReference));

    public static BreakageCount BelowSet(IReadOnlyCollection<ComparisonSampleRow> rows) =>
        new(rows.Sum(row => row.Plates), rows.Sum(row => row.BelowSet), rows.Sum(row => row.ExpectedBelowSet));

    /// <summary>Clopper and Pearson's bounds on the share of plates that break below the load.</summary>
    public (double Low, double High) Share(double confidence)
    {
        double tail = (1 - confidence) / 2;
        double low = Observed == 0 ? 0 : Beta.InvCDF(Observed, Plates - Observed + 1, tail);
        double high = Observed == Plates ? 1 : Beta.InvCDF(Observed + 1, Plates - Observed, 1 - tail);
        return (low, high);
    }
}
