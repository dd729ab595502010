using GlassGrid.Reports.Figures;
using OxyPlot;

namespace GlassGrid.Reports.Charts;

/// <summary>Finds each label of a chart a place inside the frame where it touches no other.</summary>
internal sealed class LabelLayout(OxyRect frame, IEnumerable<ScreenPoint[]> contours)
{
    private const double Leader = 7;
    private const double LabelPitch = 12;
    private const double MaxShift = 16;
    private const double MaxReach = 45;
    private const double SearchStep = 6;
    private static readonly ScreenVector UpDiagonal = new(Math.Sqrt(0.5), -Math.Sqrt(0.5));
    private static readonly ScreenVector OffDiagonal = new(-Math.Sqrt(0.5), -Math.Sqrt(0.5));

    private readonly OxyRect _room = frame.Inflate(-1.5, -1.5);
    private readonly List<Patch> _taken = [];
    private readonly List<(ScreenPoint[] Line, Patch[] Segments)> _lines = [.. contours.Select(line => (line, Segments(line)))];
    private double _lastOnDiagonal = double.NegativeInfinity;

    public List<Label> Labels { get; } = [];

    public bool IsFree(Patch patch) => patch.IsWithin(_room) && !_taken.Exists(patch.Overlaps);

    public void Reserve(Patch patch) => _taken.Add(patch);

    /// <summary>
    /// Continues a contour from its end on the diagonal into the empty triangle. Call this from the origin outwards:
    /// a label that is crowded by the last moves a little way along the diagonal, and as far out from it, so that the eye
    /// follows its leader and does not take it for the next contour's.
    /// </summary>
    public bool TryBeyondDiagonal(Lettering text, ScreenPoint end)
    {
        double distance = end.DistanceTo(frame.BottomLeft);
        double least = Math.Max(0, _lastOnDiagonal + LabelPitch - distance);
        for (double shift = least; shift <= MaxShift; shift++)
        {
            var centre = end + (UpDiagonal * shift) + (OffDiagonal * (Leader + shift + 1.5 + (text.Width / 2)));
            if (TryPlace(Label.At(text, centre, OffDiagonal) with { Target = end }))
            {
                _lastOnDiagonal = distance + shift;
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Sets a label into a line, as near as it can to a share of the way along it, and clear of other contours.
    /// </summary>
    public bool TryOnLine(Lettering text, ScreenPoint[] line, double share, bool mayCoverContours = false)
    {
        var segments = Segments(line);
        double length = segments.Sum(segment => segment.Length);

        // A label would hide a line that is not much longer than itself.
        if (length <= 2 * text.Width)
        {
            return false;
        }

        for (int step = 0; step <= 2 * length / SearchStep; step++)
        {
            // The search goes to either side by turns, further out each time.
            int stepsOut = (step + 1) / 2;
            int side = step % 2 == 0 ? 1 : -1;
            double distance = (share * length) + (side * stepsOut * SearchStep);
            if (Along(segments, distance) is not var (point, direction))
            {
                continue;
            }

            var label = Label.At(text, point, direction);
            if (IsFree(label.Patch) && (mayCoverContours || !CoversContour(label.Patch, line)))
            {
                return TryPlace(label);
            }
        }

        return false;
    }

    /// <summary>Sets a label level in the nearest clear place, with a leader to the middle of a line.</summary>
    public bool TryBeside(Lettering text, ScreenPoint[] line)
    {
        var target = line[line.Length / 2];
        for (double reach = Leader; reach <= MaxReach; reach += SearchStep)
        {
            for (int degrees = 0; degrees < 360; degrees += 20)
            {
                var (sin, cos) = Math.SinCos(double.DegreesToRadians(degrees));
                var end = target + new ScreenVector(reach * cos, reach * sin);
                var away = new ScreenVector(Math.Sign(cos), 0);
                var label = Label.At(text, end + (away * (1.5 + (text.Width / 2))), away) with { Target = target };
                var leader = Patch.OfSegment(end, target);
                if (IsFree(label.Patch) && !CoversContour(label.Patch, null) && !CoversContour(leader, line))
                {
                    return TryPlace(label);
                }
            }
        }

        return false;
    }

    private static Patch[] Segments(ScreenPoint[] line) =>
        line.Length == 1
            ? [Patch.OfSegment(line[0], line[0])]
            : [.. line.Skip(1).Select((to, i) => Patch.OfSegment(line[i], to))];

    private static (ScreenPoint Point, ScreenVector Direction)? Along(Patch[] segments, double distance)
    {
        foreach (var segment in segments)
        {
            if (distance >= 0 && distance <= segment.Length)
            {
                return (segment.Centre + (segment.Along * (distance - (segment.Length / 2))), segment.Along);
            }

            distance -= segment.Length;
        }

        return null;
    }

    private bool CoversContour(Patch patch, ScreenPoint[]? own) =>
        _lines.Exists(other => other.Line != own && Array.Exists(other.Segments, patch.Overlaps));

    private bool TryPlace(Label label)
    {
        if (!IsFree(label.Patch))
        {
            return false;
        }

        Reserve(label.Patch);
        Labels.Add(label);
        return true;
    }
}
