using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// The constant load that does in the reference time the damage that a specimen took, and the stress that it gives.
/// </summary>
/// <param name="Load">In the piece's own kind of load.</param>
/// <param name="StressPa">σₑ.</param>
/// <param name="LeftOrigin">Whether the peak stress had to stand in for a known origin.</param>
internal sealed record EquivalentLoad(double Load, double StressPa, bool LeftOrigin = false)
{
    /// <summary>
    /// A net stress below this share of the peak stress is the solver's error, as on the middle of a held edge.
    /// </summary>
    private const double Noise = 2e-3;

    /// <summary>
    /// Null if the specimen has no load, if that or its equivalent is beyond the model's range, or if nothing was ever in net
    /// tension. Where either face may have broken, the one with the greater damage counts.
    /// </summary>
    public static EquivalentLoad? Of(Specimen specimen, double rcssPa, double durationS)
    {
        TestPiece piece = specimen.Piece;
        FacePoint[] points = specimen.Origin is { } origin ? piece.PointsAt(origin) : [];
        if (specimen.History is { } history)
        {
            return history.PeakPa <= piece.LargestLoad ? OfHistory(piece, history, points, rcssPa, durationS) : null;
        }

        if (specimen.EquivalentLoad is not { } load || load > piece.LargestLoad)
        {
            return null;
        }

        return new(load, points.Length > 0 ? points.Max(point => piece.Stress(load, point)) : piece.Stress(load, null));
    }

    private static EquivalentLoad? OfHistory(
        TestPiece piece, LoadHistory history, FacePoint[] points, double rcssPa, double durationS)
    {
        // The loads are turned so that the last large one, under which the specimen broke, is a pressure.
        int sign = Math.Sign(history.Points.LastOrDefault(point => Math.Abs(point.LoadPa) > history.PeakPa / 2).LoadPa);
        double n = piece.Material.FatigueExponent;
        Dwell[] dwells =
            [.. LoadSpectrum.Of(history, Climate.Reference, n).Select(dwell => dwell with { Load = sign * dwell.Load })];

        // σₑ = r + [(1/t₀) ∫ φ max(σ₁ − r, 0)ⁿ dt]^(1/n)
        double? EquivalentStress(FacePoint? point, double noise)
        {
            double[] nets = Array.ConvertAll(dwells, dwell => Math.Max(piece.Stress(dwell.Load, point) - rcssPa, 0));
            double largest = nets.DefaultIfEmpty().Max();
            double time = dwells.Zip(nets, (dwell, net) => dwell.TimeS * Math.Pow(net / largest, n)).Sum();
            return largest > noise ? rcssPa + (largest * Math.Pow(time / durationS, 1 / n)) : null;
        }

        EquivalentLoad? Giving(FacePoint? point, double? stress) =>
            stress is { } target && LowestLoad(piece, point, target, history.PeakPa) is { } load ? new(load, target) : null;

        if (points.Length > 0)
        {
            double noise = Noise * piece.Stress(history.PeakPa, null);
            var damaged = points.Select(point => (Point: point, Stress: EquivalentStress(point, noise)))
                .MaxBy(face => face.Stress);
            if (Giving(damaged.Point, damaged.Stress) is { } atOrigin)
            {
                return atOrigin;
            }
        }

        return Giving(null, EquivalentStress(null, 0)) is { } atPeak ? atPeak with { LeftOrigin = points.Length > 0 } : null;
    }

    /// <summary>The stress at a point need not rise steadily with the load, so the loads are climbed in small steps.</summary>
    private static double? LowestLoad(TestPiece piece, FacePoint? point, double stress, double scale)
    {
        if (piece is LinearPiece linear)
        {
            return stress / linear.StressPerLoad;
        }

        double Excess(double load) => piece.Stress(load, point) - stress;
        double limit = piece.LargestLoad;
        (double Load, double Excess) from = (0, -stress);
        while (from.Load < limit)
        {
            double load = Math.Min(limit, Math.Max(from.Load + (0.02 * scale), from.Load * 1.02));
            double excess = Excess(load);
            if (excess >= 0)
            {
                return Roots.Between(Excess, from, (load, excess), 1e-12 * load);
            }

            from = (load, excess);
        }

        return null;
    }
}
