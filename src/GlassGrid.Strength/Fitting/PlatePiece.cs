using GlassGrid.Mechanics;
using GlassGrid.Strength.Fitting.Paths;
using GlassGrid.Strength.Histories;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A glazing under uniform pressure. Its load is in pascals. Only the flaws of its faces are fitted.</summary>
public sealed record PlatePiece : TestPiece
{
    /// <summary>
    /// Takes one lite, monolithic or laminated, whose aspect ratio is within the model's range. Its plies have no RCSS of their
    /// own, since a fit takes that from the specimens or its options.
    /// </summary>
    public PlatePiece(Glazing glazing)
    {
        ArgumentNullException.ThrowIfNull(glazing);
        string? fault = glazing switch
        {
            _ when !PlateRange.HoldsAspectRatio(glazing.AspectRatio) => "The aspect ratio is outside the model's range.",
            { IsSealed: true } => "A sealed unit cannot be fitted.",
            { MakeUp.HasOwnRcss: true } => "The plies of a specimen cannot have an RCSS of their own.",
            _ => null,
        };
        Glazing = fault is null ? glazing : throw new ArgumentException(fault, nameof(glazing));
    }

    /// <summary>The glass and how it is held.</summary>
    public Glazing Glazing { get; }

    /// <inheritdoc/>
    public override Material Material => Glazing.Material;

    internal override double LargestLoad => Glazing.LargestLoadPa;

    /// <summary>A restrained edge bends the plate the other way, so the loaded face can break too.</summary>
    internal override FacePoint[] PointsAt(FractureOrigin origin)
    {
        var farFace = new FacePoint(origin.XM / Glazing.LongM, origin.YM / Glazing.ShortM);
        return Glazing.Edges.Fixity > 0 ? [farFace, farFace with { OnLoadedFace = true }] : [farFace];
    }

    internal override double Stress(double load, FacePoint? point)
    {
        Response response = Glazing.RespondInRange(load);
        if (point is not { } at)
        {
            return response.PeakStressPa;
        }

        GlassSurface face = at.OnLoadedFace ? response.Surfaces[0] : response.Surfaces[^1];
        return face.PrincipalStresses(at.AlongLong, at.AlongShort).Major;
    }

    internal override StressIntegral Integral(double load, double rcssPa, double m) =>
        BreakageRisk.Integral(Glazing.RespondInRange(load), new(FlawKind.Surface, rcssPa), m);

    internal override StressIntegral[] IntegralsAfter(Dwell[] dwells, double lastLoad, DamageLaw law, double[] moduli)
    {
        double peak = Math.Max(dwells.Max(dwell => Math.Abs(dwell.Load)), Math.Abs(lastLoad));
        Dwell[] shares = Array.ConvertAll(dwells, dwell => dwell with { Load = dwell.Load / peak });
        var over = new Integrand(FlawKind.Surface, law.RcssPa, shares, law.FatigueExponent);
        return BreakageRisk.IntegralsAfter(Glazing.RespondInRange(peak), Glazing.RespondInRange(lastLoad), over, moduli);
    }

    internal override double? LoadAt(double lnRisk, FlawParameters flaws) =>
        RiskSearch.Load(Glazing, new(flaws, flaws.DurationS), lnRisk)?.LoadPa;
}
