using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Titles;

/// <summary>
/// Decides which column each title of a row names. What the study assigns comes first, then a column's own name, then a
/// synonym. Synonyms of equal standing are all kept, so that the clash is reported and nothing is guessed.
/// </summary>
internal static class TitleReader
{
    public static ColumnTitle?[] Read(SourceRow row, IReadOnlyList<ColumnSpec> columns, ColumnMap? map)
    {
        // The empty cells that end a row name nothing, and a sheet may have thousands of them.
        var written = Array.ConvertAll(row.Cells[..row.Filled], TextOf);
        var titles = new ColumnTitle?[row.Cells.Length];
        foreach (var assignment in map?.Assignments ?? [])
        {
            if (columns.FirstOrDefault(column => column.Name == assignment.Column) is { } spec)
            {
                Assign(spec, assignment, written, titles);
            }
        }

        var assigned = NamesOf(titles.AsSpan(0, written.Length), TitleBasis.Assigned);
        var open = Enumerable.Range(0, written.Length)
            .Where(i => titles[i] is null && written[i].Length > 0 && map?.Ignores(written[i]) != true).ToList();
        var meanings = new Dictionary<int, List<ColumnTitle>>();
        foreach (var i in open)
        {
            var named = ColumnTitle.Match(written[i], columns);
            var synonyms = named is { Fault: null } ? [] : ColumnTitle.MatchSynonyms(written[i], columns);
            if (named is not null && !synonyms.Exists(synonym => synonym.Fault is null))
            {
                titles[i] = assigned.Contains(named.Spec.Name) ? null : named;
            }
            else if (synonyms.Count > 0)
            {
                meanings[i] = synonyms;
            }
        }

        if (meanings.Count == 0)
        {
            return titles;
        }

        TakeSynonyms(meanings, titles);

        // One everyday word, such as "Sample" or "Width" in the lines above a table, makes no header.
        var isLoneWord = titles.OfType<ColumnTitle>().ToList() is [{ Basis: TitleBasis.Synonym, Unit: null }];
        return isLoneWord ? new ColumnTitle?[titles.Length] : titles;
    }

    private static string TextOf(SourceCell cell) =>
        cell.Text.Length > ColumnTitle.LongestTitle ? "" : FullWidth.Narrow(cell.Span.ToString());

    private static HashSet<string> NamesOf(ReadOnlySpan<ColumnTitle?> titles, TitleBasis basis)
    {
        HashSet<string> names = [];
        foreach (var title in titles)
        {
            if (title?.Basis == basis)
            {
                names.Add(title.Spec.Name);
            }
        }

        return names;
    }

    /// <summary>The study may give a title whole, or without its unit.</summary>
    private static void Assign(ColumnSpec spec, ColumnAssignment assignment, string[] written, ColumnTitle?[] titles)
    {
        var isWhole = written.Any(title => ColumnMap.AreSame(title, assignment.Title));
        for (var i = 0; i < written.Length; i++)
        {
            var fits = isWhole
                ? ColumnMap.AreSame(written[i], assignment.Title)
                : ColumnTitle.AddsOnlyUnit(written[i], assignment.Title);
            if (fits)
            {
                var title = ColumnTitle.Assigned(spec, written[i], assignment.Unit);
                titles[i] = titles[i] is { } other
                    ? title with { Fault = $"is given in columns as both {other.Spec.Name} and {spec.Name}; keep one" }
                    : title;
            }
        }
    }

    private static void TakeSynonyms(Dictionary<int, List<ColumnTitle>> meanings, ColumnTitle?[] titles)
    {
        HashSet<string> taken = [.. NamesOf(titles, TitleBasis.Assigned), .. NamesOf(titles, TitleBasis.Name)];
        var soundCounts = meanings.Values.SelectMany(all => all).Where(title => title.Fault is null)
            .CountBy(title => title.Spec.Name).ToDictionary();
        foreach (var (i, all) in meanings)
        {
            var title = all[0];
            var sound = soundCounts.GetValueOrDefault(title.Spec.Name);
            var givesWay = all.Exists(meaning => taken.Contains(meaning.Spec.Name)) || (title.Fault is not null && sound > 0);

            // No result depends on a label, so two candidates for it are both left.
            var isOneOfTwoLabels = title.Spec.Words == Glossary.Specimen && sound > 1;
            if (givesWay || isOneOfTwoLabels)
            {
                continue;
            }

            if (all.Count > 1 && title.Fault is null)
            {
                var fault = $"could give {string.Join(" or ", all.Select(meaning => meaning.Spec.Name))}; rename it, "
                    + $"or say which in the study, as in columns = {{ {all[^1].Spec.Name} = \"its title\" }}";
                title = title with { Fault = fault };
            }

            titles[i] = title;
        }
    }
}
