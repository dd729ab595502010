using System.Globalization;
using GlassGrid.Mechanics;

namespace GlassGrid.Strength;

/// <summary>
/// A part of a <see cref="MakeUp"/>: a <see cref="Ply"/>, an <see cref="Interlayer"/> or a <see cref="Cavity"/>.
/// </summary>
public abstract record Layer
{
    private protected Layer(double thicknessM) => ThicknessM = Require.Positive(thicknessM);

    /// <summary>Its true thickness, or for a cavity its width.</summary>
    public double ThicknessM { get; }

    private protected static string Millimetres(double lengthM) =>
        string.Create(CultureInfo.InvariantCulture, $"{lengthM * 1000:G12} mm");
}

/// <summary>One sheet of glass in a make-up. Immutable.</summary>
public sealed record Ply : Layer
{
    /// <summary>The RCSS that heat-strengthened glass is designed with.</summary>
    public const double HeatStrengthenedRcssPa = 24e6;

    /// <summary>The RCSS that fully tempered glass is designed with.</summary>
    public const double FullyTemperedRcssPa = 69e6;

    /// <summary>A ply of a true thickness above 0, and an RCSS of at least 0.</summary>
    public Ply(double thicknessM, double? rcssPa = null)
        : base(thicknessM) => RcssPa = rcssPa is { } given ? Require.NotNegative(given) : null;

    /// <summary>
    /// Its residual compressive surface stress. Without one it is annealed, unless no ply of its make-up has one: then all have
    /// that of the <see cref="Exposure"/>.
    /// </summary>
    public double? RcssPa { get; }

    /// <summary>The thickness that it is sold as, if its true thickness is the minimum of one.</summary>
    public double? NominalThicknessM =>
        NominalThickness.All.FirstOrDefault(nominal => nominal.MinimumM == ThicknessM)?.NominalM;

    /// <summary>As <see cref="MakeUp.Parse"/> reads it.</summary>
    public override string ToString()
    {
        string thickness = NominalThicknessM is { } nominal ? Millimetres(nominal) : $"{Millimetres(ThicknessM)} actual";
        return RcssPa switch
        {
            null => thickness,
            0 => $"{thickness} AN",
            HeatStrengthenedRcssPa => $"{thickness} HS",
            FullyTemperedRcssPa => $"{thickness} FT",
            _ => string.Create(CultureInfo.InvariantCulture, $"{thickness} rcss {RcssPa / 1e6:G12} MPa"),
        };
    }
}

/// <summary>What an interlayer is made of.</summary>
public enum InterlayerKind
{
    /// <summary>Polyvinyl butyral.</summary>
    Pvb,

    /// <summary>A stiff ionomer.</summary>
    Ionoplast,
}

/// <summary>The film that bonds two plies. It carries only shear. Immutable.</summary>
public sealed record Interlayer : Layer
{
    /// <summary>An interlayer of a thickness above 0.</summary>
    public Interlayer(double thicknessM, InterlayerKind kind)
        : base(thicknessM) => Kind = Enum.IsDefined(kind) ? kind : throw new ArgumentOutOfRangeException(nameof(kind));

    /// <summary>What it is made of.</summary>
    public InterlayerKind Kind { get; }

    /// <summary>G at the temperature and duration of the load, above 0. A <see cref="Glazing"/> needs it.</summary>
    public double? ShearModulusPa { get; init => field = value is { } given ? Require.Positive(given) : null; }

    /// <summary>As <see cref="MakeUp.Parse"/> reads it.</summary>
    public override string ToString() => $"{Millimetres(ThicknessM)} {(Kind == InterlayerKind.Pvb ? "pvb" : "ionoplast")}";
}

/// <summary>The sealed gas between two lites. All gases are taken as ideal, and so act alike. Immutable.</summary>
public sealed record Cavity : Layer
{
    /// <summary>A cavity of a width above 0.</summary>
    public Cavity(double widthM)
        : base(widthM)
    {
    }

    /// <summary>As <see cref="MakeUp.Parse"/> reads it.</summary>
    public override string ToString() => $"{Millimetres(ThicknessM)} gap";
}
