using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cluster.Workers;

/// <summary>
/// What a worker holds of one run, beside the unit that it is computing: the leases that it has not begun, and the results that
/// have not reached the coordinator. Not thread-safe.
/// </summary>
internal sealed class Hand
{
    /// <summary>How much work a worker asks for at once, since a call costs the coordinator as much as joining a unit.</summary>
    public static readonly TimeSpan Supply = TimeSpan.FromSeconds(2);

    /// <summary>Once a unit has taken so long, its worker renews the lease and hands back all else.</summary>
    public static readonly TimeSpan RenewalInterval = TimeSpan.FromSeconds(1);

    /// <summary>A worker learns that its run has ended within so long, with a second for the call.</summary>
    public static readonly TimeSpan LongestSilence = Supply + RenewalInterval + TimeSpan.FromSeconds(1);

    /// <summary>More would save little, and the progress of a run of quick units would move in leaps.</summary>
    private const int MostUnits = 8;

    private readonly Queue<Lease> _unbegun = [];
    private readonly List<LeaseResult> _unreported = [];

    public bool HasLease => _unbegun.Count > 0;

    public bool IsEmpty => !HasLease && _unreported.Count == 0;

    /// <summary>How many units make a <see cref="Supply"/>, if each takes as long as the last did.</summary>
    public static int UnitsWanted(TimeSpan lastUnit) =>
        lastUnit >= RenewalInterval ? 1 : (int)Math.Min(Math.Ceiling(Supply / lastUnit), MostUnits);

    public Lease BeginNext() => _unbegun.Dequeue();

    public void End(LeaseResult result) => _unreported.Add(result);

    /// <summary>
    /// Gives back the leases that were not begun, reports all results, and takes the leases that come in answer. If the call
    /// fails, the results go with the next.
    /// </summary>
    public async Task ExchangeAsync(Func<LeaseResult[], Task<Lease[]>> call)
    {
        _unreported.AddRange(_unbegun.Select(lease => new LeaseResult(lease, LeaseOutcome.Abandoned)));
        _unbegun.Clear();
        LeaseResult[] results = [.. _unreported];
        Lease[] leases = await call(results);
        _unreported.RemoveAll(result => Array.Exists(results, sent => ReferenceEquals(sent, result)));
        Array.ForEach(leases, _unbegun.Enqueue);
    }
}
