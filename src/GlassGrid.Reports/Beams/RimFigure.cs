using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Beams;

/// <summary>The stress along a quarter of a hole's rim, with a sketch that shows how the angle is measured.</summary>
internal static class RimFigure
{
    private static readonly Pen Curve = new(Ink.Blue, 1.6);
    private static readonly Pen Outline = new(Ink.Text, 1);
    private static readonly Pen Axis = new(Ink.Guide, 0.7, [6, 2, 1, 2]);

    /// <summary>For the caption, where the concentration that the figure names may not be the one in use.</summary>
    public const string GivenInstead = " Where the study gives another, that sets the peak, and this curve only the shape.";

    /// <summary>The rim must have points.</summary>
    public static Figure Of(IReadOnlyList<HoleStressRow> rim, UnitSystem units)
    {
        var beam = rim[0];
        double least = Math.Min(0, rim.Min(point => point.StressRatio) - 0.02);
        var graph = new Graph(
            Scale.Linear("Angle θ from the beam's axis (degrees)", Measure.Number, 0, 90, step: 15),
            Scale.Linear("Stress along the rim over its peak", Measure.Number, least, 1.05),
            units);
        void Draw(IRenderContext canvas, string font)
        {
            Curve.Line(canvas, [.. rim.Select(point => graph.At(double.RadiansToDegrees(point.AngleRad), point.StressRatio))]);
            Sketch(canvas, font, new OxyRect(graph.Frame.Left + 10, graph.Frame.Top + 10, 140, 84));
        }

        return graph.ToFigure(
            "The stress round the hole, on the face in tension, of a beam of "
                + $"{GlassWording.Beam(beam.WidthM, beam.ThicknessM, beam.HoleDiameterM, units)}. Finite elements give a stress "
                + $"concentration of {Digits.Result(beam.StressConcentration)} on the net section.",
            Draw);
    }

    /// <summary>The beam from above, not to scale.</summary>
    private static void Sketch(IRenderContext canvas, string font, OxyRect strip)
    {
        const double Radius = 22;
        ScreenPoint Polar(double radius, double degrees) => strip.Center
            + new ScreenVector(
                radius * Math.Cos(double.DegreesToRadians(degrees)), -radius * Math.Sin(double.DegreesToRadians(degrees)));
        Marks.Box(canvas, strip, OxyColor.FromUInt32(0xFFE3EFF6));
        Outline.Outline(canvas, strip);
        Outline.Ring(canvas, strip.Center, Radius);
        Axis.Line(canvas, Polar(strip.Width / 2, 180), Polar(strip.Width / 2, 0));
        Outline.Line(canvas, strip.Center, Polar(42, 45));
        Outline.Line(canvas, [.. Enumerable.Range(0, 10).Select(i => Polar(34, 5 * i))]);
        new Lettering("θ", 11).Draw(canvas, font, Polar(43, 21), HorizontalAlignment.Center);
        new Lettering("axis", 10).Draw(canvas, font, Polar(48, 180) - new ScreenVector(0, 7), HorizontalAlignment.Center);
    }
}
