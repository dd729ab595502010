using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>Reads <c>[sample.NAME]</c>.</summary>
internal static class SampleReader
{
    private static readonly TextKey File =
        new(TableOptions.SpecimensTable, "the text table or workbook with one specimen a row") { IsRequired = true };

    private static readonly TextKey Kind = new("kind", "the kind of test (plate)", [.. SampleKind.All.Select(kind => kind.Name)]);

    public static IReadOnlyList<Key> Keys { get; } =
        [File, .. TableOptions.Keys, Kind, .. SampleKind.All.SelectMany(kind => kind.Keys).Distinct(), .. Credit.Keys];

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

        foreach (Key key in Keys.Except([File, Kind, .. TableOptions.Keys, .. kind.Keys, .. Credit.Keys]).Where(section.Has))
        {
            section.Fault(key, $"does not go with kind = \"{kind.Name}\"; "
                + $"it is a key of kind = \"{SampleKind.All.First(other => other.Keys.Contains(key)).Name}\"");
        }

        ColumnSpec[] columns = SpecimenTable.Columns(kind);
        ColumnSpec[] ofInterlayers = section.Has(GlazingKeys.InterlayerTable) ? InterlayerFile.Columns : [];
        section.Tables = TableOptions.Read(section, [.. columns, .. HistoryFile.Columns(kind.LoadDimension), .. ofInterlayers]);
        Shaper? shaper = kind.Read(section);
        Dictionary<QuantityKey, double?> stated = kind.Sizes.ToDictionary(key => key, section.Number);
        Sample? sample = null;
        string? path = section.Text(File);
        var credit = Credit.Read(section, PublishedSamples.CreditOf(path));
        if (path is not null && section.Scope.ReadTable(section, File, path, columns) is var (shown, table))
        {
            section.Require([.. kind.SizesIn(section).Where(key => !table.Has(key.Name))]);
            if (kind.Sizes.Except(kind.SizesIn(section)).Any(key => section.Has(key) || table.Has(key.Name)))
            {
                section.Fault(GlazingKeys.Glazing, "gives the thickness of every ply, so the sample can have no other; "
                    + "leave out the key thickness, or list its column in columns = { ignore = [...] }");
            }

            if (shaper is not null && section.IsSound)
            {
                List<TabledSpecimen> rows = new SpecimenTable(kind, table, path, shown, section).Read(shaper, key => stated[key]);
                sample = section.IsSound && rows.Count > 0
                    ? new(name, kind, Typical(rows, table, shaper, stated), rows.ConvertAll(row => row.Record))
                    : null;
            }
        }

        section.Tables.ReportUnmet(section);
        return section.IsSound && sample is not null ? sample with { Credit = credit } : null;
    }

    private static TestPiece Typical(
        List<TabledSpecimen> rows, UserTable table, Shaper shaper, Dictionary<QuantityKey, double?> stated)
    {
        // An excluded specimen may hold any slip, so it counts only where there is no other.
        List<TabledSpecimen> counted = rows.FindAll(row => !row.Record.Specimen.Excluded) is [_, ..] included ? included : rows;
        double? Size(QuantityKey key) => stated[key] ?? counted.Average(row => table.Number(key.Name, row.Row));
        return shaper(Size, out _) ?? counted[0].Record.Specimen.Piece;
    }
}
