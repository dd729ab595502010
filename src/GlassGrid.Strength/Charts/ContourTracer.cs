using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>Why a piece of a contour stops at a point.</summary>
internal enum ContourEnd
{
    None,
    AspectRatioLimit,
    LoadLimit,
}

internal sealed record ContourPoint(Lite Lite, double DeflectionM, ContourEnd End = ContourEnd.None, int Piece = 0);

/// <summary>
/// Traces the sizes at which one load is the load resistance, ray by ray from the square outwards. Every point is solved,
/// none interpolated, and rays are added until the chords between points follow the curve.
/// </summary>
internal sealed class ContourTracer(LiteRisk risk, ChartSheet sheet, ChartFrame frame, double loadPa)
{
    private const int Rays = 14, Halvings = 6;

    /// <summary>A chord is halved again if its middle strays this far from the curve, in ln(size).</summary>
    private const double Sag = 2e-3;

    /// <summary>A contour that leaves the frame can double back into it, by up to a third of its long side.</summary>
    private const double Reach = 1.6;

    private readonly List<List<ContourPoint>> _pieces = [];
    private bool _drawing;

    /// <summary>The points within both the frame and the model's range, with their unbroken pieces counted from 1.</summary>
    public List<ContourPoint> Trace()
    {
        double last = Math.Log(PlateRange.LargestAspectRatio);
        Ray from = Solve(0, null);
        Add(from);
        for (int i = 1; i <= Rays && !(from.Point?.Lite.LongM > Reach * frame.LongM); i++)
        {
            Ray to = Solve(last * i / Rays, from.LnLoad);
            Fill(from, to, Halvings);
            Add(to, i == Rays ? ContourEnd.AspectRatioLimit : ContourEnd.None);
            from = to;
        }

        return
        [
            .. _pieces.Where(piece => piece.Count > 1)
                .SelectMany((piece, i) => piece.Select(point => point with { Piece = i + 1 })),
        ];
    }

    private void Fill(Ray from, Ray to, int halvings)
    {
        if (from.IsInside != to.IsInside)
        {
            (Ray inner, Ray outer) = from.IsInside ? Boundary(from, to) : Boundary(to, from);
            ContourEnd end = outer.Point is null ? ContourEnd.LoadLimit : ContourEnd.None;
            if (from.IsInside)
            {
                Fill(from, inner, halvings);
                Add(inner, end);
            }
            else
            {
                Add(inner, end);
                Fill(inner, to, halvings);
            }
        }
        else if (from.IsInside && halvings > 0 && to.LnRatio - from.LnRatio > 1e-3)
        {
            // On a ray, ln(size) is a quarter of ln q̂.
            double chord = (from.LnLoad!.Value + to.LnLoad!.Value) / 2;
            Ray middle = Solve((from.LnRatio + to.LnRatio) / 2, chord);
            int left = Math.Abs((middle.LnLoad ?? double.PositiveInfinity) - chord) / 4 > Sag ? halvings - 1 : 0;
            Fill(from, middle, left);
            Add(middle);
            Fill(middle, to, left);
        }
    }

    /// <summary>Closes in on where the contour leaves the frame, by false position, or the model's range, by halving.</summary>
    private (Ray Inner, Ray Outer) Boundary(Ray inner, Ray outer)
    {
        for (int step = 0; step < 12 && inner.Overhang < -2e-4; step++)
        {
            double share = outer.Point is null ? 0.5 : (inner.Overhang + 1e-4) / (inner.Overhang - outer.Overhang);
            Ray next = Solve(double.Lerp(inner.LnRatio, outer.LnRatio, share), inner.LnLoad);
            (inner, outer) = next.IsInside ? (next, outer) : (inner, next);
        }

        return (inner, outer);
    }

    private void Add(Ray ray, ContourEnd end = ContourEnd.None)
    {
        if (ray.IsInside && !_drawing)
        {
            _pieces.Add([]);
        }

        if (_drawing = ray.IsInside)
        {
            List<ContourPoint> piece = _pieces[^1];
            if (piece.Count > 0 && ReferenceEquals(piece[^1].Lite, ray.Point!.Lite))
            {
                end = end == ContourEnd.None ? piece[^1].End : end;
                piece.RemoveAt(piece.Count - 1);
            }

            piece.Add(ray.Point! with { End = end });
        }
    }

    private Ray Solve(double lnRatio, double? near)
    {
        double ratio = Math.Min(Math.Exp(lnRatio), PlateRange.LargestAspectRatio);
        if (sheet.SizeFor(risk, ratio, loadPa, near) is not { Lite: var lite } found)
        {
            return new(lnRatio, null, null, double.PositiveInfinity);
        }

        double overhang = Math.Max(lite.LongM / frame.LongM, lite.ShortM / frame.ShortM) - 1;
        return new(lnRatio, found.LnLoad, new(lite, risk.Probe.PeakDeflection(risk.Field) * lite.ThicknessM), overhang);
    }

    /// <summary>Where the contour meets one ray. There is no point if that lies beyond the model's range.</summary>
    private sealed record Ray(double LnRatio, double? LnLoad, ContourPoint? Point, double Overhang)
    {
        public bool IsInside => Overhang <= 0;
    }
}
