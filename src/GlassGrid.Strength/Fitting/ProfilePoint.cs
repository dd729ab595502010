namespace GlassGrid.Strength.Fitting;

/// <summary>The fit at one value of an estimated RCSS or fatigue exponent.</summary>
/// <param name="Flaws">The best set there.</param>
/// <param name="Deviance">Twice how far its ln L lies below the peak.</param>
/// <param name="Spread">Of a population, and otherwise 0.</param>
internal sealed record ProfilePoint(FlawParameters Flaws, double Deviance, double Spread);

/// <summary>What a pooled fit says of one of its samples.</summary>
/// <param name="Without">The fit with that sample left out, under the same law of damage; null if there is none.</param>
/// <param name="DensityFactor">In a population, the sample's flaw density over the mean one.</param>
internal sealed record SampleInfluence(Estimate? Without, double? DensityFactor)
{
    public static SampleInfluence Of(LawFit fit, int sample)
    {
        Observation[] all = fit.Likelihood.Observations;
        Estimate? without =
            new Likelihood([.. all.Where(one => one.Sample != sample)], fit.Likelihood.Pooling).Maximise(fit.Best.M);
        if (fit.Likelihood.Pooling != Pooling.Population)
        {
            return new(without, null);
        }

        double risk = fit.Likelihood.LnRisks(fit.Best).Where((_, i) => all[i].Sample == sample).Sum(Math.Exp);
        return new(
            without, Population.DensityFactor(all.Count(one => one.Sample == sample && one.Broken), risk, fit.Best.Spread));
    }
}
