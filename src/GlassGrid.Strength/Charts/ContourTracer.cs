using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>Why a piece of a contour stops at a point.</summary>
internal enum ContourEnd
{
    None,
    AspectRatioLimit,
    LoadLimit,
    LitesTouch,
}

internal sealed record ContourPoint(Lite Lite, double DeflectionM, ContourEnd End, int Piece)
{
    /// <summary>The load that governs there, with its sign. It is 0 where the climate alone reaches the probability.</summary>
    public double LoadPa { get; init; }

    public MakeUp? MakeUp { get; init; }
}

/// <summary>
/// Traces the sizes at which one load is the load resistance. Each ray of constant aspect ratio is scanned for all its crossings,
/// and rays are added until the chords follow the curve and every fold, island and end is pinned between two close rays. Every
/// point is solved, none interpolated.
/// </summary>
internal sealed class ContourTracer(FailureModel model, ChartSheet sheet, ChartFrame frame, double loadPa)
{
    private const int FirstRays = 24;

    /// <summary>A chord is halved if it may stray this far from the curve, in ln b.</summary>
    private const double Sag = 2e-3;

    /// <summary>The gap in ln(a/b) within which a fold or an end is pinned.</summary>
    private const double NarrowestGap = 1e-4;

    /// <summary>The narrowest island that is sure to be found, in ln(a/b).</summary>
    private const double NarrowestIsland = 4e-3;

    /// <summary>A bound on how fast the excess at a crest changes with ln(a/b).</summary>
    private const double CrestSlope = 0.8;

    /// <summary>Of points that are closer than this, in ln a and ln b, one is enough.</summary>
    private const double Spacing = 2e-3;

    private readonly double _lnRisk = Weibull.LnRisk(sheet.Probability);

    /// <summary>
    /// The points within the frame and the model's range, but for those whose lites touch, in order along each piece. Pieces are
    /// counted from 1, and start at their end of least aspect ratio. An island ends on the point that it starts from.
    /// </summary>
    public List<ContourPoint> Trace()
    {
        List<ScannedRay> rays = ScanRays();
        List<ContourPoint> points = [];
        int piece = 0;
        foreach (List<Crossing> strand in ContourStrands.Through([.. rays.Select(ray => ray.Crossings.LnSizes)]))
        {
            List<Crossing> kept = Thin(strand, rays);
            if (kept.Count < 2)
            {
                continue;
            }

            foreach (List<ContourPoint> stretch in StretchesApart(kept, rays))
            {
                piece++;
                points.AddRange(stretch.Select(point => point with { Piece = piece }));
            }
        }

        return points;
    }

    /// <summary>The parts of a strand along which no lites touch.</summary>
    private static IEnumerable<List<ContourPoint>> StretchesApart(List<Crossing> strand, List<ScannedRay> rays)
    {
        Response?[] responses = [.. strand.Select(crossing => rays[crossing.Ray].Ray.GoverningAt(crossing.LnSize))];
        List<List<ContourPoint>> stretches = [[]];
        for (int i = 0; i < strand.Count; i++)
        {
            if (responses[i] is not { } response)
            {
                stretches.Add([]);
                continue;
            }

            ContourEnd end = ContourEnd.None;
            if (responses[Math.Max(i - 1, 0)] is null || responses[Math.Min(i + 1, strand.Count - 1)] is null)
            {
                end = ContourEnd.LitesTouch;
            }
            else if (strand[0] != strand[^1] && (i == 0 || i == strand.Count - 1))
            {
                end = EndAt(strand[i].Ray, rays);
            }

            stretches[^1].Add(new(response.Glazing.Lite, response.DeflectionM, end, Piece: 0)
            {
                LoadPa = response.LoadPa,
                MakeUp = response.Glazing.MakeUp,
            });
        }

        return stretches.Where(stretch => stretch.Count > 1);
    }

    private static ContourEnd EndAt(int ray, List<ScannedRay> rays)
    {
        if (ray == rays.Count - 1)
        {
            return ContourEnd.AspectRatioLimit;
        }

        return ray > 0 && rays[ray].Ray.EndsAtRange ? ContourEnd.LoadLimit : ContourEnd.None;
    }

    /// <summary>Pinning an end or a fold leaves a crowd of points there, which would draw nothing.</summary>
    private static List<Crossing> Thin(List<Crossing> strand, List<ScannedRay> rays)
    {
        List<Crossing> kept = [strand[0]];
        foreach (Crossing crossing in strand.Skip(1).SkipLast(1))
        {
            if (AreApart(crossing, kept[^1]) && AreApart(crossing, strand[^1]))
            {
                kept.Add(crossing);
            }
        }

        if (kept.Count > 1 || AreApart(kept[0], strand[^1]))
        {
            kept.Add(strand[^1]);
        }

        return kept;

        bool AreApart(Crossing one, Crossing other) =>
            double.Hypot(rays[one.Ray].LnRatio - rays[other.Ray].LnRatio, one.LnSize - other.LnSize) > Spacing;
    }

    private static bool NeedsRayAfter(int index, List<ScannedRay> rays)
    {
        ScannedRay from = rays[index];
        ScannedRay to = rays[index + 1];
        double gap = to.LnRatio - from.LnRatio;
        if (gap <= NarrowestGap)
        {
            return false;
        }

        double nearestMiss = Math.Min(from.Crossings.NearestMiss, to.Crossings.NearestMiss);
        bool mayHideIsland = gap > NarrowestIsland && nearestMiss < CrestSlope * gap / 2;

        // A chord strays most if the whole turn to a neighbouring chord is one kink in its middle.
        bool mayStray = Math.Max(TurnAt(index, rays), TurnAt(index + 1, rays)) * gap / 4 > Sag;
        return from.Count != to.Count || mayHideIsland || mayStray;
    }

    /// <summary>The largest change in slope of any strand from the chord before a ray to the chord after it.</summary>
    private static double TurnAt(int index, List<ScannedRay> rays)
    {
        if (index == 0 || index == rays.Count - 1)
        {
            return 0;
        }

        ScannedRay before = rays[index - 1];
        ScannedRay ray = rays[index];
        ScannedRay after = rays[index + 1];
        double turn = 0;
        for (int strand = 0; before.Count == ray.Count && after.Count == ray.Count && strand < ray.Count; strand++)
        {
            turn = Math.Max(turn, Math.Abs(ray.SlopeTo(after, strand) - before.SlopeTo(ray, strand)));
        }

        return turn;
    }

    private List<ScannedRay> ScanRays()
    {
        ChartRay diagonal = RayAt(0);
        List<ScannedRay> rays = [new(diagonal, diagonal.Scan(_lnRisk, diagonal.FirstGuess(_lnRisk)))];
        for (int i = 1; i <= FirstRays; i++)
        {
            double guess = i > 1 && rays[^2].Count > 0 ? (2 * rays[^1].Lowest) - rays[^2].Lowest : rays[^1].Lowest;
            rays.Add(Scan(Math.Log(PlateRange.LargestAspectRatio) * i / FirstRays, guess));
        }

        int index = 0;
        while (index < rays.Count - 1)
        {
            if (NeedsRayAfter(index, rays))
            {
                ScannedRay from = rays[index];
                ScannedRay to = rays[index + 1];
                rays.Insert(index + 1, Scan((from.LnRatio + to.LnRatio) / 2, (from.Lowest + to.Lowest) / 2));

                // The new ray changes the turn at the end of the gap before.
                index = Math.Max(0, index - 1);
            }
            else
            {
                index++;
            }
        }

        return rays;
    }

    private ScannedRay Scan(double lnRatio, double guess)
    {
        ChartRay ray = RayAt(lnRatio);
        return new(ray, ray.Scan(_lnRisk, guess));
    }

    private ChartRay RayAt(double lnRatio) => new(model, sheet, frame, loadPa, lnRatio);

    private sealed record ScannedRay(ChartRay Ray, Crossings Crossings)
    {
        public double LnRatio => Ray.LnRatio;

        public int Count => Crossings.LnSizes.Length;

        /// <summary>The first crossing, or about the ray's end if there is none.</summary>
        public double Lowest => Count > 0 ? this[0] : Ray.SureLnSize;

        public double this[int index] => Crossings.LnSizes[index];

        public double SlopeTo(ScannedRay next, int strand) => (next[strand] - this[strand]) / (next.LnRatio - LnRatio);
    }
}
