using GlassGrid.Strength.Fitting.Paths;

namespace GlassGrid.Strength.Fitting;

/// <summary>How a specimen's test came out in a replicate, and on demand where on its path.</summary>
internal readonly record struct Retest(Observation Observation, Func<double> Clock);

/// <summary>
/// The tables from which a fit's specimens are tested again. Specimens on one path share one. Serves one thread.
/// </summary>
/// <param name="data">The specimens.</param>
/// <param name="followsPaths">
/// False where every specimen has an equivalent load and the law is known. Tables can then go by the fitted risk alone.
/// </param>
internal sealed class SpecimenTables(FitData data, bool followsPaths)
{
    private readonly Dictionary<(LoadPath Path, DamageLaw Law), PathTable> _shared = [];
    private readonly Dictionary<DamageLaw, PathTable[]> _byLaw = [];

    /// <summary>
    /// For each specimen, the test that ends at a ln B, broken or not. One that leaves the model's range survives there.
    /// </summary>
    public Func<double, bool, Retest>[] Retests(FlawParameters flaws) => followsPaths ? AlongPaths(flaws) : ByRisk(flaws);

    /// <summary>A specimen's outcome, seen under another law.</summary>
    public Observation Observe(int index, double clock, DamageLaw law, Observation outcome)
    {
        CountedSpecimen specimen = data.Specimens[index];
        PathTable table = TablesUnder(law)[index];
        return outcome with { Profile = specimen.ProfileFrom(table, table.Scale.Coordinate(clock), law) };
    }

    private Func<double, bool, Retest>[] AlongPaths(FlawParameters flaws)
    {
        var law = DamageLaw.Of(flaws, data.Material);
        Dictionary<PathTable, Func<double, (double, bool)>> inverses = [];
        Func<double, bool, Retest> RetestOf(CountedSpecimen specimen, PathTable table)
        {
            if (!inverses.TryGetValue(table, out Func<double, (double, bool)>? inverse))
            {
                inverse = table.Inverse(flaws.M, table.Scale.Coordinate(specimen.Clock));
                inverses[table] = inverse;
            }

            double lnFactor = flaws.LnK + (flaws.M * specimen.LnStressFactor(law));
            return (lnRisk, broken) =>
            {
                (double coordinate, bool isInRange) = inverse(lnRisk - lnFactor);
                var observation =
                    new Observation(specimen.ProfileFrom(table, coordinate, law), broken && isInRange, specimen.Sample);
                return new(observation, () => table.Scale.Clock(coordinate));
            };
        }

        return [.. data.Specimens.Zip(TablesUnder(law), RetestOf)];
    }

    private Func<double, bool, Retest>[] ByRisk(FlawParameters flaws)
    {
        var tables = data.Specimens.Select(specimen => specimen.Piece).Distinct()
            .ToDictionary(piece => piece, piece => new ProfileTable(piece, flaws));
        Func<double, bool, Retest> RetestOf(CountedSpecimen specimen)
        {
            ProfileTable table = tables[specimen.Piece];
            return (lnRisk, broken) => new(table.At(lnRisk, broken) with { Sample = specimen.Sample }, () => double.NaN);
        }

        return [.. data.Specimens.Select(RetestOf)];
    }

    private PathTable[] TablesUnder(DamageLaw common)
    {
        PathTable TableOf(CountedSpecimen specimen)
        {
            var key = (specimen.Path, Law: specimen.LawOf(common));
            if (!_shared.TryGetValue(key, out PathTable? table))
            {
                // A survivor that took no damage may have borne no load at all.
                table =
                    new(key.Path, key.Law, specimen.PeakLoad > 0 ? specimen.PeakLoad : data.Specimens.Max(one => one.PeakLoad));
                _shared[key] = table;
            }

            return table;
        }

        if (!_byLaw.TryGetValue(common, out PathTable[]? tables))
        {
            tables = [.. data.Specimens.Select(TableOf)];
            _byLaw[common] = tables;
        }

        return tables;
    }
}
