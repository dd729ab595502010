using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>All that the tables hold on one fit.</summary>
internal sealed record FitResult(FitRow Fit, IReadOnlyList<FittedSample> Samples)
{
    /// <summary>The outline of the joint confidence region of m and k, in order.</summary>
    public IReadOnlyList<FitRegionRow> Region { get; init; } = [];

    /// <summary>The fits at other values of an estimated RCSS or n.</summary>
    public IReadOnlyList<FitProfileRow> Profile { get; init; } = [];

    /// <summary>The n that m and k go with, even where the data do not fix it. Null then stands for the material's.</summary>
    public double? FatigueExponentOfSet => Fit.FatigueExponent ?? Profile.FirstOrDefault(row => row.Point == 0)?.FatigueExponent;

    public static async Task<List<FitResult>> ReadAllAsync(ReportSource source)
    {
        var samples = await source.Rows<SampleRow>().ToLookupAsync(row => row.Fit);
        var specimens = await source.Rows<SpecimenRow>().ToLookupAsync(row => (row.Fit, row.Sample));
        var curves = await source.Rows<FitCurveRow>().ToLookupAsync(row => (row.Fit, row.Sample));
        var maps = await source.Rows<RiskMapRow>().ToLookupAsync(row => (row.Fit, row.Sample));
        var rims = await source.Rows<HoleStressRow>().ToLookupAsync(row => (row.Analysis, row.Sample));
        var zones = await source.Rows<OriginZoneRow>().ToLookupAsync(row => (row.Fit, row.Sample));
        var rates = await source.Rows<RateCurveRow>().ToLookupAsync(row => (row.Fit, row.Sample));
        var regions = await source.Rows<FitRegionRow>().ToLookupAsync(row => row.Fit);
        var profiles = await source.Rows<FitProfileRow>().ToLookupAsync(row => row.Fit);
        FittedSample Gather(SampleRow row) => new(
            row,
            [.. specimens[(row.Fit, row.Sample)]],
            [.. curves[(row.Fit, row.Sample)].Select(CurvePoint.Of).OfType<CurvePoint>()],
            [.. maps[(row.Fit, row.Sample)]])
        {
            Rim = [.. rims[(row.Fit, row.Sample)]],
            Zones = [.. zones[(row.Fit, row.Sample)]],
            RateCurves = [.. rates[(row.Fit, row.Sample)]],
        };
        return
        [
            .. source.Fits.Select(fit => new FitResult(fit, [.. samples[fit.Fit].Select(Gather)])
            {
                Region = [.. regions[fit.Fit]],
                Profile = [.. profiles[fit.Fit]],
            }),
        ];
    }
}

/// <summary>A point of a fitted distribution, with its loads in pascals or, where it is a force, in newtons.</summary>
internal sealed record CurvePoint(double Probability, double Load, double? Low, double? High, bool IsForce)
{
    public static CurvePoint? Of(FitCurveRow row) => row switch
    {
        { LoadN: { } force } => new(row.Probability, force, row.LoadLowN, row.LoadHighN, IsForce: true),
        { LoadPa: { } pressure } => new(row.Probability, pressure, row.LoadLowPa, row.LoadHighPa, IsForce: false),
        _ => null,
    };
}

/// <summary>One sample under one fit.</summary>
internal sealed record FittedSample(
    SampleRow Row, IReadOnlyList<SpecimenRow> Specimens, IReadOnlyList<CurvePoint> Curve, IReadOnlyList<RiskMapRow> Map)
{
    public const double DesignProbability = 0.008;

    /// <summary>The stress round the hole of a typical beam. Empty for other kinds of sample.</summary>
    public IReadOnlyList<HoleStressRow> Rim { get; init; } = [];

    /// <summary>Its origins in each part of the plate. Empty unless they were tested.</summary>
    public IReadOnlyList<OriginZoneRow> Zones { get; init; } = [];

    /// <summary>The typical specimen's failure load against the rate of a ramp. Only an exact fit has these.</summary>
    public IReadOnlyList<RateCurveRow> RateCurves { get; init; } = [];

    public string Name => Row.Sample;

    /// <summary>How a plate is held, with any fixity; null for other kinds of sample.</summary>
    public string? Supports => Row.Supports is { } name ? GlassWording.Supports(name, Row.Fixity) : null;

    public bool IsUniform => Row.Kind == "uniform";

    public bool IsBeam => Row.Kind == "holed-beam";

    public Measure Measure { get; } = MeasureOf(Row, Specimens, Curve);

    public string ResistanceName => IsUniform ? "strength" : "load resistance";

    public CurvePoint? Design => Curve.FirstOrDefault(point => Math.Abs(point.Probability - DesignProbability) < 1e-12);

    public IEnumerable<SpecimenRow> Broken => Specimens.Where(specimen => !specimen.Survived && !specimen.Excluded);

    /// <summary>"724 × 724 × 5.56 mm", or null for a sample without a size.</summary>
    public string? Size(UnitSystem units) => Row switch
    {
        { LongM: { } longM, ShortM: { } shortM, Glazing: { } glazing } => $"{GlassWording.Size(longM, shortM, units)}, {glazing}",
        { LongM: { } longM, ShortM: { } shortM, ThicknessM: { } thickness } =>
            Measure.Length.Each(units.Primary(), unit => unit.After(
                string.Join("\u00A0×\u00A0", new[] { longM, shortM, thickness }.Select(side => Digits.Result(unit.From(side)))))),
        { WidthM: { } width, ThicknessM: { } thickness, HoleDiameterM: { } hole } =>
            GlassWording.Beam(width, thickness, hole, units),
        _ => null,
    };

    private static Measure MeasureOf(SampleRow row, IReadOnlyList<SpecimenRow> specimens, IReadOnlyList<CurvePoint> curve)
    {
        if (curve.Any(point => point.IsForce) || specimens.Any(specimen => specimen.EquivalentLoadN is not null))
        {
            return Measure.Force;
        }

        return row.Kind == "uniform" ? Measure.Stress : Measure.Pressure;
    }
}
