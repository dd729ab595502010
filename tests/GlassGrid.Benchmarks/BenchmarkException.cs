namespace GlassGrid.Benchmarks;

/// <summary>There is nothing worth timing: a tool is missing, a run failed, or an answer is wrong.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
