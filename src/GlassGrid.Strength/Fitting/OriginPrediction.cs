using GlassGrid.Strength.Fitting.Paths;
using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// Where a plate's fracture may have started, given that it broke when it did: the risk's rate of growth at that moment, under
/// its own history, thickness and RCSS, scaled to a sum of 1. It does not depend on k. Immutable.
/// </summary>
internal sealed class OriginPrediction
{
    /// <summary>
    /// Gauss's rule of so many points sums a ramp's damage to 0.1 % even if that grows as the load's 80th power.
    /// </summary>
    private const int RampDwells = 16;

    /// <summary>The probability of each cell and of all before it.</summary>
    private readonly double[] _cumulative;

    private OriginPrediction(OriginGrid grid, double[] cumulative)
    {
        Grid = grid;
        _cumulative = cumulative;
    }

    public OriginGrid Grid { get; }

    /// <summary>
    /// Null unless the specimen is a plate, loaded within the model's range, that had net tension when it broke. One that has
    /// only an equivalent load is taken to have borne that load.
    /// </summary>
    public static OriginPrediction? Of(Specimen specimen, double m, double rcssPa, double fatigueExponent)
    {
        if (specimen.Piece is not PlatePiece plate
            || (specimen.History?.PeakPa ?? specimen.EquivalentLoad) is not { } peak
            || peak > plate.LargestLoad)
        {
            return null;
        }

        var grid = new OriginGrid(plate.Glazing);
        Response atPeak = plate.Glazing.RespondInRange(peak);
        double breakingLoad = specimen.History is { } history ? history.Points[RecordedPath.LastLoaded(history)].LoadPa : peak;
        double[][] growthByPly = new double[atPeak.PlyCount][];
        for (int ply = 0; ply < growthByPly.Length; ply++)
        {
            var damage = new DamageMap(atPeak, ply, grid, rcssPa, fatigueExponent);
            foreach (Dwell dwell in DwellsOf(specimen, peak, fatigueExponent))
            {
                damage.Add(dwell);
            }

            growthByPly[ply] = damage.RiskGrowth(breakingLoad, m);
        }

        double[] cumulative = new double[grid.Cells];
        double total = 0;
        for (int cell = 0; cell < grid.Cells; cell++)
        {
            foreach (double[] growth in growthByPly)
            {
                total += growth[cell] * grid.ShareOf(cell);
            }

            cumulative[cell] = total;
        }

        return total > 0 ? new(grid, Array.ConvertAll(cumulative, sum => sum / total)) : null;
    }

    /// <summary>The probability of each <see cref="PlateZone"/>.</summary>
    public double[] ByZone()
    {
        double[] zones = new double[Enum.GetValues<PlateZone>().Length];
        double before = 0;
        for (int cell = 0; cell < _cumulative.Length; cell++)
        {
            zones[(int)OriginGrid.ZoneOf(Grid.PointIn(cell, 0.5, 0.5))] += _cumulative[cell] - before;
            before = _cumulative[cell];
        }

        return zones;
    }

    public FacePoint Draw(SplitMix random)
    {
        int found = Array.BinarySearch(_cumulative, random.Next());
        return Grid.PointIn(found < 0 ? ~found : found, random.Next(), random.Next());
    }

    private static IEnumerable<Dwell> DwellsOf(Specimen specimen, double peak, double fatigueExponent)
    {
        if (specimen.History is not { } history)
        {
            return [new(peak, 1)];
        }

        if (specimen.IsRamp)
        {
            var rule = Mechanics.Plates.GaussRule.Of(RampDwells);
            return rule.Points.Zip(rule.Weights, (point, weight) => new Dwell(peak * (1 + point) / 2, weight));
        }

        return history.Spectrum(Climate.Reference, fatigueExponent).Select(dwell => dwell with { Load = dwell.Load * peak });
    }
}
