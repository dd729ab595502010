namespace GlassGrid.Strength.Charts;

/// <summary>Where a contour crosses the ray of this number.</summary>
internal readonly record struct Crossing(int Ray, double LnSize);

/// <summary>
/// Joins the crossings of a fan of rays into unbroken strands. Strands cannot cross, so neighbouring rays' crossings pair off in
/// order. Where one ray has two more than the next, a strand folds back; where it has one more, the outermost strand ends.
/// </summary>
internal sealed class ContourStrands
{
    private readonly Dictionary<Crossing, List<Crossing>> _neighbours = [];

    /// <summary>The strands with two ends, each from its end on the earlier ray, and then the closed ones.</summary>
    /// <param name="rays">Each ray's crossings, rising.</param>
    public static List<List<Crossing>> Through(double[][] rays)
    {
        Crossing[][] crossings = [.. rays.Select((sizes, ray) => Array.ConvertAll(sizes, size => new Crossing(ray, size)))];
        var strands = new ContourStrands();
        for (int ray = 1; ray < crossings.Length; ray++)
        {
            strands.Join(crossings[ray - 1], crossings[ray]);
        }

        Crossing[] joined = [.. crossings.SelectMany(ray => ray).Where(strands._neighbours.ContainsKey)];
        Crossing[] ends = Array.FindAll(joined, crossing => strands._neighbours[crossing].Count == 1);
        return [.. ends.Concat(joined).Select(strands.TakeStrandFrom).Where(strand => strand.Count > 1)];
    }

    private static double Mismatch(IEnumerable<Crossing> some, Crossing[] others) =>
        some.Zip(others, (one, other) => Math.Abs(one.LnSize - other.LnSize)).Sum();

    private void Join(Crossing[] first, Crossing[] second)
    {
        Crossing[] fewer = first.Length < second.Length ? first : second;
        List<Crossing> more = [.. first.Length < second.Length ? second : first];
        while (more.Count >= fewer.Length + 2)
        {
            int fold = Enumerable.Range(0, more.Count - 1).MinBy(i => Mismatch(more.Take(i).Concat(more.Skip(i + 2)), fewer));
            Link(more[fold], more[fold + 1]);
            more.RemoveRange(fold, 2);
        }

        foreach ((Crossing one, Crossing other) in more.Zip(fewer))
        {
            Link(one, other);
        }
    }

    private void Link(Crossing one, Crossing other)
    {
        _neighbours.TryAdd(one, []);
        _neighbours.TryAdd(other, []);
        _neighbours[one].Add(other);
        _neighbours[other].Add(one);
    }

    /// <summary>Follows the links from a crossing, and uses them up.</summary>
    private List<Crossing> TakeStrandFrom(Crossing start)
    {
        List<Crossing> strand = [start];
        while (_neighbours[strand[^1]] is [var next, ..])
        {
            _neighbours[strand[^1]].Remove(next);
            _neighbours[next].Remove(strand[^1]);
            strand.Add(next);
        }

        return strand;
    }
}
