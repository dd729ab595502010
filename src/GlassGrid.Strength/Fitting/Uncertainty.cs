using GlassGrid.Strength.Risk;
using Normal = MathNet.Numerics.Distributions.Normal;

namespace GlassGrid.Strength.Fitting;

/// <summary>The two ends of a confidence interval.</summary>
internal readonly record struct Bounds(double Low, double High);

/// <summary>What one population of flaws adds to a piece's risk.</summary>
/// <param name="LnShare">The logarithm of its share of the risk, which is above 0.</param>
/// <param name="M">Its m.</param>
/// <param name="Uncertainty">Null for a set that is taken as known.</param>
/// <param name="Profile">Its integral.</param>
/// <param name="LnStressFactor">What the duration and climate add to the logarithm of each stress.</param>
internal sealed record RiskPart(double LnShare, double M, Uncertainty? Uncertainty, RiskProfile Profile, double LnStressFactor)
{
    /// <summary>ln(−ln(1 − P)) where P is that of a population's whole distribution, which rests on its spread too.</summary>
    public double? LnHazard { get; init; }
}

/// <summary>
/// Confidence bounds from a fit's replicates, by a pivot. At the true load resistance q, the error Z = ln B̂(q) − ln B(q) is
/// m̂ (ln q − ln q̂) on a linear plate: the error in the logarithm of the load, studentised by the fit's own scatter. Its
/// distribution does not depend on the true m and k, so the replicates give it, and the bounds are the fitted loads at the
/// target risk shifted by Z's quantiles. Immutable.
/// </summary>
/// <remarks>
/// That holds for a known RCSS and n. An estimated one has no pivot, so there the bounds take in those of every fit along its
/// profile, each at the confidence that its deviance leaves: z² − deviance in place of z². That is the profile-likelihood
/// interval of the load itself, with the pivot's correction for small samples.
/// </remarks>
internal sealed class Uncertainty
{
    private readonly ProfilePoint _point;
    private readonly Replicate[] _replicates;
    private readonly ModulusWeights[] _weights;
    private readonly int _samples;

    /// <summary>The share of the replicates that lie beyond each bound.</summary>
    private readonly double _tail;

    private Uncertainty(ProfilePoint point, Replicate[] replicates, double confidence, int samples)
    {
        _point = point;
        _replicates = replicates;
        _weights = [.. replicates.Select(replicate => new ModulusWeights(replicate.M))];
        _samples = samples;
        Confidence = confidence;
        _tail = point.Deviance == 0
            ? (1 - confidence) / 2
            : Normal.CDF(0, 1, -Math.Sqrt(Math.Max((2 * LikelihoodIntervals.Drop(confidence)) - point.Deviance, 0)));
    }

    public double Confidence { get; }

    /// <summary>The fits at the other values of an estimated RCSS or n.</summary>
    public IReadOnlyList<Uncertainty> Alternatives { get; private init; } = [];

    private FlawParameters Fitted => _point.Flaws;

    /// <summary>Null unless the replicates leave a few beyond each bound.</summary>
    public static Uncertainty? Of(
        IReadOnlyList<ProfilePoint> profile, IEnumerable<Replicate> replicates, double confidence, int samples)
    {
        ILookup<int, Replicate> byPoint = replicates.ToLookup(replicate => replicate.ProfilePoint);
        bool Suffice(int point) => (byPoint[point].Count() + 1) * (1 - confidence) / 2 >= (point == 0 ? 2.5 - 1e-9 : 1);
        IEnumerable<Uncertainty> alternatives =
            from point in Enumerable.Range(1, profile.Count - 1)
            where Suffice(point)
            select new Uncertainty(profile[point], [.. byPoint[point]], confidence, samples);
        return Suffice(0) ? new(profile[0], [.. byPoint[0]], confidence, samples) { Alternatives = [.. alternatives] } : null;
    }

    /// <summary>
    /// This fit and its alternatives, each with its own flaws in an exposure that has this fit's on its faces. The RCSS goes
    /// along unless the exposure names another than the set's.
    /// </summary>
    public IEnumerable<(Exposure Exposure, Uncertainty Uncertainty)> Each(Exposure exposure) =>
    [
        (exposure, this),
        .. from other in Alternatives
           let flaws = InPlaceOf(exposure.Flaws, other)
           let rcss = exposure.RcssPa == exposure.Flaws.RcssPa ? flaws.RcssPa : exposure.RcssPa
           select (exposure with { Flaws = flaws, RcssPa = rcss }, other),
    ];

    /// <summary>An alternative's flaws, carried to other glass as this fit's were.</summary>
    public FlawParameters InPlaceOf(FlawParameters carried, Uncertainty alternative) => alternative.Fitted with
    {
        RcssPa = alternative.Fitted.RcssPa + (carried.RcssPa - Fitted.RcssPa),
        FittedOnRcssPa = carried.FittedOnRcssPa,
    };

    /// <summary>For a method with no likelihood to profile: m̂ / m is a pivot too.</summary>
    public Bounds OfModulus() => Quantiles([.. _replicates.Select(replicate => Fitted.M * Fitted.M / replicate.M)]);

    /// <summary>What to add to a target ln B to get the bounds of the load, size or thickness that has it.</summary>
    /// <param name="parts">The piece at its fitted solution. The first fitted one sets the confidence.</param>
    public static Bounds Shifts(params RiskPart[] parts) => Errors(parts, atGivenLoad: false);

    /// <summary>What to add to the fitted ln B at a given load to get its bounds.</summary>
    public static Bounds OfRisk(params RiskPart[] parts) => Errors(parts, atGivenLoad: true);

    private static Bounds Errors(RiskPart[] parts, bool atGivenLoad)
    {
        if (Array.Find(parts, part => part.Uncertainty is not null)?.Uncertainty is not { } first)
        {
            return default;
        }

        StressIntegral[] centres = Array.ConvertAll(parts, part => part.Profile.At(new(part.M)));
        double growth = parts.Zip(centres, (part, centre) => part.LnShare + centre.LnGrowth).Aggregate(Weibull.LnSum);
        double[] errors = new double[first._weights.Length];
        for (int i = 0; i < errors.Length; i++)
        {
            double z = double.NegativeInfinity;
            double otherGrowth = double.NegativeInfinity;
            for (int p = 0; p < parts.Length; p++)
            {
                // Two fits with one seed have drawn the same numbers, so each part takes its replicates from another start.
                (double own, double lnGrowth) =
                    parts[p].Uncertainty?.Error(parts[p], centres[p], i + (37 * p)) ?? (0, centres[p].LnGrowth);
                z = Weibull.LnSum(z, parts[p].LnShare + own);
                otherGrowth = Weibull.LnSum(otherGrowth, parts[p].LnShare + own + lnGrowth);
            }

            // Inverting the bounds on load: move along the fitted curve to where this replicate has the fitted risk.
            errors[i] = atGivenLoad ? -z * Math.Exp(growth - (otherGrowth - z)) : z;
        }

        first.Studentise(errors);
        return first.Quantiles(errors);
    }

    /// <summary>By how much one replicate's ln B of a part exceeds the fit's, and how fast it grows with the load.</summary>
    private (double Z, double LnGrowth) Error(RiskPart part, StressIntegral centre, int replicate)
    {
        int i = replicate % _weights.Length;
        StressIntegral other = part.Profile.At(_weights[i]);
        Replicate refit = _replicates[i];
        double lnFactorGap = refit.LnK - Fitted.LnK + ((refit.M - Fitted.M) * part.LnStressFactor);
        if (part.LnHazard is { } hazard)
        {
            lnFactorGap += Population.LnRisk(hazard, _point.Spread) - Population.LnRisk(hazard, refit.Spread);
        }

        return (lnFactorGap + other.LnS - centre.LnS, other.LnGrowth);
    }

    /// <summary>
    /// In a population Z is no pivot: the luck of J samples adds θ / J to its variance. So each replicate's error is measured by
    /// the variance that its own spread would claim.
    /// </summary>
    private void Studentise(double[] errors)
    {
        if (_point.Spread == 0 && Array.TrueForAll(_replicates, replicate => replicate.Spread == 0))
        {
            return;
        }

        double mean = errors.Average();
        double variance = errors.Average(error => (error - mean) * (error - mean));
        for (int i = 0; i < errors.Length && variance > 0; i++)
        {
            double claimed = Math.Max(variance + ((_replicates[i].Spread - _point.Spread) / _samples), variance / 100);
            errors[i] *= Math.Sqrt(variance / claimed);
        }
    }

    private Bounds Quantiles(double[] values)
    {
        Array.Sort(values);
        double place = ((values.Length + 1) * _tail) - 1;
        int below = (int)place;
        return new(
            double.Lerp(values[below], values[below + 1], place - below),
            double.Lerp(values[^(below + 1)], values[^(below + 2)], place - below));
    }
}
