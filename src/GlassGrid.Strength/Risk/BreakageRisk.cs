using GlassGrid.Mechanics;
using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Risk;

/// <summary>The risk of a response. Under a history, the response is the one to the history's peak.</summary>
internal static class BreakageRisk
{
    private const int MostPlies = MakeUp.MostPlies * MakeUp.MostLites;

    [ThreadStatic]
    private static WorkSpace? _workSpace;

    private static WorkSpace Work => _workSpace ??= new();

    /// <summary>B = k (φ t / t₀)^(m/n) S, summed over the surfaces and the free edges of all plies.</summary>
    public static RiskValue Of(Response response, Exposure exposure) =>
        Of(response, exposure, stackalloc double[2 * response.PlyCount]);

    /// <summary>The same, and each surface's ln B.</summary>
    public static RiskValue Of(Response response, Exposure exposure, Span<double> lnRisks)
    {
        Span<double> largestNetsPa = stackalloc double[MostPlies];
        var sums = new RiskSums(lnRisks, largestNetsPa[..response.PlyCount]);
        bool hasTwoKinds = exposure.ProtectedFlaws is not null && response.PlyCount > 1;
        Integrand surfaces = exposure.IntegrandOf(exposure.Flaws, response.Glazing);
        (double lnRisk, double j) =
            Add(response, exposure, exposure.Flaws, hasTwoKinds ? SurfaceSet.Exposed : SurfaceSet.All, sums);
        double? lnProtected =
            hasTwoKinds ? Add(response, exposure, exposure.ProtectedFlaws!, SurfaceSet.Protected, sums).LnRisk : null;
        double? lnEdges = exposure.EdgeFlaws is { } edgeFlaws && response.Glazing.Edges.HasFreeEdge
            ? Add(response, exposure, edgeFlaws, SurfaceSet.All, sums).LnRisk
            : null;
        lnRisk = Weibull.LnSum(Weibull.LnSum(lnRisk, lnProtected ?? double.NegativeInfinity), lnEdges ?? double.NegativeInfinity);

        int? surface = sums.RiskiestSurface;
        int ply = surface / 2 ?? sums.MostStressedPly;
        return new(lnRisk, response.PlyCount == 1 ? j : double.NaN, largestNetsPa[ply], ShareOf(lnEdges))
        {
            RcssPa = surfaces.RcssOf(response.Ply(ply)),
            GoverningSurface = surface + 1,
            ProtectedShare = ShareOf(lnProtected) ?? 0,
        };

        double? ShareOf(double? lnPart) => lnPart is { } part && double.IsFinite(lnRisk) ? Math.Exp(part - lnRisk) : null;
    }

    /// <summary>The risk of a single ply's surfaces behind an RCSS, to some hundredths in ln B, without an integral.</summary>
    public static RiskValue Roughly(Response response, Exposure exposure)
    {
        PlyStress ply = response.Ply(0);
        Integrand over = exposure.IntegrandOf(exposure.Flaws, response.Glazing);
        BiaxialFactor factor = BiaxialFactor.Of(exposure.Flaws.M);
        PlateSolution plate = ply.Solution;
        double peakPa = (plate.Cell?.RoughPeakStress(plate.Shape, plate.Load) ?? plate.PeakStress) * ply.UnitPa;
        double netPa = peakPa - over.RcssOf(ply);
        if ((netPa > 0
            ? RiskTables.RoughlyBehindRcss(plate, netPa / peakPa, factor)
            : double.NegativeInfinity) is not { } j)
        {
            return Of(response, exposure);
        }

        double lnRisk =
            exposure.LnFactor(exposure.Flaws, response.Glazing.Material) + LnUnit(response, 0, over.Flaws, factor.M) + j;
        return new(lnRisk, j, netPa, EdgeShare: null) { RcssPa = over.RcssOf(ply) };
    }

    /// <summary>S and how it grows with the load, for any m.</summary>
    public static StressIntegral Integral(Response response, Integrand over, double m)
    {
        WorkSpace work = Work;
        BiaxialFactor factor = BiaxialFactor.Of(m);
        StressIntegral total = StressIntegral.None;
        for (int ply = 0; ply < response.PlyCount; ply++)
        {
            double j = work.Integrate(response, ply, over, factor);
            if (!double.IsFinite(j))
            {
                continue;
            }

            // The nudge raises the net stress by about a millionth, however much of the stress the RCSS takes.
            double rcss = Math.Max(over.RcssOf(response.Ply(ply)) / response.Ply(ply).UnitPa, 0);
            double nudge = 1e-6 * work.Integral.LargestNet / (work.Integral.LargestNet + rcss);
            double nudged = work.Integral.Repeat(work.Stress(response, ply, over, nudge), factor);

            // Under a climate alone it is the growth with the logarithm of the lites' own loads.
            double loadPa = response.LoadPa == 0 && response.Glazing.HasClimateLoad ? 1 : Math.Abs(response.LoadPa);
            double growth = Math.Max(nudged - j, 1e-300) / Math.Max(nudge * loadPa, 1e-300);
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
            double rcss = over.RcssOf(peak.Ply(ply)) / peak.Ply(ply).UnitPa;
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

    /// <summary>Adds one population of flaws to the sums. Returns its ln B, and the last ply's J.</summary>
    private static (double LnRisk, double J) Add(
        Response response, Exposure exposure, FlawParameters flaws, SurfaceSet surfaces, RiskSums sums)
    {
        WorkSpace work = Work;
        Integrand over = exposure.IntegrandOf(flaws, response.Glazing) with { Surfaces = surfaces };
        BiaxialFactor factor = BiaxialFactor.Of(flaws.M);
        double lnFactor = exposure.LnFactor(flaws, response.Glazing.Material);

        // A history of one load is that load, held for a share of the time.
        double lnForTime = 0;
        if (over.Spectrum is [var only])
        {
            response = response.Glazing.RespondInRange(only.Load * Math.Abs(response.LoadPa));
            lnForTime = flaws.M / over.FatigueExponent * Math.Log(only.TimeS);
            over = over with { Spectrum = null };
        }

        Span<PlyRisk> risks = stackalloc PlyRisk[response.PlyCount];
        Span<double> lnUnits = stackalloc double[response.PlyCount];
        double rough = double.NegativeInfinity;
        for (int ply = 0; ply < risks.Length; ply++)
        {
            risks[ply] = RiskTables.Find(response.Ply(ply), over, over.FacesOf(response, ply), factor)
                ?? work.RiskOf(response, ply, over, factor);
            lnUnits[ply] = lnFactor + lnForTime + LnUnit(response, ply, flaws.Kind, flaws.M);
            rough = Weibull.LnSum(rough, lnUnits[ply] + risks[ply].J);
        }

        double total = double.NegativeInfinity;
        for (int ply = 0; ply < risks.Length; ply++)
        {
            // The J of a ply that is mostly compressed interpolates badly, but seldom counts.
            double allowed = RiskTables.LaminateTolerance * flaws.M;
            if (risks[ply].Doubt > allowed && risks[ply].Doubt * Math.Exp(lnUnits[ply] + risks[ply].J - rough) > allowed)
            {
                risks[ply] = work.RiskOf(response, ply, over, factor);
            }

            PlyRisk risk = risks[ply];
            double outerShare = over.OuterFaceOf(response.Ply(ply)) == Faces.Far ? risk.FarShare : 1 - risk.FarShare;
            sums.Add(ply, lnUnits[ply] + risk.J, outerShare, risk.LargestNet * response.Ply(ply).UnitPa);
            total = Weibull.LnSum(total, lnUnits[ply] + risk.J);
        }

        return (total, risks[^1].J + lnForTime);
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
        private readonly List<PlyStress> _held = [];
        private HistoryStress? _history;

        public RiskIntegral Integral { get; } = new();

        public GrowingDamage Damage => field ??= new();

        public PlyRisk RiskOf(Response response, int ply, Integrand over, BiaxialFactor factor) =>
            over.FacesOf(response, ply) == Faces.None
                ? new(double.NegativeInfinity, 0, double.NegativeInfinity)
                : new(Integrate(response, ply, over, factor), Integral.FarShare(), Integral.LargestNet);

        /// <summary>One ply's J, over those of its faces that the integrand takes in.</summary>
        public double Integrate(Response response, int ply, Integrand over, BiaxialFactor factor)
        {
            Faces faces = over.FacesOf(response, ply);
            return faces == Faces.None
                ? double.NegativeInfinity
                : Integral.Integrate(Stress(response, ply, over, nudge: 0), factor, faces);
        }

        /// <summary>The net stress of one ply, under a load that is larger by the share that the nudge gives.</summary>
        public NetStress Stress(Response response, int ply, Integrand over, double nudge)
        {
            PlyStress stress = response.Ply(ply).Nudged(nudge);
            double rcss = over.RcssOf(stress) / stress.UnitPa;
            if (over.Spectrum is null)
            {
                _steady.Show(stress.Solution, over.Flaws, rcss);
                return _steady;
            }

            // Under a climate, a lite need not bear most when the wind is strongest.
            _held.Clear();
            foreach (Dwell dwell in over.Spectrum)
            {
                _held.Add(response.Glazing.RespondInRange(dwell.Load * Math.Abs(response.LoadPa)).Ply(ply).Nudged(nudge));
                stress = _held[^1].Solution.Load > stress.Solution.Load ? _held[^1] : stress;
            }

            _history ??= new();
            _history.Begin(stress.Solution, over.Flaws, rcss, over.FatigueExponent);
            for (int dwell = 0; dwell < _held.Count; dwell++)
            {
                _history.Add(_held[dwell], over.Spectrum[dwell].TimeS);
            }

            return _history;
        }
    }
}
