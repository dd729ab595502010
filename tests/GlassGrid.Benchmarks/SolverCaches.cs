using System.Collections;
using System.Reflection;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Benchmarks;

/// <summary>
/// All that the solver keeps from one plate to the next. It has no need to forget any of it, so this reaches in.
/// </summary>
internal static class SolverCaches
{
    private static readonly FieldInfo Recent = Find(typeof(Continuation), "_recent");
    private static readonly FieldInfo Quadratures = Find(typeof(AxisQuadrature), "Built");
    private static readonly FieldInfo Partitions = Find(typeof(Interval), "Partitions");

    /// <summary>The solvers that this thread has used since <see cref="Clear"/>.</summary>
    public static IEnumerable<NewtonSolver> Solvers => (IEnumerable<NewtonSolver>)Recent.GetValue(null)!;

    public static void Clear()
    {
        Recent.SetValue(null, null);
        ((IDictionary)Quadratures.GetValue(null)!).Clear();
        ((IDictionary)Partitions.GetValue(null)!).Clear();
    }

    private static FieldInfo Find(Type type, string name) =>
        type.GetField(name, BindingFlags.NonPublic | BindingFlags.Static) ?? throw new MissingFieldException(type.Name, name);
}
