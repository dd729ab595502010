using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A specimen on the scale of its fitted risk, ln B.</summary>
internal readonly record struct Scored(double LnRisk, bool Broken);

/// <summary>How well a fit describes its specimens.</summary>
internal static class FitQuality
{
    /// <summary>A specimen is an outlier if a sample of its size would hold one as weak with less than this chance.</summary>
    private const double WeakBar = 0.01;

    /// <summary>The same for one as strong.</summary>
    private const double StrongBar = 1e-4;

    /// <summary>
    /// Kolmogorov-Smirnov's largest gap and Anderson-Darling's N ∫ (Fₙ − u)² / u(1 − u) du, between the fitted probabilities u
    /// and their Kaplan-Meier distribution Fₙ. Without survivors these are the usual statistics.
    /// </summary>
    public static (double Ks, double Ad) Distances(IEnumerable<Scored> specimens)
    {
        Scored[] sorted = [.. specimens];
        Array.Sort(sorted, Compare);
        double ks = 0;
        double area = 0;
        double level = 0;
        (double U, double LnU, double Risk) last = default;
        for (int i = 0; i < sorted.Length; i++)
        {
            double u = Weibull.Probability(sorted[i].LnRisk);
            double risk = Math.Exp(sorted[i].LnRisk);
            double lnU = u == risk ? sorted[i].LnRisk : Math.Log(u);

            // Where Fₙ is level, the integrand is Fₙ² / u + (1 − Fₙ)² / (1 − u) − 1.
            double lowerTail = level > 0 ? level * level * (lnU - last.LnU) : 0;
            double upperTail = (1 - level) * (1 - level) * (risk - last.Risk);
            area += lowerTail + upperTail - (u - last.U);
            ks = Math.Max(ks, Math.Abs(u - level));
            if (sorted[i].Broken)
            {
                level += (1 - level) / (sorted.Length - i);
                ks = Math.Max(ks, Math.Abs(u - level));
            }

            last = (u, lnU, risk);
        }

        if (sorted[^1].Broken)
        {
            area = area - last.LnU - (1 - last.U);
        }

        return (ks, sorted.Length * area);
    }

    /// <summary>(i − 0.3) / (N + 0.4), with Johnson's adjustment of the rank i for survivors, who get none.</summary>
    public static double?[] MedianRanks(IReadOnlyList<Scored> specimens)
    {
        double?[] ranks = new double?[specimens.Count];
        double rank = 0;
        int left = specimens.Count;
        foreach (int i in Order(specimens))
        {
            if (specimens[i].Broken)
            {
                rank += (specimens.Count + 1 - rank) / (1 + left);
                ranks[i] = (rank - 0.3) / (specimens.Count + 0.4);
            }

            left--;
        }

        return ranks;
    }

    /// <summary>
    /// The specimens at either end that a sample of this size would hardly hold. Each is judged by a fit without it and without
    /// any beyond it, since an outlier drags a fit towards itself. That fit is itself uncertain, most of all in the short
    /// upper tail, so the bars are strict: of sound samples of 10, 20 and 50, about 15, 6 and 2 % get a flag.
    /// </summary>
    public static HashSet<int> Outliers(Likelihood likelihood, Estimate estimate)
    {
        Observation[] all = likelihood.Observations;
        int[] rising = [.. Order(likelihood.Score(estimate))];
        int broken = all.Count(one => one.Broken);
        int most = broken < 8 ? 0 : Math.Clamp(broken / 15, 1, 3);
        HashSet<int> outliers = [];

        // The innermost suspect is judged by its chance, as a share of the bar, and those beyond it go with it.
        void Examine(int[] inwards, Func<double, double> chanceOverBar)
        {
            for (int count = 1; count <= most; count++)
            {
                int[] suspects = inwards[..count];
                var others = new Likelihood([.. all.Where((_, i) => !suspects.Contains(i))]);
                if (others.Maximise(estimate.M) is not { } rest)
                {
                    continue;
                }

                double risk = Math.Exp(rest.LnK + all[suspects[^1]].Profile.At(new(rest.M)).LnS);
                if (all.Length * chanceOverBar(risk) < 1)
                {
                    outliers.UnionWith(suspects);
                }
            }
        }

        Examine([.. rising.Where(i => all[i].Broken)], risk => risk / WeakBar);
        Examine([.. rising.Reverse()], risk => Math.Exp(-risk) / StrongBar);
        return outliers;
    }

    /// <summary>By rising risk. A survivor outlived a specimen that broke at the same load.</summary>
    public static IEnumerable<int> Order(IReadOnlyList<Scored> specimens) =>
        Enumerable.Range(0, specimens.Count).OrderBy(i => specimens[i], Comparer<Scored>.Create(Compare));

    private static int Compare(Scored a, Scored b) =>
        a.LnRisk != b.LnRisk ? a.LnRisk.CompareTo(b.LnRisk) : b.Broken.CompareTo(a.Broken);
}
