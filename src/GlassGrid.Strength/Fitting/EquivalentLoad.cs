using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// The constant load that does in the reference time the damage that a specimen took, and the stress that it gives.
/// </summary>
/// <param name="Load">In the piece's own kind of load.</param>
/// <param name="StressPa">σₑ.</param>
/// <param name="LeftOrigin">Whether the peak stress had to stand in for a known origin.</param>
internal sealed record EquivalentLoad(double Load, double StressPa, bool LeftOrigin)
{
    /// <summary>
    /// A net stress below this share of the peak stress is the solver's error, as on the middle of a held edge.
    /// </summary>
    private const double Noise = 2e-3;

    /// <summary>
    /// Null if the history or its equivalent load is beyond the model's range, or nothing was ever in net tension.
    /// </summary>
    public static EquivalentLoad? Of(
        FailureModel model, TestPiece piece, LoadHistory history, Origin? origin, double rcssPa, double durationS)
    {
        if (history.PeakPa > piece.LargestLoad(model))
        {
            return null;
        }

        // The face that counts is the one in tension when the specimen broke.
        int sign = Math.Sign(history.Points.LastOrDefault(point => Math.Abs(point.LoadPa) > history.PeakPa / 2).LoadPa);
        Dwell[] dwells = Array.ConvertAll(
            LoadSpectrum.Of(history, Climate.Reference, model.Material.FatigueExponent),
            dwell => dwell with { Load = sign * dwell.Load });
        EquivalentLoad? atOrigin = origin is null ? null : At(origin, Noise * piece.Stress(model, history.PeakPa, null));
        return atOrigin ?? (At(null, 0) is { } atPeak ? atPeak with { LeftOrigin = origin is not null } : null);

        // σₑ = r + [(1/t₀) ∫ φ max(σ₁ − r, 0)ⁿ dt]^(1/n)
        EquivalentLoad? At(Origin? point, double noise)
        {
            double[] nets = Array.ConvertAll(dwells, dwell => Math.Max(piece.Stress(model, dwell.Load, point) - rcssPa, 0));
            double largest = nets.DefaultIfEmpty().Max(), n = model.Material.FatigueExponent;
            double time = dwells.Zip(nets, (dwell, net) => dwell.TimeS * Math.Pow(net / largest, n)).Sum();
            double stress = rcssPa + (largest * Math.Pow(time / durationS, 1 / n));
            return largest > noise && LowestLoad(model, piece, point, stress, history.PeakPa) is { } load
                ? new(load, stress, false)
                : null;
        }
    }

    /// <summary>The stress at a point need not rise steadily with the load, so the loads are climbed in small steps.</summary>
    private static double? LowestLoad(FailureModel model, TestPiece piece, Origin? origin, double stress, double scale)
    {
        if (piece is LinearPiece linear)
        {
            return stress / linear.StressPerLoad;
        }

        double Excess(double load) => piece.Stress(model, load, origin) - stress;
        (double Load, double Excess) from = (0, -stress);
        for (double limit = piece.LargestLoad(model); from.Load < limit;)
        {
            double load = Math.Min(limit, Math.Max(from.Load + (0.02 * scale), from.Load * 1.02)), excess = Excess(load);
            if (excess >= 0)
            {
                return Roots.Between(Excess, from, (load, excess), 1e-10 * load);
            }

            from = (load, excess);
        }

        return null;
    }
}
