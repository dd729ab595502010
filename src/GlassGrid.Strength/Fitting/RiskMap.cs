using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>Where on a plate the risk lies.</summary>
internal static class RiskMap
{
    private const int Across = 32, Up = 24;

    /// <summary>
    /// The risk per area of both faces over its mean, on a grid that tightens towards the edges, the short side fastest.
    /// </summary>
    public static IEnumerable<(Origin Point, double Density)> Of(LiteRisk risk, Lite lite, double loadPa, FlawParameters flaws)
    {
        double lnMean = risk.Integrate(lite, loadPa, new(FlawKind.Surface, flaws.RcssPa), flaws.M).LnS - Math.Log(lite.AreaM2),
            unit = lite.StressUnitPa(risk.Material);
        risk.Load(lite, loadPa);
        return
        [
            .. from i in Enumerable.Range(0, Across + 1)
               from j in Enumerable.Range(0, Up + 1)
               let point = new Origin(Graded(i, Across), Graded(j, Up))
               select (point, Density(point, false) + Density(point, true)),
        ];

        double Density(Origin point, bool loadedFace)
        {
            (double major, double minor) = risk.Probe.Stress(risk.Field, point.AlongLong, point.AlongShort, loadedFace);
            double net = (major * unit) - flaws.RcssPa, ratio = Math.Clamp(((minor * unit) - flaws.RcssPa) / net, -1, 1 - 1e-12);
            return net > 0 ? BiaxialFactor.Integrate(flaws.M, ratio) * Math.Exp((flaws.M * Math.Log(net)) - lnMean) : 0;
        }
    }

    private static double Graded(int index, int count) =>
        (0.25 * index / count) + (0.375 * (1 - double.CosPi((double)index / count)));
}
