namespace GlassGrid.Strength.Risk;

/// <summary>
/// A risk to be met, and how far a lite is from it. The distance is the excess: the logarithm of the lite's stress over the
/// stress that would give that risk. Unlike ln B the excess is nearly straight in the logarithm of a load or a length, even with
/// RCSS.
/// </summary>
internal sealed class RiskTarget(Material material, Exposure exposure, double lnRisk)
{
    /// <summary>An excess that counts as none.</summary>
    public const double Tolerance = 2e-8;

    public double LnRisk => lnRisk;

    public double Excess(Response response) => Excess(response.Glazing, BreakageRisk.Of(response, exposure));

    public double Excess(Glazing glazing, RiskValue value)
    {
        double excess = value.RcssPa > 0 ? ExcessBehindRcss(glazing, value) : (value.LnRisk - lnRisk) / exposure.Flaws.M;
        return Math.Clamp(excess, -50, 50);
    }

    /// <summary>The net stress that gives the risk if a tenth of the area carries it.</summary>
    public double NeededNetPa(Glazing glazing) =>
        Math.Exp((lnRisk - exposure.LnFactor(exposure.Flaws, material) - Math.Log(0.1 * glazing.AreaM2)) / exposure.Flaws.M);

    private double ExcessBehindRcss(Glazing glazing, RiskValue value)
    {
        double miss = value.LnRisk - lnRisk;
        if (!double.IsFinite(miss))
        {
            return LnStressRatio(value.RcssPa, Math.Min(value.LargestNetPa, 0), NeededNetPa(glazing));
        }

        // The stressed area grows with the net stress, which adds about one to the exponent.
        double reached = Math.Max(value.LargestNetPa, 1e-6 * value.RcssPa);
        double excess = LnStressRatio(value.RcssPa, reached, reached * Math.Exp(-miss / (exposure.Flaws.M + 1)));

        // A net stress that is tiny beside the RCSS would make every excess look small. The risk has the last word.
        bool onlyLooksMet = Math.Abs(excess) <= Tolerance && Math.Abs(miss) >= 1e-4;
        return onlyLooksMet ? Math.CopySign(2 * Tolerance, miss) : excess;
    }

    private static double LnStressRatio(double rcssPa, double reachedNetPa, double neededNetPa) =>
        Math.Log(Math.Max(rcssPa + reachedNetPa, 1e-9 * rcssPa) / (rcssPa + neededNetPa));
}
