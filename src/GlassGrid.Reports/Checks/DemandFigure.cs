using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Checks;

/// <summary>A bar for each of the openings that most need attention, against the limit of 1.</summary>
internal sealed class DemandFigure
{
    private const int MostBars = 20;
    private const int MostUnjudged = 4;
    private const double Width = 640;
    private const double Left = 124;
    private const double LongestBar = 380;
    private const double Top = 24;
    private const double Pitch = 17;

    /// <summary>A bar that would be longer ends in a point.</summary>
    private const double LargestShown = 3;

    private static readonly Pen Limit = new(Ink.Text, 1.2);

    private readonly List<JudgedOpening> _shown;
    private readonly double _pixelsPerUnit;

    public DemandFigure(Building building)
    {
        List<JudgedOpening> unjudged = [.. building.Unjudged.Take(MostUnjudged)];
        IEnumerable<JudgedOpening> passing =
            building.Openings.Where(
                opening => opening.Outcome == Outcome.Pass).OrderByDescending(opening => opening.Worst.Demand);
        _shown = [.. unjudged, .. building.Failing.Concat(passing).Take(MostBars - unjudged.Count)];
        _pixelsPerUnit = LongestBar / Math.Clamp(_shown.Max(opening => opening.Worst.Demand) ?? 0, 1, LargestShown);
        string which = _shown.Count == building.Openings.Count
            ? "Each opening's"
            : $"For the {_shown.Count} of {Digits.Count(building.Openings.Count)} openings that most need attention, the";
        Caption = $"{which} design load over the resistance, or deflection over its limit where that is the greater.";
    }

    public string Caption { get; }

    public Figure ToFigure()
    {
        var frame = new OxyRect(Left, Top, LongestBar, Pitch * _shown.Count);
        var figure = new Figure(Caption, Width, frame.Bottom + 6, frame);
        figure.Draw(canvas =>
        {
            string font = figure.Model.DefaultFont;
            double limitX = Left + _pixelsPerUnit;
            foreach ((int index, JudgedOpening opening) in _shown.Index())
            {
                DrawBar(canvas, font, opening.Worst, Top + (Pitch * (index + 0.5)));
            }

            Limit.Line(canvas, new(limitX, Top - 4), new(limitX, frame.Bottom));
            new Lettering("Limit", 11).Draw(canvas, font, new ScreenPoint(limitX, Top - 13), HorizontalAlignment.Center);
        });
        return figure;
    }

    private static string Remark(CheckRow row) => row switch
    {
        { Outcome: Outcome.NoResult, Demand: null } => "no result",
        { Outcome: Outcome.NoResult } => $"no result, {CheckWording.Share(row.Demand)}",
        { Governs: CheckRow.ByClimate } => "fail, by the climate alone",
        { Demand: null } => $"{row.Verdict}, {row.Governs}",
        _ => $"{row.Verdict} {CheckWording.Share(row.Demand)}, {row.Governs}",
    };

    private void DrawBar(IRenderContext canvas, string font, CheckRow row, double y)
    {
        bool urgent = row.Outcome != Outcome.Pass;
        double demand = row.Demand ?? 0;
        double end = Left + (Math.Min(demand, LargestShown) * _pixelsPerUnit);
        double shoulder = demand > LargestShown ? end - 9 : end;
        ScreenPoint[] bar = [new(Left, y - 6), new(shoulder, y - 6), new(end, y), new(shoulder, y + 6), new(Left, y + 6)];
        Marks.Area(canvas, bar, urgent ? Ink.Vermilion : Ink.Blue);
        new Lettering(row.Mark, 11, urgent).Shortened(Left - 22)
            .Draw(canvas, font, new ScreenPoint(Left - 6, y), HorizontalAlignment.Right);
        var afterBar = new ScreenPoint(Math.Max(end, Left + _pixelsPerUnit) + 6, y);
        new Lettering(Remark(row), 10.5, urgent).Draw(canvas, font, afterBar, HorizontalAlignment.Left);
    }
}
