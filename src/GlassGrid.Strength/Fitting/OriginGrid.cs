using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Strength.Fitting;

/// <summary>The parts of a plate that origins are counted in.</summary>
internal enum PlateZone
{
    /// <summary>Within a fifth of each side from a corner.</summary>
    Corners,

    /// <summary>The rest of the border that is a fifth of a side wide.</summary>
    Edges,

    /// <summary>Inside that border, but for the centre.</summary>
    Between,

    /// <summary>The middle three tenths of both sides.</summary>
    Centre,
}

/// <summary>
/// Cells that cover as much of a plate as its symmetry leaves distinct, and narrow towards the edges. They are numbered with
/// the short side fastest. Laboratories often measure an origin from whichever corner is nearest, so no more than that is known.
/// </summary>
internal sealed class OriginGrid
{
    private const double Border = 0.2;
    private const double CentreStart = 0.35;

    /// <summary>No cell straddles two zones, and the cells of a side fill whole vectors.</summary>
    private static readonly double[] HalfSide =
    [
        .. Enumerable.Range(0, 2 * Matrix.Width).Select(i => Border * Math.Pow(i / (2.0 * Matrix.Width), 1.5)),
        .. Enumerable.Range(0, Matrix.Width + 1).Select(i => double.Lerp(Border, 0.5, i / (double)Matrix.Width)),
    ];

    private static readonly double[] WholeSide = [.. HalfSide, .. Enumerable.Reverse(HalfSide).Skip(1).Select(cut => 1 - cut)];

    private readonly bool _mirrorsDiagonally;

    public OriginGrid(Glazing plate)
    {
        EdgeLayout layout = plate.Edges.Layout;
        LongCuts = CutsBetween(layout.AlongLong);
        ShortCuts = CutsBetween(layout.AlongShort);
        _mirrorsDiagonally = layout.AlongLong == layout.AlongShort && plate.AspectRatio < 1 + 1e-9;
    }

    /// <summary>Where cells meet, as shares of the long side.</summary>
    public double[] LongCuts { get; }

    public double[] ShortCuts { get; }

    public int ShortCells => ShortCuts.Length - 1;

    public int Cells => (LongCuts.Length - 1) * ShortCells;

    public static PlateZone ZoneOf(FacePoint point)
    {
        double fromShortEdge = FromNearerEnd(point.AlongLong);
        double fromLongEdge = FromNearerEnd(point.AlongShort);
        return (Math.Min(fromShortEdge, fromLongEdge), Math.Max(fromShortEdge, fromLongEdge)) switch
        {
            (_, < Border) => PlateZone.Corners,
            ( < Border, _) => PlateZone.Edges,
            ( < CentreStart, _) => PlateZone.Between,
            _ => PlateZone.Centre,
        };
    }

    /// <summary>The cell's area over the plate's.</summary>
    public double ShareOf(int cell)
    {
        (int i, int j) = Math.DivRem(cell, ShortCells);
        return (LongCuts[i + 1] - LongCuts[i]) * (ShortCuts[j + 1] - ShortCuts[j]);
    }

    /// <summary>The point at these shares of a cell's sides.</summary>
    public FacePoint PointIn(int cell, double alongLong, double alongShort)
    {
        (int i, int j) = Math.DivRem(cell, ShortCells);
        return new(double.Lerp(LongCuts[i], LongCuts[i + 1], alongLong), double.Lerp(ShortCuts[j], ShortCuts[j + 1], alongShort));
    }

    /// <summary>The one point that stands for a point and all its mirror images.</summary>
    public FacePoint Fold(FacePoint point)
    {
        double alongLong = LongCuts == HalfSide ? FromNearerEnd(point.AlongLong) : point.AlongLong;
        double alongShort = ShortCuts == HalfSide ? FromNearerEnd(point.AlongShort) : point.AlongShort;
        return _mirrorsDiagonally && alongShort > alongLong ? new(alongShort, alongLong) : new(alongLong, alongShort);
    }

    private static double[] CutsBetween(AxisEnds ends) => ends == AxisEnds.HeldAndFree ? WholeSide : HalfSide;

    private static double FromNearerEnd(double share) => Math.Min(share, 1 - share);
}
