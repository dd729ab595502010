namespace GlassGrid.Studies.Input.UserTables;

/// <summary>Lines of a file for a message, in rising order: <c>lines 6-8, 12</c>.</summary>
internal sealed class LineList
{
    private const int MostListed = 12;

    private readonly List<(int First, int Last)> _runs = [];

    public int Count { get; private set; }

    public int First => _runs[0].First;

    public void Add(int line)
    {
        Count++;
        if (_runs.Count > 0 && _runs[^1].Last == line - 1)
        {
            _runs[^1] = (_runs[^1].First, line);
        }
        else
        {
            _runs.Add((line, line));
        }
    }

    public override string ToString()
    {
        var runs = _runs.Take(MostListed).Select(run => run.First == run.Last ? $"{run.First}" : $"{run.First}-{run.Last}");
        var more = _runs.Count > MostListed ? $" and others, {Count} in all" : "";
        return $"{(Count == 1 ? "line" : "lines")} {string.Join(", ", runs)}{more}";
    }
}
