using System.Globalization;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// Names a cell: a fixed patch of a family's plane of aspect ratio and load. Patches are smaller where the solution turns faster,
/// as it does towards wrinkling.
/// </summary>
internal readonly record struct CellKey(PlateFamily Family, int Column, int Row)
{
    private static readonly double[] AspectRatios = [1, 1.6, 2.5, 4, 6.3, PlateRange.LargestAspectRatio];
    private static readonly double[] Loads = [0, 4, 25, 120, 500, 1800, 5000, 11_000, 20_000];

    public (double From, double To) AspectRatioSpan => (AspectRatios[Column], AspectRatios[Column + 1]);

    public (double From, double To) LoadSpan => (Loads[Row], Math.Min(Loads[Row + 1], Family.LargestLoad));

    public Element Element => Family.ElementFor(AspectRatioSpan, LoadSpan.To);

    public static CellKey Holding(PlateFamily family, double aspectRatio, double load) =>
        new(family, PatchOf(aspectRatio, AspectRatios), PatchOf(load, Loads));

    /// <summary>Reads what <see cref="ToString"/> writes.</summary>
    public static CellKey Parse(string text)
    {
        string[] parts = text.Split('/');
        T Part<T>(int index)
            where T : IParsable<T> => T.Parse(parts[index], CultureInfo.InvariantCulture);
        var edges = new Edges(Enum.Parse<Supports>(parts[0]), Part<double>(1));
        return new(new(edges, Part<double>(2)), Part<int>(3), Part<int>(4));
    }

    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture, $"{Family.Edges.Supports}/{Family.Edges.Fixity:R}/{Family.Poisson:R}/{Column}/{Row}");

    private static int PatchOf(double value, double[] cuts)
    {
        int index = 0;
        while (index < cuts.Length - 2 && value > cuts[index + 1])
        {
            index++;
        }

        return index;
    }
}
