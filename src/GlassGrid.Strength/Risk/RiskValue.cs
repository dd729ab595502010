namespace GlassGrid.Strength.Risk;

/// <summary>One evaluation of a glazing's risk B.</summary>
/// <param name="LnRisk">ln B; −∞ where no point is in net tension.</param>
/// <param name="J">The surface's nondimensional risk, likewise; NaN for more than one ply.</param>
/// <param name="LargestNetPa">About the governing ply's largest stress beyond its RCSS; negative if there is none.</param>
/// <param name="EdgeShare">The free edges' share of B; null where they are not counted, or there is no risk.</param>
internal readonly record struct RiskValue(double LnRisk, double J, double LargestNetPa, double? EdgeShare)
{
    /// <summary>What shields the flaws of the governing ply.</summary>
    public double RcssPa { get; init; }

    /// <summary>The surface with the most risk, from 1 at the outer face; null where there is none.</summary>
    public int? GoverningSurface { get; init; }

    /// <summary>The share of B that lies on protected surfaces with flaws of their own.</summary>
    public double ProtectedShare { get; init; }
}

/// <summary>The nondimensional risk of one ply.</summary>
/// <param name="J">−∞ where no point is in net tension.</param>
/// <param name="FarShare">The share that lies on the face away from the pressure.</param>
/// <param name="LargestNet">About the largest stress beyond the RCSS.</param>
/// <param name="Doubt">Of an interpolated J, as <see cref="Mechanics.Cells.Tabulated.Doubt"/> has it.</param>
internal readonly record struct PlyRisk(double J, double FarShare, double LargestNet, double Doubt = 0);

/// <summary>The integral S of net stress to the m, in SI, at some load or time x.</summary>
/// <param name="LnS">ln S.</param>
/// <param name="LnGrowth">ln(d ln S / dx).</param>
internal readonly record struct StressIntegral(double LnS, double LnGrowth)
{
    /// <summary>Stands for ln 0 where the last load does no damage, so that sums stay finite.</summary>
    public const double LnNoGrowth = -690;

    /// <summary>Where no point is in net tension.</summary>
    public static StressIntegral None => new(double.NegativeInfinity, 0);

    /// <summary>
    /// The time in which the last load adds about 1e-5 to the damage of a history; null if it does none. The stresses are the
    /// history's largest equivalent one and the last load's, both net.
    /// </summary>
    public static double? Moment(double equivalentNet, double presentNet, double fatigueExponent) =>
        presentNet > 0 && 1e-5 * Math.Pow(equivalentNet / presentNet, fatigueExponent) is > 0 and < 1e290 and var moment
            ? moment
            : null;

    public static double LnGrowthOver(double riseInLnS, double moment) =>
        Math.Max(Math.Log(Math.Max(riseInLnS, 0) / moment), LnNoGrowth);

    /// <summary>The integral over two plies: S adds, and so does dS/dx.</summary>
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
