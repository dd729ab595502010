using GlassGrid.Strength.Fitting.Paths;
using GlassGrid.Strength.Histories;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A piece whose stresses are all in proportion to its load.</summary>
public abstract record LinearPiece : TestPiece
{
    /// <summary>The search for a load keeps the logarithm of the net stress within this of 0.</summary>
    private const double LargestLnStress = 200;

    /// <summary>The logarithm of a stress, in pascals, of the order that breaks glass.</summary>
    private const double UsualLnStress = 20;

    private protected LinearPiece(Material? material) => Material = material ?? Material.SodaLime;

    /// <inheritdoc/>
    public override Material Material { get; }

    /// <summary>The peak stress under a unit load.</summary>
    internal abstract double StressPerLoad { get; }

    /// <summary>Points that stand for all the flaws: the area or length of each, and its stress as a share of the peak.</summary>
    private protected abstract IEnumerable<(double Extent, double Share)> FlawedPoints { get; }

    /// <summary>The σ₂/σ₁ that the flaws feel.</summary>
    private protected abstract double FeltStressRatio { get; }

    internal override double Stress(double load, FacePoint? point) => load * StressPerLoad;

    internal override StressIntegral Integral(double load, double rcssPa, double m)
    {
        double net = (load * StressPerLoad) - rcssPa;
        if (!(net > 0))
        {
            return StressIntegral.None;
        }

        double step = 1e-5 * net;
        double rise = LnS(net + step, rcssPa, m) - LnS(net - step, rcssPa, m);
        return new(LnS(net, rcssPa, m), Math.Log(rise * StressPerLoad / (2 * step)));
    }

    internal override double LoadAtStress(double stressPa, double near) => stressPa / StressPerLoad;

    internal override StressIntegral[] IntegralsAfter(Dwell[] dwells, double lastLoad, DamageLaw law, double[] moduli)
    {
        double unit = (dwells.Max(dwell => dwell.Load) * StressPerLoad) - law.RcssPa;
        if (!(unit > 0))
        {
            return Array.ConvertAll(moduli, _ => StressIntegral.None);
        }

        // Stresses are in that unit, so that no power of them overflows.
        PointDamage Bear(PointDamage point, Dwell dwell) => point.After(
            point.Share * dwell.Load * StressPerLoad / unit, FeltStressRatio, law.RcssPa / unit, law.FatigueExponent,
            dwell.TimeS);
        PointDamage[] points =
            [.. FlawedPoints.Select(point => dwells.Aggregate(new PointDamage(point.Extent, point.Share), Bear))];
        double equivalentNet = Math.Pow(points.Max(point => point.Damage), 1 / law.FatigueExponent);
        double? moment =
            StressIntegral.Moment(equivalentNet, ((lastLoad * StressPerLoad) - law.RcssPa) / unit, law.FatigueExponent);
        PointDamage[] later = Array.ConvertAll(points, point => Bear(point, new(lastLoad, moment ?? 0)));
        return Array.ConvertAll(moduli, m =>
        {
            double lnS = PointDamage.LnS(points, m, law.FatigueExponent);
            double lnGrowth = StressIntegral.LnGrowthOver(PointDamage.LnS(later, m, law.FatigueExponent) - lnS, moment ?? 1);
            return new StressIntegral(lnS + (m * Math.Log(unit)), lnGrowth);
        });
    }

    internal override double? LoadAt(double lnRisk, FlawParameters flaws) => LoadAt(lnRisk - flaws.LnK, flaws.M, flaws.RcssPa);

    /// <summary>The load that gives ln S; null if a negative RCSS gives more at no load.</summary>
    internal double? LoadAt(double lnS, double m, double rcssPa)
    {
        // ln S is nearly straight in ln(net stress), with a slope of about m.
        double Excess(double lnNet) => LnS(Math.Exp(lnNet), rcssPa, m) - lnS;
        double least = rcssPa < 0 ? Math.Log(-rcssPa) : -LargestLnStress;
        double guess = Math.Clamp(UsualLnStress - (Excess(Math.Max(UsualLnStress, least)) / m), least, LargestLnStress);
        return Roots.Rising(Excess, guess, step: 0.5, least, LargestLnStress) is { } root
            ? Math.Max(Math.Exp(root) + rcssPa, 0) / StressPerLoad
            : null;
    }

    /// <summary>ln S where the peak stress exceeds the RCSS by a net stress above 0.</summary>
    private protected abstract double LnS(double netPa, double rcssPa, double m);
}
