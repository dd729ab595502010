using System.Collections.Concurrent;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Analyses;

/// <summary>
/// What stored work holds in place of the names that a study's author chose, so that it outlives a change of name. Thread-safe.
/// </summary>
internal sealed class StandIns
{
    private readonly Dictionary<string, string> _standInByName;
    private readonly Dictionary<string, string> _nameByStandIn;
    private readonly string[] _columnNames;
    private readonly Func<string, string> _mention;
    private readonly ConcurrentDictionary<Type, TextColumn[]> _columns = new();

    /// <param name="standInByName">No two names may share a stand-in.</param>
    /// <param name="columnNames">The columns, of any table, that hold such a name.</param>
    /// <param name="mention">The words in which a status gives a name.</param>
    private StandIns(Dictionary<string, string> standInByName, string[] columnNames, Func<string, string> mention)
    {
        _standInByName = standInByName;
        _nameByStandIn = standInByName.ToDictionary(pair => pair.Value, pair => pair.Key);
        _columnNames = columnNames;
        _mention = mention;
    }

    public static StandIns None { get; } = new([], [], name => name);

    /// <summary>
    /// A set stands as its identity. Equal sets are numbered, since a comparison tells two fits from one fit named twice.
    /// </summary>
    public static StandIns OfSets(IEnumerable<KeyValuePair<string, SetSource?>> sets)
    {
        var standIns =
            from set in sets
            where set.Value is not null && !PublishedSets.All.Any(published => published.Name == set.Key)
            group set.Key by set.Value!.Identity into twins
            from twin in twins.Index()
            select KeyValuePair.Create(twin.Item, $"{twins.Key} {twin.Index}");
        string[] columns = [.. LiteKeys.NamingSets.Select(key => key.ResultColumn), "reference"];
        return new(standIns.ToDictionary(), columns, Remarks.FitRefused);
    }

    /// <summary>A sample stands as its place among those of its fit.</summary>
    public static StandIns OfSamples(IEnumerable<string> names) =>
        new(names.Index().ToDictionary(sample => sample.Item, sample => $"#{sample.Index}"), ["sample"], Remarks.Unfittable);

    /// <summary>The name itself where it has no stand-in.</summary>
    public string For(string name) => _standInByName.GetValueOrDefault(name, name);

    /// <summary>Adds every name, and what stands in for it.</summary>
    public Fingerprint Describe(Fingerprint fingerprint) =>
        _standInByName.Aggregate(fingerprint, (hash, pair) => hash.Add(pair.Key).Add(pair.Value));

    /// <summary>Readies rows for storing.</summary>
    public void HideNames(List<Row> rows) => Replace(rows, _standInByName);

    /// <summary>Gives stored rows the names that the study has today.</summary>
    public void RestoreNames(List<Row> rows) => Replace(rows, _nameByStandIn);

    private void Replace(List<Row> rows, Dictionary<string, string> replacements)
    {
        if (replacements.Count == 0)
        {
            return;
        }

        foreach (Row row in rows)
        {
            foreach (TextColumn column in ColumnsOf(row.GetType()))
            {
                if (column.ValueOf(row) is string text && replacements.TryGetValue(text, out string? replacement))
                {
                    column.Set(row, replacement);
                }
            }

            if (row is ICaseRow { Status: not Row.Ok } failed)
            {
                failed.Status = Reword(failed.Status, replacements);
            }
        }
    }

    /// <summary>A status mentions one name at most. Where one name is the end of another, the longer is meant.</summary>
    private string Reword(string status, Dictionary<string, string> replacements)
    {
        string? mentioned = replacements.Keys
            .Where(name => status.Contains(_mention(name), StringComparison.Ordinal))
            .MaxBy(name => name.Length);
        return mentioned is null
            ? status
            : status.Replace(_mention(mentioned), _mention(replacements[mentioned]), StringComparison.Ordinal);
    }

    private TextColumn[] ColumnsOf(Type rowType) => _columns.GetOrAdd(
        rowType,
        static (type, names) => [.. Table.Of(type).Columns.OfType<TextColumn>().Where(column => names.Contains(column.Name))],
        _columnNames);
}
