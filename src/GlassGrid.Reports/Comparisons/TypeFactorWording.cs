using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Comparisons;

/// <summary>Whether each of E1300's type factors holds, and from which RCSS.</summary>
internal sealed class TypeFactorWording(TypeFactorDigest factors, UnitSystem units)
{
    private readonly List<RatioSpread> _levels = factors.Levels;

    /// <summary>"holds in all 6 cases, from…". There must be cases of the type whose factor is given.</summary>
    public string Verdict(double claim)
    {
        var type = factors.Types[claim];
        var own = _levels.FindAll(level => TypeFactorDigest.Claim(level.Worst!) == claim);
        if (type.Count == 1)
        {
            return $"{(type.Adverse == 0 ? "holds" : "is not reached")} in the one case, which gives "
                + $"{RatioWording.Number(LeastOf(type), claim)} at an RCSS of {Stress(RcssOf(type))}";
        }

        if (type.Adverse == 0)
        {
            string from = own.DistinctBy(RcssOf).Count() switch
            {
                0 => "",
                1 => $" at an RCSS of {Stress(RcssOf(own[0]))}",
                _ => $", from the lowest RCSS tried, {Stress(RcssOf(own[0]))}",
            };
            return $"holds in all {Digits.Count(type.Count)} cases{from}";
        }

        if (own.Count == 0)
        {
            return $"is not reached in {Share(type.Adverse, type.Count)}, "
                + $"with an RCSS of up to {Stress(factors.HighestShortPa[claim])}";
        }

        // Cases with more RCSS pass more easily, and would dilute the count.
        double firstShortPa = RcssOf(own.First(level => level.Adverse > 0));
        var there = own.FindAll(level => RcssOf(level) == firstShortPa);
        string share = Share(there.Sum(level => level.Adverse), there.Sum(level => level.Count));
        return $"is not reached in {share} at an RCSS of {Stress(firstShortPa)}{HoldsFrom(claim, firstShortPa)}";
    }

    private static string Share(long some, long all) =>
        all == 1 ? "the one case" : $"{Digits.Count(some)} of {Digits.Count(all)} cases";

    private static double RcssOf(RatioSpread level) => level.Worst!.RcssPa!.Value;

    private static double LeastOf(RatioSpread level) => level.Worst!.TypeFactor!.Value;

    private string Stress(double pascals) => Measure.Stress.Given(pascals, units);

    /// <summary>Glass of any type shows where a factor starts to hold.</summary>
    private string HoldsFrom(double claim, double firstShortPa)
    {
        var lastShort = _levels.Last(level => Math.Log(LeastOf(level) / claim) < -RatioSpread.Even);
        if (_levels.Find(level => RcssOf(level) > RcssOf(lastShort)) is not { } holding)
        {
            return RcssOf(lastShort) == firstShortPa
                ? ", the highest tried"
                : $", nor in every case at {Stress(RcssOf(lastShort))}, the highest tried";
        }

        string holds = $", and holds in every case from {Stress(RcssOf(holding))}";
        bool alike = _levels.TrueForAll(level => level.Worst!.Parameters == holding.Worst!.Parameters)
            && holding.Count == lastShort.Count;
        if (!alike)
        {
            return holds;
        }

        double share = (claim - LeastOf(lastShort)) / (LeastOf(holding) - LeastOf(lastShort));
        double crossingPa = double.Lerp(RcssOf(lastShort), RcssOf(holding), share);
        return $"{holds}, or by interpolation from about {Measure.Stress.Result(crossingPa, units.Primary())}";
    }
}
