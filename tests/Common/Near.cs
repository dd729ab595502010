namespace GlassGrid.Testing;

/// <summary>Comparisons that fail on NaN and on null, and say by how much they missed.</summary>
internal static class Near
{
    public static void Relative(double expected, double? actual, double tolerance, object? what = null) =>
        Absolute(expected, actual, tolerance * Math.Abs(expected), what);

    public static void Absolute(double expected, double? actual, double tolerance, object? what = null) =>
        Assert.True(
            actual is { } value && Math.Abs(value - expected) <= tolerance,
            $"Expected {expected} ± {tolerance:G3}, got {actual}, off by {actual - expected:G3}. {what}");
}
