using GlassGrid.Strength.Fitting;
using MathNet.Numerics.Distributions;

namespace GlassGrid.Testing;

// Within the namespace, since some of the projects that share this file have them as global usings and some do not.
using GlassGrid.Mechanics;
using GlassGrid.Strength;

/// <summary>
/// Breaks plates of known glass. Of the product it uses only the stress at a point: the grid, the sums of damage and the
/// biaxial factor are its own, so that it can judge the risk integral and the fits. Making one takes about a second, a draw
/// takes a microsecond, and threads can share it.
/// </summary>
/// <remarks>
/// Under the ramp q = v t, a site's damage is I / (v t₀), where I = ∫ (σ₁ − r)ⁿ dq. So the risk
/// B = k (v t₀)^(−m/n) Σ A c^m I^(m/n) is one table for all rates v. A plate breaks when z B reaches an exponential
/// variate, where z is the density of its flaws over the usual one.
/// </remarks>
internal sealed class BreakageSimulator
{
    /// <summary>The step of the tables in ln q.</summary>
    private const double Step = 0.025;

    /// <summary>Stresses are held in this unit, so that their powers fit in a double.</summary>
    private const double UnitPa = 1e7;

    /// <summary>The tables end at this risk under a held load, or at the end of the model's range.</summary>
    private const double LargestRisk = 1e9;

    private const int RatioSteps = 400;

    private readonly FlawSite[] _sites;
    private readonly double[] _biaxialFactors;
    private readonly RiskCurve _held = new();

    /// <summary>B at v t₀ = 1 Pa.</summary>
    private readonly RiskCurve _ramp = new();

    /// <summary>For each point of <see cref="_ramp"/>, the running sum over the sites of the risk that its step added.</summary>
    private readonly List<double[]> _gains = [];

    /// <param name="glazing">One lite, on four edges or two opposite ones.</param>
    /// <param name="flaws">The true m, k and RCSS.</param>
    /// <param name="fatigueExponent">The true n, which the specimens do not reveal. By default the material's.</param>
    public BreakageSimulator(Glazing glazing, FlawParameters flaws, double? fatigueExponent = null)
    {
        Piece = new(glazing);
        Flaws = flaws;
        FatigueExponent = fatigueExponent ?? glazing.Material.FatigueExponent;
        _sites = FlawSite.Cover(glazing);
        _biaxialFactors = [.. Enumerable.Range(0, RatioSteps + 1).Select(step => MeanOverAngles((2.0 * step / RatioSteps) - 1))];
        Tabulate(glazing);
    }

    public PlatePiece Piece { get; }

    public FlawParameters Flaws { get; }

    public double FatigueExponent { get; }

    /// <summary>The z of one building: gamma-distributed, with a mean of 1 and the variance <paramref name="spread"/>.</summary>
    public static double DrawDensity(Random random, double spread) =>
        spread > 0 ? Gamma.Sample(random, shape: 1 / spread, rate: 1 / spread) : 1;

    /// <summary>B when a ramp reaches a load.</summary>
    public double RampRisk(double loadPa, double ratePaS) => _ramp.RiskAt(loadPa) / Relief(ratePaS);

    /// <summary>B under a load that is held for a time.</summary>
    public double HeldRisk(double loadPa, double durationS) => _held.RiskAt(loadPa) * Fatigue(durationS);

    /// <summary>The load by which a ramp has broken a share of the plates.</summary>
    public double RampLoad(double probability, double ratePaS) => _ramp.LoadAt(-double.LogP1(-probability) * Relief(ratePaS));

    /// <summary>The load that breaks a share of the plates if it is held for a time.</summary>
    public double HeldLoad(double probability, double durationS) =>
        _held.LoadAt(-double.LogP1(-probability) / Fatigue(durationS));

    /// <summary>
    /// One test under a ramp, with its origin and no measured RCSS. The plate survives if it reaches <paramref name="stopPa"/>,
    /// or the end of the tables.
    /// </summary>
    public Specimen Ramp(Random random, double ratePaS, double stopPa = double.PositiveInfinity, double density = 1)
    {
        double load = _ramp.LoadAt(Exponential.Sample(random, density) * Relief(ratePaS));
        double stop = Math.Min(stopPa, _ramp.LargestLoadPa);
        return load < stop
            ? Specimen.Ramp(Piece, load, load / ratePaS) with { Origin = DrawOrigin(random, load) }
            : Specimen.Ramp(Piece, stop, stop / ratePaS) with { Survived = true };
    }

    /// <summary>One test of which only the equivalent load is known: the least that breaks the plate within a time.</summary>
    public Specimen Held(Random random, double durationS, double stopPa = double.PositiveInfinity, double density = 1)
    {
        double load = _held.LoadAt(Exponential.Sample(random, density) / Fatigue(durationS));
        double stop = Math.Min(stopPa, _held.LargestLoadPa);
        return Specimen.Equivalent(Piece, Math.Min(load, stop)) with { Survived = load >= stop };
    }

    /// <summary>Several plates of one building, each as <see cref="Ramp"/> tests it.</summary>
    public TestSample Sample(
        Random random, int count, double ratePaS, double stopPa = double.PositiveInfinity, double density = 1) =>
        new([.. Enumerable.Range(0, count).Select(_ => Ramp(random, ratePaS, stopPa, density))]);

    private double Relief(double ratePaS) => Math.Pow(ratePaS * Flaws.DurationS, Flaws.M / FatigueExponent);

    private double Fatigue(double durationS) => Math.Pow(durationS / Flaws.DurationS, Flaws.M / FatigueExponent);

    /// <summary>A site is as likely as its share of the risk that was being added when the plate broke.</summary>
    private FractureOrigin DrawOrigin(Random random, double loadPa)
    {
        double[] gains = _gains[_ramp.StepOf(loadPa)];
        int found = Array.BinarySearch(gains, random.NextDouble() * gains[^1]);
        return _sites[found >= 0 ? found : ~found].DrawPoint(random);
    }

    private void Tabulate(Glazing glazing)
    {
        double k = Math.Exp(Flaws.LnK + (Flaws.M * Math.Log(UnitPa)));
        SiteDamage[] damages = [.. _sites.Select(_ => new SiteDamage())];
        double[] risks = new double[_sites.Length];
        double heldRisk = 0;
        for (double load = FirstLoad(glazing); load <= glazing.LargestLoadPa && heldRisk < LargestRisk; load *= Math.Exp(Step))
        {
            Response response = glazing.Respond(load)!;
            double[] gains = new double[_sites.Length];
            double gained = 0;
            heldRisk = 0;
            for (int site = 0; site < _sites.Length; site++)
            {
                StressTensor stress = _sites[site].Stress(response);
                double net = Math.Max(stress.Major - Flaws.RcssPa, 0);
                double ratio = net > 0 ? Math.Max((stress.Minor - Flaws.RcssPa) / net, -1) : -1;
                double flawCount = k * _sites[site].AreaM2;
                heldRisk += flawCount * BiaxialFactor(ratio) * Math.Pow(net / UnitPa, Flaws.M);

                SiteDamage damage = damages[site];
                damage.Add(load * Math.Pow(net / UnitPa, FatigueExponent), ratio);
                double risk = flawCount * BiaxialFactor(damage.MeanRatio) * Math.Pow(damage.Sum, Flaws.M / FatigueExponent);

                // A falling mean ratio can lower a site's risk a little. No plate breaks from there meanwhile.
                gained += Math.Max(risk - risks[site], 0);
                gains[site] = gained;
                risks[site] = risk;
            }

            _held.Add(load, heldRisk);
            if (_ramp.Add(load, risks.Sum()))
            {
                _gains.Add(gains);
            }
        }
    }

    /// <summary>
    /// A load under which no stress reaches the RCSS plus 1 MPa, so that the damage before it counts for nothing.
    /// </summary>
    private double FirstLoad(Glazing glazing)
    {
        double load = glazing.LargestLoadPa * 1e-9;
        while (glazing.Respond(2 * load) is { } response && response.PeakStressPa < Flaws.RcssPa + 1e6)
        {
            load *= 2;
        }

        return load;
    }

    /// <summary>c^m at the ratio N of the net principal stresses.</summary>
    private double BiaxialFactor(double ratio)
    {
        double place = (ratio + 1) / 2 * RatioSteps;
        int below = Math.Min((int)place, RatioSteps - 1);
        return double.Lerp(_biaxialFactors[below], _biaxialFactors[below + 1], place - below);
    }

    /// <summary>The mean, over flaws that point every way, of the m-th power of the tension across a flaw over σ₁.</summary>
    private double MeanOverAngles(double ratio)
    {
        const int Angles = 180;
        return Enumerable.Range(0, Angles).Average(angle =>
        {
            double across = ((1 + ratio) / 2) + ((1 - ratio) / 2 * Math.Cos(Math.PI * (angle + 0.5) / Angles));
            return Math.Pow(Math.Max(across, 0), Flaws.M);
        });
    }

    /// <summary>The integrals of (σ₁ − r)ⁿ and of N (σ₁ − r)ⁿ over the load, at one site.</summary>
    private sealed class SiteDamage
    {
        private double _lastPace;
        private double _lastRatio;
        private double _ratioSum;

        public double Sum { get; private set; }

        public double MeanRatio => Sum > 0 ? _ratioSum / Sum : -1;

        /// <summary>Takes one step in ln q, over which the pace dI / d ln q changes exponentially and N linearly.</summary>
        public void Add(double pace, double ratio)
        {
            if (pace > 0 && _lastPace > 0)
            {
                double growth = Math.Log(pace / _lastPace);
                bool isSteady = Math.Abs(growth) < 1e-4;
                double added = Step * (isSteady ? (pace + _lastPace) / 2 : (pace - _lastPace) / growth);
                double centroid = isSteady ? 0.5 : (pace / (pace - _lastPace)) - (1 / growth);
                Sum += added;
                _ratioSum += added * double.Lerp(_lastRatio, ratio, centroid);
            }

            _lastPace = pace;
            _lastRatio = ratio;
        }
    }
}
