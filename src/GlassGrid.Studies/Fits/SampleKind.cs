using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Beams;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>Makes a specimen's shape from its sizes; or gives null, and the cause.</summary>
internal delegate TestPiece? Shaper(Func<QuantityKey, double?> size, out string cause);

/// <summary>A kind of test, with the keys and columns that describe its specimens.</summary>
internal abstract class SampleKind(string name, string loadColumn, Dimension loadDimension)
{
    public static readonly QuantityKey Thickness = Size("thickness", "the true thickness, where the file gives none");

    public static IReadOnlyList<SampleKind> All { get; } = [new PlateKind(), new UniformKind(), new HoledBeamKind()];

    public string Name => name;

    /// <summary>The column of the load at breakage.</summary>
    public string LoadColumn => loadColumn;

    public Dimension LoadDimension => loadDimension;

    /// <summary>Its keys in the study file.</summary>
    public abstract IReadOnlyList<Key> Keys { get; }

    /// <summary>Those of its keys that a column can give for each specimen.</summary>
    public virtual IReadOnlyList<QuantityKey> Sizes => [];

    /// <summary>Those of the sizes that the specimens of this sample need.</summary>
    public virtual IReadOnlyList<QuantityKey> SizesIn(Section section) => Sizes;

    /// <summary>Reads the keys that all specimens share. Null if they have a mistake.</summary>
    public abstract Shaper? Read(Section section);

    protected static QuantityKey Size(string name, string help) => new(name, Dimension.Length, Rules.Positive, help);
}

internal sealed class PlateKind() : SampleKind("plate", "failure_load", Dimension.Pressure)
{
    private static readonly QuantityKey Long = Size("long", "the plates' long side");
    private static readonly QuantityKey Short = Size("short", "the plates' short side");
    private static readonly Key[] LiteAndFrame = LiteKeys.TakenBy(Takers.PlateSample);

    public override IReadOnlyList<Key> Keys => [Long, Short, Thickness, .. LiteAndFrame, SampleGlazing.Duration];

    public override IReadOnlyList<QuantityKey> Sizes => [Thickness];

    public override IReadOnlyList<QuantityKey> SizesIn(Section section) => section.Has(GlazingKeys.Glazing) ? [] : Sizes;

    public override Shaper? Read(Section section)
    {
        section.Require(Long, Short);

        // Edges or a make-up with a mistake are reported, and no specimen is then shaped.
        Case? values = AxisReader.ReadCase(section, LiteAndFrame);
        Edges edges = values is null ? default : LiteKeys.EdgesOf(values);
        MakeUp? makeUp = values is null ? null : SampleGlazing.Read(section, values);
        if ((section.Number(Long), section.Number(Short)) is not ({ } a, { } b))
        {
            return null;
        }

        if (!PlateRange.HoldsAspectRatio(Math.Max(a / b, b / a)))
        {
            section.Fault(Long, $"and short are outside the model's range: {Remarks.AspectRatioBeyond}");
        }

        return (Func<QuantityKey, double?> size, out string cause) =>
        {
            cause = "";
            return new PlatePiece(new(makeUp ?? new(new Ply(size(Thickness)!.Value)), a, b, edges, section.Scope.Material));
        };
    }
}

internal sealed class UniformKind() : SampleKind("uniform", "failure_stress", Dimension.Pressure)
{
    private static readonly QuantityKey Area =
        new("area", Dimension.Area, Rules.Positive, "the area under uniform stress, such as the inner ring's");

    private static readonly QuantityKey Ratio =
        new("stress_ratio", Dimension.Number, Rules.Within(-1, 1), "σ₂ / σ₁: 1 for ring-on-ring, 0 for four-point bending");

    public override IReadOnlyList<Key> Keys => [Area, Ratio];

    public override Shaper? Read(Section section)
    {
        section.Require(Area);
        if (!section.Has(Ratio))
        {
            section.Scope.Problems.Warn($"{section.Title} has no stress_ratio, so it is taken as 1, as between two rings");
        }

        double ratio = section.Number(Ratio) ?? 1;
        return section.Number(Area) is not { } area ? null : (Func<QuantityKey, double?> _, out string cause) =>
        {
            cause = "";
            return new Coupon(area, ratio, section.Scope.Material);
        };
    }
}

internal sealed class HoledBeamKind() : SampleKind("holed-beam", "failure_load", Dimension.Force)
{
    private static readonly QuantityKey Width = Size("width", "the strips' width, where the file gives none");
    private static readonly QuantityKey Diameter = Size("hole_diameter", "the holes' diameter, where the file gives none");
    private static readonly QuantityKey ShearSpan = Size("shear_span", BeamKeys.ShearSpan.Help);

    private static readonly QuantityKey Concentration =
        new(BeamKeys.Concentration.Name, Dimension.Number, BeamKeys.Concentration.Rule, BeamKeys.Concentration.Help);

    public override IReadOnlyList<Key> Keys => [.. Sizes, ShearSpan, Concentration];

    public override IReadOnlyList<QuantityKey> Sizes => [Width, Thickness, Diameter];

    public override Shaper? Read(Section section)
    {
        section.Require(ShearSpan);
        double? concentration = section.Number(Concentration);
        return section.Number(ShearSpan) is not { } span ? null : (Func<QuantityKey, double?> size, out string cause) =>
        {
            double width = size(Width)!.Value;
            double thickness = size(Thickness)!.Value;
            double diameter = size(Diameter)!.Value;
            cause = HoleStress.FaultOf(width, thickness, diameter) ?? "";
            return cause.Length > 0
                ? null
                : new HoledBeam(width, thickness, diameter, span, section.Scope.Material) { GivenConcentration = concentration };
        };
    }
}
