using System.Globalization;
using System.Text;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Benchmarks.Calculix;

/// <summary>
/// A quarter of a laminate as 20-node solids, one through each ply and interlayer, with its corner at the origin. It knows
/// nothing of plate theory. Line i of n lies at (i/n)^grading of the half side.
/// </summary>
internal sealed record SolidModel(
    ReferenceLaminate Laminate, int Along, int Across, double Grading, double FirstIncrement = 1) : IModel
{
    /// <summary>A polymer above its glass transition keeps its volume.</summary>
    private const double InterlayerPoisson = 0.49;

    private const int PointsInAnElement = 8;

    /// <summary>In CalculiX's order, in half sides of the element.</summary>
    private static readonly (int I, int J, int K)[] ElementNodes =
    [
        (0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0), (0, 0, 2), (2, 0, 2), (2, 2, 2), (0, 2, 2), (1, 0, 0), (2, 1, 0),
        (1, 2, 0), (0, 1, 0), (1, 0, 2), (2, 1, 2), (1, 2, 2), (0, 1, 2), (0, 0, 1), (2, 0, 1), (2, 2, 1), (0, 2, 1),
    ];

    private IReadOnlyList<Layer> Layers => Laminate.Glazing.MakeUp.Layers;

    private int InALayer => Along * Across;

    public string Deck() => string.Join('\n', [.. Nodes(), .. Elements(), .. Boundaries(), .. Materials(), Step(), ""]);

    /// <summary>
    /// Each pair of integration points through a ply is extended to its faces, and stands for a quarter of the element.
    /// </summary>
    public double Error(IReadOnlyList<string> printed)
    {
        double[][] points = [.. Numbers(printed, columns: 8).TakeLast(PointsInAnElement * InALayer * Layers.Count)];
        FlawParameters flaws = ReferenceLaminate.Exposure.Flaws;
        double sum = 0;
        for (int element = 0; element < InALayer * Layers.Count; element++)
        {
            (int layer, int place) = Math.DivRem(element, InALayer);
            (int j, int i) = Math.DivRem(place, Along);
            for (int point = PointsInAnElement * element; Layers[layer] is Ply
                && point < (PointsInAnElement * element) + 4; point++)
            {
                double bothFaces =
                    Risk(points[point], points[point + 4], flaws.M) + Risk(points[point + 4], points[point], flaws.M);
                sum += bothFaces * (X(i + 1) - X(i)) * (Y(j + 1) - Y(j));
            }
        }

        return ReferenceLaminate.Exposure.LnFactor(flaws, Material.SodaLime) + Math.Log(sum) - Laminate.LnRisk;
    }

    public bool IsOtherwiseGood(IReadOnlyList<string> printed) => Laminate.Deflects(DeflectionM(printed));

    /// <summary>At the middle of the last ply.</summary>
    public static double DeflectionM(IReadOnlyList<string> printed) => Numbers(printed, columns: 4).Last()[3];

    public override string ToString() => $"{Along} × {Across} × {Layers.Count} solids, grading {Grading}";

    private static IEnumerable<double[]> Numbers(IReadOnlyList<string> printed, int columns) =>
        from line in printed
        let cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        where cells.Length == columns && int.TryParse(cells[0], out _)
        select Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));

    /// <summary>
    /// (c σ₁)ᵐ on the face beyond the nearer point. The face has turned, so its two stresses come from the tensor's invariants.
    /// </summary>
    private static double Risk(double[] near, double[] far, double m)
    {
        double[] s = [.. near.Zip(far, (a, b) => (a + b + (Math.Sqrt(3) * (a - b))) / 2).Skip(2)];
        double mean = (s[0] + s[1] + s[2]) / 2;
        double product = (s[0] * s[1]) + (s[1] * s[2]) + (s[0] * s[2]) - (s[3] * s[3]) - (s[4] * s[4]) - (s[5] * s[5]);
        double radius = Math.Sqrt(Math.Max((mean * mean) - product, 0));
        double major = mean + radius;
        return major > 0 ? Math.Pow(major, m) * BiaxialFactor.Integrate(m, Math.Max((mean - radius) / major, -1)) : 0;
    }

    private IEnumerable<(int I, int J, int K)> Places() =>
        from k in Enumerable.Range(0, (2 * Layers.Count) + 1)
        from j in Enumerable.Range(0, (2 * Across) + 1)
        from i in Enumerable.Range(0, (2 * Along) + 1)
        where (i % 2) + (j % 2) + (k % 2) <= 1
        select (i, j, k);

    private IEnumerable<string> Nodes() =>
    [
        "*NODE, NSET=NALL",
        .. Places().Select(at => $"{Node(at)}, {Between(X, at.I):G12}, {Between(Y, at.J):G12}, {Between(Z, at.K):G12}"),
        $"*NSET, NSET=MIDDLE\n{Node((2 * Along, 2 * Across, (2 * Layers.Count) - 1))}",
    ];

    private IEnumerable<string> Elements()
    {
        for (int layer = 0; layer < Layers.Count; layer++)
        {
            var lines = new StringBuilder($"*ELEMENT, TYPE=C3D20R, ELSET=LAYER{layer}");
            for (int place = 0; place < InALayer; place++)
            {
                (int j, int i) = Math.DivRem(place, Along);
                int[] nodes = Array.ConvertAll(ElementNodes, at => Node(((2 * i) + at.I, (2 * j) + at.J, (2 * layer) + at.K)));
                lines.Append(
                    CultureInfo.InvariantCulture,
                    $"\n{(layer * InALayer) + place + 1}, {string.Join(", ", nodes[..10])},\n{string.Join(", ", nodes[10..])}");
            }

            yield return lines.ToString();
        }

        yield return $"*ELSET, ELSET=ALL, GENERATE\n1, {InALayer * Layers.Count}";
    }

    /// <summary>
    /// Each ply is held in deflection alone, along one face: two would keep it from turning. The other sides are planes of
    /// symmetry.
    /// </summary>
    private IEnumerable<string> Boundaries() =>
    [
        "*BOUNDARY",
        .. Places().Where(at => (at.I == 0 || at.J == 0) && at.K % 4 == 2).Select(at => $"{Node(at)}, 3"),
        .. Places().Where(at => at.I == 2 * Along).Select(at => $"{Node(at)}, 1"),
        .. Places().Where(at => at.J == 2 * Across).Select(at => $"{Node(at)}, 2"),
    ];

    private IEnumerable<string> Materials() => Layers.Select((layer, index) =>
    {
        string constants = layer is Interlayer film
            ? $"{2 * (1 + InterlayerPoisson) * film.ShearModulusPa:E6}, {InterlayerPoisson}"
            : $"{Material.SodaLime.ModulusPa:E6}, {Material.SodaLime.Poisson}";
        return $"*MATERIAL, NAME=M{index}\n*ELASTIC\n{constants}\n*SOLID SECTION, ELSET=LAYER{index}, MATERIAL=M{index}";
    });

    private string Step() => $"""
        *STEP, NLGEOM, INC=200
        {Ccx.PatientControls}
        *STATIC
        {FirstIncrement:F4}, 1., 1e-6, 1.
        *DLOAD
        LAYER0, P1, {Laminate.LoadPa:E9}
        *EL PRINT, ELSET=ALL, FREQUENCY=1000
        S
        *NODE PRINT, NSET=MIDDLE, FREQUENCY=1000
        U
        *END STEP
        """;

    private int Node((int I, int J, int K) at) => (((at.K * ((2 * Across) + 1)) + at.J) * ((2 * Along) + 1)) + at.I + 1;

    private static double Between(Func<int, double> line, int half) => (line(half / 2) + line((half + 1) / 2)) / 2;

    private double X(int line) => Math.Pow((double)line / Along, Grading) * Laminate.Glazing.LongM / 2;

    private double Y(int line) => Math.Pow((double)line / Across, Grading) * Laminate.Glazing.ShortM / 2;

    private double Z(int line) => Layers.Take(line).Sum(layer => layer.ThicknessM);
}
