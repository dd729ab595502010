namespace GlassGrid.Strength;

/// <summary>A thickness that glass is sold in, with the least true thickness that ASTM E1300 allows for it.</summary>
/// <param name="Millimetres">The metric designation.</param>
/// <param name="ThirtySeconds">The designation in 32nds of an inch, where there is one.</param>
/// <param name="MinimumM">The thickness to design with.</param>
internal sealed record NominalThickness(double Millimetres, int? ThirtySeconds, double MinimumM)
{
    /// <summary>From thin to thick.</summary>
    public static IReadOnlyList<NominalThickness> All { get; } =
    [
        new(2, null, 0.00180), new(2.5, 3, 0.00216), new(2.7, null, 0.00259), new(3, 4, 0.00292), new(4, 5, 0.00378),
        new(5, 6, 0.00457), new(6, 8, 0.00556), new(8, 10, 0.00742), new(10, 12, 0.00902), new(12, 16, 0.01191),
        new(16, 20, 0.01509), new(19, 24, 0.01826), new(22, 28, 0.02144), new(25, 32, 0.02461),
    ];

    public double NominalM { get; } = (double)((decimal)Millimetres / 1000);

    /// <summary>The one that a length names. Inches may be rounded to three decimals, as in "0.188 in".</summary>
    public static NominalThickness? Named(double lengthM)
    {
        double inches = lengthM / 0.0254;
        for (int i = 0; i < All.Count; i++)
        {
            bool metric = Math.Abs(lengthM - All[i].NominalM) < 1e-9;
            if (metric || (All[i].ThirtySeconds is { } parts && Math.Abs(inches - (parts / 32.0)) < 0.00051))
            {
                return All[i];
            }
        }

        return null;
    }

    /// <summary>The thinnest whose minimum is at least the given thickness, if any is.</summary>
    public static NominalThickness? Serving(double thicknessM) =>
        All.FirstOrDefault(nominal => nominal.MinimumM * (1 + 1e-6) >= thicknessM);
}
