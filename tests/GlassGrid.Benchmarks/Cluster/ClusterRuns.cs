using System.Diagnostics;
using System.Text.Json.Nodes;

namespace GlassGrid.Benchmarks.Cluster;

/// <summary>The figures of docs/cluster.md.</summary>
internal static class ClusterRuns
{
    private const string HeatStrengthened = "24 MPa", Annealed = "0 MPa";

    private static readonly Dictionary<string, Action> Scenarios = new()
    {
        ["scaling"] = Scaling,
        ["night"] = Night,
        ["loss"] = Loss,
        ["coordinator"] = Coordinator,
        ["ratio"] = CpuRatio.Run,
    };

    public static IEnumerable<string> Names => Scenarios.Keys;

    public static void Run(string[] names)
    {
        foreach (string name in names.Length == 0 ? Names : names)
        {
            Console.WriteLine($"\n{name}");
            (Scenarios.GetValueOrDefault(name)
                ?? throw new BenchmarkException($"The scenarios are {string.Join(", ", Names)}."))();
        }
    }

    private static void Scaling()
    {
        double[] seconds = new double[2];
        for (int count = 1; count <= 2; count++)
        {
            using var rig = new Rig();
            Enumerable.Range(0, count).ToList().ForEach(core => rig.AddSilo(core));
            string id = rig.Submit(2000, HeatStrengthened);
            seconds[count - 1] = Describe(rig, id, rig.Finish(id));
        }

        Console.WriteLine($"Two silos are {seconds[0] / seconds[1]:F2} times as fast as one.");
    }

    /// <summary>Both cores stay saturated, and `status` competes with the silos for them.</summary>
    private static void Night()
    {
        using var rig = new Rig();
        Process[] silos = [rig.AddSilo(0).Process, rig.AddSilo(1).Process];
        string id = rig.Submit(10_000, Annealed);
        List<double> answers = [];
        for (; !rig.IsPublished(id); Thread.Sleep(10_000))
        {
            answers.Add(rig.Run("status").WallS);
        }

        JsonNode status = rig.Finish(id);
        Describe(rig, id, status);
        Console.WriteLine(
            $"{status["silos"]!.AsArray().Count} silos are alive, and {status["runs"]![0]!["retries"]} units were retried.");
        Console.WriteLine($"Peak memory: {string.Join(" and ", silos.Select(silo => $"{PeakOf(silo) / 1e6:F0} MB"))}.");
        Console.WriteLine($"`status`: median {answers.Order().ElementAt(answers.Count / 2):F2} s, longest {answers.Max():F2} s.");

        static long PeakOf(Process silo)
        {
            silo.Refresh();
            return silo.PeakWorkingSet64;
        }
    }

    private static void Loss()
    {
        using var rig = new Rig();
        (string Name, Process Process)[] silos = [rig.AddSilo(0), rig.AddSilo(1)];
        string id = rig.Submit(100_000, HeatStrengthened);
        Rig.Until(() => rig.UnitTimes(id).Length > 50);
        string? coordinator = (string?)rig.Status()["runs"]![0]!["coordinator"];
        Pause("the coordinator's silo is killed", () => silos.Single(silo => silo.Name == coordinator).Process.Kill());
        Pause("the last silo is killed and another started", () =>
        {
            silos.Single(silo => silo.Name != coordinator).Process.Kill();
            rig.AddSilo(0);
        });

        void Pause(string what, Action disturb)
        {
            DateTime before = DateTime.UtcNow.AddSeconds(-1);
            disturb();
            Rig.Until(() => rig.UnitTimes(id).Count(time => time > before) > 200);
            DateTime[] times = [.. rig.UnitTimes(id).Where(time => time > before)];
            Console.WriteLine($"When {what}, work stops for {times.Zip(times[1..], (a, b) => b - a).Max().TotalSeconds:F1} s.");
        }
    }

    /// <summary>
    /// The coordinator gets a silo without workers, so that all of that process's time is the cost of coordinating.
    /// </summary>
    private static void Coordinator()
    {
        using var rig = new Rig();
        Process silo = rig.AddSilo(0, workers: 0).Process;
        string id = rig.Submit(100_000, Annealed);
        rig.AddSilo(1);
        (TimeSpan cpu, int units) = After(30);
        (TimeSpan cpuLater, int unitsLater) = After(30);
        double each = (cpuLater - cpu).TotalMilliseconds / (unitsLater - units);
        Console.WriteLine($"The coordinator's silo takes {each:F2} ms of CPU a unit, its idle work included.");

        (TimeSpan, int) After(int seconds)
        {
            Thread.Sleep(seconds * 1000);
            silo.Refresh();
            return (silo.TotalProcessorTime, rig.UnitTimes(id).Length);
        }
    }

    /// <summary>Prints where a finished run's time went, and gives the seconds from its start to its end.</summary>
    private static double Describe(Rig rig, string id, JsonNode status)
    {
        JsonNode run = status["runs"]![0]!;
        JsonArray silos = status["silos"]!.AsArray();
        (var started, var ended, DateTime[] units) =
            ((DateTimeOffset)run["started"]!, (DateTimeOffset)run["ended"]!, rig.UnitTimes(id));
        double computing = (units[^1] - started).TotalSeconds, whole = (ended - started).TotalSeconds;
        double busy = silos.Sum(silo => (double)silo!["busy_s"]!);
        Console.WriteLine(
            $"{(long)run["cases"]!:N0} cases on {silos.Count} silos: {whole:F1} s, the last {whole - computing:F1} s to publish. "
            + $"Units by silo: {string.Join(", ", silos.Select(silo => silo!["units"]))}. "
            + $"A unit takes {1000 * busy / units.Length:F1} ms, "
            + $"and its worker waits {1000 * ((computing * silos.Count) - busy) / units.Length:F2} ms more.");
        return whole;
    }
}
