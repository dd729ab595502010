namespace GlassGrid.Strength.Fitting;

/// <summary>A two-sided interval. An end is null where the data, or the model's range, give none.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
public readonly record struct ConfidenceInterval(double? Low, double? High)
{
    /// <summary>The least interval that holds all of some. It lacks an end that any of them lacks.</summary>
    internal static ConfidenceInterval Hull(IEnumerable<ConfidenceInterval> intervals)
    {
        ConfidenceInterval[] all = [.. intervals];
        return new(
            all.Any(interval => interval.Low is null) ? null : all.Min(interval => interval.Low),
            all.Any(interval => interval.High is null) ? null : all.Max(interval => interval.High));
    }
}

/// <summary>A value that was solved with fitted flaws, and its confidence bounds.</summary>
/// <param name="Value">What the fitted flaws give.</param>
/// <param name="Bounds">Without ends where there are too few replicates.</param>
public readonly record struct BoundedValue(double Value, ConfidenceInterval Bounds);
