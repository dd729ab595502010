using GlassGrid.Strength.Fitting.Paths;

namespace GlassGrid.Strength.Fitting;

/// <summary>The best m and k under one law of damage.</summary>
internal sealed record LawFit(DamageLaw Law, Likelihood Likelihood, Estimate Best)
{
    /// <summary>
    /// ln L with the logarithm of the weakest breakage's risk added, as the product of spacings has it (Cheng and Amin
    /// 1983). The plain likelihood gains from an RCSS just under the weakest stress, so in a small sample it favours too high an
    /// RCSS.
    /// </summary>
    public double SpacedLogLikelihood => Best.LogLikelihood + LeastLnRiskOfBreakage;

    private double LeastLnRiskOfBreakage => Likelihood.LnRisks(Best).Where((_, i) => Likelihood.Observations[i].Broken).Min();
}

/// <summary>What the likelihood leaves open of a law of damage.</summary>
/// <param name="Rcss">Of an estimated RCSS. It starts at 0 if the data allow no RCSS at all.</param>
/// <param name="FatigueExponent">Of an estimated n. It lacks an end that would lie outside 1 to 100.</param>
/// <param name="Modulus">The interval for m with those left free.</param>
/// <param name="Others">Fits that are spread over the laws which the data allow, and a little beyond.</param>
internal sealed record LawIntervals(
    ProfileSpan? Rcss, ConfidenceInterval FatigueExponent, ConfidenceInterval Modulus, LawFit[] Others);

/// <summary>
/// Profiles ln L over the RCSS, the fatigue exponent or both. The RCSS stays below the weakest specimen's stress, and where m is
/// above 1. Serves one thread.
/// </summary>
internal sealed class LawSearch(FitData data, DamageLaw start, bool seeksRcss, bool seeksExponent)
{
    private const int RcssSteps = 12;

    private static readonly double[] Exponents = [1, 2.5, 5, 9, 16, 28, 50, 100];

    private readonly Dictionary<DamageLaw, LawFit?> _fits = [];
    private readonly Dictionary<double, ProfileSearch> _rcssProfiles = [];
    private double _lastM = Likelihood.UsualM;

    private double LargestRcssPa { get; } = seeksRcss ? data.LargestRcssPa : 0;

    /// <summary>
    /// Of the RCSS, as a share of the largest. An exact likelihood costs ten times as much, and the profile is flat.
    /// </summary>
    private double Precision => data.Specimens.Any(specimen => specimen.SecondsPerClock is not null) ? 1e-3 : 1e-4;

    /// <summary>Over ln n.</summary>
    private ProfileSearch ExponentProfile =>
        field ??= new(
            lnExponent => HeightAt(ExponentOf(lnExponent)), Array.ConvertAll(Exponents, Math.Log), seeksRcss ? 0.02 : 1e-3);

    /// <summary>The peak; null if no law gives an m above 1.</summary>
    public LawFit? Best()
    {
        if (!seeksExponent)
        {
            return BestAt(start.FatigueExponent);
        }

        return double.IsFinite(ExponentProfile.Climb()) ? BestAt(ExponentOf(ExponentProfile.Peak)) : null;
    }

    /// <summary>The best fit at one fatigue exponent.</summary>
    public LawFit? BestAt(double exponent)
    {
        DamageLaw law = start with { FatigueExponent = exponent };
        if (!seeksRcss)
        {
            return Fit(law);
        }

        if (!_rcssProfiles.TryGetValue(exponent, out ProfileSearch? profile))
        {
            // The profile turns fastest just below the weakest stress, so the steps shorten towards it.
            double[] grid =
                [.. Enumerable.Range(0, RcssSteps + 1).Select(i => LargestRcssPa * double.SinPi(i / (2.0 * RcssSteps)))];
            profile = new(rcss => Height(Fit(law with { RcssPa = rcss })), grid, Precision * LargestRcssPa);
            profile.Climb();
            _rcssProfiles[exponent] = profile;
        }

        return Fit(law with { RcssPa = profile.Peak });
    }

    /// <summary>The laws whose ln L lies within a drop of the peak's.</summary>
    public LawIntervals Intervals(LawFit peak, double drop)
    {
        double level = peak.Best.LogLikelihood - drop;
        int count = seeksRcss && seeksExponent ? 5 : 10;
        ProfileSpan? lnExponents = seeksExponent ? ExponentProfile.Within(level, drop) : null;
        IEnumerable<double> exponents = lnExponents is { } span ? Across(span, count).Select(ExponentOf) : [];
        List<ProfileSpan> rcssSpans = [];
        List<LawFit?> others = [];
        foreach (double exponent in exponents.Append(peak.Law.FatigueExponent).Distinct())
        {
            LawFit? best = BestAt(exponent);
            others.Add(best);
            if (seeksRcss && Height(best) >= level)
            {
                rcssSpans.Add(_rcssProfiles[exponent].Within(level, drop));
                double lowest = _rcssProfiles[exponent].Lowest(level - (2 * drop), drop);
                others.AddRange(
                    Across(rcssSpans[^1] with { Low = lowest }, count).Select(rcss => Fit(best!.Law with { RcssPa = rcss })));
            }
        }

        ProfileSpan? rcssSpan = seeksRcss
            ? new(rcssSpans.Min(one => one.Low), rcssSpans.Max(one => one.High), rcssSpans.Exists(one => one.IsCutShort))
            : null;
        LawFit[] kept = [.. others.OfType<LawFit>().Distinct().Where(fit => fit != peak)];
        return new(rcssSpan, ExponentInterval(lnExponents), ModulusInterval(level, drop), kept);
    }

    private static double Height(LawFit? fit) => fit?.Best.LogLikelihood ?? double.NegativeInfinity;

    private static double ExponentOf(double lnExponent) => Math.Clamp(Math.Exp(lnExponent), Exponents[0], Exponents[^1]);

    private static IEnumerable<double> Across(ProfileSpan span, int count) =>
        Enumerable.Range(0, count).Select(i => double.Lerp(span.Low, span.High, i / (count - 1.0)));

    private static ConfidenceInterval ExponentInterval(ProfileSpan? lnExponents) => lnExponents is { } span
        ? new(span.Low > Math.Log(Exponents[0]) ? ExponentOf(span.Low) : null, span.IsCutShort ? null : ExponentOf(span.High))
        : default;

    private double HeightAt(double exponent) => Height(BestAt(exponent));

    private LawFit? Fit(DamageLaw law)
    {
        if (!_fits.TryGetValue(law, out LawFit? fit))
        {
            Likelihood likelihood = data.LikelihoodAt(law);
            fit = likelihood.Maximise(_lastM) is { M: > FlawParameters.LeastM } best ? new(law, likelihood, best) : null;
            _fits[law] = fit;
            _lastM = fit?.Best.M ?? _lastM;
        }

        return fit;
    }

    /// <summary>
    /// The least and largest m that reach the level under any law that was tried. An unknown RCSS widens the interval by far more
    /// than the adjustment for small samples would move it, so that is made only where the RCSS is known.
    /// </summary>
    private ConfidenceInterval ModulusInterval(double level, double drop)
    {
        ConfidenceInterval Under(LawFit fit) => seeksRcss
            ? LikelihoodIntervals.AtLevel(fit.Likelihood, fit.Best.M, level)
            : LikelihoodIntervals.OfModulus(fit.Likelihood, fit.Best, Math.Min(Height(fit) - level, drop));
        return ConfidenceInterval.Hull(_fits.Values.Where(fit => Height(fit) > level).Select(fit => Under(fit!)));
    }
}
