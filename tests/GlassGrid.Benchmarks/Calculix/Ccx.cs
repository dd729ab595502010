using System.ComponentModel;
using System.Diagnostics;

namespace GlassGrid.Benchmarks.Calculix;

/// <summary>A model that CalculiX has solved.</summary>
/// <param name="Model">The model.</param>
/// <param name="Error">Its J less the reference; NaN if it did not converge.</param>
/// <param name="Seconds">CPU time, less that of starting the program.</param>
internal sealed record ShellResult(ShellModel Model, double Error, double Seconds);

/// <summary>CalculiX's solver on one core, in a folder of its own.</summary>
internal sealed class Ccx : IDisposable
{
    public const double Tolerance = 0.02;

    private static readonly double[] Gradings = [1, 1.25, 1.5, 1.75, 2], Thicknesses = [0.001, 0.0025];
    private static readonly double[] FirstIncrements = [1, 0.5, 0.1];

    private readonly ScratchFolder _folder = new();
    private readonly double _startS;

    public Ccx()
    {
        try
        {
            Version = Run("-v").Output.Trim().Split(' ')[^1];
        }
        catch (Win32Exception)
        {
            Dispose();
            throw new BenchmarkException("CalculiX's ccx is not on the PATH. On Debian or Ubuntu: apt-get install calculix-ccx");
        }

        _startS = Timing.Median(9, () => Run("-v").CpuS);
    }

    public string Version { get; }

    /// <summary>The mesh of fewest elements that gets J within the tolerance in any variant, and its quickest variant.</summary>
    public ShellResult Coarsest(ReferencePlate plate)
    {
        foreach ((int along, int across) in Meshes(plate))
        {
            Console.Error.WriteLine($"CalculiX at {plate}: trying {along} × {across} elements");
            ShellResult? best = Gradings
                .SelectMany(_ => Thicknesses, (grading, thickness) => new ShellModel(plate, along, across, grading, thickness))
                .Where(model => IsGood(Solve(model)))
                .SelectMany(_ => FirstIncrements, (model, first) => Solve(model with { FirstIncrement = first }))
                .Where(IsGood)
                .MinBy(result => result.Seconds);
            if (best is not null)
            {
                return best with { Seconds = Timing.Median(5, () => Solve(best.Model).Seconds) };
            }
        }

        throw new BenchmarkException($"No mesh gets CalculiX within {Tolerance} of J at {plate}.");
    }

    public void Dispose() => _folder.Dispose();

    private static bool IsGood(ShellResult result) => Math.Abs(result.Error) <= Tolerance;

    /// <summary>As many elements each way, or more along a longer side, by rising count.</summary>
    private static IEnumerable<(int Along, int Across)> Meshes(ReferencePlate plate) => Enumerable.Range(2, 19)
        .SelectMany(
            across => (int[])[across, (int)Math.Round(across * Math.Sqrt(plate.AspectRatio))],
            (across, along) => (along, across))
        .Distinct()
        .OrderBy(mesh => mesh.along * mesh.across);

    private ShellResult Solve(ShellModel model)
    {
        _folder.Write("plate.inp", model.Deck());
        ChildProcess run = Run("plate");
        bool solved = run.Status == 0 && !run.Output.Contains("*ERROR", StringComparison.Ordinal);
        double j = solved ? model.J(File.ReadLines(_folder.PathOf("plate.dat"))) : double.NaN;
        return new(model, j - model.Plate.J, run.CpuS - _startS);
    }

    private ChildProcess Run(string argument) => ChildProcess.Run(new ProcessStartInfo("ccx", argument)
    {
        WorkingDirectory = _folder.Root,
        Environment = { ["OMP_NUM_THREADS"] = "1", ["OPENBLAS_NUM_THREADS"] = "1" },
    });
}
