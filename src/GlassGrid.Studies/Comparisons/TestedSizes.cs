using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Fits;

namespace GlassGrid.Studies.Comparisons;

/// <summary>The sizes of the plates that a set was fitted to. A set from coupons alone has none.</summary>
internal sealed class TestedSizes(IReadOnlyList<(double LongM, double ShortM)> plates)
{
    /// <summary>By what factor an area or aspect ratio may pass the tested ones, and still count as tested.</summary>
    public const double Margin = 1.25;

    /// <summary>Null for a set whose samples are not known.</summary>
    public static TestedSizes? Of(string name, SetSource? set)
    {
        if (set?.Fit is { } fit)
        {
            IEnumerable<PlatePiece> pieces = fit.Settings.Samples.Select(sample => sample.Typical).OfType<PlatePiece>();
            return new([.. pieces.Select(plate => (plate.Glazing.LongM, plate.Glazing.ShortM))]);
        }

        return PublishedSamples.SizeBehind(name) is { } size ? new([size]) : null;
    }

    public bool Hold(double longM, double shortM) =>
        Span(longM * shortM, plate => plate.LongM * plate.ShortM) && Span(longM / shortM, plate => plate.LongM / plate.ShortM);

    private bool Span(double value, Func<(double LongM, double ShortM), double> measure) =>
        plates.Any(plate => measure(plate) <= value * Margin) && plates.Any(plate => measure(plate) * Margin >= value);
}
