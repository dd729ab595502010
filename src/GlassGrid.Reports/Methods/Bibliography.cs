using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Methods;

/// <summary>Collects the works that a text cites, so that its list of references has those and no others.</summary>
internal sealed class Bibliography
{
    private readonly SortedSet<string> _entries = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyCollection<string> Entries => _entries;

    /// <summary>"Beason 1980; Brown 1974", from keys of <see cref="Citations"/>.</summary>
    public string Cite(params IReadOnlyList<string> keys)
    {
        _entries.UnionWith(keys.Select(key => Citations.ByKey[key]));
        return string.Join("; ", keys);
    }

    /// <summary>"Beason (1980)", or null if nothing is known of who tested the sample.</summary>
    public string? Cite(SampleRow sample)
    {
        if (sample.Citation is not null)
        {
            _entries.Add(sample.Citation);
        }

        return sample is { TestedBy: { } testers, Year: { } year } ? $"{testers} ({year})" : sample.TestedBy;
    }
}
