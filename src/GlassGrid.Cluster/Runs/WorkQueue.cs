using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Runs;

/// <summary>The units of one run that are waiting, in hand or given up. Not thread-safe.</summary>
internal sealed class WorkQueue
{
    private const int Attempts = 3;

    private readonly StudyRun _run;
    private readonly Queue<UnitId> _waiting;
    private readonly HashSet<UnitId> _inHand = [];
    private readonly Dictionary<UnitId, int> _faults = [];

    public WorkQueue(StudyRun run, IEnumerable<UnitId> pending)
    {
        (_run, _waiting) = (run, new(pending));
        (Units, CasesLeft) = (_waiting.Count, _waiting.Sum(id => (long)run.CasesOf(id)));
    }

    /// <summary>How many units there were to do at first.</summary>
    public int Units { get; }

    public int UnitsLeft => _waiting.Count + _inHand.Count;

    public long CasesLeft { get; private set; }

    /// <summary>The units that kept failing, with the reason.</summary>
    public Dictionary<UnitId, string> Failed { get; } = [];

    public UnitId? Take()
    {
        if (!_waiting.TryDequeue(out UnitId id))
        {
            return null;
        }

        _inHand.Add(id);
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
            _waiting.Enqueue(id);
            return;
        }

        if (error is not null)
        {
            Failed[id] = $"failed {Attempts} times: {error}";
        }

        CasesLeft -= _run.CasesOf(id);
    }
}
