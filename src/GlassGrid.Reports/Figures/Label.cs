using OxyPlot;

namespace GlassGrid.Reports.Figures;

/// <summary>A rectangle on the page. <c>Along</c> is the unit vector of its length.</summary>
internal sealed record Patch(ScreenPoint Centre, ScreenVector Along, double Length, double Height)
{
    public Patch(OxyRect box)
        : this(box.Center, new ScreenVector(1, 0), box.Width, box.Height)
    {
    }

    public ScreenVector Across => new(-Along.Y, Along.X);

    public ScreenPoint[] Corners => [Corner(-1, -1), Corner(1, -1), Corner(1, 1), Corner(-1, 1)];

    public static Patch OfSegment(ScreenPoint from, ScreenPoint to)
    {
        var step = to - from;
        var along = step.Length > 0 ? step * (1 / step.Length) : new ScreenVector(1, 0);
        return new(from + (step * 0.5), along, step.Length, Height: 0);
    }

    public bool IsWithin(OxyRect box) => Array.TrueForAll(Corners, box.Contains);

    /// <summary>Two rectangles are apart exactly when their shadows are apart along a side of one of them.</summary>
    public bool Overlaps(Patch other) =>
        Centre.DistanceTo(other.Centre) < (Length + Height + other.Length + other.Height) / 2
        && ShadowsMeet(other, Along) && ShadowsMeet(other, Across)
        && ShadowsMeet(other, other.Along) && ShadowsMeet(other, other.Across);

    private static double Shadow(ScreenVector vector, ScreenVector axis) => Math.Abs((vector.X * axis.X) + (vector.Y * axis.Y));

    private bool ShadowsMeet(Patch other, ScreenVector axis) =>
        Shadow(other.Centre - Centre, axis) < Reach(axis) + other.Reach(axis);

    private double Reach(ScreenVector axis) => ((Length * Shadow(Along, axis)) + (Height * Shadow(Across, axis))) / 2;

    private ScreenPoint Corner(int along, int across) =>
        Centre + (Along * (along * Length / 2)) + (Across * (across * Height / 2));
}

/// <summary>Text on a white patch, with a leader from its end to what it names if it stands apart from that.</summary>
internal sealed record Label(Lettering Text, Patch Patch, ScreenPoint? Target = null)
{
    /// <summary>Runs along the direction given or against it, whichever reads from left to right.</summary>
    public static Label At(Lettering text, ScreenPoint centre, ScreenVector along) =>
        new(text, new Patch(centre, along.X < 0 ? along * -1 : along, text.Width + 3, text.Size + 0.5));

    public void Draw(IRenderContext canvas, string font)
    {
        canvas.DrawPolygon(Patch.Corners, OxyColors.White, OxyColors.Undefined, 0, EdgeRenderingMode.PreferGeometricAccuracy);
        double degrees = double.RadiansToDegrees(Math.Atan2(Patch.Along.Y, Patch.Along.X));
        Text.Draw(canvas, font, Patch.Centre, HorizontalAlignment.Center, degrees);
        if (Target is { } target)
        {
            var half = Patch.Along * (Patch.Length / 2);
            ScreenPoint[] ends = [Patch.Centre + half, Patch.Centre - half];
            new Pen(Ink.Blue, 0.6).Line(canvas, ends.MinBy(target.DistanceTo), target);
        }
    }
}
