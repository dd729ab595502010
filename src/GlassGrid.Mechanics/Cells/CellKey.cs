using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// Names a cell: a fixed patch of the plane of aspect ratio and load, for given supports and Poisson's ratio. Patches are
/// smaller where the solution turns faster, as it does towards wrinkling.
/// </summary>
internal readonly record struct CellKey(Supports Supports, double Poisson, int Column, int Row)
{
    private static readonly double[] AspectRatios = [1, 1.6, 2.5, 4, 6.3, PlateRange.LargestAspectRatio];
    private static readonly double[] Loads = [0, 4, 25, 120, 500, 1800, 5000, 11_000, 20_000];

    public (double From, double To) AspectRatioSpan => (AspectRatios[Column], AspectRatios[Column + 1]);

    public (double From, double To) LoadSpan => (Loads[Row], Math.Min(Loads[Row + 1], PlateRange.LargestLoad(Supports)));

    public Element Element => Element.Resolving(Supports, AspectRatioSpan, LoadSpan.To);

    /// <summary>The cell that holds a plate within the model's range.</summary>
    public static CellKey Holding(Supports supports, double poisson, double aspectRatio, double load)
    {
        if (!PlateRange.HoldsAspectRatio(aspectRatio) || !PlateRange.HoldsLoad(supports, load))
        {
            throw new ArgumentOutOfRangeException(
                nameof(load), $"a/b = {aspectRatio} at q̂ = {load} is outside the model's range.");
        }

        return new(
            supports, poisson, Find(AspectRatios, aspectRatio), Find(Loads, Math.Min(load, PlateRange.LargestLoad(supports))));
    }

    private static int Find(double[] cuts, double value)
    {
        int index = 0;
        while (index < cuts.Length - 2 && value > cuts[index + 1])
        {
            index++;
        }

        return index;
    }
}
