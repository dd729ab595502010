using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Tests;

/// <summary>Comparisons against a reference that resists 2 kPa at every size.</summary>
internal static class SampleComparison
{
    public static ComparisonRow Case(string set, double longM, double shortM, double? ratio) => new()
    {
        Reference = "e1300",
        Parameters = set,
        Supports = "four-edges",
        LongM = longM,
        ShortM = shortM,
        NominalThicknessM = 0.006,
        ThicknessM = 0.00556,
        DurationS = 3,
        Probability = 0.008,
        Solved = "load",
        LoadPa = 2000 * ratio,
        ReferenceValue = 2000,
        Ratio = ratio,
        Status = ratio is null ? "out of range" : Row.Ok,
    };

    /// <summary>The six sizes with sides of 1, 2 and 4 m.</summary>
    public static List<ComparisonRow> Grid(string set, Func<double, double, double> ratio) =>
        [.. from a in new[] { 1, 2, 4 } from b in new[] { 1, 2, 4 } where b <= a select Case(set, a, b, ratio(a, b))];

    /// <summary>Weibull distributions of m = 7, and contours of constant area, scaled by each set's first ratio.</summary>
    public static IEnumerable<Row> Overlays(IEnumerable<ComparisonRow> cases)
    {
        var sets = cases.DistinctBy(row => row.Parameters).Select(row => (row.Parameters, Scale: row.Ratio ?? 1));
        foreach (var (i, (name, scale)) in sets.Prepend(("e1300", 1)).Index())
        {
            OverlayRow Described(OverlayRow row) => row with
            {
                Parameters = name,
                IsReference = i == 0,
                Supports = "four-edges",
                ThicknessM = 0.00556,
                DurationS = 3,
            };
            foreach (double probability in new[] { 1e-4, 0.008, 0.5, 0.999 })
            {
                double load = 4000 * scale * Math.Pow(-Math.Log(1 - probability), 1 / 7.0);
                yield return Described(new ComparisonCurveRow
                {
                    Probability = probability,
                    LoadPa = load,
                    LoadLowPa = i == 0 ? null : 0.9 * load,
                    LoadHighPa = i == 0 ? null : 1.1 * load,
                    LongM = 2,
                    ShortM = 1,
                });
            }

            foreach (double aspect in new[] { 1, 2, 3 })
            {
                double side = Math.Sqrt(scale / aspect);
                yield return Described(new ComparisonContourRow
                {
                    Probability = 0.008,
                    LoadPa = 2000,
                    LongM = aspect * side,
                    ShortM = side,
                    LongLimitM = 5,
                    ShortLimitM = 3.5,
                });
            }
        }
    }
}
