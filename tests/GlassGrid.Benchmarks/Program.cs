using System.ComponentModel;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GlassGrid.Benchmarks;
using GlassGrid.Benchmarks.Calculix;
using GlassGrid.Benchmarks.Cluster;
using GlassGrid.Benchmarks.Runs;

try
{
    switch (args)
    {
        case ["calculix"]:
            Race.Run();
            return 0;
        case ["laminates"]:
            LaminateRace.Run();
            return 0;
        case ["runs", .. string[] names]:
            WholeRuns.Run(names);
            return 0;
        case ["release", .. string[] arguments]:
            ReleaseRace.Run(arguments);
            return 0;
        case ["cluster", .. string[] names]:
            ClusterRuns.Run(names);
            return 0;
        case ["table", .. { Length: <= 1 } folder]:
            await LargeTable.RunAsync(folder.FirstOrDefault());
            return 0;
        case ["coverage", string count, .. string[] names] when int.TryParse(count, out int samples) && samples > 0:
            CoverageTables.Print(samples, names);
            return 0;
        case ["page"]:
            await PageSpeed.RunAsync();
            return 0;
        case ["arithmetic"]:
            ArithmeticRate.Run();
            return 0;
        case ["solves", .. string[] options]:
            // In this process, which has the command's runtime settings.
            Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).AsDefault();
            var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly)
                .Run(options.Contains("--filter") ? options : ["--filter", "*", .. options], DefaultConfig.Instance.AddJob(job));
            return summaries.All(one => !one.HasCriticalValidationErrors && one.Reports.All(run => run.Success)) ? 0 : 1;
        default:
            Console.Error.WriteLine($"""
                Usage: dotnet run -c Release --project tests/GlassGrid.Benchmarks -- COMMAND

                  calculix            one cold solve, beside CalculiX
                  laminates           laminates, checked and timed beside CalculiX's solids
                  runs [NAME...]      the command as a process: {string.Join(", ", Workload.All.Select(load => load.Name))}
                  release [--tool PATH] [--release PATH] [NAME...]
                                      the installed tool beside the release: {string.Join(", ", ReleaseRace.UsualNames)}
                  cluster [NAME...]   silos on loopback: {string.Join(", ", ClusterRuns.Names)}
                  table [FOLDER]      the page on ten million rows, which are kept in FOLDER for the next time
                  solves [OPTION...]  a plate and a hole, with BenchmarkDotNet and its options
                  page                glassgrid serve: an answer, and a redraw in Chromium
                  arithmetic          the solver's share of the core's peak rate
                  coverage COUNT [NAME...]
                                      how often bounds hold in COUNT simulated samples: {string.Join(", ", CoverageTables.Names)}

                `runs` and `cluster` time the command that {WholeRuns.CommandVariable} names, if it is set.
                """);
            return 2;
    }
}
catch (Exception error) when (error is BenchmarkException or Win32Exception)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}
