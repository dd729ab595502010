using GlassGrid.Mechanics.Cells;
using GlassGrid.Strength.MakeUps;

namespace GlassGrid.Strength.Sealed;

/// <summary>
/// Shares a load between the lites of a sealed unit. A cavity of width s holds a fixed mass of ideal gas, so with the mean
/// deflections w̄ of the lites before and behind it
/// <code>
///   p (s + w̄_behind − w̄_before) / T = p_sealed s / T_sealed
/// </code>
/// and each lite bears the difference of the pressures on its two sides. The unknowns are the cavities' pressures over the air's.
/// Each equation rises with its own, so there is one solution.
/// </summary>
internal static class GasLaw
{
    private const double Tolerance = 1e-11;

    /// <summary>
    /// Cells meet with steps of up to 1e-3, and the solution may lie within one. Ever shorter steps then close in on it.
    /// </summary>
    private const int FullSteps = 16, MostSteps = 60;

    /// <summary>
    /// Writes each lite's net load. One that is beyond the model's range is only roughly right, and so are the others.
    /// </summary>
    public static void Share(Glazing unit, double loadPa, Span<double> netLoadsPa)
    {
        ReadOnlySpan<SizedLite> lites = unit.SizedLites;
        Span<Tangent> tangents = stackalloc Tangent[lites.Length];
        Span<double> pressures = stackalloc double[lites.Length - 1];
        for (int i = 0; i < lites.Length; i++)
        {
            tangents[i] = new(0, 0, LinearCompliance(lites[i]));
        }

        double scale = Math.Abs(loadPa) + Math.Abs(unit.CavityClimate.IsochoricPressurePa);
        double share = 1;
        for (int step = 0; step < MostSteps; step++)
        {
            double moved = Improve(unit, loadPa, tangents, pressures, share);
            for (int i = 0; i < lites.Length; i++)
            {
                netLoadsPa[i] = NetLoad(loadPa, pressures, i);
            }

            if (step > 0 && moved <= Tolerance * scale)
            {
                return;
            }

            for (int i = 0; i < lites.Length; i++)
            {
                tangents[i] = tangents[i].Through(netLoadsPa[i], MeanDeflectionM(lites[i], unit.Atlas, netLoadsPa[i]));
            }

            share *= step < FullSteps ? 1 : 0.75;
        }
    }

    private static double NetLoad(double loadPa, ReadOnlySpan<double> pressures, int lite) =>
        (lite == 0 ? loadPa : pressures[lite - 1]) - (lite < pressures.Length ? pressures[lite] : 0);

    /// <summary>
    /// Takes a share of Newton's step, with each lite on its tangent. Returns the largest change of a pressure.
    /// </summary>
    private static double Improve(
        Glazing unit, double loadPa, ReadOnlySpan<Tangent> tangents, Span<double> pressures, double share)
    {
        double[] widths = unit.MakeUp.CavityWidthsM;
        double air = unit.CavityClimate.AirPressurePa;
        double isochoric = unit.CavityClimate.IsochoricPressurePa;
        Span<double> diagonal = stackalloc double[pressures.Length];
        Span<double> steps = stackalloc double[pressures.Length];

        // The matrix is tridiagonal: the lite between two cavities joins their equations.
        for (int c = 0; c < pressures.Length; c++)
        {
            double absolute = air + pressures[c];
            double opening =
                tangents[c + 1].At(NetLoad(loadPa, pressures, c + 1)) - tangents[c].At(NetLoad(loadPa, pressures, c));
            double expansion = widths[c] * (isochoric - pressures[c]) / absolute;
            steps[c] = expansion - opening;
            diagonal[c] = tangents[c].Slope + tangents[c + 1].Slope + (widths[c] * (air + isochoric) / (absolute * absolute));
            if (c > 0)
            {
                double factor = tangents[c].Slope / diagonal[c - 1];
                diagonal[c] -= factor * tangents[c].Slope;
                steps[c] += factor * steps[c - 1];
            }
        }

        double moved = 0;
        for (int c = pressures.Length - 1; c >= 0; c--)
        {
            steps[c] = (steps[c] + (c + 1 < steps.Length ? tangents[c + 1].Slope * steps[c + 1] : 0)) / diagonal[c];

            // A gas has no pressure below zero.
            double change = Math.Max(share * steps[c], -(air + pressures[c]) / 2);
            pressures[c] += change;
            moved = Math.Max(moved, Math.Abs(change));
        }

        return moved;
    }

    /// <summary>Past the model's range it goes on as a membrane's does, with the cube root of the load.</summary>
    private static double MeanDeflectionM(SizedLite lite, CellAtlas atlas, double netLoadPa)
    {
        double load = Math.Abs(netLoadPa) / lite.LoadUnitPa;
        double within = Math.Min(load, lite.Family.LargestLoad);
        double mean = atlas[lite.Family.CellHolding(lite.Shape, within)].MeanDeflection(lite.Shape, within);
        return Math.CopySign(lite.ThicknessM * (load > within ? mean * Math.Cbrt(load / within) : mean), netLoadPa);
    }

    /// <summary>
    /// Roughly the mean deflection for each pascal, by the first term of Navier's series. It only starts the search.
    /// </summary>
    private static double LinearCompliance(SizedLite lite)
    {
        double waves = Math.PI * Math.PI * (lite.Shape.AspectRatio + (1 / lite.Shape.AspectRatio));
        return 0.66 * lite.ThicknessM / (lite.LoadUnitPa * lite.Family.Rigidity * waves * waves);
    }

    /// <summary>A lite's mean deflection near a net load, as a straight line.</summary>
    private readonly record struct Tangent(double LoadPa, double DeflectionM, double Slope)
    {
        public double At(double loadPa) => DeflectionM + (Slope * (loadPa - LoadPa));

        /// <summary>The secant to a new point, unless the two are too close to give one.</summary>
        public Tangent Through(double loadPa, double deflectionM)
        {
            double secant = (deflectionM - DeflectionM) / (loadPa - LoadPa);
            bool isSound = Math.Abs(loadPa - LoadPa) > 1e-9 * Math.Abs(loadPa) && secant > 0 && double.IsFinite(secant);
            return new(loadPa, deflectionM, isSound ? secant : Slope);
        }
    }
}
