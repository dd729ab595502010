using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Runs;

/// <summary>The units of one run that are waiting, in hand or given up. Not thread-safe.</summary>
internal sealed class WorkQueue
{
    private const int Attempts = 3;

    private readonly StudyRun _run;
    private readonly PriorityQueue<UnitId, (Stage, int, int)> _waiting = new();
    private readonly HashSet<UnitId> _inHand = [];
    private readonly Dictionary<UnitId, int> _faults = [];

    public WorkQueue(StudyRun run, IEnumerable<UnitId> pending)
    {
        _run = run;
        foreach (UnitId id in pending)
        {
            Enqueue(id);
            (Units, CasesLeft) = (Units + 1, CasesLeft + run.CasesOf(id));
        }
    }

    /// <summary>How many units there were to do at first.</summary>
    public int Units { get; }

    public int UnitsLeft => _waiting.Count + _inHand.Count;

    public long CasesLeft { get; private set; }

    /// <summary>The units that kept failing, with the reason.</summary>
    public Dictionary<UnitId, string> Failed { get; } = [];

    /// <summary>The next unit; null if there is none, or if it has to wait for an earlier stage.</summary>
    public UnitId? Take()
    {
        if (!_waiting.TryPeek(out UnitId id, out _) || _inHand.Any(other => _run.StageOf(other) < _run.StageOf(id)))
        {
            return null;
        }

        _inHand.Add(_waiting.Dequeue());
        return id;
    }

    /// <summary>Takes a unit back: done if there is no error, and otherwise to be tried again, a few times.</summary>
    public void Settle(UnitId id, string? error)
    {
        if (!_inHand.Remove(id))
        {
            return;
        }

        if (error is not null && (_faults[id] = _faults.GetValueOrDefault(id) + 1) < Attempts)
        {
            Enqueue(id);
            return;
        }

        if (error is not null)
        {
            Failed[id] = $"failed {Attempts} times: {error}";
        }

        CasesLeft -= _run.CasesOf(id);
    }

    private void Enqueue(UnitId id) => _waiting.Enqueue(id, (_run.StageOf(id), id.Analysis, id.Unit));
}
