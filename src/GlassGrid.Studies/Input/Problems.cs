namespace GlassGrid.Studies.Input;

/// <summary>Gathers the mistakes and warnings of a study, so that its author sees them all at once. Not thread-safe.</summary>
internal sealed class Problems
{
    /// <summary>How many problems are spelled out; the rest are only counted.</summary>
    public const int Limit = 200;

    private readonly List<Problem> _kept = [];
    private readonly HashSet<Problem> _seen = [];
    private readonly List<string> _warnings = [];
    private readonly HashSet<string> _warned = [];
    private int _unlisted;

    /// <summary>Rises with every <see cref="Add"/>, even of a duplicate, so that it tells whether a step failed.</summary>
    public int Count { get; private set; }

    /// <summary>The distinct problems, by file in order of first appearance and then by line.</summary>
    public IReadOnlyList<Problem> All
    {
        get
        {
            var all = _kept.GroupBy(problem => problem.File)
                .SelectMany(file => file.OrderBy(problem => problem.Line ?? 0)).ToList();
            if (_unlisted > 0)
            {
                all.Add(new Problem(all[^1].File, null, $"and {_unlisted} more {(_unlisted == 1 ? "problem" : "problems")}"));
            }

            return all;
        }
    }

    /// <summary>The distinct warnings in order, safe to print on a terminal.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>The lines that tell the user why nothing was computed.</summary>
    public IReadOnlyList<string> Refusal =>
    [
        .. _warnings.Select(warning => $"warning: {warning}"),
        .. All.Select(problem => problem.ToString()),
        "Nothing was computed.",
    ];

    public void Add(string file, int? line, string cause)
    {
        Count++;
        var problem = new Problem(file, line, cause);
        if (_kept.Count < Limit && _seen.Add(problem))
        {
            _kept.Add(problem);
        }
        else if (!_seen.Contains(problem))
        {
            _unlisted++;
        }
    }

    public void Warn(string text)
    {
        if (_warned.Add(text))
        {
            _warnings.Add(Problem.Harmless(text));
        }
    }
}
