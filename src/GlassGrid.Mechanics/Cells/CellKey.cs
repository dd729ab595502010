using System.Globalization;
using GlassGrid.Mechanics.Laminates;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// Names a cell: a fixed patch of a family's plane of aspect ratio and load. Patches are smaller where the solution turns faster,
/// as it does towards wrinkling. A laminate has a layer of such patches for each decade of its coupling.
/// </summary>
internal readonly record struct CellKey(PlateFamily Family, int Column, int Row, int Layer = 0)
{
    private static readonly double[] AspectRatios = [1, 1.6, 2.5, 4, 6.3, PlateRange.LargestAspectRatio];
    private static readonly double[] Loads = [0, 4, 25, 120, 500, 1800, 5000, 11_000, 20_000];
    private static readonly double[] Couplings =
        [Stack.LeastCoupling, 1e-3, 0.03, 0.5, 5, 50, 500, 5000, 5e4, 5e5, 1e7, Stack.LargestCoupling];

    public (double From, double To) AspectRatioSpan => (AspectRatios[Column], AspectRatios[Column + 1]);

    public (double From, double To) LoadSpan => (Loads[Row], Math.Min(Loads[Row + 1], Family.LargestLoad));

    public (double From, double To) CouplingSpan => (Couplings[Layer], Couplings[Layer + 1]);

    public Element Element => Family.ElementFor(AspectRatioSpan, LoadSpan.To, CouplingSpan);

    /// <summary>How many nodes lie along each axis. A third axis multiplies the work, so a laminate has fewer on each.</summary>
    public (int AspectRatios, int Couplings, int Loads) Nodes => Family.Stack is null ? (8, 1, 8) : (5, 5, 6);

    public int NodeCount => Nodes.AspectRatios * Nodes.Couplings * Nodes.Loads;

    public static CellKey Holding(PlateFamily family, PlateShape shape, double load) =>
        new(family, PatchOf(shape.AspectRatio, AspectRatios), PatchOf(load, Loads), PatchOf(shape.Coupling, Couplings));

    /// <summary>Reads what <see cref="ToString"/> writes.</summary>
    public static CellKey Parse(string text)
    {
        string[] parts = text.Split('/');
        T Part<T>(int index)
            where T : IParsable<T> => T.Parse(parts[index], CultureInfo.InvariantCulture);
        var family = new PlateFamily(new(Enum.Parse<Supports>(parts[0]), Part<double>(1)), Part<double>(2));
        return parts.Length > 5
            ? new(family with { Stack = Stack.Parse(parts[6]) }, Part<int>(3), Part<int>(4), Part<int>(5))
            : new(family, Part<int>(3), Part<int>(4));
    }

    public override string ToString()
    {
        string patch = string.Create(
            CultureInfo.InvariantCulture, $"{Family.Edges.Supports}/{Family.Edges.Fixity:R}/{Family.Poisson:R}/{Column}/{Row}");
        return Family.Stack is null ? patch : string.Create(CultureInfo.InvariantCulture, $"{patch}/{Layer}/{Family.Stack}");
    }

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
