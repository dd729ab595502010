using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>Where on a plate the risk lies.</summary>
internal static class RiskMap
{
    private const int Across = 32;
    private const int Up = 24;

    /// <summary>
    /// The risk per area of both faces over its mean, on a grid that tightens towards the edges, the short side fastest.
    /// Empty if the median failure load is beyond the model's range.
    /// </summary>
    public static IEnumerable<(FacePoint Point, double Density)> AtMedianLoad(PlatePiece plate, FlawParameters flaws)
    {
        if (plate.LoadAt(Weibull.LnRisk(0.5), flaws) is not { } median)
        {
            return [];
        }

        Response response = plate.Glazing.RespondInRange(median);
        IReadOnlyList<GlassSurface> surfaces = response.Surfaces;
        double lnS = BreakageRisk.Integral(response, new(FlawKind.Surface, flaws.RcssPa), flaws.M).LnS;
        double lnMean = lnS - Math.Log(plate.Glazing.AreaM2);
        var density = new RiskDensity(flaws.M, flaws.RcssPa, -lnMean);
        return
        [
            .. from i in Enumerable.Range(0, Across + 1)
               from j in Enumerable.Range(0, Up + 1)
               let point = new FacePoint(Graded(i, Across), Graded(j, Up))
               select (point, surfaces.Sum(surface => Density(point, surface))),
        ];

        double Density(FacePoint point, GlassSurface surface)
        {
            (double major, double minor) = surface.PrincipalStresses(point.AlongLong, point.AlongShort);
            return density.At(major, minor);
        }
    }

    /// <summary>Shares of a side from 0 to 1, closer together towards both ends.</summary>
    public static double Graded(int index, int count) =>
        (0.25 * index / count) + (0.375 * (1 - double.CosPi((double)index / count)));
}
