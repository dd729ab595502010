using System.Globalization;
using System.Text;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Benchmarks.Calculix;

/// <summary>
/// A quarter of a plate of unit area as S8R shells, with its corner at the origin. Line i of n lies at (i/n)^grading of the
/// half side, so elements shrink towards the held edges.
/// </summary>
/// <param name="Plate">The plate and its load.</param>
/// <param name="Along">Elements along the long side.</param>
/// <param name="Across">Elements along the short side.</param>
/// <param name="Grading">1 for an even mesh.</param>
/// <param name="Thickness">Over √(ab). Thin shells lock, and thick ones add shear that von Kármán's theory leaves out.</param>
/// <param name="FirstIncrement">The share of the load that is applied first. CalculiX chooses the later increments.</param>
internal sealed record ShellModel(
    ReferencePlate Plate, int Along, int Across, double Grading, double Thickness, double FirstIncrement = 1) : IModel
{
    private const double Modulus = 71.7e9;

    public string Deck()
    {
        var deck = new StringBuilder("*NODE, NSET=NALL\n");
        for (int j = 0; j <= 2 * Across; j++)
        {
            for (int i = 0; i <= 2 * Along; i += 1 + (j % 2))
            {
                Line($"{Node(i, j)}, {(X(i / 2) + X((i + 1) / 2)) / 2:G12}, {(Y(j / 2) + Y((j + 1) / 2)) / 2:G12}, 0");
            }
        }

        Line("*ELEMENT, TYPE=S8R, ELSET=PLATE");
        for (int element = 0; element < Along * Across; element++)
        {
            (int i, int j) = (2 * (element % Along), 2 * (element / Along));
            Line($"{element + 1}, {Node(i, j)}, {Node(i + 2, j)}, {Node(i + 2, j + 2)}, {Node(i, j + 2)}, "
                + $"{Node(i + 1, j)}, {Node(i + 2, j + 1)}, {Node(i + 1, j + 2)}, {Node(i, j + 1)}");
        }

        // The held edges are fixed in deflection alone. The other two are planes of symmetry.
        Line("*BOUNDARY");
        for (int j = 0; j <= 2 * Across; j++)
        {
            Line($"{Node(0, j)}, 3\n{Node(2 * Along, j)}, 1\n{Node(2 * Along, j)}, 5");
        }

        for (int i = 0; i <= 2 * Along; i++)
        {
            Line($"{Node(i, 0)}, 3\n{Node(i, 2 * Across)}, 2\n{Node(i, 2 * Across)}, 4");
        }

        Line($"""
            *MATERIAL, NAME=GLASS
            *ELASTIC
            {Modulus:E6}, {ReferencePlate.Poisson}
            *SHELL SECTION, ELSET=PLATE, MATERIAL=GLASS
            {Thickness}
            *STEP, NLGEOM, INC=200
            {Ccx.PatientControls}
            *STATIC
            {FirstIncrement:F4}, 1., 1e-6, 1.
            *DLOAD
            PLATE, P, {Plate.Load * Modulus * Math.Pow(Thickness, 4):E9}
            *EL PRINT, ELSET=PLATE, FREQUENCY=1000
            S
            *END STEP
            """);
        return deck.ToString();

        void Line(string text) => deck.Append(text).Append('\n');
    }

    /// <summary>
    /// J from the printed stresses. An element has 2 × 2 × 2 integration points, where its stresses are most accurate: each
    /// pair through the thickness is extended to the faces, and stands for a quarter of the element.
    /// </summary>
    public double Error(IReadOnlyList<string> printed)
    {
        double[][] points =
        [
            .. printed.Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(cells => cells.Length >= 8 && int.TryParse(cells[0], out _))
                .TakeLast(8 * Along * Across)
                .Select(cells => Array.ConvertAll(cells[2..6], cell => double.Parse(cell, CultureInfo.InvariantCulture))),
        ];
        double sum = 0;
        for (int element = 0; element < Along * Across; element++)
        {
            (int j, int i) = Math.DivRem(element, Along);
            for (int point = 8 * element; point < (8 * element) + 4; point++)
            {
                double bothFaces = Risk(points[point], points[point + 4]) + Risk(points[point + 4], points[point]);
                sum += bothFaces * (X(i + 1) - X(i)) * (Y(j + 1) - Y(j));
            }
        }

        return Math.Log(sum) - Plate.J;
    }

    public override string ToString() => $"{Along} × {Across} shells, grading {Grading}";

    /// <summary>(c σ₁)ᵐ on the face beyond the nearer point. The components are xx, yy, zz and xy.</summary>
    private double Risk(double[] near, double[] far)
    {
        double[] face = [.. near.Zip(far, (a, b) => (a + b + (Math.Sqrt(3) * (a - b))) / (2 * Modulus * Thickness * Thickness))];
        double mean = (face[0] + face[1]) / 2, radius = double.Hypot((face[0] - face[1]) / 2, face[3]), major = mean + radius;
        return major > 0
            ? Math.Pow(major, ReferencePlate.M) * BiaxialFactor.Integrate(ReferencePlate.M, Math.Max((mean - radius) / major, -1))
            : 0;
    }

    private int Node(int i, int j) => (j * ((2 * Along) + 1)) + i + 1;

    private double X(int line) => Math.Pow((double)line / Along, Grading) * Math.Sqrt(Plate.AspectRatio) / 2;

    private double Y(int line) => Math.Pow((double)line / Across, Grading) / Math.Sqrt(Plate.AspectRatio) / 2;
}
