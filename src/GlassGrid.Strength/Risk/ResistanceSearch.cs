using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Risk;

/// <summary>Finds a glazing's load resistance in a direction, or why it has none.</summary>
/// <remarks>
/// A sealed unit's risk may fall at first, as the wind takes back what the climate did. But it is convex in the load, so from a
/// safe state without wind it reaches the target once in each direction.
/// </remarks>
internal static class ResistanceSearch
{
    public static (Assessment? Found, Refusal Refusal) Find(
        Glazing glazing, Exposure exposure, double lnRisk, LoadDirection direction)
    {
        exposure.RequireSurfaceFlaws();
        if (RefusalAtNoLoad(glazing, exposure, lnRisk) is not Refusal.None and var unloaded)
        {
            return (null, unloaded);
        }

        bool isBothWays = direction == LoadDirection.Worse && exposure.History is null && !glazing.MakeUp.IsReversible;
        int sign = exposure.History?.PeakSign ?? (direction == LoadDirection.Suction ? -1 : 1);
        Assessment? found = RiskSearch.Load(glazing, exposure, lnRisk, sign);
        if (isBothWays)
        {
            found = WeakerOfBoth(glazing, exposure, lnRisk, found);
        }

        Refusal refusal = found switch
        {
            null => Refusal.LoadBeyondRange,
            { Response.LitesTouch: true } => Refusal.LitesTouch,
            _ when !glazing.IsSealed => Refusal.None,
            _ when isBothWays => glazing.RefusalOf(-found.LoadPa),
            _ when exposure.History is { } history => glazing.RefusalOf(history.OppositeShare * found.LoadPa),
            _ => Refusal.None,
        };
        return (refusal == Refusal.None ? found : null, refusal);
    }

    private static Refusal RefusalAtNoLoad(Glazing glazing, Exposure exposure, double lnRisk)
    {
        if (!PlateRange.HoldsAspectRatio(glazing.AspectRatio))
        {
            return Refusal.AspectRatioBeyondRange;
        }

        if (!glazing.HasClimateLoad && !exposure.HasRiskAtNoLoad(glazing))
        {
            return Refusal.None;
        }

        if (glazing.Respond(0) is not { } unloaded)
        {
            return glazing.RefusalOf(0);
        }

        return BreakageRisk.Of(unloaded, exposure).LnRisk >= lnRisk ? Refusal.RiskAtNoLoad : Refusal.None;
    }

    /// <summary>Suction is searched only if it has too much risk at the size of load that pressure allows.</summary>
    private static Assessment? WeakerOfBoth(Glazing glazing, Exposure exposure, double lnRisk, Assessment? pressure)
    {
        if (pressure is not null && glazing.RespondFreely(-pressure.LoadPa) is { } reversed)
        {
            var start = new Assessment(reversed, BreakageRisk.Of(reversed, exposure));
            return start.Risk.LnRisk > Math.Max(lnRisk, pressure.Risk.LnRisk) + 1e-9
                ? RiskSearch.LoadFrom(start, exposure, lnRisk)
                : pressure;
        }

        return RiskSearch.Load(glazing, exposure, lnRisk, sign: -1);
    }
}
