using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Workers;
using Microsoft.Extensions.DependencyInjection;

namespace GlassGrid.ScaleBenchmarks;

/// <summary>The calls that 200 idle workers cause while runs are under way that have nothing to lend.</summary>
internal static class Polling
{
    private const int Workers = 200;

    /// <summary>Long enough for the workers to hear of the runs, and to slow to their idle pace.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(2);

    public static async Task MeasureAsync()
    {
        var calls = new CallCounter();
        await using TestSilo silo = await TestSilo.StartAsync(calls);
        using var stop = new CancellationTokenSource();
        Task working = silo.Services.GetRequiredService<WorkerPool>().WorkAsync(Workers, stop.Token);
        Console.WriteLine($"Calls a second to coordinators and the registry, with {Workers} idle workers:");
        int started = 0;
        foreach (int runs in new[] { 1, 20 })
        {
            for (; started < runs; started++)
            {
                await silo.Grains.GetGrain<ICoordinatorGrain>($"study-{started:x10}").Start(fresh: false);
            }

            Console.WriteLine($"  {await RateAsync(calls):N0} with {runs} under way");
        }

        calls.DropsQuietNotices = true;
        await Task.Delay(QuietRuns.Lifetime);
        Console.WriteLine($"  {await RateAsync(calls):N0} with {started}, if every worker visits every run");
        await stop.CancelAsync();
        await working;
    }

    private static async Task<double> RateAsync(CallCounter calls)
    {
        await Task.Delay(Settling);
        long before = calls.Count;
        long start = TimeProvider.System.GetTimestamp();
        await Task.Delay(Window);
        return (calls.Count - before) / TimeProvider.System.GetElapsedTime(start).TotalSeconds;
    }

    private sealed class CallCounter : IIncomingGrainCallFilter
    {
        private long _count;

        public long Count => Interlocked.Read(ref _count);

        public bool DropsQuietNotices { get; set; }

        public Task Invoke(IIncomingGrainCallContext context)
        {
            if (DropsQuietNotices && context.MethodName == nameof(IRegistryGrain.SetQuiet))
            {
                context.Response = Orleans.Serialization.Invocation.Response.Completed;
                return Task.CompletedTask;
            }

            if (context.Grain is ICoordinatorGrain or IRegistryGrain)
            {
                Interlocked.Increment(ref _count);
            }

            return context.Invoke();
        }
    }
}
