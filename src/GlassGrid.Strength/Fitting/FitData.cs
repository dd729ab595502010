using GlassGrid.Strength.Fitting.Paths;

namespace GlassGrid.Strength.Fitting;

/// <summary>The specimens of one fit, and their likelihood under any law of damage. Serves one thread.</summary>
internal sealed class FitData(IReadOnlyList<CountedSpecimen> specimens, Pooling pooling, CancellationToken cancellation)
{
    /// <summary>From this many ramps on one path, its table costs less than their own integrals.</summary>
    private const int ManyOnOnePath = 30;

    public IReadOnlyList<CountedSpecimen> Specimens => specimens;

    public Pooling Pooling => pooling;

    public Material Material => specimens[0].Piece.Material;

    /// <summary>The least peak stress that broke a specimen which has the fit's RCSS. That RCSS cannot reach it.</summary>
    public double WeakestStressPa => specimens
        .Where(specimen => specimen is { Broken: true, OwnRcssPa: null })
        .Select(specimen => specimen.Piece.Stress(specimen.PeakLoad, null))
        .DefaultIfEmpty(double.PositiveInfinity)
        .Min();

    /// <summary>The largest RCSS that a search tries.</summary>
    public double LargestRcssPa => WeakestStressPa * (1 - 1e-4);

    public Likelihood LikelihoodAt(DamageLaw law)
    {
        cancellation.ThrowIfCancellationRequested();
        var tables = specimens.Where(specimen => specimen.Path is RampPath)
            .GroupBy(specimen => (specimen.Path, Law: specimen.LawOf(law)))
            .Where(group => group.Count() >= ManyOnOnePath)
            .ToDictionary(group => group.Key, group => new PathTable(group.Key.Path, group.Key.Law, group.First().PeakLoad));
        Observation Observe(CountedSpecimen specimen) =>
            tables.TryGetValue((specimen.Path, specimen.LawOf(law)), out PathTable? table)
            ? new(specimen.ProfileFrom(table, table.Scale.Coordinate(specimen.Clock), law), specimen.Broken, specimen.Sample)
            : specimen.Observe(law);
        return new([.. specimens.Select(Observe)], pooling);
    }
}
