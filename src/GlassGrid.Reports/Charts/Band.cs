using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Charts;

/// <summary>The confidence band of one contour.</summary>
internal sealed record Band(IReadOnlyList<ChartBandRow> Crossings)
{
    /// <summary>Two bands are told apart if one starts at this many times the size at which the other ends.</summary>
    private const double Clearance = 1.02;

    public double LoadPa => Crossings[0].LoadPa;

    /// <summary>
    /// The bands to draw. Those of neighbouring contours mostly overlap, and would be one smear, so from the largest lites
    /// inwards only those are taken that stay clear of the one before.
    /// </summary>
    public static List<Band> Apart(IEnumerable<ChartBandRow> sheet)
    {
        List<Band> apart = [];
        foreach (Band band in sheet.GroupBy(crossing => crossing.LoadPa).Select(load => new Band([.. load])))
        {
            if (apart.Count == 0 || band.IsClearOf(apart[^1]))
            {
                apart.Add(band);
            }
        }

        return apart;
    }

    /// <summary>The outline of each piece, which may reach past the frame.</summary>
    public IEnumerable<ScreenPoint[]> Outlines(ChartFrame frame) =>
        from piece in Crossings.GroupBy(crossing => crossing.Piece)
        let inner = piece.Select(crossing => frame.At(crossing.LongLowM, crossing.ShortLowM))
        let outer = piece.Reverse().Select(crossing => frame.At(crossing.LongHighM, crossing.ShortHighM))
        select inner.Concat(outer).ToArray();

    private static double Ray(ChartBandRow crossing) => Math.Round(crossing.LongLowM / crossing.ShortLowM, 6);

    private bool IsClearOf(Band larger) =>
        Crossings.Join(larger.Crossings, Ray, Ray, (own, other) => own.ShortHighM * Clearance < other.ShortLowM)
            .All(clear => clear);
}
