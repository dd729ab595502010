using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>The rows of one fit, which also carry its state from each of its steps to the next.</summary>
internal sealed record FitRows(FitRow Fit, List<SampleRow> Samples, List<SpecimenRow> Specimens)
{
    /// <summary>Null if the fit was refused.</summary>
    public FlawParameters? Flaws =>
        Fit is { M: { } m, LnKSi: { } lnK, RcssPa: { } rcss }
            ? new(m, lnK, Fit.DurationS, ParameterRow.KindOf(Fit.Flaws)) { RcssPa = rcss }
            : null;

    public static FitRows From(List<Row> rows) =>
        new(rows.OfType<FitRow>().Single(), [.. rows.OfType<SampleRow>()], [.. rows.OfType<SpecimenRow>()]);

    /// <summary>What the study itself says of a fit.</summary>
    public static FitRows Blank(FitSettings settings)
    {
        List<SampleRow> samples = [.. settings.Samples.Select(Describe)];
        var fit = new FitRow
        {
            Method = settings.Method.ToString().ToLowerInvariant(),
            Specimens = samples.Sum(sample => sample.Specimens),
            Broken = samples.Sum(sample => sample.Broken),
            DurationS = settings.DurationS,
            Confidence = settings.Confidence,
            RcssMethod = settings.RcssName,
            Flaws = ParameterRow.NameOf(settings.Flaws),
            FittedOnRcssPa = settings.FittedOnRcssPa > 0 ? settings.FittedOnRcssPa : null,
        };
        return new(
            fit, samples, [.. settings.Samples.SelectMany(sample => sample.Records.Select(record => Describe(sample, record)))]);
    }

    /// <summary>A load in the column of its unit.</summary>
    public static (double? Pa, double? N) ByUnit(Sample sample, double? load) =>
        sample.Kind.LoadDimension == Dimension.Force ? (null, load) : (load, null);

    /// <summary>The equivalent load. That of a coupon is its stress.</summary>
    public static double? LoadOf(SpecimenRow row) => row.EquivalentLoadPa ?? row.EquivalentLoadN ?? row.EquivalentStressPa;

    public List<Row> ToList() => [Fit, .. Samples, .. Specimens];

    public IEnumerable<(Sample Sample, BreakageRecord Record, SpecimenRow Row)> Each(FitSettings settings) =>
        settings.Samples.SelectMany(sample => sample.Records.Select(record => (sample, record)))
            .Zip(Specimens, (pair, row) => (pair.sample, pair.record, row));

    /// <summary>The specimens that count, once they have their equivalent loads.</summary>
    public FitData Data(FitSettings settings, Workbench bench)
    {
        Dictionary<string, int> places = settings.Samples.Index().ToDictionary(item => item.Item.Name, item => item.Index);
        return new(
            bench.Model,
            [
                .. Each(settings).Where(item => !item.Record.Excluded).Select(item =>
                    new Specimen(item.Record.Piece, LoadOf(item.Row)!.Value, !item.Record.Survived, places[item.Sample.Name])),
            ],
            bench.Cancellation);
    }

    private static SampleRow Describe(Sample sample)
    {
        Lite? lite = (sample.Typical as PlatePiece)?.Lite;
        var beam = sample.Typical as HoledBeam;
        return new()
        {
            Sample = sample.Name,
            Kind = sample.Kind.Name,
            Supports = lite is null ? null : LiteKeys.Supports.Choices[(int)lite.Supports],
            LongM = lite?.LongM,
            ShortM = lite?.ShortM,
            ThicknessM = lite?.ThicknessM ?? beam?.ThicknessM,
            WidthM = beam?.WidthM,
            HoleDiameterM = beam?.DiameterM,
            ShearSpanM = beam?.ShearSpanM,
            Specimens = sample.Records.Count(record => !record.Excluded),
            Broken = sample.Records.Count(record => !record.Excluded && !record.Survived),
        };
    }

    private static SpecimenRow Describe(Sample sample, BreakageRecord record) => new()
    {
        Sample = sample.Name,
        Specimen = record.Name,
        Survived = record.Survived,
        Excluded = record.Excluded,
        ThicknessM = record.ThicknessM,
        RcssPa = record.RcssPa,
        OriginXM = record.Origin?.AlongLong * (record.Piece as PlatePiece)?.Lite.LongM,
        OriginYM = record.Origin?.AlongShort * (record.Piece as PlatePiece)?.Lite.ShortM,
        Note = Remarks.Join(record.Excluded ? "excluded" : null, record.Survived ? "survived" : null, record.Note),
    };
}
