using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Fits;

/// <summary>Reads <c>[sample.NAME]</c>.</summary>
internal static class SampleReader
{
    private static readonly TextKey File = new("file", "the CSV, TSV or xlsx file with one specimen a row") { IsRequired = true };
    private static readonly TextKey Kind = new("kind", "the kind of test (plate)", [.. SampleKind.All.Select(kind => kind.Name)]);

    public static IReadOnlyList<Key> Keys { get; } = [File, Kind, .. SampleKind.All.SelectMany(kind => kind.Keys).Distinct()];

    public static Analysis? Read(string name, Section section)
    {
        section.Scope.Samples[name] = ReadSample(name, section);
        return null;
    }

    private static Sample? ReadSample(string name, Section section)
    {
        string? kindName = section.Has(Kind) ? section.Text(Kind) : Kind.Choices[0];
        if (SampleKind.All.FirstOrDefault(candidate => candidate.Name == kindName) is not { } kind)
        {
            return null;
        }

        foreach (Key key in Keys.Except([File, Kind, .. kind.Keys]).Where(section.Has))
        {
            section.Fault(key, $"does not go with kind = \"{kind.Name}\"; "
                + $"it is a key of kind = \"{SampleKind.All.First(other => other.Keys.Contains(key)).Name}\"");
        }

        Shaper? shaper = kind.Read(section);
        Dictionary<QuantityKey, double?> stated = kind.Sizes.ToDictionary(key => key, section.Number);
        if (section.Text(File) is not { } path
            || section.Scope.ReadTable(path, section.LineOf(File), SpecimenTable.Columns(kind)) is not var (shown, table))
        {
            return null;
        }

        section.Require([.. kind.Sizes.Where(key => !table.Has(key.Name))]);
        if (shaper is null || !section.IsSound)
        {
            return null;
        }

        List<BreakageRecord> records = new SpecimenTable(kind, table, path, shown, section.Scope)
            .Read(shaper, key => stated[key]);
        if (!section.IsSound || records.Count == 0)
        {
            return null;
        }

        // Every row has given a record. An excluded one may hold any slip, so it counts only where there is no other.
        bool noneCounts = records.TrueForAll(record => record.Excluded);
        int[] counted = [.. Enumerable.Range(0, records.Count).Where(row => noneCounts || !records[row].Excluded)];
        double? Typical(QuantityKey key) => stated[key] ?? counted.Average(row => table.Number(key.Name, row));
        return new(name, kind, shaper(Typical, out _) is TestPiece typical ? typical : records[counted[0]].Piece, records);
    }
}
