using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Risk;

/// <summary>The faces of a solved plate.</summary>
[Flags]
internal enum Faces
{
    None = 0,

    /// <summary>Away from the pressure.</summary>
    Far = 1,
    Loaded = 2,
    Both = Far | Loaded,
}

/// <summary>Some of the glass surfaces of a glazing.</summary>
internal enum SurfaceSet
{
    All,

    /// <summary>The two outermost.</summary>
    Exposed,

    /// <summary>Those that face a cavity or an interlayer.</summary>
    Protected,
}

/// <summary>Which flaws of a glazing to integrate over, and under what.</summary>
/// <param name="Flaws">Where on a surface they lie.</param>
/// <param name="RcssPa">What shields them in a ply that has no RCSS of its own.</param>
/// <param name="Spectrum">The load's history, if it has one.</param>
/// <param name="FatigueExponent">The n for that history.</param>
internal readonly record struct Integrand(FlawKind Flaws, double RcssPa, Dwell[]? Spectrum = null, double FatigueExponent = 0)
{
    public SurfaceSet Surfaces { get; init; }

    /// <summary>What the pseudo three-parameter model takes off a ply's own RCSS.</summary>
    public double FittedOnRcssPa { get; init; }

    public double RcssOf(PlyStress ply) => ply.RcssPa - FittedOnRcssPa ?? RcssPa;

    /// <summary>A history's damage is kept by the faces that pressure gives, whichever way its peak acts.</summary>
    public Faces OuterFaceOf(PlyStress ply) => ply.IsReversed && Spectrum is null ? Faces.Far : Faces.Loaded;

    public Faces FacesOf(Response response, int ply)
    {
        if (Surfaces == SurfaceSet.All)
        {
            return Faces.Both;
        }

        Faces outer = OuterFaceOf(response.Ply(ply));
        Faces exposed = (ply == 0 ? outer : Faces.None) | (ply == response.PlyCount - 1 ? Faces.Both & ~outer : Faces.None);
        return Surfaces == SurfaceSet.Exposed ? exposed : Faces.Both & ~exposed;
    }
}
