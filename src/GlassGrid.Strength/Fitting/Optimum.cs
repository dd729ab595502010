using GlassGrid.Strength.Fitting.Paths;

namespace GlassGrid.Strength.Fitting;

/// <summary>The parameters that fit some specimens best.</summary>
/// <param name="Fit">The law, m and k as the likelihood has them.</param>
/// <param name="RcssPa">The RCSS that the set carries.</param>
/// <param name="Search">The search for the law, if any of it was estimated.</param>
internal sealed record Optimum(LawFit Fit, double RcssPa, LawSearch? Search)
{
    /// <summary>An m that is all but at the end of its range.</summary>
    public const double NearlyLeastM = 1.1;

    /// <summary>An m well above that of any glass.</summary>
    private const double LargeM = 50;

    /// <summary>
    /// Gives an optimum or a refusal. The measured RCSS are those that the specimens of the data were reduced with.
    /// </summary>
    public static (Optimum? Found, FitRefusal? Refusal) Find(
        FitData data, double[] measured, FitOptions options, RcssChoice choice)
    {
        bool isExact = options.Method == FitMethod.Exact;
        bool seeksRcss = choice.Method == RcssMethod.Estimate;
        bool seeksExponent = options.FatigueExponent == FatigueChoice.Estimate;
        var law = new DamageLaw(0, options.FatigueExponent?.Exponent ?? data.Material.FatigueExponent, options.DurationS);
        if (seeksRcss && double.IsPositiveInfinity(data.WeakestStressPa))
        {
            return (null, new(FitRefusalReason.NoRcssEstimate));
        }

        // Under the exact method each specimen has its own RCSS, so the base RCSS can wait for m and k.
        double? chosen = choice.Method switch
        {
            RcssMethod.Base when !isExact => BaseRcss.Find(data, law, measured, options.Method),
            RcssMethod.Min or RcssMethod.Base => measured.Min(),
            RcssMethod.Mean => measured.Average(),
            RcssMethod.Max => measured.Max(),
            RcssMethod.None or RcssMethod.Given or RcssMethod.Estimate => choice.GivenPa,
        };

        // Where a search finds no RCSS, the least one that it tried may show why.
        law = law with { RcssPa = chosen ?? measured.Min() };
        double weakest = data.WeakestStressPa;
        if (law.RcssPa >= weakest)
        {
            return (null, new(FitRefusalReason.RcssAboveWeakestStress) { RcssPa = law.RcssPa, WeakestStressPa = weakest });
        }

        LawSearch? search = seeksRcss || seeksExponent ? new(data, law, seeksRcss, seeksExponent) : null;
        LawFit? sought = search?.Best();
        Likelihood likelihood = sought?.Likelihood ?? data.LikelihoodAt(law);
        if ((sought?.Best
            ?? likelihood.Solve(options.Method)) is not { M: >= FlawParameters.LeastM and <= FlawParameters.LargestM } best)
        {
            bool scattersLittle = likelihood.At(NearlyLeastM).LogLikelihood < likelihood.At(LargeM).LogLikelihood;
            return (null, new(scattersLittle ? FitRefusalReason.TooLittleScatter : FitRefusalReason.TooMuchScatter));
        }

        if (chosen is null || (search is not null && sought is null))
        {
            return (null, new(chosen is null ? FitRefusalReason.NoBaseRcss : FitRefusalReason.NoRcssEstimate));
        }

        LawFit fit = sought ?? new(law, likelihood, best);
        bool seeksBase = isExact && choice.Method == RcssMethod.Base;
        return (new(fit, seeksBase ? BaseRcss.After(data, fit, measured) : fit.Law.RcssPa, search), null);
    }

    /// <summary>The set of this fit, or of one under another law.</summary>
    public FlawParameters FlawsOf(
        LawFit fit, FitOptions options, FlawKind kind) => new(fit.Best.M, fit.Best.LnK, options.DurationS, kind)
        {
            RcssPa = options.Rcss?.Method == RcssMethod.Estimate ? fit.Law.RcssPa : RcssPa,
            FatigueExponent = options.FatigueExponent is null ? null : fit.Law.FatigueExponent,
        };
}
