using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Store;

/// <summary>What silos must agree on to share runs. The program's version is the same in all container images.</summary>
/// <param name="Solver">The version of the arithmetic, and so of the stored units.</param>
/// <param name="ResultsFormat">The format of a results folder.</param>
/// <param name="StateFormat">The format of the state in Redis.</param>
internal sealed record SiloBuild(int Solver, int ResultsFormat, int StateFormat)
{
    public static SiloBuild Current { get; } = new(Fingerprint.SolverVersion, Manifest.CurrentFormat, StoredJson.Format);

    /// <summary>The program's version with its build, by which a worker checks that a lease is for it.</summary>
    public static string Label { get; } = $"{StudyRun.ProgramVersion} with {Current}";

    public override string ToString() => $"solver {Solver}, results format {ResultsFormat} and state format {StateFormat}";
}
