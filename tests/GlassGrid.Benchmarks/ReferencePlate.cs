using GlassGrid.Mechanics;

namespace GlassGrid.Benchmarks;

/// <summary>A plate on four held edges, with the independent solver's J.</summary>
public sealed record ReferencePlate(double AspectRatio, double Load, double J)
{
    public const double M = 7, Poisson = 0.22;

    public static PlateFamily Family { get; } = new(Supports.FourEdges, Poisson);

    public static IReadOnlyList<ReferencePlate> All { get; } = [Find(1.6, 78), Find(1, 1000), Find(2, 1000)];

    public override string ToString() => $"{AspectRatio}, {Load}";

    private static ReferencePlate Find(double aspectRatio, double load) => new(
        aspectRatio,
        load,
        Repository.Data("reference/plates.csv").Single(row => row.Text("supports") == "four-edges"
            && (row["aspect_ratio"], row["load"], row["m"], row["rcss"]) == (aspectRatio, load, M, 0))["j"]);
}
