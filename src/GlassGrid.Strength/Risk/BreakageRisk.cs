using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Risk;

/// <summary>The risk of a response. Under a history, the response is the one to the history's peak.</summary>
internal static class BreakageRisk
{
    [ThreadStatic]
    private static WorkSpace? _workSpace;

    private static WorkSpace Work => _workSpace ??= new();

    /// <summary>B = k (φ t / t₀)^(m/n) S, for the surfaces plus the free edges.</summary>
    public static RiskValue Of(Response response, Exposure exposure)
    {
        RiskValue surface = OfFlaws(response, exposure, exposure.Flaws);
        if (exposure.EdgeFlaws is not { } edgeFlaws || !response.Glazing.Edges.HasFreeEdge)
        {
            return surface;
        }

        RiskValue edges = OfFlaws(response, exposure, edgeFlaws);
        double total = Weibull.LnSum(surface.LnRisk, edges.LnRisk);
        double? edgeShare = double.IsFinite(total) ? Math.Exp(edges.LnRisk - total) : null;
        return new(total, surface.J, Math.Max(surface.LargestNetPa, edges.LargestNetPa), edgeShare);
    }

    /// <summary>S and how it grows with the load, for any m.</summary>
    public static StressIntegral Integral(Response response, Integrand over, double m)
    {
        WorkSpace work = Work;
        BiaxialFactor factor = BiaxialFactor.Of(m);
        StressIntegral total = StressIntegral.None;
        for (int ply = 0; ply < response.PlyCount; ply++)
        {
            double j = work.Integral.Integrate(work.Stress(response, ply, over, nudge: 0), factor);
            if (!double.IsFinite(j))
            {
                continue;
            }

            // The nudge raises the net stress by about a millionth, however much of the stress the RCSS takes.
            double rcss = Math.Max(over.RcssPa / response.Ply(ply).UnitPa, 0);
            double nudge = 1e-6 * work.Integral.LargestNet / (work.Integral.LargestNet + rcss);
            double nudged = work.Integral.Repeat(work.Stress(response, ply, over, nudge), factor);
            double growth = Math.Max(nudged - j, 1e-300) / Math.Max(nudge * Math.Abs(response.LoadPa), 1e-300);
            total = total.Plus(new(LnUnit(response, ply, over.Flaws, m) + j, Math.Log(growth)));
        }

        return total;
    }

    /// <summary>
    /// S of the surfaces under a history, and how it grows with the time of the history's dwells, for several m.
    /// </summary>
    /// <param name="peak">The response to the history's largest load.</param>
    /// <param name="present">The response to its last load.</param>
    /// <param name="over">The history, and the RCSS.</param>
    /// <param name="moduli">The values of m.</param>
    public static StressIntegral[] IntegralsAfter(Response peak, Response present, Integrand over, double[] moduli)
    {
        WorkSpace work = Work;
        StressIntegral[] totals = Array.ConvertAll(moduli, _ => StressIntegral.None);
        for (int ply = 0; ply < peak.PlyCount; ply++)
        {
            double rcss = over.RcssPa / peak.Ply(ply).UnitPa;
            double presentNet = present.Ply(ply).Solution.PeakStress - rcss;
            GrowingDamage damage = work.Damage;
            damage.Show((HistoryStress)work.Stress(peak, ply, over, nudge: 0), present.Ply(ply), rcss, over.FatigueExponent);
            for (int i = 0; i < moduli.Length; i++)
            {
                damage.Moment = 0;
                double j = work.Integral.Integrate(damage, BiaxialFactor.Of(moduli[i]));
                if (!double.IsFinite(j))
                {
                    continue;
                }

                double lnGrowth = StressIntegral.LnNoGrowth;
                if (StressIntegral.Moment(work.Integral.LargestNet, presentNet, over.FatigueExponent) is { } moment)
                {
                    damage.Moment = moment;
                    lnGrowth = StressIntegral.LnGrowthOver(work.Integral.Repeat(damage, BiaxialFactor.Of(moduli[i])) - j, moment);
                }

                totals[i] = totals[i].Plus(new(LnUnit(peak, ply, FlawKind.Surface, moduli[i]) + j, lnGrowth));
            }
        }

        return totals;
    }

    private static RiskValue OfFlaws(Response response, Exposure exposure, FlawParameters flaws)
    {
        WorkSpace work = Work;
        Material material = response.Glazing.Material;
        Integrand over = exposure.IntegrandOf(flaws, material);
        double lnFirstUnit = LnUnit(response, 0, flaws.Kind, flaws.M);
        double j = double.NegativeInfinity;
        double largestNetPa = double.NegativeInfinity;
        for (int ply = 0; ply < response.PlyCount; ply++)
        {
            double own = work.Integral.Integrate(work.Stress(response, ply, over, nudge: 0), BiaxialFactor.Of(flaws.M));
            double toFirstUnit = ply == 0 ? 0 : LnUnit(response, ply, flaws.Kind, flaws.M) - lnFirstUnit;
            j = Weibull.LnSum(j, own + toFirstUnit);
            largestNetPa = Math.Max(largestNetPa, work.Integral.LargestNet * response.Ply(ply).UnitPa);
        }

        return new(exposure.LnFactor(flaws, material) + lnFirstUnit + j, j, largestNetPa, EdgeShare: null);
    }

    /// <summary>S = ab · (E h² / ab)ᵐ · e^J, with the free edges' length in place of the first ab for line flaws.</summary>
    private static double LnUnit(Response response, int ply, FlawKind flaws, double m)
    {
        double extent = flaws == FlawKind.Line ? response.Glazing.FreeEdgesM : response.Glazing.AreaM2;
        return Math.Log(extent) + (m * Math.Log(response.Ply(ply).UnitPa));
    }

    /// <summary>One thread's buffers, which carry nothing from one call to the next.</summary>
    private sealed class WorkSpace
    {
        private readonly SteadyStress _steady = new();
        private HistoryStress? _history;

        public RiskIntegral Integral { get; } = new();

        public GrowingDamage Damage => field ??= new();

        /// <summary>The net stress of one ply, under a load that is larger by the share that the nudge gives.</summary>
        public NetStress Stress(Response response, int ply, Integrand over, double nudge)
        {
            PlyStress stress = response.Ply(ply).Nudged(nudge);
            double rcss = over.RcssPa / stress.UnitPa;
            if (over.Spectrum is null)
            {
                _steady.Show(stress.Solution, over.Flaws, rcss);
                return _steady;
            }

            _history ??= new();
            _history.Begin(stress.Solution, over.Flaws, rcss, over.FatigueExponent);
            foreach (Dwell dwell in over.Spectrum)
            {
                Response held = response.Glazing.RespondInRange(dwell.Load * response.LoadPa);
                _history.Add(held.Ply(ply).Nudged(nudge), dwell.TimeS);
            }

            return _history;
        }
    }
}
