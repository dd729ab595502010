using GlassGrid.Mechanics;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>Where a contour's confidence band crosses one ray.</summary>
/// <param name="Inner">Up to this size, even the lower bound of the resistance reaches the load.</param>
/// <param name="Outer">Past this size not even the upper bound does, unless the model's range ends first.</param>
/// <param name="IsCutShort">Whether the model's range comes first.</param>
/// <param name="Piece">Counts the unbroken pieces of the band from 1.</param>
internal sealed record BandCrossing(Lite Inner, Lite Outer, bool IsCutShort, int Piece);

/// <summary>The sizes whose confidence bounds on the load resistance take in one load.</summary>
/// <param name="model">The model.</param>
/// <param name="sheet">The chart.</param>
/// <param name="loadPa">The contour's load.</param>
/// <param name="shiftsAt">What to add to the sheet's ln B for the bounds of a lite's load resistance.</param>
internal sealed class ContourBand(FailureModel model, ChartSheet sheet, double loadPa, Func<Lite, Bounds> shiftsAt)
{
    private const int Rays = 40;
    private const int MostPasses = 8;

    /// <summary>In ln B, so about 0.2 % in load.</summary>
    private const double ShiftTolerance = 0.01;

    private readonly double _lnRisk = Weibull.LnRisk(sheet.Probability);

    /// <summary>The rays on which the band reaches into a frame, with one more at each side, by rising aspect ratio.</summary>
    public List<BandCrossing> Trace(ChartFrame frame)
    {
        List<BandCrossing> band = [];
        Edge? inner = null;
        Edge? outer = null;
        int piece = 0;
        for (int i = 0; i <= Rays; i++)
        {
            var ray =
                new ChartRay(model, sheet, ChartFrame.Boundless, loadPa, Math.Log(PlateRange.LargestAspectRatio) * i / Rays);
            piece += inner is null ? 1 : 0;
            inner = FindEdge(ray, inner, Side.Inner);
            if (inner is not null)
            {
                outer = FindEdge(ray, outer, Side.Outer);
                band.Add(new(ray.LiteAt(inner.LnSize), ray.LiteAt(outer?.LnSize ?? ray.LargestLnSize), outer is null, piece));
            }
        }

        bool IsInFrame(int i) => i >= 0 && i < band.Count && frame.Holds(band[i].Inner);
        List<BandCrossing> shown = [];
        piece = 0;
        for (int i = 0; i < band.Count; i++)
        {
            if (IsInFrame(i - 1) || IsInFrame(i) || IsInFrame(i + 1))
            {
                bool continues = i > 0 && band[i - 1].Piece == band[i].Piece && shown.LastOrDefault()?.Inner == band[i - 1].Inner;
                piece += continues ? 0 : 1;
                shown.Add(band[i] with { Piece = piece });
            }
        }

        return shown;
    }

    /// <summary>The shift depends a little on the lite, so the edge is sought until it has the shift of its own lite.</summary>
    private Edge? FindEdge(ChartRay ray, Edge? neighbour, Side side)
    {
        Edge edge = neighbour ?? new(ray.FirstGuess(_lnRisk), 0);
        for (int pass = 1; ; pass++)
        {
            double[] sizes = ray.Scan(_lnRisk + edge.Shift, edge.LnSize).LnSizes;
            bool isInRange = side == Side.Inner ? sizes.Length > 0 : sizes.Length % 2 == 1;
            double size = isInRange ? sizes[side == Side.Inner ? 0 : ^1] : ray.LargestLnSize;
            Bounds shifts = shiftsAt(ray.LiteAt(size));
            double shift = side == Side.Inner ? shifts.Low : shifts.High;
            if (!double.IsFinite(shift))
            {
                return null;
            }

            bool isSettled = Math.Abs(shift - edge.Shift) < ShiftTolerance || pass == MostPasses;
            edge = new(size, shift);
            if (isSettled)
            {
                return isInRange ? edge : null;
            }
        }
    }

    private enum Side
    {
        Inner,
        Outer,
    }

    private sealed record Edge(double LnSize, double Shift);
}
