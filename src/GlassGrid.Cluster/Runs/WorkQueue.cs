using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// The units of one run that are waiting, in hand or given up. Any report may come twice, late, or about a lease of an earlier
/// coordinator. Not thread-safe.
/// </summary>
internal sealed class WorkQueue
{
    public const int MaxErrors = 3;

    /// <summary>More than the errors, since a unit is seldom to blame for the death of its silo.</summary>
    public const int MaxLosses = 5;

    /// <summary>A lease lapses after more than this without a word.</summary>
    public static readonly TimeSpan LeaseTimeout = TimeSpan.FromSeconds(10);

    /// <summary>For so long a unit that failed is kept from the same silo, in case the silo is at fault.</summary>
    private static readonly TimeSpan SameSiloBackoff = TimeSpan.FromSeconds(2);

    /// <summary>A unit held longer, as by a silo whose disk hangs, is also lent to a silo that has nothing else to do.</summary>
    private static readonly TimeSpan LongestHold = TimeSpan.FromMinutes(10);

    private readonly StudyRun _run;
    private readonly SortedSet<(Stage Stage, int Analysis, int Unit)> _waiting = [];
    private readonly Dictionary<UnitId, ActiveLease> _inHand = [];
    private readonly Dictionary<UnitId, Failure> _lastFailure = [];
    private readonly Dictionary<UnitId, int> _errors = [];
    private readonly Dictionary<UnitId, int> _losses = [];
    private readonly Dictionary<UnitId, TaskCompletionSource<string?>> _settlements = [];
    private readonly int[] _leftByAnalysis;
    private readonly int[] _inHandByStage = new int[Enum.GetValues<Stage>().Length];
    private UnitId[] _overdue = [];

    /// <summary>The sum of the ticks. They stop while the coordinator is frozen, and a clock would not.</summary>
    private TimeSpan _now;

    public WorkQueue(StudyRun run, IEnumerable<UnitId> pending, IEnumerable<Losses> losses)
    {
        _run = run;
        _leftByAnalysis = new int[run.Study.Analyses.Count];
        foreach (UnitId id in pending)
        {
            _waiting.Add(Place(id));
            _settlements[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
            _leftByAnalysis[id.Analysis]++;
            CasesLeft += run.CasesOf(id);
        }

        foreach ((int analysis, int unit, int count) in losses)
        {
            // A later release may cut the study differently.
            var id = new UnitId(analysis, unit);
            if (unit < run.Study.Analyses[analysis].Units && _waiting.Contains(Place(id)))
            {
                Lose(id, count);
            }
        }
    }

    public int Waiting => _waiting.Count;

    public int InHand => _inHand.Count;

    public int UnitsLeft => Waiting + InHand;

    /// <summary>False if <see cref="Take"/> would give no worker anything.</summary>
    public bool HasWork => IsFirstStageOpen || _overdue.Any(IsOverdue);

    public long CasesLeft { get; private set; }

    /// <summary>The unit that is next in line.</summary>
    public UnitId? First => _waiting.Count > 0 ? new(_waiting.Min.Analysis, _waiting.Min.Unit) : null;

    public IReadOnlyList<Losses> Losses => [.. _losses.Select(loss => new Losses(loss.Key.Analysis, loss.Key.Unit, loss.Value))];

    /// <summary>Whether there are waiting units that need not wait for an earlier stage.</summary>
    private bool IsFirstStageOpen =>
        _waiting.Count > 0 && !_inHandByStage.AsSpan(0, (int)_waiting.Min.Stage).ContainsAnyExcept(0);

    /// <summary>A <see cref="Settlement"/>, and the one member that any thread may call.</summary>
    public Task<string?> Settled(UnitId id) => _settlements.GetValueOrDefault(id)?.Task ?? Task.FromResult<string?>(null);

    public int UnitsLeftOf(int analysis) => _leftByAnalysis[analysis];

    /// <summary>The next unit; null if there is none, or if it has to wait for an earlier stage.</summary>
    public UnitId? Take(string worker)
    {
        UnitId? next = NextWaitingFor(worker) ?? NextOverdueFor(worker);
        if (next is { } id)
        {
            Hold(id, worker);
            _inHand[id] = new(worker, GrantedAt: _now, RenewedAt: _now);
        }

        return next;
    }

    /// <summary>
    /// The next unit too, for the worker that has just taken one. Null unless it is of the same analysis and stage, and plenty
    /// are left for the others. A unit that was lost or failed goes alone, or one that kills silos would take others with it.
    /// </summary>
    public UnitId? TakeAlongWith(UnitId first, string worker)
    {
        const int LeftForEachInHand = 4;
        if (First is not { } next || next.Analysis != first.Analysis || _run.StageOf(next) != _run.StageOf(first))
        {
            return null;
        }

        bool isPlenty = UnitsLeftOf(next.Analysis) > LeftForEachInHand * InHand;
        return isPlenty && !IsSuspect(first) && !IsSuspect(next) ? Take(worker) : null;
    }

    /// <summary>Renews a lease, or grants it if the unit is waiting.</summary>
    public void Hold(UnitId id, string worker)
    {
        TimeSpan grantedAt = _inHand.TryGetValue(id, out ActiveLease lease) ? lease.GrantedAt : _now;
        if (Withdraw(id))
        {
            _inHand[id] = new(worker, grantedAt, RenewedAt: _now);
            _inHandByStage[(int)_run.StageOf(id)]++;
        }
    }

    public void Finish(UnitId id)
    {
        Settle(id, null);
        _losses.Remove(id);
    }

    /// <summary>Puts a unit back in line. False if it was not in that worker's hands.</summary>
    public bool Return(UnitId id, string worker)
    {
        if (!_inHand.TryGetValue(id, out ActiveLease lease) || lease.Worker != worker)
        {
            return false;
        }

        Withdraw(id);
        _waiting.Add(Place(id));
        return true;
    }

    /// <summary>Has a unit tried again, a few times. False if it was not in that worker's hands.</summary>
    public bool Fail(UnitId id, string worker, string? error)
    {
        if (!Return(id, worker))
        {
            return false;
        }

        _lastFailure[id] = new(worker, _now);
        _errors[id] = _errors.GetValueOrDefault(id) + 1;
        if (_errors[id] >= MaxErrors)
        {
            Settle(id, $"failed {MaxErrors} times: {error}");
        }

        return true;
    }

    /// <summary>Notes that a waiting unit was lost with its silo.</summary>
    public void Lose(UnitId id, int times = 1)
    {
        _losses[id] = _losses.GetValueOrDefault(id) + times;
        if (_losses[id] >= MaxLosses)
        {
            Settle(id, $"lost with its silo {MaxLosses} times");
        }
    }

    /// <summary>Lets time pass, and gives the leases that have lapsed.</summary>
    public List<(UnitId Id, string Worker)> Tick(TimeSpan passed)
    {
        _now += passed;
        List<(UnitId, string)> lapsed =
        [
            .. _inHand
                .Where(lease => _now - lease.Value.RenewedAt > LeaseTimeout)
                .Select(lease => (lease.Key, lease.Value.Worker)),
        ];
        foreach ((UnitId id, string worker) in lapsed)
        {
            Return(id, worker);
            Lose(id);
        }

        _overdue = [.. _inHand.Keys.Where(IsOverdue)];
        return lapsed;
    }

    /// <summary>A worker's name is its silo's, then # and a number.</summary>
    private static bool ShareSilo(string worker, string other) => worker.Split('#')[0] == other.Split('#')[0];

    private UnitId? NextWaitingFor(string worker)
    {
        if (!IsFirstStageOpen)
        {
            return null;
        }

        foreach ((Stage stage, int analysis, int unit) in _waiting)
        {
            if (stage > _waiting.Min.Stage)
            {
                return null;
            }

            var id = new UnitId(analysis, unit);
            if (!FailedLatelyOnSiloOf(worker, id))
            {
                return id;
            }
        }

        return null;
    }

    private UnitId? NextOverdueFor(string worker) => _overdue
        .Where(id => IsOverdue(id) && !ShareSilo(_inHand[id].Worker, worker))
        .Select(id => (UnitId?)id)
        .FirstOrDefault();

    private bool IsSuspect(UnitId id) => _losses.ContainsKey(id) || _errors.ContainsKey(id);

    private bool IsOverdue(UnitId id) =>
        _inHand.TryGetValue(id, out ActiveLease lease) && _now - lease.GrantedAt > LongestHold;

    private bool FailedLatelyOnSiloOf(string worker, UnitId id) =>
        _lastFailure.TryGetValue(id, out Failure failure)
        && _now - failure.At <= SameSiloBackoff
        && ShareSilo(failure.Worker, worker);

    private (Stage, int, int) Place(UnitId id) => (_run.StageOf(id), id.Analysis, id.Unit);

    /// <summary>With a reason, the unit is given up.</summary>
    private void Settle(UnitId id, string? reason)
    {
        if (Withdraw(id))
        {
            _leftByAnalysis[id.Analysis]--;
            CasesLeft -= _run.CasesOf(id);
            _settlements[id].SetResult(reason);
        }
    }

    /// <summary>Takes a unit out of the line or out of its worker's hands. False if it was in neither.</summary>
    private bool Withdraw(UnitId id)
    {
        if (!_inHand.Remove(id))
        {
            return _waiting.Remove(Place(id));
        }

        _inHandByStage[(int)_run.StageOf(id)]--;
        return true;
    }

    private readonly record struct ActiveLease(string Worker, TimeSpan GrantedAt, TimeSpan RenewedAt);

    private readonly record struct Failure(string Worker, TimeSpan At);
}
