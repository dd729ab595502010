using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>The two ends of a confidence interval.</summary>
internal readonly record struct Bounds(double Low, double High);

/// <summary>
/// Confidence bounds from a fit's replicates, by a pivot. At the true load resistance q, the error Z = ln B̂(q) − ln B(q) is
/// m̂ (ln q − ln q̂) on a linear plate: the error in the logarithm of the load, studentised by the fit's own scatter. Its
/// distribution does not depend on the true m and k, so the replicates give it, and the bounds are the fitted loads at the
/// target risk shifted by Z's quantiles. Immutable.
/// </summary>
internal sealed class Uncertainty(FlawParameters fitted, IReadOnlyList<Replicate> replicates, double confidence)
{
    private readonly ModulusPlace _fitted = new(fitted.M);
    private readonly ModulusPlace[] _places = [.. replicates.Select(replicate => new ModulusPlace(replicate.M))];

    /// <summary>Whether so many replicates leave a few beyond each bound.</summary>
    public static bool Suffice(int replicates, double confidence) => (replicates + 1) * (1 - confidence) / 2 >= 2.5 - 1e-9;

    /// <summary>For a method with no likelihood to profile: m̂ / m is a pivot too.</summary>
    public Bounds OfModulus() => Quantiles([.. replicates.Select(replicate => fitted.M * fitted.M / replicate.M)]);

    /// <summary>What to add to a target ln B to get the bounds of the load, size or thickness that has it.</summary>
    /// <param name="profile">The piece at its fitted solution.</param>
    /// <param name="lnStressFactor">What the duration and climate add to the logarithm of each stress.</param>
    public Bounds Shifts(RiskProfile profile, double lnStressFactor = 0) => Errors(profile, lnStressFactor, atGivenLoad: false);

    /// <summary>What to add to the fitted ln B at a given load to get its bounds.</summary>
    public Bounds OfRisk(RiskProfile profile, double lnStressFactor) => Errors(profile, lnStressFactor, atGivenLoad: true);

    private Bounds Errors(RiskProfile profile, double lnStressFactor, bool atGivenLoad)
    {
        StressIntegral centre = profile.At(_fitted);
        double[] errors = new double[_places.Length];
        for (int i = 0; i < errors.Length; i++)
        {
            StressIntegral other = profile.At(_places[i]);
            double z = replicates[i].LnK - fitted.LnK + ((_places[i].M - fitted.M) * lnStressFactor) + other.LnS - centre.LnS;

            // Inverting the bounds on load: move along the fitted curve to where this replicate has the fitted risk.
            errors[i] = atGivenLoad ? -z * Math.Exp(centre.LnGrowth - other.LnGrowth) : z;
        }

        return Quantiles(errors);
    }

    private Bounds Quantiles(double[] values)
    {
        Array.Sort(values);
        double place = ((values.Length + 1) * (1 - confidence) / 2) - 1;
        int below = (int)place;
        return new(double.Lerp(values[below], values[below + 1], place - below), double.Lerp(values[^(below + 1)], values[^(below + 2)], place - below));
    }
}
