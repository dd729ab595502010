using GlassGrid.Mechanics.Laminates;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace GlassGrid.Strength.MakeUps;

/// <summary>
/// Parts the slip of a laminate's plies into modes that do not act on each other. The plies' stretching has the matrix
/// M = diag(h), and the interlayers' shear has L = Σ (G / t) e eᵀ, where e takes the difference of two neighbours. The modes
/// solve L φ = λ M φ with φᵀ M φ = 1. With z the plies' distances from the centroid, a mode has the lever ζ = φᵀ M z, and adds ζ²
/// to the section's second moment when it cannot slip. Immutable.
/// </summary>
/// <param name="Stack">The modes that bending drives.</param>
/// <param name="StiffnessPaPerM2">λ of the first.</param>
/// <param name="Plies">Each ply, with each mode's part φ ζ of its z.</param>
internal sealed record SlipModes(Stack Stack, double StiffnessPaPerM2, PlySection[] Plies)
{
    /// <summary>A mode that stiffens less is one that a symmetric stack does not drive, but for rounding.</summary>
    private const double LeastStiffening = 1e-12;

    public static SlipModes Of(double[] thicknessesM, Interlayer[] interlayers, double looseThicknessM)
    {
        double[] moduli = Array.ConvertAll(
            interlayers,
            film => film.ShearModulusPa
                ?? throw new ArgumentException("An interlayer needs a shear modulus.", nameof(interlayers)));

        // Moduli enter as shares of the first, so that a make-up has the same stack, and so the same cells, at any temperature.
        double[] grips = [.. interlayers.Select((film, j) => moduli[j] / moduli[0] / film.ThicknessM)];
        double[] z = Offsets(thicknessesM, interlayers);
        double looseMoment = thicknessesM.Sum(h => h * h * h) / 12;
        (double Eigenvalue, double Stiffening, double[] Offsets)[] modes =
        [
            .. from mode in Eigenmodes(thicknessesM, grips)
               let lever = Enumerable.Range(0, z.Length).Sum(i => mode.Shape[i] * thicknessesM[i] * z[i])
               where lever * lever > LeastStiffening * looseMoment
               select (mode.Eigenvalue, lever * lever / looseMoment, Array.ConvertAll(mode.Shape, part => part * lever)),
        ];
        return new(
            new(modes.Select(mode => new SlipMode(mode.Stiffening, mode.Eigenvalue / modes[0].Eigenvalue))),
            moduli[0] * modes[0].Eigenvalue,
            [.. Enumerable.Range(0, z.Length).Select(SectionOf)]);

        PlySection SectionOf(int ply) =>
            new(thicknessesM[ply] / looseThicknessM, Array.ConvertAll(modes, mode => mode.Offsets[ply] / looseThicknessM));
    }

    private static double[] Offsets(double[] thicknessesM, Interlayer[] interlayers)
    {
        double[] z = new double[thicknessesM.Length];
        for (int i = 1; i < z.Length; i++)
        {
            z[i] = z[i - 1] + interlayers[i - 1].ThicknessM + ((thicknessesM[i - 1] + thicknessesM[i]) / 2);
        }

        double centroid = z.Zip(thicknessesM, (offset, h) => offset * h).Sum() / thicknessesM.Sum();
        return Array.ConvertAll(z, offset => offset - centroid);
    }

    /// <summary>By rising λ, and without the mode of λ = 0, in which all plies move together.</summary>
    private static IEnumerable<(double Eigenvalue, double[] Shape)> Eigenmodes(double[] h, double[] grips)
    {
        if (h is [var first, var second])
        {
            double scale = Math.Sqrt(first * second / (first + second));
            return [(grips[0] * ((1 / first) + (1 / second)), [-scale / first, scale / second])];
        }

        Matrix<double> shear = Matrix<double>.Build.Dense(h.Length, h.Length);
        for (int j = 0; j < grips.Length; j++)
        {
            shear[j, j] += grips[j] / h[j];
            shear[j + 1, j + 1] += grips[j] / h[j + 1];
            shear[j, j + 1] = -grips[j] / Math.Sqrt(h[j] * h[j + 1]);
            shear[j + 1, j] = shear[j, j + 1];
        }

        Evd<double> solved = shear.Evd(Symmetricity.Symmetric);
        return Enumerable.Range(0, h.Length)
            .Select(k => (solved.EigenValues[k].Real, h.Select((own, i) => solved.EigenVectors[i, k] / Math.Sqrt(own)).ToArray()))
            .OrderBy(mode => mode.Real)
            .Skip(1);
    }
}
