using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>The two ends of a confidence interval.</summary>
internal readonly record struct Bounds(double Low, double High);

/// <summary>What one population of flaws adds to a piece's risk.</summary>
/// <param name="LnShare">The logarithm of its share of the risk, which is above 0.</param>
/// <param name="M">Its m.</param>
/// <param name="Uncertainty">Null for a set that is taken as known.</param>
/// <param name="Profile">Its integral.</param>
/// <param name="LnStressFactor">What the duration and climate add to the logarithm of each stress.</param>
internal sealed record RiskPart(double LnShare, double M, Uncertainty? Uncertainty, RiskProfile Profile, double LnStressFactor);

/// <summary>
/// Confidence bounds from a fit's replicates, by a pivot. At the true load resistance q, the error Z = ln B̂(q) − ln B(q) is
/// m̂ (ln q − ln q̂) on a linear plate: the error in the logarithm of the load, studentised by the fit's own scatter. Its
/// distribution does not depend on the true m and k, so the replicates give it, and the bounds are the fitted loads at the
/// target risk shifted by Z's quantiles. Immutable.
/// </summary>
internal sealed class Uncertainty(FlawParameters fitted, IReadOnlyList<Replicate> replicates, double confidence)
{
    private readonly ModulusWeights[] _weights = [.. replicates.Select(replicate => new ModulusWeights(replicate.M))];

    public double Confidence => confidence;

    /// <summary>Null unless the replicates leave a few beyond each bound.</summary>
    public static Uncertainty? Of(FlawParameters fitted, IReadOnlyList<Replicate> replicates, double confidence) =>
        (replicates.Count + 1) * (1 - confidence) / 2 >= 2.5 - 1e-9 ? new(fitted, replicates, confidence) : null;

    /// <summary>For a method with no likelihood to profile: m̂ / m is a pivot too.</summary>
    public Bounds OfModulus() => Quantiles([.. replicates.Select(replicate => fitted.M * fitted.M / replicate.M)]);

    /// <summary>What to add to a target ln B to get the bounds of the load, size or thickness that has it.</summary>
    /// <param name="parts">The piece at its fitted solution. The first fitted one sets the confidence.</param>
    public static Bounds Shifts(params RiskPart[] parts) => Errors(parts, atGivenLoad: false);

    /// <summary>What to add to the fitted ln B at a given load to get its bounds.</summary>
    public static Bounds OfRisk(params RiskPart[] parts) => Errors(parts, atGivenLoad: true);

    /// <summary>The shifts for a piece that has only this fit's flaws, under a load of their own duration.</summary>
    public Bounds Shifts(RiskProfile profile) => Shifts(new RiskPart(0, fitted.M, this, profile, 0));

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

        return first.Quantiles(errors);
    }

    /// <summary>By how much one replicate's ln B of a part exceeds the fit's, and how fast it grows with the load.</summary>
    private (double Z, double LnGrowth) Error(RiskPart part, StressIntegral centre, int replicate)
    {
        int i = replicate % _weights.Length;
        StressIntegral other = part.Profile.At(_weights[i]);
        double lnFactorGap = replicates[i].LnK - fitted.LnK + ((replicates[i].M - fitted.M) * part.LnStressFactor);
        return (lnFactorGap + other.LnS - centre.LnS, other.LnGrowth);
    }

    private Bounds Quantiles(double[] values)
    {
        Array.Sort(values);
        double place = ((values.Length + 1) * (1 - confidence) / 2) - 1;
        int below = (int)place;
        return new(
            double.Lerp(values[below], values[below + 1], place - below),
            double.Lerp(values[^(below + 1)], values[^(below + 2)], place - below));
    }
}
