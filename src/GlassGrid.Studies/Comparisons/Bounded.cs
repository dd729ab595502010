namespace GlassGrid.Studies.Comparisons;

/// <summary>A result with its confidence bounds. A bound is null without a bootstrap, or beyond the model's range.</summary>
internal readonly record struct Bounded(double? Value, double? Low, double? High)
{
    public bool HasBounds => (Low ?? High) is not null;

    public static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    /// <summary>
    /// The ratio to an independent result. Their distances to the bounds add in squares on the log scale, which is Zou and
    /// Donner's method.
    /// </summary>
    public Bounded Over(Bounded other)
    {
        double? ratio = Finite(Value / other.Value);
        if (!HasBounds && !other.HasBounds)
        {
            return new(ratio, null, null);
        }

        return new(
            ratio,
            Finite(ratio / Reach(StepTo(Low), other.StepTo(other.High))),
            Finite(ratio * Reach(StepTo(High), other.StepTo(other.Low))));
    }

    private static double? Reach(double? first, double? second) =>
        (first, second) is ({ } a, { } b) ? Math.Exp(double.Hypot(Math.Log(a), Math.Log(b))) : null;

    private double? StepTo(double? bound) => HasBounds ? bound / Value : 1;
}
