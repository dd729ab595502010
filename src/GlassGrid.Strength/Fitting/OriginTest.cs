namespace GlassGrid.Strength.Fitting;

/// <summary>How many origins lie in a zone, and how many the model puts there.</summary>
internal sealed record ZoneCount(PlateZone Zone, int Observed, double Expected);

/// <summary>
/// Tests whether plates broke where the model says. Each origin is folded by the plate's symmetry, and shared among the four
/// nearest nodes of a coarse net, the nearer taking more; so rounding an origin, even onto the edge, changes the tally but
/// little. The statistic is Pearson's on that tally. Its p-value is its rank among those of sets that draw one origin from each
/// plate's own prediction, which is sound however few the origins are.
/// </summary>
/// <param name="Origins">How many were tested.</param>
/// <param name="P">The p-value.</param>
/// <param name="Zones">Where they lie, for the reader. The test does not use these counts.</param>
internal sealed record OriginTest(int Origins, double P, IReadOnlyList<ZoneCount> Zones)
{
    private const int DrawnSets = 1999;

    /// <summary>
    /// Added to what each node expects, so that one misprinted origin where none can be does not reject a sample.
    /// </summary>
    private const double Cushion = 0.5;

    /// <summary>A bootstrap's replicates take the streams from 1 up.</summary>
    private const int Stream = -1;

    /// <summary>As shares of a side.</summary>
    private static readonly double[] Nodes = [0, 0.08, 0.2, 0.35, 0.5, 0.65, 0.8, 0.92, 1];

    /// <summary>Of the broken plates that count and have an origin and a prediction. Null if there is none.</summary>
    public static OriginTest? Of(IEnumerable<(Specimen Specimen, double RcssPa)> specimens, double m, double n, long seed)
    {
        List<(OriginPrediction, FacePoint)> located = [];
        foreach ((Specimen specimen, double rcssPa) in specimens)
        {
            if (specimen is { Survived: false, Excluded: false, Origin: { } origin }
                && OriginPrediction.Of(specimen, m, rcssPa, n) is { } prediction)
            {
                located.Add((prediction, specimen.Piece.PointsAt(origin)[0]));
            }
        }

        return located.Count > 0 ? Of(located, seed) : null;
    }

    public static OriginTest Of(IReadOnlyList<(OriginPrediction Prediction, FacePoint Origin)> plates, long seed)
    {
        // The first tally is of the observed origins. All are treated alike, or the rank would not be exact.
        double[][] tallies = [.. Enumerable.Range(0, DrawnSets + 1).Select(_ => new double[Nodes.Length * Nodes.Length])];
        var random = new SplitMix(seed, Stream);
        foreach ((OriginPrediction prediction, FacePoint origin) in plates)
        {
            Share(prediction.Grid.Fold(origin), tallies[0]);
            for (int set = 1; set <= DrawnSets; set++)
            {
                Share(prediction.Grid.Fold(prediction.Draw(random)), tallies[set]);
            }
        }

        double[] expected = [.. tallies[0].Select((_, node) => tallies.Average(tally => tally[node]))];
        double observed = Pearson(tallies[0], expected);
        double p = tallies.Count(tally => Pearson(tally, expected) >= observed) / (double)tallies.Length;
        return new(plates.Count, p, CountByZone(plates));
    }

    private static void Share(FacePoint point, double[] tally)
    {
        (int i, double across) = Place(point.AlongLong);
        (int j, double up) = Place(point.AlongShort);
        int node = (i * Nodes.Length) + j;
        tally[node] += (1 - across) * (1 - up);
        tally[node + 1] += (1 - across) * up;
        tally[node + Nodes.Length] += across * (1 - up);
        tally[node + Nodes.Length + 1] += across * up;
    }

    /// <summary>The node before a share of a side, and how far that lies towards the next.</summary>
    private static (int Node, double Beyond) Place(double share)
    {
        int node = 0;
        while (node < Nodes.Length - 2 && share > Nodes[node + 1])
        {
            node++;
        }

        return (node, (share - Nodes[node]) / (Nodes[node + 1] - Nodes[node]));
    }

    private static double Pearson(double[] tally, double[] expected)
    {
        double sum = 0;
        for (int node = 0; node < tally.Length; node++)
        {
            double excess = tally[node] - expected[node];
            sum += excess * excess / (expected[node] + Cushion);
        }

        return sum;
    }

    private static ZoneCount[] CountByZone(IReadOnlyList<(OriginPrediction Prediction, FacePoint Origin)> plates)
    {
        double[][] predicted = [.. plates.Select(plate => plate.Prediction.ByZone())];
        return Array.ConvertAll(Enum.GetValues<PlateZone>(), zone => new ZoneCount(
            zone, plates.Count(plate => OriginGrid.ZoneOf(plate.Origin) == zone), predicted.Sum(shares => shares[(int)zone])));
    }
}
