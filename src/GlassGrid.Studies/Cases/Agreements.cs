using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Cases;

/// <summary>Reports the combinations of values that a key's <see cref="Agreement"/> refuses.</summary>
internal static class Agreements
{
    /// <summary>Goes through the combinations of only those axes that an agreement looks at.</summary>
    public static void Check(Section section, IReadOnlyList<Axis> axes)
    {
        foreach (Key key in axes.SelectMany(axis => axis.Keys).Distinct())
        {
            if (key.Agreement is { } agreement)
            {
                Key[] concerned = [key, .. agreement.Others];
                Check(section, key, agreement, [.. axes.Where(axis => axis.Keys.Intersect(concerned).Any())]);
            }
        }
    }

    /// <summary>Each row of a table of cases is reported once, and without a table the key is.</summary>
    private static void Check(Section section, Key key, Agreement agreement, Axis[] axes)
    {
        TableAxis? table = axes.OfType<TableAxis>().FirstOrDefault();
        var product = new CaseProduct(axes.OrderByDescending(axis => axis == table), blockSize: 1);
        long rows = table?.Count ?? 1;
        long perRow = product.Count / rows;
        var values = new Case();
        for (int row = 0; row < rows; row++)
        {
            string? fault = null;
            for (long index = 0; index < perRow && fault is null; index++)
            {
                product.Fill((row * perRow) + index, values);
                fault = values.Has(key) ? agreement.FaultOf(values) : null;
            }

            if (fault is null)
            {
                continue;
            }

            if (table is null)
            {
                section.Fault(key, fault);
            }
            else
            {
                section.Scope.Problems.Add(table.File, table.Line(row), $"{key.Name} {fault}");
            }
        }
    }
}
