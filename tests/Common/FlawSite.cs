using GlassGrid.Strength.Fitting;

namespace GlassGrid.Testing;

// Within the namespace, since some of the projects that share this file have them as global usings and some do not.
using GlassGrid.Mechanics;
using GlassGrid.Strength;

/// <summary>A small rectangle of one face of a plate with two axes of symmetry, with its three mirror images.</summary>
internal sealed class FlawSite
{
    private const int IntervalsInHalfASide = 14;

    private readonly Glazing _glazing;
    private readonly int _face;
    private readonly Strip _along;
    private readonly Strip _across;

    private FlawSite(Glazing glazing, int face, Strip along, Strip across)
    {
        _glazing = glazing;
        _face = face;
        _along = along;
        _across = across;
    }

    public double AreaM2 => 4 * _along.Width * _across.Width;

    /// <summary>The sites that cover every surface.</summary>
    public static FlawSite[] Cover(Glazing glazing)
    {
        if (glazing.Edges.Supports is not (Supports.FourEdges or Supports.LongEdges or Supports.ShortEdges))
        {
            throw new ArgumentException("The supports must have two axes of symmetry.", nameof(glazing));
        }

        return
        [
            .. from face in Enumerable.Range(0, 2 * glazing.MakeUp.Plies.Count)
               from along in Strips(glazing.LongM)
               from across in Strips(glazing.ShortM)
               select new FlawSite(glazing, face, along, across),
        ];
    }

    public StressTensor Stress(Response response) => response.Surfaces[_face].StressAt(_along.Point, _across.Point);

    /// <summary>Any point of the four rectangles, all alike.</summary>
    public FractureOrigin DrawPoint(Random random) =>
        new(_along.Draw(random, _glazing.LongM), _across.Draw(random, _glazing.ShortM));

    /// <summary>
    /// Intervals that narrow towards the edge. Each is two strips, which take their stress at its two Gauss points.
    /// </summary>
    private static IEnumerable<Strip> Strips(double side)
    {
        double Boundary(int index) => side / 2 * Math.Pow((double)index / IntervalsInHalfASide, 1.5);
        for (int index = 0; index < IntervalsInHalfASide; index++)
        {
            double width = (Boundary(index + 1) - Boundary(index)) / 2;
            double middle = Boundary(index) + width;
            yield return new(middle - width, width, middle - (width / Math.Sqrt(3)));
            yield return new(middle, width, middle + (width / Math.Sqrt(3)));
        }
    }

    private readonly record struct Strip(double Start, double Width, double Point)
    {
        public double Draw(Random random, double side)
        {
            double fromEdge = Start + (Width * random.NextDouble());
            return random.Next(2) == 0 ? fromEdge : side - fromEdge;
        }
    }
}
