using System.Collections.Concurrent;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>
/// A part of one side that halving leads to, with the shape functions at its eight Gauss points. Halves are made on
/// demand and shared by all threads.
/// </summary>
internal sealed class Interval : Stations
{
    private static readonly ConcurrentDictionary<AxisBasis, Interval[]> Partitions = new();
    private static readonly ConcurrentDictionary<AxisBasis, Interval[]> Ends = new();

    private readonly double _start;
    private readonly double _end;
    private Interval? _lower;
    private Interval? _upper;

    private Interval(AxisBasis basis, double start, double end)
        : base(basis, (Vector512.Create(Rule.Points) * ((end - start) / 2)) + Vector512.Create((start + end) / 2))
    {
        _start = start;
        _end = end;
        Share = end > start ? (end - start) / (1 - basis.Start) : 1;
    }

    public static GaussRule Rule { get; } = GaussRule.Of(8);

    /// <summary>The share of the side that this interval stands for.</summary>
    public double Share { get; }

    public Interval Lower => _lower ??= new(Basis, _start, (_start + _end) / 2);

    public Interval Upper => _upper ??= new(Basis, (_start + _end) / 2, _end);

    /// <summary>The end ξ = 1 alone, with a share of 1: an integral over it and the other side runs along that edge.</summary>
    public static Interval[] Edge(AxisBasis basis) => Ends.GetOrAdd(basis, static key => [new(key, 1, 1)]);

    /// <summary>Intervals that shorten towards the edges, with points enough to show all that the basis can hold.</summary>
    public static Interval[] Partition(AxisBasis basis) => Partitions.GetOrAdd(basis, static key =>
    {
        List<double> cuts = [0];
        while (cuts.Count < 2 + (key.Degree / 14))
        {
            cuts.Add((cuts[^1] + 1) / 2);
        }

        cuts.Add(1);
        if (!key.IsMirrored)
        {
            cuts.InsertRange(0, cuts.Skip(1).Select(cut => -cut).Reverse().ToArray());
        }

        var parts = new Interval[cuts.Count - 1];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = new(key, cuts[i], cuts[i + 1]);
        }

        return parts;
    });
}
