using System.Reflection;

namespace GlassGrid.Cli.Tests;

/// <summary>The projects build on each other one way, as docs/architecture.md has it.</summary>
public sealed class DependencyTests
{
    /// <summary>It ships with .NET, as the System assemblies do.</summary>
    private const string RuntimesCsvReader = "Microsoft.VisualBasic.Core";

    [Theory]
    [InlineData("Mechanics", "", "MathNet")]
    [InlineData("Strength", "Mechanics", "MathNet")]
    [InlineData("Studies", "Mechanics Strength", "MathNet Parquet Snappier Tomlyn ExcelDataReader")]
    [InlineData("Reports", "Mechanics Strength Studies", "MathNet OxyPlot SkiaSharp SpreadCheetah")]
    [InlineData("Cluster", "Mechanics Strength Studies", "Orleans Microsoft OpenTelemetry StackExchange Cronos")]
    [InlineData("Page", "Mechanics Strength Studies Cluster", "Microsoft Orleans Parquet StackExchange")]
    public void A_project_uses_only_those_below_it_and_its_own_libraries(string project, string below, string libraries)
    {
        HashSet<string> used =
        [
            .. Assembly.Load($"GlassGrid.{project}").GetReferencedAssemblies()
                .Where(reference => reference.Name != RuntimesCsvReader)
                .Select(reference => reference.Name!.Replace("GlassGrid.", "", StringComparison.Ordinal).Split('.')[0]),
        ];

        Assert.Subset($"System {below} {libraries}".Split(' ').ToHashSet(), used);
    }
}
