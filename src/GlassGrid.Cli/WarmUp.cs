using System.Reflection;
using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;
using GlassGrid.Reports;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli;

/// <summary>Has a spare core load and compile code that a command will soon need. No result depends on it.</summary>
internal static class WarmUp
{
    private const BindingFlags OwnMethods =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    /// <summary>
    /// Methods marked <see cref="MethodImplOptions.AggressiveOptimization"/> are never precompiled, and compiling them takes
    /// longer than solving a plate. They are taken in the order in which one plate needs them.
    /// </summary>
    public static void Kernels() => OnSpareCore(() =>
    {
        CompileKernelsBeside(typeof(Product));
        CompileKernelsBeside(typeof(NewtonSolver));
        CompileKernelsBeside(typeof(RiskIntegral));
        CompileKernelsBeside(typeof(PlateField));
        CompileKernelsBeside(typeof(Cell));
    });

    public static void Publishing(StudyRun run) => OnSpareCore(() =>
    {
        run.RehearsePublishing();
        ReportWriter.Rehearse();
    });

    /// <summary>Nothing waits for the task, so a fault is left for the real work to meet and report.</summary>
    private static void OnSpareCore(Action work)
    {
        if (Environment.ProcessorCount > 1)
        {
            _ = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    /// <summary>Compiles those of the type's whole namespace.</summary>
    private static void CompileKernelsBeside(Type neighbour)
    {
        foreach (Type type in neighbour.Assembly.GetTypes().Where(type => type.Namespace == neighbour.Namespace))
        {
            foreach (MethodInfo method in type.GetMethods(OwnMethods).Where(IsKernel))
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }

    private static bool IsKernel(MethodInfo method) =>
        method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization)
        && !method.ContainsGenericParameters;
}
