using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>Whether the plates of a fit broke where it predicts, in plain words and as a table.</summary>
internal static class OriginWording
{
    /// <summary>A zone is named if its excess of origins is this many standard deviations of a Poisson count.</summary>
    private const double NamedExcess = 1;

    private static readonly (string Name, string Title, string Place)[] Zones =
    [
        ("corners", "Corners", "near the corners"),
        ("edges", "Edges", "along the edges"),
        ("between", "Between", "between the border and the centre"),
        ("centre", "Centre", "at the centre"),
    ];

    public static bool IsRejected(SampleRow sample) => sample.OriginsP < FitRow.Significance;

    /// <summary>Null if no sample's origins were tested.</summary>
    public static string? Finding(FitResult result)
    {
        List<FittedSample> tested = Tested(result);
        List<FittedSample> rejected = tested.FindAll(sample => IsRejected(sample.Row));
        return tested switch
        {
            [] => null,
            [var only] when result.Samples.Count == 1 => Verdict(only),
            _ when rejected.Count == 0 =>
                "The origins show no departure from the predicted map in any sample that has them.",
            _ => $"The origins depart from the predicted map in {Digits.Count(rejected.Count)} of "
                + $"{Digits.Count(tested.Count, "sample")}: {Names.List(rejected.Select(sample => sample.Name))}.",
        };
    }

    /// <summary>Null if the sample's origins were not tested.</summary>
    public static string? Verdict(FittedSample sample)
    {
        if (sample.Row.OriginsP is not { } p)
        {
            return null;
        }

        if (!IsRejected(sample.Row))
        {
            return $"The origins show no departure from the predicted map ({FitWording.P(p)}).";
        }

        string departure = $"The origins depart from the predicted map ({FitWording.P(p)})";
        OriginZoneRow? crowded = sample.Zones.Where(zone => Excess(zone) > NamedExcess).MaxBy(Excess);
        if (crowded is null)
        {
            return $"{departure}, in finer detail than the zones of the plate show.";
        }

        string place = Zones.Single(zone => zone.Name == crowded.Zone).Place;
        return $"{departure}: {Digits.Count(crowded.Observed)} of {Digits.Count(sample.Row.Origins)} lie {place}, "
            + $"where {Digits.Tenths(crowded.Expected)} are expected.";
    }

    /// <summary>Null if no sample's origins were tested.</summary>
    public static Markup? Table(FitResult result)
    {
        List<FittedSample> tested = Tested(result);
        if (tested.Count == 0)
        {
            return null;
        }

        TableColumn<FittedSample>[] columns =
        [
            new(new("Sample"), sample => sample.Name),
            new(new("Origins", true), sample => Digits.Count(sample.Row.Origins)),
            .. Zones.Select(zone => new TableColumn<FittedSample>(
                new(zone.Title, true, "seen / expected"), sample => Tally(sample, zone.Name))),
            new(new("Test"), sample => FitWording.P(sample.Row.OriginsP!.Value) + (IsRejected(sample.Row) ? ": rejected" : "")),
        ];
        string independence = FitWording.IsExact(result.Fit)
            ? "The exact likelihood does not use the origins, so they are an independent check of the model."
            : "The origins also entered this fit, through the equivalent loads, so the check is not wholly independent.";
        return $"""
            {columns.Table("Fracture origins against the prediction", tested)}
            <p class="terms">Each origin is set against the prediction for its own plate, at the moment when that broke. Corners
            and edges make up a border a fifth of each side wide, and the centre is the middle three tenths. {independence}</p>

            """;
    }

    private static List<FittedSample> Tested(FitResult result) =>
        [.. result.Samples.Where(sample => sample.Row.OriginsP is not null)];

    /// <summary>
    /// Half an origin is added to the variance, so that a stray one where none is expected does not outweigh a crowd.
    /// </summary>
    private static double Excess(OriginZoneRow zone) => (zone.Observed - zone.Expected) / Math.Sqrt(zone.Expected + 0.5);

    private static string? Tally(FittedSample sample, string zone) =>
        sample.Zones.FirstOrDefault(row => row.Zone == zone) is { } count
            ? $"{Digits.Count(count.Observed)} / {Digits.Tenths(count.Expected)}"
            : null;
}
