using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>The rows of one fit, which also carry its estimate from its first unit of work to the others.</summary>
internal sealed record FitRows(FitRow Fit, List<SampleRow> Samples, List<SpecimenRow> Specimens)
{
    public List<FitProfileRow> Profile { get; init; } = [];

    public List<FitRegionRow> Region { get; init; } = [];

    /// <summary>The estimate as it was fitted, and its alternatives; empty if the fit was refused.</summary>
    public ProfilePoint[] Points =>
    [
        .. from row in Profile
           let flaws = new FlawParameters(row.M, row.LnKSi, Fit.DurationS, ParameterRow.KindOf(Fit.Flaws))
           select new ProfilePoint(
               flaws with { RcssPa = row.RcssPa, FatigueExponent = row.FatigueExponent }, row.Deviance, row.Spread ?? 0),
    ];

    public static FitRows From(List<Row> rows) =>
        new(rows.OfType<FitRow>().Single(), [.. rows.OfType<SampleRow>()], [.. rows.OfType<SpecimenRow>()])
        {
            Profile = [.. rows.OfType<FitProfileRow>()],
            Region = [.. rows.OfType<FitRegionRow>()],
        };

    /// <summary>What the study itself says of a fit.</summary>
    public static FitRows Blank(FitSettings settings)
    {
        List<SampleRow> samples = [.. settings.Samples.Select(Describe)];
        var fit = new FitRow
        {
            Method = settings.Options.Method.ToString().ToLowerInvariant(),
            Pooling = settings.Options.Pooling.ToString().ToLowerInvariant(),
            Specimens = samples.Sum(sample => sample.Specimens),
            Broken = samples.Sum(sample => sample.Broken),
            DurationS = settings.Options.DurationS,
            Confidence = settings.Options.Confidence,
            RcssMethod = settings.RcssName,
            Flaws = ParameterRow.NameOf(settings.Flaws),
            FittedOnRcssPa = settings.Rcss.FittedOnPa > 0 ? settings.Rcss.FittedOnPa : null,
        };
        return new(
            fit, samples, [.. settings.Samples.SelectMany(sample => sample.Records.Select(record => Describe(sample, record)))]);
    }

    /// <summary>All that is known before the bootstrap.</summary>
    public static FitRows Of(FitSettings settings, FlawFit fit)
    {
        FitRows rows = Blank(settings);
        foreach ((SpecimenRow row, SpecimenResult result) in rows.Specimens.Zip(fit.Specimens))
        {
            Fill(row, settings.Samples[result.SampleIndex], result, fit.Estimate);
        }

        if (fit.Estimate is not { } estimate)
        {
            rows.Fit.Status = FitRemarks.Of(fit.Refusal!, rows.Specimens);
            return rows;
        }

        Fill(rows.Fit, estimate, settings.Samples[0].Typical.Material);
        foreach ((SampleRow row, double? m) in rows.Samples.Zip(estimate.SampleModuli))
        {
            row.OwnM = m;
        }

        foreach ((SampleRow row, SampleInfluence influence) in rows.Samples.Zip(estimate.Influences))
        {
            row.WithoutM = influence.Without?.M;
            row.WithoutLnKSi = influence.Without?.LnK;
            row.DensityFactor = influence.DensityFactor;
        }

        return rows with
        {
            Profile = [.. estimate.Profile.Select((point, index) => Describe(point, index, settings.Options.Pooling))],
            Region = [.. estimate.JointRegion.Select(point => new FitRegionRow { M = point.M, LnKSi = point.LnK })],
        };
    }

    /// <summary>A load in the column of its unit.</summary>
    public static (double? Pa, double? N) ByUnit(Sample sample, double? load) =>
        sample.Kind.LoadDimension == Dimension.Force ? (null, load) : (load, null);

    public List<Row> ToList() => [Fit, .. Samples, .. Specimens, .. Profile, .. Region];

    /// <summary>As much of the estimate as its bootstrap needs, without fitting again; null if the fit was refused.</summary>
    public FlawEstimate? Restore(FitSettings settings)
    {
        if (Profile.Count == 0)
        {
            return null;
        }

        IEnumerable<SpecimenResult> results = settings.Samples
            .SelectMany((sample, index) => sample.Records.Select(record => (record.Specimen, Sample: index)))
            .Zip(Specimens, (given, row) => new SpecimenResult(given.Specimen, given.Sample, row.RcssPa!.Value)
            {
                // The load of a coupon is its stress.
                EquivalentLoad = row.EquivalentLoadPa ?? row.EquivalentLoadN ?? row.EquivalentStressPa,
            });
        return new(settings.Options, CountedSpecimen.Among([.. results], settings.Options), Points)
        {
            ModulusInterval = new(Fit.MLow, Fit.MHigh),
            Ks = Fit.Ks!.Value,
            Ad = Fit.Ad!.Value,
        };
    }

    private static void Fill(FitRow row, FlawEstimate estimate, Material material)
    {
        FlawParameters flaws = estimate.AsFitted;
        row.M = flaws.M;
        (row.MLow, row.MHigh) = estimate.ModulusInterval;
        row.LnKSi = flaws.LnK;
        row.KMmN = ParameterRow.K(flaws, FlawUnits.MillimetreNewton);
        row.KInLbf = ParameterRow.K(flaws, FlawUnits.InchPound);
        row.RcssPa = flaws.RcssPa;
        (row.RcssLowPa, row.RcssHighPa) = estimate.RcssInterval;
        bool exponentIsOpen = estimate.Notes.Contains(FitNote.FatigueExponentUndetermined);
        row.FatigueExponent = exponentIsOpen ? null : flaws.FatigueExponentIn(material);
        (row.FatigueExponentLow, row.FatigueExponentHigh) = estimate.FatigueExponentInterval;
        row.Spread = estimate.Options.Pooling == Pooling.Population ? estimate.Spread : null;
        (row.SpreadLow, row.SpreadHigh) = estimate.SpreadInterval;
        row.ExactLoadRatio = estimate.ExactLoadRatio;
        row.LogLikelihood = estimate.LogLikelihood;
        row.Ks = estimate.Ks;
        row.Ad = estimate.Ad;
        row.PoolingP = estimate.PoolingP;
        row.Note = Remarks.Join([.. estimate.Notes.Select(FitRemarks.Of)]);
    }

    private static void Fill(SpecimenRow row, Sample sample, SpecimenResult result, FlawEstimate? estimate)
    {
        if (sample.Kind is not UniformKind)
        {
            (row.EquivalentLoadPa, row.EquivalentLoadN) = ByUnit(sample, result.EquivalentLoad);
        }

        (row.TypicalLoadPa, row.TypicalLoadN) = ByUnit(sample, estimate?.MatchingLoad(result, sample.Typical));
        row.EquivalentStressPa = result.EquivalentStressPa;
        row.RcssPa = result.RcssPa;
        row.Probability = result.Probability;
        row.MedianRank = result.MedianRank;
        row.Outlier = result.IsOutlier;
        row.Note = Remarks.Join([row.Note, .. result.Notes.Select(FitRemarks.Of)]);
    }

    private static FitProfileRow Describe(ProfilePoint point, int index, Pooling pooling) => new()
    {
        Point = index,
        RcssPa = point.Flaws.RcssPa,
        FatigueExponent = point.Flaws.FatigueExponent,
        M = point.Flaws.M,
        LnKSi = point.Flaws.LnK,
        Spread = pooling == Pooling.Population ? point.Spread : null,
        Deviance = point.Deviance,
    };

    private static SampleRow Describe(Sample sample)
    {
        Glazing? plate = (sample.Typical as PlatePiece)?.Glazing;
        var beam = sample.Typical as HoledBeam;
        return new()
        {
            Sample = sample.Name,
            Kind = sample.Kind.Name,
            Supports = plate?.Edges.Layout.Name,
            Fixity = plate?.Edges.Fixity,
            LongM = plate?.LongM,
            ShortM = plate?.ShortM,
            ThicknessM = ThicknessOf(sample.Typical),
            Glazing = plate?.MakeUp is { IsLaminated: true } laminate ? laminate.ToString() : null,
            ShearModulusPa = plate?.MakeUp.CommonShearModulusPa(),
            WidthM = beam?.WidthM,
            HoleDiameterM = beam?.DiameterM,
            ShearSpanM = beam?.ShearSpanM,
            Specimens = sample.Records.Count(record => !record.Specimen.Excluded),
            Broken = sample.Records.Count(record => record.Specimen is { Excluded: false, Survived: false }),
        };
    }

    private static SpecimenRow Describe(Sample sample, BreakageRecord record)
    {
        Specimen specimen = record.Specimen;
        LoadHistory? ramp = specimen.IsRamp ? specimen.History : null;
        (double? loadPa, double? loadN) = ByUnit(sample, ramp?.PeakPa);
        return new()
        {
            Sample = sample.Name,
            Specimen = record.Name,
            Survived = specimen.Survived,
            Excluded = specimen.Excluded,
            ThicknessM = ThicknessOf(specimen.Piece),
            RcssPa = specimen.RcssPa,
            OriginXM = specimen.Origin?.XM,
            OriginYM = specimen.Origin?.YM,
            FailureLoadPa = loadPa,
            FailureLoadN = loadN,
            FailureTimeS = ramp?.DurationS,
            Note = Remarks.Join(specimen.Excluded ? "excluded" : null, specimen.Survived ? "survived" : null, record.Note),
        };
    }

    private static double? ThicknessOf(TestPiece piece) => piece switch
    {
        PlatePiece plate => plate.Glazing.Lite.ThicknessM,
        HoledBeam beam => beam.ThicknessM,
        _ => null,
    };
}
