using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>
/// Finds the inputs that only follow from a case's glazing, as the RCSS does that its plies name, or a climate that it has no
/// cavity for. They tell no case from another.
/// </summary>
internal sealed class SeenGlazings
{
    private const int MaxKept = 1000;

    private readonly Dictionary<string, LiteRow> _firstRows = [];
    private readonly List<CaseColumn<LiteRow>> _following = [.. LiteColumns.MayFollowGlazing];

    /// <summary>The first case of each glazing.</summary>
    public IEnumerable<LiteRow> FirstRows => _firstRows.Values.Where(row => row.Glazing is not null);

    public IEnumerable<CaseColumn<LiteRow>> Following => _firstRows.Count > 1 ? _following : [];

    public void Add(LiteRow row)
    {
        string glazing = row.Glazing ?? "";
        if (!_firstRows.TryGetValue(glazing, out LiteRow? first))
        {
            if (_firstRows.Count < MaxKept)
            {
                _firstRows.Add(glazing, row);
            }
        }
        else if (row.RcssPa != first.RcssPa || !row.Carried.Equals(first.Carried))
        {
            Compare(row, first);
        }
    }

    private void Compare(LiteRow row, LiteRow first) =>
        _following.RemoveAll(column => !Equals(column.ValueOf(row), column.ValueOf(first)));
}
