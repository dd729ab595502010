using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Laminates;

namespace GlassGrid.Strength.Risk;

/// <summary>
/// On four held edges and without an RCSS, J is smooth over a cell. So for each m it is integrated finely at a few points, and
/// interpolated between them. Behind an RCSS it is not, and a table only tells a search where to start. Thread-safe.
/// </summary>
internal static class RiskTables
{
    /// <summary>
    /// For the doubt in J, over m. The error is about a tenth of the doubt, and a laminate's cell itself is good to 0.003 in J.
    /// </summary>
    public const double Tolerance = 2e-6, LaminateTolerance = 1e-3;

    private const double RoughTolerance = 0.005;

    /// <summary>The shares of the peak stress that the two RCSS of a rough table leave.</summary>
    private const double MuchLeft = 0.6, LittleLeft = 0.3;

    /// <summary>Fits meet ever new values of m, so past this many a cell starts afresh.</summary>
    private const int MostTablesOfACell = 64;

    private static readonly ConditionalWeakTable<Cell, ConcurrentDictionary<Key, CellTable>> Tables = [];

    [ThreadStatic]
    private static (RiskIntegral Integral, SteadyStress Stress)? _workSpace;

    /// <summary>Null where the risk must be integrated for itself.</summary>
    public static PlyRisk? Find(PlyStress ply, Integrand over, Faces faces, BiaxialFactor factor)
    {
        bool isAnnealed = over is { Flaws: FlawKind.Surface, Spectrum: null } && over.RcssOf(ply) == 0;
        if (!isAnnealed || faces == Faces.None
            || Look(ply.Solution, new(factor.M, faces, ply.Solution.Ply), factor) is not { } known)
        {
            return null;
        }

        double j = known.Value + (factor.M * Math.Log(ply.Solution.Load));
        return new(j, Math.Clamp(known.ByProduct, 0, 1), LargestNet: Math.Exp(j / factor.M), known.Doubt);
    }

    /// <summary>
    /// About the J of a single ply whose RCSS leaves a share of its peak stress. It is nearly straight in the logarithm of that
    /// share, so it is taken on a parabola through three such shares, and on a line past the last.
    /// </summary>
    public static double? RoughlyBehindRcss(PlateSolution plate, double shareLeft, BiaxialFactor factor)
    {
        var key = new Key(factor.M, Faces.Both, plate.Ply);
        if (Look(plate, key, factor) is not { } annealed
            || Look(plate, key with { IsBehindRcss = true }, factor) is not { } shielded)
        {
            return null;
        }

        double at = Math.Log(shareLeft);
        double much = Math.Log(MuchLeft);
        double little = Math.Log(LittleLeft);
        double firstSlope = (shielded.Value - annealed.Value) / much;
        double secondSlope = (shielded.ByProduct - shielded.Value) / (little - much);
        double bend = at > little ? (secondSlope - firstSlope) / little * (at - much) * (at - little) : 0;
        return shielded.Value + (secondSlope * (at - much)) + bend + (factor.M * Math.Log(plate.Load));
    }

    private static Tabulated? Look(PlateSolution plate, Key key, BiaxialFactor factor)
    {
        if (plate.Cell is not { } cell || plate.Load == 0 || plate.Family.Edges.HasFreeEdge)
        {
            return null;
        }

        ConcurrentDictionary<Key, CellTable> tables = Tables.GetOrCreateValue(cell);
        if (!tables.TryGetValue(key, out CellTable? table))
        {
            if (tables.Count >= MostTablesOfACell)
            {
                tables.Clear();
            }

            table = tables.GetOrAdd(key, Tabulate(cell, key, factor));
        }

        return table.At(plate.Shape, plate.Load);
    }

    /// <summary>
    /// Of J less m ln q̂. A laminate's table gives every value with its doubt, since a ply may count for little.
    /// </summary>
    private static CellTable Tabulate(Cell cell, Key key, BiaxialFactor factor)
    {
        return key switch
        {
            { IsBehindRcss: true } => new(cell.Key, Shielded, factor.M * RoughTolerance, quarterings: 2),
            _ when cell.Key.Family.Stack is null => new(cell.Key, Annealed, factor.M * Tolerance, quarterings: 2),
            _ => new(cell.Key, Annealed, tolerance: 1, quarterings: 0),
        };

        Tabulated Annealed(PlateShape shape, double load) => Integrate(cell.Plate(shape, load).Of(key.Ply), rcss: 0);

        Tabulated Shielded(PlateShape shape, double load)
        {
            PlateSolution plate = cell.Plate(shape, load);
            double peak = plate.PeakStress;
            return new(Integrate(plate, (1 - MuchLeft) * peak).Value, Integrate(plate, (1 - LittleLeft) * peak).Value);
        }

        Tabulated Integrate(PlateSolution plate, double rcss)
        {
            _workSpace ??= (new(roughness: 0.001), new());
            (RiskIntegral integral, SteadyStress stress) = _workSpace.Value;
            stress.Show(plate, FlawKind.Surface, rcss);
            return new(integral.Integrate(stress, factor, key.Faces) - (factor.M * Math.Log(plate.Load)), integral.FarShare());
        }
    }

    private readonly record struct Key(double M, Faces Faces, PlySection Ply, bool IsBehindRcss = false);
}
