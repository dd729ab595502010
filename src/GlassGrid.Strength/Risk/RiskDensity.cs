namespace GlassGrid.Strength.Risk;

/// <summary>The risk per area at the points of one surface under a constant load, on some scale.</summary>
/// <param name="M">The Weibull modulus of its flaws.</param>
/// <param name="RcssPa">What shields them.</param>
/// <param name="LnScale">The logarithm of the factor on [c · (σ₁ − r)]ᵐ.</param>
internal readonly record struct RiskDensity(double M, double RcssPa, double LnScale)
{
    /// <summary>Scaled to the whole risk spread over one face, so that its mean is the surface's share of that risk.</summary>
    public static RiskDensity OverMean(Response response, GlassSurface surface, Exposure exposure, double lnRisk)
    {
        Glazing glazing = response.Glazing;
        FlawParameters flaws = (surface.IsProtected ? exposure.ProtectedFlaws : null) ?? exposure.Flaws;
        double rcssPa = exposure.IntegrandOf(flaws, glazing).RcssOf(response.Ply((surface.Number - 1) / 2));
        return new(flaws.M, rcssPa, exposure.LnFactor(flaws, glazing.Material) + Math.Log(glazing.AreaM2) - lnRisk);
    }

    /// <summary>At a point with these principal stresses.</summary>
    public double At(double majorPa, double minorPa)
    {
        double net = majorPa - RcssPa;
        double ratio = Math.Clamp((minorPa - RcssPa) / net, -1, 1 - 1e-12);
        return net > 0 ? BiaxialFactor.Integrate(M, ratio) * Math.Exp((M * Math.Log(net)) + LnScale) : 0;
    }
}
