using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Fits;

/// <summary>What the test of each sample's fracture origins adds to the rows of a fit.</summary>
internal static class OriginRows
{
    /// <summary>Fills in the samples' rows, and gives those of their zones.</summary>
    public static List<OriginZoneRow> AddTo(FitRows rows, FitSettings settings, FlawParameters flaws)
    {
        List<OriginZoneRow> zones = [];
        ILookup<string, SpecimenRow> specimens = rows.Specimens.ToLookup(row => row.Sample);
        foreach ((Sample sample, SampleRow row) in settings.Samples.Zip(rows.Samples))
        {
            // Equivalent loads are formed without an RCSS that is still to be estimated.
            var tested = sample.Records.Zip(
                specimens[sample.Name], (record, used) => (record.Specimen, used.RcssPa > 0 ? used.RcssPa.Value : flaws.RcssPa));
            double n = flaws.FatigueExponentIn(sample.Typical.Material);
            if (OriginTest.Of(tested, flaws.M, n, settings.Seed) is not { } test)
            {
                continue;
            }

            row.Origins = test.Origins;
            row.OriginsP = test.P;
            zones.AddRange(test.Zones.Select(count => new OriginZoneRow
            {
                Sample = sample.Name,
                Zone = count.Zone.ToString().ToLowerInvariant(),
                Observed = count.Observed,
                Expected = count.Expected,
            }));
        }

        return zones;
    }
}
