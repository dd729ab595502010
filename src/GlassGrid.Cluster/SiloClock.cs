namespace GlassGrid.Cluster;

/// <summary>
/// Runs the timers of a cluster's silo, Orleans' included, on one thread. Each of the system's timers wakes several threads in
/// turn, which would be a third of an idle silo's work. Here a long wait may end a little late, and so shares the waking that
/// Orleans' stall detector needs ten times a second anyway. No timer is ever early. Thread-safe.
/// </summary>
internal sealed class SiloClock : TimeProvider
{
    private static readonly TimeSpan Never = TimeSpan.MaxValue;
    private static readonly TimeSpan ShortestLongWait = TimeSpan.FromMilliseconds(500);

    /// <summary>How late a long wait may end. It is also the stall detector's period.</summary>
    private static readonly TimeSpan Slack = TimeSpan.FromMilliseconds(100);

    private readonly Func<bool> _poolHasBacklog;

    /// <summary>The timers that will fire. It is also the lock of all the state here and in them.</summary>
    private readonly HashSet<Alarm> _armed = [];
    private TimeSpan _nextWaking = Never;

    /// <param name="poolHasBacklog">Whether any work is waiting for a thread of the pool.</param>
    public SiloClock(Func<bool> poolHasBacklog)
    {
        _poolHasBacklog = poolHasBacklog;
        new Thread(KeepRinging) { IsBackground = true, Name = "Silo clock" }.Start();
    }

    public static SiloClock Shared { get; } = new(() => ThreadPool.PendingWorkItemCount > 0);

    private TimeSpan Now => GetElapsedTime(startingTimestamp: 0);

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var alarm = new Alarm(this, () => callback(state));
        alarm.Change(dueTime, period);
        return alarm;
    }

    private void KeepRinging()
    {
        List<Alarm> due = [];
        while (true)
        {
            WaitForAlarms(due);

            // The stall detector measures how late the pool is. One without a backlog is not, and need not be woken to say so.
            bool isPoolFree = !_poolHasBacklog();
            foreach (Alarm alarm in due)
            {
                if (alarm.IsStallDetector && isPoolFree)
                {
                    alarm.Execute();
                }
                else
                {
                    ThreadPool.UnsafeQueueUserWorkItem(alarm, preferLocal: false);
                }
            }

            due.Clear();
        }
    }

    /// <summary>Sleeps until some timer can wait no longer, and then takes all that are due.</summary>
    private void WaitForAlarms(List<Alarm> due)
    {
        lock (_armed)
        {
            for (TimeSpan left = _nextWaking - Now; left > TimeSpan.Zero; left = _nextWaking - Now)
            {
                Monitor.Wait(_armed, (int)Math.Min(Math.Ceiling(left.TotalMilliseconds), int.MaxValue));
            }

            TimeSpan now = Now;
            _nextWaking = Never;
            foreach (Alarm alarm in _armed)
            {
                if (alarm.Due <= now)
                {
                    due.Add(alarm);
                    alarm.Advance(now);
                }

                if (alarm.Due == Never)
                {
                    _armed.Remove(alarm);
                }
                else if (alarm.Latest < _nextWaking)
                {
                    _nextWaking = alarm.Latest;
                }
            }
        }
    }

    private void Arm(Alarm alarm)
    {
        _armed.Add(alarm);
        if (alarm.Latest < _nextWaking)
        {
            _nextWaking = alarm.Latest;
            Monitor.Pulse(_armed);
        }
    }

    private sealed class Alarm(SiloClock clock, Action ring) : ITimer, IThreadPoolWorkItem
    {
        private TimeSpan _period;
        private TimeSpan _slack;
        private volatile bool _isDisposed;

        public TimeSpan Due { get; private set; }

        public TimeSpan Latest => Due + _slack;

        public bool IsStallDetector => _period == Slack;

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            lock (clock._armed)
            {
                clock._armed.Remove(this);
                if (!_isDisposed && dueTime != Timeout.InfiniteTimeSpan)
                {
                    Due = clock.Now + dueTime;
                    _period = period;
                    _slack = dueTime >= ShortestLongWait ? Slack : TimeSpan.Zero;
                    clock.Arm(this);
                }

                return !_isDisposed;
            }
        }

        /// <summary>A periodic timer keeps its phase, as the stall detector expects, and skips the times it has missed.</summary>
        public void Advance(TimeSpan now) =>
            Due = _period > TimeSpan.Zero ? now + _period - TimeSpan.FromTicks((now - Due).Ticks % _period.Ticks) : Never;

        public void Execute()
        {
            if (!_isDisposed)
            {
                ring();
            }
        }

        public void Dispose()
        {
            _isDisposed = true;
            Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
