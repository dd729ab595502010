using GlassGrid.Strength.Fitting;

namespace GlassGrid.Testing.Coverage;

/// <summary>
/// How often the statements that need no replicates are made of samples of one size. The plates are under held loads.
/// </summary>
internal sealed class SampleSizeTrials(int plates, int count)
{
    private const double DurationS = 3;

    private static readonly BreakageSimulator Tested = new(new(CoverageCase.Tested), FlawParameters.E1300);
    private static readonly BreakageSimulator Larger = new(new(CoverageCase.Designed), FlawParameters.E1300);

    public double ModulusHeld() => Share(
        seed: 2022,
        random => [new(Draw(Tested, random))],
        fit => CoverageTrials.Holds(fit.Estimate!.ModulusInterval, FlawParameters.E1300.M));

    /// <summary>
    /// Of two samples of different lites, the second has <paramref name="density"/> times the flaws of the first.
    /// </summary>
    public double PoolingRejected(double density = 1) => Share(
        seed: 1995,
        random => [new(Draw(Tested, random)), new(Draw(Larger, random, density))],
        fit => fit.Estimate!.PoolingP < 0.05);

    /// <summary>The first load of each sample is written down as <paramref name="slip"/> times what it was.</summary>
    public double OutlierFlagged(double slip = 1) => Share(
        seed: 1984,
        random =>
        {
            Specimen[] specimens = Draw(Tested, random);
            specimens[0] = Specimen.Equivalent(Tested.Piece, slip * specimens[0].EquivalentLoad!.Value);
            return [new(specimens)];
        },
        fit => fit.Specimens.Any(specimen => specimen.IsOutlier));

    private Specimen[] Draw(BreakageSimulator simulator, Random random, double density = 1) =>
        [.. Enumerable.Range(0, plates).Select(_ => simulator.Held(random, DurationS, density: density))];

    /// <summary>The share among the fits that could be made.</summary>
    private double Share(int seed, Func<Random, TestSample[]> draw, Func<FlawFit, bool> isSo)
    {
        var random = new Random(seed);
        TestSample[][] records = [.. Enumerable.Range(0, count).Select(_ => draw(random))];
        return records.AsParallel()
            .Select(samples => FlawFit.Of(samples, new() { DurationS = DurationS }))
            .Where(fit => fit.Estimate is not null)
            .Average(fit => isSo(fit) ? 1.0 : 0);
    }
}
