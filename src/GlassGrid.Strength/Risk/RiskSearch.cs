using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Risk;

/// <summary>What a search varies, all else staying as it is.</summary>
internal enum Unknown
{
    Load,
    Thickness,

    /// <summary>Both sides, in proportion.</summary>
    Size,
}

/// <summary>A lite and load that a search came to. The search leaves them loaded in its <see cref="LiteRisk"/>.</summary>
internal sealed record Trial(Lite Lite, double LoadPa, RiskValue Risk, double LnLoad, double Excess);

/// <summary>
/// Finds the load, thickness or size at which a lite has a given risk. Each is a search along x = ln q̂, for the zero of the
/// excess that <see cref="RiskTarget"/> defines. That is nearly straight, so a few secant steps do.
/// </summary>
internal sealed class RiskSearch(LiteRisk risk, Unknown unknown, Lite lite, double loadPa, Exposure exposure, double lnRisk)
{
    private const double Tolerance = RiskTarget.Tolerance;

    /// <summary>Below this x the search gives up: stresses there are less than 1e-40 of any real one.</summary>
    private const double Floor = -120;

    /// <summary>
    /// As a long lite turns from a beam into a membrane, thinning or enlarging it can lower its peak stress by up to 3 %.
    /// Within this excess of the target, the risk may therefore cross it more than once.
    /// </summary>
    private const double DeepestDip = 0.04;

    private const double FirstDip = 5, DipStep = 0.12;

    private readonly double _ceiling = Math.Log(PlateRange.LargestLoad(lite.Supports));
    private readonly RiskTarget _target = new(risk, exposure, lnRisk);
    private readonly double _start = Math.Log(loadPa / lite.LoadUnitPa(risk.Material));

    /// <summary>The slope of ln(stress unit) against x.</summary>
    private double UnitSlope => unknown == Unknown.Load ? 0 : -0.5;

    /// <summary>
    /// The first crossing, so that every thicker or smaller lite is safer; null if it lies beyond the model's range.
    /// </summary>
    /// <param name="near">An x to start from, where a neighbour's is known.</param>
    public Trial? Find(double? near = null)
    {
        exposure.RequireSurfaceFlaws();
        if (!PlateRange.HoldsAspectRatio(lite.AspectRatio) || !double.IsFinite(_start))
        {
            return null;
        }

        Trial found = Converge(At(Math.Clamp(near ?? Estimate(), Floor, _ceiling)), double.PositiveInfinity);
        if (unknown != Unknown.Load && found.LnLoad > FirstDip && (_target.RcssPa > 0 || exposure.Flaws.M > 12))
        {
            for (Trial below = found; below.Excess > -DeepestDip && below.LnLoad > FirstDip;)
            {
                below = At(below.LnLoad - DipStep);
                found = below.Excess > 0 ? below = Converge(below, below.LnLoad) : found;
            }

            risk.Load(found.Lite, found.LoadPa);
        }

        bool beyond = found.LnLoad >= _ceiling ? found.Excess < -Tolerance : found.LnLoad <= Floor;
        return beyond ? null : found;
    }

    /// <summary>
    /// Secant steps, kept within the bracket once there is one. Stops at an end of the range if the zero lies past it.
    /// </summary>
    private Trial Converge(Trial trial, double high)
    {
        double low = double.NegativeInfinity, slope = UnitSlope + (trial.LnLoad is > 3 and < 7 ? 0.85 : 1);
        for (int step = 0; Math.Abs(trial.Excess) > Tolerance; step++)
        {
            (low, high) = trial.Excess < 0 ? (trial.LnLoad, high) : (low, trial.LnLoad);

            // Neighbouring cells differ by some 1e-4 in J, so the bracket may close on a step instead of a zero.
            if (high - low < Tolerance || low >= _ceiling || high <= Floor)
            {
                break;
            }

            double next = trial.LnLoad - (trial.Excess / slope);
            if (double.IsFinite(high - low) && (!(next > low && next < high) || (step > 8 && step % 2 == 0)))
            {
                next = (low + high) / 2;
            }

            Trial last = trial;
            trial = At(Math.Clamp(next, Floor, _ceiling));
            slope = Math.Max((trial.Excess - last.Excess) / (trial.LnLoad - last.LnLoad), slope / 4);
        }

        return trial;
    }

    private Trial At(double x)
    {
        (Lite shape, double load) = Member(x);
        RiskValue value = risk.Evaluate(shape, load, exposure);
        return new(shape, load, value, x, _target.Excess(shape, value));
    }

    private (Lite Lite, double LoadPa) Member(double x)
    {
        double root = Math.Exp((x - _start) / 4);
        return unknown switch
        {
            Unknown.Load => (lite, Math.Exp(x) * lite.LoadUnitPa(risk.Material)),
            Unknown.Thickness => (new(lite.LongM, lite.ShortM, lite.ThicknessM / root, lite.Supports), loadPa),
            _ => (new(lite.LongM * root, lite.ShortM * root, lite.ThicknessM, lite.Supports), loadPa),
        };
    }

    /// <summary>A first x, from a rough peak stress: the linear plate's, falling to 0.13 q̂ as the membrane takes over.</summary>
    private double Estimate()
    {
        double x = 4, ratio = lite.AspectRatio, linear = Math.Min(0.3, 0.75 / ratio), turn = 15 * ratio * ratio * ratio;
        for (int pass = 0; pass < 3; pass++)
        {
            Lite shape = Member(x).Lite;
            double load = Math.Exp(x), peak = load * double.Lerp(linear, Math.Min(linear, 0.12), load / (load + turn + 50));
            double needed = _target.RcssPa + _target.NeededNetPa(shape);
            double excess = Math.Log(peak * shape.StressUnitPa(risk.Material) / needed);
            x = Math.Clamp(x - (Math.Clamp(excess, -50, 50) / (0.95 + UnitSlope)), Floor, _ceiling);
        }

        return x;
    }
}
