using System.Collections.Concurrent;

namespace GlassGrid.Studies.Checks;

/// <summary>Remembers what is made of a schedule's few texts of glass, which its many openings repeat. Thread-safe.</summary>
internal sealed class GlassTexts
{
    private readonly ConcurrentDictionary<(string Glazing, string Kind), string> _treated = new();
    private readonly ConcurrentDictionary<string, string[]> _candidates = new();

    public string Treated(string glazing, string kind) =>
        _treated.GetOrAdd((glazing, kind), static given => GlassKinds.Treated(given.Glazing, given.Kind));

    public string[] LightestFirst(string list) => _candidates.GetOrAdd(list, CandidateList.LightestFirst);
}
