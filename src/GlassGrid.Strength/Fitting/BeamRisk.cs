using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>The risk of holed beams under one exposure to line flaws, and the load or thickness that has a given risk.</summary>
internal sealed class BeamRisk(Material material, Exposure exposure)
{
    private readonly double _rcss = exposure.IntegrandOf(exposure.Flaws, material).RcssPa;
    private readonly double _lnFactor = exposure.LnFactor(exposure.Flaws, material);

    public double LnRisk(HoledBeam beam, double loadN) => _lnFactor + beam.Integral(loadN, _rcss, exposure.Flaws.M).LnS;

    /// <summary>Null if the risk is greater even at no load.</summary>
    public double? Load(HoledBeam beam, double lnRisk) => beam.LoadAt(lnRisk - _lnFactor, exposure.Flaws.M, _rcss);

    /// <summary>Null if no thickness that the hole's model takes has that risk.</summary>
    public HoledBeam? Thickness(HoledBeam beam, double loadN, double lnRisk)
    {
        // Stress goes as 1 / h², and K changes slowly with h, so this iteration gains a digit or more each time.
        double least = beam.DiameterM / HoleStress.LargestDiameter;
        double largest = beam.DiameterM / HoleStress.LeastDiameter;
        for (int step = 0; step < 50 && Load(beam, lnRisk) is { } resisted; step++)
        {
            double thickness = beam.ThicknessM * Math.Sqrt(loadN / resisted);
            double allowed = Math.Clamp(thickness, least, largest);
            double tolerance = step switch
            {
                < 12 => 1e-8,
                < 20 => 1e-7,
                _ => 1e-4,
            };
            if (Math.Abs((thickness / beam.ThicknessM) - 1) < tolerance)
            {
                return beam;
            }

            if (allowed == beam.ThicknessM)
            {
                break;
            }

            beam = beam with { ThicknessM = allowed };
        }

        return null;
    }

    /// <summary>The bounds of what was solved for a beam, taking in each alternative of its fit.</summary>
    /// <param name="uncertainty">Of the exposure's flaws.</param>
    /// <param name="under">The bounds under one fit's flaws and replicates.</param>
    public ConfidenceInterval Hull(Uncertainty uncertainty, Func<BeamRisk, Uncertainty, ConfidenceInterval> under) =>
        ConfidenceInterval.Hull(uncertainty.Each(exposure).Select(fit => under(new(material, fit.Exposure), fit.Uncertainty)));

    public ConfidenceInterval LoadBounds(HoledBeam beam, double lnRisk, Uncertainty uncertainty)
    {
        if (Load(beam, lnRisk) is not { } load)
        {
            return default;
        }

        Bounds shifts = Uncertainty.Shifts(Part(beam, load, uncertainty));
        return new(Load(beam, lnRisk + shifts.Low), Load(beam, lnRisk + shifts.High));
    }

    public ConfidenceInterval ThicknessBounds(HoledBeam beam, double loadN, double lnRisk, Uncertainty uncertainty)
    {
        if (Thickness(beam, loadN, lnRisk) is not { } own)
        {
            return default;
        }

        Bounds shifts = Uncertainty.Shifts(Part(own, loadN, uncertainty));
        return new(
            Thickness(own, loadN, lnRisk + shifts.High)?.ThicknessM, Thickness(own, loadN, lnRisk + shifts.Low)?.ThicknessM);
    }

    public ConfidenceInterval ProbabilityBounds(HoledBeam beam, double loadN, Uncertainty uncertainty)
    {
        double lnRisk = LnRisk(beam, loadN);
        Bounds errors = double.IsFinite(lnRisk) ? Uncertainty.OfRisk(Part(beam, loadN, uncertainty)) : default;
        return new(Weibull.Probability(lnRisk + errors.Low), Weibull.Probability(lnRisk + errors.High));
    }

    /// <summary>The beam's whole risk, as <see cref="Uncertainty"/> takes it.</summary>
    private RiskPart Part(HoledBeam beam, double loadN, Uncertainty uncertainty) =>
        new(0, exposure.Flaws.M, uncertainty, RiskProfile.Of(beam, loadN, _rcss),
            exposure.LnStressFactor(exposure.Flaws, material));
}
