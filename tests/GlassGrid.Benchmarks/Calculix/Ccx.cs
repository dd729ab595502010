using System.ComponentModel;
using System.Diagnostics;

namespace GlassGrid.Benchmarks.Calculix;

/// <summary>A model that CalculiX has solved.</summary>
/// <param name="Model">The model.</param>
/// <param name="Error">The logarithm of its risk less the reference's; NaN if it did not converge.</param>
/// <param name="Seconds">CPU time, less that of starting the program.</param>
/// <param name="Printed">Its results.</param>
internal sealed record Solved<TModel>(TModel Model, double Error, double Seconds, IReadOnlyList<string> Printed)
    where TModel : IModel
{
    public bool IsGood => Math.Abs(Error) <= Ccx.Tolerance && Model.IsOtherwiseGood(Printed);
}

/// <summary>CalculiX's solver on one core, in a folder of its own.</summary>
internal sealed class Ccx : IDisposable
{
    public const double Tolerance = 0.02;

    /// <summary>They let Newton's method go on where the defaults would cut the increment and start again.</summary>
    public const string PatientControls = """
        *CONTROLS, PARAMETERS=TIME INCREMENTATION
        30, 30, 30, 60, 30, 4, , 5, ,
        0.25, 0.5, 0.75, 0.85, , , 1.5,
        """;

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

    public Solved<ShellModel> Coarsest(ReferencePlate plate) => Coarsest(
        plate.AspectRatio,
        (along, across) =>
            Gradings.SelectMany(
                _ => Thicknesses, (grading, thickness) => new ShellModel(plate, along, across, grading, thickness)),
        (model, first) => model with { FirstIncrement = first });

    /// <summary>
    /// The mesh of fewest elements that gets within the tolerance in any variant, and its quickest first increment.
    /// </summary>
    public Solved<TModel> Coarsest<TModel>(
        double aspectRatio, Func<int, int, IEnumerable<TModel>> variantsOf, Func<TModel, double, TModel> withFirstIncrement)
        where TModel : IModel
    {
        foreach ((int along, int across) in Meshes(aspectRatio))
        {
            Console.Error.WriteLine($"CalculiX: trying {along} × {across} elements");
            Solved<TModel>? best = variantsOf(along, across)
                .Where(model => Solve(model).IsGood)
                .SelectMany(_ => FirstIncrements, (model, first) => Solve(withFirstIncrement(model, first)))
                .Where(result => result.IsGood)
                .MinBy(result => result.Seconds);
            if (best is not null)
            {
                return best with { Seconds = Timing.Median(5, () => Solve(best.Model).Seconds) };
            }
        }

        throw new BenchmarkException($"No mesh gets CalculiX within {Tolerance} of the reference.");
    }

    public Solved<TModel> Solve<TModel>(TModel model)
        where TModel : IModel
    {
        _folder.Write("plate.inp", model.Deck());
        ChildProcess run = Run("plate");
        bool solved = run.Status == 0 && !run.Output.Contains("*ERROR", StringComparison.Ordinal);
        string[] printed = solved ? File.ReadAllLines(_folder.PathOf("plate.dat")) : [];
        return new(model, solved ? model.Error(printed) : double.NaN, run.CpuS - _startS, printed);
    }

    public void Dispose() => _folder.Dispose();

    /// <summary>As many elements each way, or more along a longer side, by rising count.</summary>
    private static IEnumerable<(int Along, int Across)> Meshes(double aspectRatio) => Enumerable.Range(2, 19)
        .SelectMany(
            across => (int[])[across, (int)Math.Round(across * Math.Sqrt(aspectRatio))], (across, along) => (along, across))
        .Distinct()
        .OrderBy(mesh => mesh.along * mesh.across);

    private ChildProcess Run(string argument) => ChildProcess.Run(new ProcessStartInfo("ccx", argument)
    {
        WorkingDirectory = _folder.Root,
        Environment = { ["OMP_NUM_THREADS"] = "1", ["OPENBLAS_NUM_THREADS"] = "1" },
    });
}
