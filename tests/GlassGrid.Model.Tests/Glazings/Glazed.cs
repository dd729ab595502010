using GlassGrid.Strength.Risk;

namespace GlassGrid.Model.Tests.Glazings;

/// <summary>What the tests of make-ups share.</summary>
internal static class Glazed
{
    public static Exposure Weathered { get; } = new(FlawParameters.E1300);

    public static Glazing Of(string makeUp, double longM, double shortM, double shearModulusPa = 0.44e6, Edges edges = default) =>
        new(MakeUp.Parse(makeUp).WithShearModulus(shearModulusPa), longM, shortM, edges);

    public static double LnRisk(this Response? response, Exposure? exposure = null) =>
        BreakageRisk.Of(response!, exposure ?? Weathered).LnRisk;
}
