using System.Runtime.CompilerServices;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting.Paths;

/// <summary>
/// One path's profiles under one law, at even steps of its coordinate, with cubics between them. Entries are made on demand, so a
/// million draws need a few dozen integrals. Serves one thread.
/// </summary>
internal sealed class PathTable
{
    private const double Step = 0.18;

    /// <summary>Nearer the onset than this share of its load, ln S is as straight as the stresses can show.</summary>
    private const double NearOnset = 3e-3;

    private readonly LoadPath _path;
    private readonly DamageLaw _law;
    private readonly int _lowest;
    private readonly Dictionary<int, RiskProfile?> _entries = [];

    /// <param name="path">The path.</param>
    /// <param name="law">The law, with the RCSS of the specimens that use this table.</param>
    /// <param name="usualLoad">A load of the order that breaks them.</param>
    public PathTable(LoadPath path, DamageLaw law, double usualLoad)
    {
        double onset = path.Piece.LoadAtStress(law.RcssPa, usualLoad);
        _path = path;
        _law = law;
        _lowest = (int)Math.Ceiling(Math.Log(Math.Max(NearOnset * onset, 1e-9 * usualLoad)) / Step);
        Scale = path.Scale(onset, law);
    }

    public PathScale Scale { get; }

    /// <summary>The profile at a coordinate, as <see cref="RiskProfile.Scaled"/> would scale it.</summary>
    public RiskProfile At(double coordinate, double lnStressFactor, double lnGrowthFactor)
    {
        if (double.IsNegativeInfinity(coordinate))
        {
            return RiskProfile.None;
        }

        int first = Math.Max((int)Math.Floor(coordinate / Step) - 1, _lowest);
        while (Entry(first + 3) is null)
        {
            first = first > _lowest
                ? first - 1
                : throw new ArithmeticException("No load of this specimen is within the model's range.");
        }

        double t = (coordinate / Step) - first;
        return new(band => Blend(first, t, band, lnStressFactor, lnGrowthFactor));
    }

    /// <summary>
    /// Gives the coordinate at which ln S at one m has a value, and whether the model's range reaches there. If it does not, the
    /// coordinate is that of the last entry within it.
    /// </summary>
    public Func<double, (double Coordinate, bool IsInRange)> Inverse(double m, double usualCoordinate)
    {
        var modulus = new ModulusWeights(m);
        Dictionary<int, double> values = [];
        double ValueAt(int index)
        {
            if (!values.TryGetValue(index, out double value))
            {
                value = Entry(index)?.At(modulus).LnS ?? double.PositiveInfinity;
                values[index] = value;
            }

            return value;
        }

        int start = double.IsFinite(usualCoordinate) ? Math.Max((int)Math.Floor(usualCoordinate / Step), _lowest) : _lowest;
        return lnS =>
        {
            int below = start;
            while (below > _lowest && ValueAt(below) > lnS)
            {
                below--;
            }

            while (ValueAt(below + 1) <= lnS)
            {
                below++;
            }

            double rise = ValueAt(below + 1) - ValueAt(below);
            return double.IsFinite(rise) ? ((below + ((lnS - ValueAt(below)) / rise)) * Step, true) : (below * Step, false);
        };
    }

    /// <summary>Lagrange's cubic through the entries at t = 0 to 3, and a straight line before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StressIntegral[] Blend(int first, double t, int band, double lnStressFactor, double lnGrowthFactor)
    {
        ReadOnlySpan<double> weights = t < 0
            ? [1 - t, t]
            : [-(t - 1) * (t - 2) * (t - 3) / 6, t * (t - 2) * (t - 3) / 2, -t * (t - 1) * (t - 3) / 2,
                t * (t - 1) * (t - 2) / 6];
        var values = new StressIntegral[ModulusWeights.Nodes];
        for (int node = 0; node < values.Length; node++)
        {
            values[node] = new(ModulusWeights.Node(band, node) * lnStressFactor, lnGrowthFactor);
        }

        for (int k = 0; k < weights.Length; k++)
        {
            Entry(first + k)!.AddTo(values, band, weights[k]);
        }

        return values;
    }

    private RiskProfile? Entry(int index)
    {
        if (!_entries.TryGetValue(index, out RiskProfile? entry))
        {
            entry = _path.ProfileAt(Scale.Clock(index * Step), _law);
            _entries[index] = entry;
        }

        return entry;
    }
}
