using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Risk;

/// <summary>One evaluation of a glazing's risk B.</summary>
/// <param name="LnRisk">ln B; −∞ where no point is in net tension.</param>
/// <param name="J">The surface's nondimensional risk, likewise.</param>
/// <param name="LargestNetPa">About the largest stress beyond the RCSS; negative if there is none.</param>
/// <param name="EdgeShare">The free edges' share of B; null where they are not counted, or there is no risk.</param>
internal readonly record struct RiskValue(double LnRisk, double J, double LargestNetPa, double? EdgeShare);

/// <summary>The integral S of net stress to the m, in SI, at some load q.</summary>
/// <param name="LnS">ln S.</param>
/// <param name="LnGrowth">ln(d ln S / dq).</param>
internal readonly record struct StressIntegral(double LnS, double LnGrowth)
{
    /// <summary>Where no point is in net tension.</summary>
    public static StressIntegral None => new(double.NegativeInfinity, 0);

    /// <summary>The integral over two plies: S adds, and so does dS/dq.</summary>
    public StressIntegral Plus(StressIntegral other)
    {
        if (double.IsNegativeInfinity(LnS))
        {
            return other;
        }

        double lnSum = Weibull.LnSum(LnS, other.LnS);
        return new(lnSum, Weibull.LnSum(LnS + LnGrowth, other.LnS + other.LnGrowth) - lnSum);
    }
}

/// <summary>Which flaws of a ply to integrate over, the RCSS that shields them, and the load's history if it has one.</summary>
internal readonly record struct Integrand(FlawKind Flaws, double RcssPa, Dwell[]? Spectrum = null);
