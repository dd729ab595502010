using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>Where on a plate the risk lies.</summary>
internal static class RiskMap
{
    private const int Across = 32, Up = 24;

    /// <summary>
    /// The risk per area of both faces over its mean, on a grid that tightens towards the edges, the short side fastest.
    /// </summary>
    public static IEnumerable<(Origin Point, double Density)> Of(FailureModel model, Lite lite, double loadPa, FlawParameters flaws)
    {
        Response response = model.Glaze(lite).RespondInRange(loadPa);
        IReadOnlyList<GlassSurface> surfaces = response.Surfaces;
        double lnS = BreakageRisk.Integral(response, new(FlawKind.Surface, flaws.RcssPa), flaws.M).LnS;
        double lnMean = lnS - Math.Log(lite.AreaM2);
        return
        [
            .. from i in Enumerable.Range(0, Across + 1)
               from j in Enumerable.Range(0, Up + 1)
               let point = new Origin(Graded(i, Across), Graded(j, Up))
               select (point, surfaces.Sum(surface => Density(point, surface))),
        ];

        double Density(Origin point, GlassSurface surface)
        {
            (double major, double minor) = surface.PrincipalStresses(point.AlongLong, point.AlongShort);
            double net = major - flaws.RcssPa;
            double ratio = Math.Clamp((minor - flaws.RcssPa) / net, -1, 1 - 1e-12);
            return net > 0 ? BiaxialFactor.Integrate(flaws.M, ratio) * Math.Exp((flaws.M * Math.Log(net)) - lnMean) : 0;
        }
    }

    private static double Graded(int index, int count) =>
        (0.25 * index / count) + (0.375 * (1 - double.CosPi((double)index / count)));
}
