using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Standard;

/// <summary>
/// The simplified procedure of ASTM E1300. A lite resists its annealed load resistance, times a type factor, over its share
/// t³ / Σ t³ of the load, and a glazing resists the least of these.
/// </summary>
/// <remarks>
/// The annealed resistances are this model's own, and not read from the standard's charts. The standard shares a short load as if
/// a laminate were monolithic, so t is the true thickness of all a lite's glass; it is not rounded to a nominal thickness. The
/// procedure knows neither a cavity's width nor its climate, and gives one value for pressure and suction.
/// </remarks>
public static class SimplifiedProcedure
{
    /// <summary>The only duration that the type factors are for.</summary>
    private const double DurationS = 3;

    /// <summary>
    /// The load as a magnitude. Null where <see cref="TypeFactors"/> has none, or the model has no resistance for some lite.
    /// </summary>
    /// <param name="glazing">Its cavity climate is left out.</param>
    /// <param name="probability">Of each annealed lite, between 0 and 1. The standard's is 0.008.</param>
    /// <param name="exposure">Each lite is exposed to it alone.</param>
    public static double? LoadResistancePa(Glazing glazing, double probability, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(glazing);
        Require.Probability(probability);
        if (TypeFactors(glazing.MakeUp, exposure) is not { } factors)
        {
            return null;
        }

        IReadOnlyList<MakeUp> lites = glazing.MakeUp.Lites;
        Exposure annealed = exposure with { RcssPa = 0 };
        double sumOfCubes = lites.Sum(Cube);
        double leastPa = double.PositiveInfinity;
        foreach ((MakeUp lite, double factor) in lites.Zip(factors))
        {
            if (glazing.WithMakeUp(Untreated(lite)).LoadResistance(probability, annealed).LoadPa is not { } annealedPa)
            {
                return null;
            }

            double share = Cube(lite) / sumOfCubes;
            leastPa = Math.Min(leastPa, annealedPa * factor / share);
        }

        return leastPa;
    }

    /// <summary>
    /// Each lite's type factor, from the outside inwards. An RCSS of 0 is annealed, 24 to 52 MPa heat-strengthened, and from
    /// 69 MPa fully tempered. Null for any other RCSS, for mixed types in a laminate or a triple unit, for four lites, and for
    /// any load but a constant one of 3 s.
    /// </summary>
    public static IReadOnlyList<double>? TypeFactors(MakeUp makeUp, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(makeUp);
        ArgumentNullException.ThrowIfNull(exposure);
        if (exposure.History is not null || Math.Abs(exposure.DurationS - DurationS) > 1e-9)
        {
            return null;
        }

        double unmarkedRcssPa = makeUp.HasOwnRcss ? 0 : exposure.RcssPa;
        GlassType?[] types = [.. makeUp.Lites.Select(lite => TypeOf(lite, unmarkedRcssPa))];
        return types switch
        {
            [{ } only] => [Alone(only)],
            [{ } outer, { } inner] when outer == inner => [0.9 * Alone(outer), 0.9 * Alone(inner)],
            [{ } outer, { } inner] => [BesideAnother(outer), BesideAnother(inner)],
            [{ } outer, { } middle, { } inner] when outer == middle && middle == inner =>
                [.. Enumerable.Repeat(0.81 * Alone(outer), 3)],
            _ => null,
        };
    }

    private static double Alone(GlassType type) => type switch
    {
        GlassType.HeatStrengthened => 2,
        GlassType.FullyTempered => 4,
        _ => 1,
    };

    private static double BesideAnother(GlassType type) => type switch
    {
        GlassType.HeatStrengthened => 1.9,
        GlassType.FullyTempered => 3.8,
        _ => 1,
    };

    private static GlassType? TypeOf(MakeUp lite, double unmarkedRcssPa) =>
        lite.Plies.Select(ply => GlassTypes.Of(ply.RcssPa ?? unmarkedRcssPa)).Distinct().ToList() is [var only] ? only : null;

    private static double Cube(MakeUp lite) => Math.Pow(lite.GlassThicknessM, 3);

    private static MakeUp Untreated(MakeUp lite) =>
        new(lite.Layers.Select(layer => layer is Ply ? new Ply(layer.ThicknessM) : layer));
}
