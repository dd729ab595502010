using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Risk;

/// <summary>A response that a search came to, and its risk.</summary>
internal sealed record Assessment(Response Response, RiskValue Risk)
{
    public Glazing Glazing => Response.Glazing;

    public double LoadPa => Response.LoadPa;

    /// <summary>The load as a magnitude.</summary>
    public double SizePa => Math.Abs(LoadPa);
}

/// <summary>
/// Finds the load, thickness or size at which a glazing has a given risk. Each is null if it lies beyond the model's range.
/// </summary>
/// <remarks>
/// More load, less thickness and more size all raise the severity x = ln q̂, so each is a search along x for the zero of the
/// excess that <see cref="RiskTarget"/> defines. That is nearly straight, so a few secant steps do.
/// </remarks>
internal sealed class RiskSearch
{
    private const double Tolerance = RiskTarget.Tolerance;

    /// <summary>As a share of the net stress. Over a longer step the surfaces' shares of the risk might change.</summary>
    private const double LongestInferredStep = 1e-3;

    /// <summary>Below this x the search gives up: stresses there are less than 1e-40 of any real one.</summary>
    private const double Floor = -120;

    /// <summary>
    /// As a long lite turns from a beam into a membrane, thinning or enlarging it can lower its peak stress by up to 3 %.
    /// Within this excess of the target, the risk may therefore cross it more than once.
    /// </summary>
    private const double DeepestDip = 0.04;

    /// <summary>The least x at which there are dips, and the step in x that misses none.</summary>
    private const double FirstDip = 5, DipStep = 0.12;

    private readonly Unknown _unknown;
    private readonly Glazing _glazing;

    /// <summary>Where the load is sought, only its sign counts.</summary>
    private readonly double _loadPa;
    private readonly Exposure _exposure;
    private readonly RiskTarget _target;
    private readonly double _rcssPa;

    /// <summary>
    /// The end of the range in x. That of a sealed unit is costly to find, so it is only brought in once it is met.
    /// </summary>
    private double _ceiling;

    /// <summary>The x of the glazing and load as they were given.</summary>
    private readonly double _given;

    private RiskSearch(Unknown unknown, Glazing glazing, double loadPa, Exposure exposure, double lnRisk)
    {
        exposure.RequireSurfaceFlaws();
        _unknown = unknown;
        _glazing = glazing;
        _loadPa = loadPa;
        _exposure = exposure;
        _target = new(glazing.Material, exposure, lnRisk);
        _rcssPa = Math.Max(0, exposure.LeastRcssOf(glazing) - exposure.Flaws.FittedOnRcssPa);
        _ceiling = Math.Log(glazing.SumOfLimitsPa / glazing.LoadUnitPa);
        _given = Math.Log(Math.Abs(loadPa) / glazing.LoadUnitPa);
    }

    private enum Unknown
    {
        Load,
        Thickness,
        Size,
    }

    /// <summary>The slope of ln(stress unit) against x.</summary>
    private double UnitSlope => _unknown == Unknown.Load ? 0 : -0.5;

    /// <summary>Only a risk that gathers at the peak stress follows that stress into its dips.</summary>
    private bool MayDip => _unknown != Unknown.Load && (_rcssPa > 0 || _exposure.Flaws.M > 12);

    /// <summary>The pressure (1) or suction (−1) that has the risk, even if lites touch under it.</summary>
    public static Assessment? Load(Glazing glazing, Exposure exposure, double lnRisk, int sign = 1) =>
        new RiskSearch(Unknown.Load, glazing, sign, exposure, lnRisk).Find();

    /// <summary>The same, from a load in that direction whose risk is known.</summary>
    public static Assessment? LoadFrom(Assessment start, Exposure exposure, double lnRisk) =>
        new RiskSearch(Unknown.Load, start.Glazing, start.LoadPa, exposure, lnRisk).Find(start);

    /// <summary>The thickness from which up every single ply of these sides has less risk.</summary>
    public static Assessment? Thickness(Glazing glazing, double loadPa, Exposure exposure, double lnRisk) =>
        new RiskSearch(Unknown.Thickness, glazing, loadPa, exposure, lnRisk).Find();

    /// <summary>The size up to which every single ply of this shape has less risk.</summary>
    public static Assessment? Size(Glazing glazing, double loadPa, Exposure exposure, double lnRisk) =>
        new RiskSearch(Unknown.Size, glazing, loadPa, exposure, lnRisk).Find();

    private Assessment? Find(Assessment? start = null)
    {
        if (!PlateRange.HoldsAspectRatio(_glazing.AspectRatio) || !double.IsFinite(_given))
        {
            return null;
        }

        Trial found;
        if (start is not null)
        {
            var first = new Trial(_given, start.Response, start.Risk, _target.Excess(_glazing, start.Risk));
            found = Converge(first, double.PositiveInfinity, UsualSlope(_given));
        }
        else
        {
            (double x, double slope) = Sharpened(Estimate());
            found = Converge(Try(x), double.PositiveInfinity, slope);
        }

        if (MayDip)
        {
            found = FirstCrossing(found);
        }

        bool isBeyond = found.X >= _ceiling ? found.Excess < -Tolerance : found.X <= Floor;
        return isBeyond ? null : new(found.Response, found.Risk);
    }

    /// <summary>Walks down from a crossing until no dip could hide an earlier one.</summary>
    private Trial FirstCrossing(Trial crossing)
    {
        Trial below = crossing;
        while (below.Excess > -DeepestDip && below.X > FirstDip)
        {
            below = Try(below.X - DipStep);
            if (below.Excess > 0)
            {
                crossing = Converge(below, below.X, UsualSlope(below.X));
                below = crossing;
            }
        }

        return crossing;
    }

    /// <summary>
    /// Secant steps, kept within the bracket once there is one. Stops at an end of the range if the zero lies past it.
    /// </summary>
    private Trial Converge(Trial trial, double high, double slope)
    {
        double low = double.NegativeInfinity;
        double before = double.NaN;
        for (int step = 0; Math.Abs(trial.Excess) > Tolerance; step++)
        {
            if (trial.Excess < 0)
            {
                low = trial.X;
            }
            else
            {
                high = trial.X;
            }

            // The risk has steps of some 1e-4 in J, so the bracket may close on a step instead of a zero.
            if (high - low < Tolerance || low >= _ceiling || high <= Floor)
            {
                break;
            }

            double next = trial.X - (trial.Excess / slope);
            bool isInBracket = next > low && next < high;
            bool isSlow = step > 8 && step % 2 == 0;
            if (double.IsFinite(high - low) && (!isInBracket || isSlow))
            {
                next = (low + high) / 2;
            }

            if (step > 0 && isInBracket && Inferred(trial, next, before) is { } inferred)
            {
                return inferred;
            }

            Trial last = trial;
            before = trial.X;
            trial = Try(Math.Clamp(next, Floor, _ceiling));
            slope = Math.Max((trial.Excess - last.Excess) / (trial.X - last.X), slope / 4);
        }

        return trial;
    }

    private double UsualSlope(double x) => UnitSlope + (x is > 3 and < 7 ? 0.85 : 1);

    /// <summary>
    /// The end of a search for a load behind an RCSS, without a last integral. A secant step misses by the product of its
    /// distances from its two points, times a curvature that is under an eighth of the stress over the net stress. Null if that
    /// is too much.
    /// </summary>
    private Trial? Inferred(Trial last, double x, double before)
    {
        if (_unknown != Unknown.Load || last.Risk is not { RcssPa: > 0, LargestNetPa: > 0 } || x >= _ceiling)
        {
            return null;
        }

        double netStep = Math.Abs(x - last.X) * (1 + (last.Risk.RcssPa / last.Risk.LargestNetPa));
        if (!(netStep * Math.Abs(x - before) / 8 < Tolerance && netStep < LongestInferredStep))
        {
            return null;
        }

        RiskValue risk = last.Risk with { LnRisk = _target.LnRisk, J = last.Risk.J + _target.LnRisk - last.Risk.LnRisk };
        return _exposure.EdgeFlaws is null && RespondWithin(_glazing, LoadAt(x)) is { } response
            ? new(x, response, risk, 0)
            : null;
    }

    /// <summary>A better first x, with the slope of the excess there, where the cell's tables can give one.</summary>
    private (double X, double Slope) Sharpened(double x)
    {
        double slope = UsualSlope(x);
        bool hasTables = _exposure.History is null && _glazing is { MakeUp.IsMonolithic: true, Edges.HasFreeEdge: false };
        if (_unknown != Unknown.Load || _rcssPa == 0 || !hasTables)
        {
            return (x, slope);
        }

        double excess = RoughExcess(x);
        for (int step = 0; step < 4 && Math.Abs(excess) > 1e-3; step++)
        {
            double next = Math.Clamp(x - (excess / slope), Floor, _ceiling);
            double there = RoughExcess(next);
            slope = next == x ? slope : Math.Clamp((there - excess) / (next - x), 0.3, 1.5);
            x = next;
            excess = there;
        }

        return (Math.Clamp(x - (excess / slope), Floor, _ceiling), slope);

        double RoughExcess(double at) =>
            _target.Excess(_glazing, BreakageRisk.Roughly(_glazing.RespondInRange(LoadAt(at)), _exposure));
    }

    private double LoadAt(double x) => Math.CopySign(Math.Exp(x) * _glazing.LoadUnitPa, _loadPa);

    private Trial Try(double x)
    {
        Glazing glazing = GlazingAt(x);
        double loadPa = _unknown == Unknown.Load ? LoadAt(x) : _loadPa;
        if (RespondWithin(glazing, loadPa) is not { } response)
        {
            double largestPa = _exposure.History is null ? glazing.LargestLoadTowards(Math.Sign(loadPa)) : glazing.LargestLoadPa;
            _ceiling = Math.Log(largestPa / glazing.LoadUnitPa);
            return _ceiling < x && x > Floor
                ? Try(Math.Max(_ceiling, Floor))
                : throw new InvalidOperationException("The search has left the model's range.");
        }

        RiskValue risk = BreakageRisk.Of(response, _exposure);
        return new(x, response, risk, _target.Excess(glazing, risk));
    }

    /// <summary>A sealed unit's range differs a little with the direction, and a history may take both.</summary>
    private Response? RespondWithin(Glazing glazing, double loadPa) =>
        glazing.IsSealed && _exposure.History is { } history && glazing.RangeUsedBy(history.OppositeShare * loadPa) > 1
            ? null
            : glazing.RespondFreely(loadPa);

    /// <summary>q̂ goes with the fourth power of the sides over the thickness.</summary>
    private Glazing GlazingAt(double x)
    {
        double slenderness = Math.Exp((x - _given) / 4);
        return _unknown switch
        {
            Unknown.Load => _glazing,
            Unknown.Thickness => _glazing.WithThickness(_glazing.Lite.ThicknessM / slenderness),
            _ => _glazing.WithSides(_glazing.LongM * slenderness, _glazing.ShortM * slenderness),
        };
    }

    /// <summary>A first x, at which a rough peak stress is about what the risk needs.</summary>
    private double Estimate()
    {
        double x = 4;
        for (int pass = 0; pass < 3; pass++)
        {
            Glazing glazing = GlazingAt(x);
            double peakPa = _glazing.Edges.Layout.RoughPeakStress(_glazing.AspectRatio, Math.Exp(x)) * glazing.StressUnitPa;
            double excess = Math.Log(peakPa / (_rcssPa + _target.NeededNetPa(glazing)));
            x = Math.Clamp(x - (Math.Clamp(excess, -50, 50) / (0.95 + UnitSlope)), Floor, _ceiling);
        }

        return x;
    }

    private sealed record Trial(double X, Response Response, RiskValue Risk, double Excess);
}
