using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;

namespace GlassGrid.Studies.Fits;

/// <summary>Adds what a fit depends on to a key, field by field. A test fails for any field that is missing here.</summary>
internal static class FitFingerprints
{
    /// <summary>Adds all that the estimate depends on, which the bootstrap's settings are not.</summary>
    public static Fingerprint AddEstimateOf(this Fingerprint key, FitSettings settings)
    {
        FitOptions options = settings.Options;
        key.Add(options.DurationS).Add(options.Method.ToString()).Add(options.Confidence);
        key.Add(options.Pooling.ToString()).Add(options.FatigueExponent is null ? 0 : 1).Add(options.FatigueExponent?.Exponent);
        key.Add(settings.Rcss.Method.ToString()).Add(settings.Rcss.GivenPa).Add(settings.Rcss.FittedOnPa);
        foreach (Sample sample in settings.Samples)
        {
            AddSample(key, sample);
        }

        return key;
    }

    /// <summary>Adds all but its name, which stored work leaves out.</summary>
    private static void AddSample(Fingerprint key, Sample sample)
    {
        key.Add(sample.Kind.Name).Add(sample.Records.Count);
        AddPiece(key, sample.Typical);
        foreach (BreakageRecord record in sample.Records)
        {
            key.Add(record.Name).Add(record.Note);
            AddSpecimen(key, record.Specimen);
        }
    }

    private static void AddSpecimen(Fingerprint key, Specimen specimen)
    {
        AddPiece(key, specimen.Piece);
        key.Add(specimen.EquivalentLoad).Add(specimen.Origin?.XM).Add(specimen.Origin?.YM).Add(specimen.RcssPa);
        key.Add(specimen.Survived ? 1 : 0).Add(specimen.Excluded ? 1 : 0).Add(specimen.IsRamp ? 1 : 0);
        key.Add(specimen.History?.Points.Count);
        foreach (LoadPoint point in specimen.History?.Points ?? [])
        {
            key.Add(point.TimeS).Add(point.LoadPa).Add(point.Climate?.TemperatureK).Add(point.Climate?.Humidity);
        }
    }

    private static void AddPiece(Fingerprint key, TestPiece piece)
    {
        key.Add(piece.Material);
        switch (piece)
        {
            case PlatePiece { Glazing: { Lite: var lite, MakeUp: var makeUp } }:
                key.Add(lite.LongM).Add(lite.ShortM).Add(lite.ThicknessM).Add(lite.Edges.Layout.Name).Add(lite.Edges.Fixity);
                foreach (Layer layer in makeUp.IsMonolithic ? [] : makeUp.Layers)
                {
                    var film = layer as Interlayer;
                    key.Add(layer.ThicknessM).Add(film?.Kind.ToString()).Add(film?.ShearModulusPa);
                }

                break;
            case Coupon coupon:
                key.Add(coupon.AreaM2).Add(coupon.StressRatio);
                break;
            case HoledBeam beam:
                key.Add(beam.WidthM).Add(beam.ThicknessM).Add(beam.DiameterM).Add(beam.ShearSpanM).Add(beam.GivenConcentration);
                break;
            default:
                throw new NotSupportedException($"A {piece.GetType().Name} has no key.");
        }
    }
}
