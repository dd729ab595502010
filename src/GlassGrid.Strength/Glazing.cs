using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.MakeUps;
using GlassGrid.Strength.Risk;
using GlassGrid.Strength.Sealed;

namespace GlassGrid.Strength;

/// <summary>Glass of a size and make-up in its frame, ready to be loaded. Immutable, and compared by value.</summary>
public sealed record Glazing
{
    private readonly SizedLite[] _lites;

    /// <summary>The glazing of one lite of <see cref="Material.SodaLime"/>.</summary>
    public Glazing(Lite lite)
        : this(lite, material: null)
    {
    }

    /// <summary>The glazing of one lite of a glass; null stands for <see cref="Material.SodaLime"/>.</summary>
    public Glazing(Lite lite, Material? material)
        : this(lite ?? throw new ArgumentNullException(nameof(lite)), material ?? Material.SodaLime, CellAtlas.InProcess)
    {
    }

    /// <summary>Describes a glazing. The sides swap if the short one is the longer.</summary>
    /// <param name="makeUp">Each of its interlayers has a shear modulus.</param>
    /// <param name="longM">One side, above 0.</param>
    /// <param name="shortM">The other.</param>
    /// <param name="edges">How it is held, which <see cref="MakeUp.Suits"/> the make-up. By default on four edges.</param>
    /// <param name="material">By default <see cref="Material.SodaLime"/>.</param>
    public Glazing(MakeUp makeUp, double longM, double shortM, Edges edges = default, Material? material = null)
        : this(
            makeUp ?? throw new ArgumentNullException(nameof(makeUp)),
            Lite.Of(longM, shortM, makeUp.GlassThicknessM, edges),
            material ?? Material.SodaLime,
            CellAtlas.InProcess)
    {
    }

    internal Glazing(Lite lite, Material material, CellAtlas atlas)
        : this(new(new Ply(lite.ThicknessM)), lite, material, atlas)
    {
    }

    internal Glazing(MakeUp makeUp, Lite outline, Material material, CellAtlas atlas)
    {
        MakeUp = makeUp.Suits(outline.Edges)
            ? makeUp
            : throw new ArgumentException("A sealed unit must be held on four edges.", nameof(makeUp));
        Lite = outline;
        Material = material;
        Atlas = atlas;
        _lites = new SizedLite[makeUp.Sections.Length];
        for (int i = 0; i < _lites.Length; i++)
        {
            _lites[i] = new(makeUp.Sections[i], outline, material);
        }
    }

    /// <summary>Its layers.</summary>
    public MakeUp MakeUp { get; }

    /// <summary>The long side a.</summary>
    public double LongM => Lite.LongM;

    /// <summary>The short side b.</summary>
    public double ShortM => Lite.ShortM;

    /// <summary>How it is held.</summary>
    public Edges Edges => Lite.Edges;

    /// <summary>Its glass.</summary>
    public Material Material { get; }

    /// <summary>Of its cavities, if it has any. By default they serve as they were sealed.</summary>
    public CavityClimate CavityClimate { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        CavityClimate.AsSealed;

    /// <summary>The size of load up to which both pressure and suction lie within the model's range.</summary>
    public double LargestLoadPa => Math.Min(LargestLoadTowards(1), LargestLoadTowards(-1));

    /// <summary>Its size and edges, with the thickness of all its glass. Only a monolithic glazing is this lite.</summary>
    internal Lite Lite { get; }

    internal ReadOnlySpan<SizedLite> SizedLites => _lites;

    internal bool IsSealed => _lites.Length > 1;

    /// <summary>Whether its lites are stressed with no load on it.</summary>
    internal bool HasClimateLoad => IsSealed && CavityClimate.IsochoricPressurePa != 0;

    internal double AspectRatio => Lite.AspectRatio;

    internal double AreaM2 => Lite.AreaM2;

    internal double FreeEdgesM => Lite.FreeEdgesM;

    /// <summary>q̂ times this is in pascals. For a sealed unit it is the sum of its lites' units.</summary>
    internal double LoadUnitPa => _lites is [var only] ? only.LoadUnitPa : _lites.Sum(lite => lite.LoadUnitPa);

    /// <summary>
    /// A nondimensional stress times this is in pascals. For a sealed unit it is the largest of its lites' units.
    /// </summary>
    internal double StressUnitPa => _lites is [var only] ? only.StressUnitPa : _lites.Max(lite => lite.StressUnitPa);

    /// <summary>Whether to solve each load for itself on a finer element, to check the usual answer.</summary>
    internal bool SolvesFinely { get; init; }

    internal CellAtlas Atlas { get; }

    /// <summary>
    /// What a pressure on the outer face does to it; suction is negative. Null where <see cref="RefusalOf"/> has a reason.
    /// </summary>
    public Response? Respond(double loadPa) => RespondFreely(loadPa) is { LitesTouch: false } response ? response : null;

    /// <summary>The response to a history's peak. Null if the model has none for its largest pressure or suction.</summary>
    public Response? Respond(LoadHistory history)
    {
        ArgumentNullException.ThrowIfNull(history);
        Response? most = Respond(history.MostPa);
        Response? least = history.LeastPa < 0 || HasClimateLoad ? Respond(history.LeastPa) : most;
        if (most is null || least is null)
        {
            return null;
        }

        return history.MostPa == history.PeakPa ? most : least;
    }

    /// <summary>Why there is no response to a load.</summary>
    public Refusal RefusalOf(double loadPa) => RespondFreely(loadPa) switch
    {
        null when !PlateRange.HoldsAspectRatio(AspectRatio) => Refusal.AspectRatioBeyondRange,
        null => Refusal.LoadBeyondRange,
        { LitesTouch: true } => Refusal.LitesTouch,
        _ => Refusal.None,
    };

    /// <summary>
    /// The least load under which some ply breaks with a probability between 0 and 1. Under a history that is its peak, and the
    /// history gives the direction.
    /// </summary>
    public Resistance LoadResistance(double probability, Exposure exposure, LoadDirection direction = LoadDirection.Worse)
    {
        ArgumentNullException.ThrowIfNull(exposure);
        (Assessment? found, Refusal refusal) =
            ResistanceSearch.Find(this, exposure, Weibull.LnRisk(Require.Probability(probability)), direction);
        return new(found?.Response, refusal);
    }

    /// <inheritdoc/>
    public bool Equals(Glazing? other) => other is not null && Identity == other.Identity && MakeUp.Equals(other.MakeUp);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Identity, MakeUp);

    /// <summary>Its make-up and size.</summary>
    public override string ToString() => FormattableString.Invariant($"{MakeUp}, {LongM} m × {ShortM} m, {Edges.Description}");

    /// <summary>The response as if lites could pass through each other. Null outside the model's range.</summary>
    internal Response? RespondFreely(double loadPa)
    {
        Require.That(!double.IsNaN(loadPa), loadPa, "must be a number");
        if (!PlateRange.HoldsAspectRatio(AspectRatio) || (IsSealed && Math.Abs(loadPa) > 2 * SumOfLimitsPa))
        {
            return null;
        }

        Span<double> netLoadsPa = NetLoads(loadPa, stackalloc double[MakeUp.MostLites]);
        var lites = new LiteResponse[_lites.Length];
        for (int i = 0; i < lites.Length; i++)
        {
            SizedLite lite = _lites[i];
            double load = Math.Abs(netLoadsPa[i]) / lite.LoadUnitPa;
            if (!lite.Family.Holds(AspectRatio, load))
            {
                return null;
            }

            PlateSolution solution = SolvesFinely && load > 0
                ? lite.Family.SolveFinely(lite.Shape, load)
                : Atlas.Solution(lite.Family, lite.Shape, load);
            lites[i] = new(lite, solution, netLoadsPa[i]);
        }

        return new(this, loadPa, lites);
    }

    /// <summary>The response to a load that is known to be within the model's range. Its lites may touch.</summary>
    internal Response RespondInRange(double loadPa) => RespondFreely(loadPa)
        ?? throw new ArgumentOutOfRangeException(nameof(loadPa), loadPa, "The load is outside the model's range.");

    /// <summary>The largest share of its range that any lite uses under a load. Up to 1, there is a response.</summary>
    internal double RangeUsedBy(double loadPa)
    {
        Span<double> netLoadsPa = NetLoads(loadPa, stackalloc double[MakeUp.MostLites]);
        double used = 0;
        for (int i = 0; i < _lites.Length; i++)
        {
            used = Math.Max(used, Math.Abs(netLoadsPa[i]) / _lites[i].LargestLoadPa);
        }

        return used;
    }

    /// <summary>The size of load at which the range ends, for pressure (1) or suction (−1).</summary>
    internal double LargestLoadTowards(int sign)
    {
        if (!IsSealed || !PlateRange.HoldsAspectRatio(AspectRatio))
        {
            return SumOfLimitsPa;
        }

        double Excess(double loadPa) => RangeUsedBy(sign * loadPa) - (1 - 1e-3);
        (double, double Value) unloaded = (0, Excess(0));
        return unloaded.Value < 0
            ? Roots.Between(Excess, unloaded, (SumOfLimitsPa, Excess(SumOfLimitsPa)), 1e-9 * SumOfLimitsPa)
            : 0;
    }

    internal Glazing WithSides(double longM, double shortM) => Rebuilt(MakeUp, Lite.Of(longM, shortM, Lite.ThicknessM, Edges));

    internal Glazing WithMakeUp(MakeUp makeUp) => Rebuilt(makeUp, Lite.Of(LongM, ShortM, makeUp.GlassThicknessM, Edges));

    /// <summary>Of a monolithic glazing.</summary>
    internal Glazing WithThickness(double thicknessM) => MakeUp.IsMonolithic
        ? Rebuilt(new(new Ply(thicknessM, _lites[0].Section.RcssPa[0])), Lite.Of(LongM, ShortM, thicknessM, Edges))
        : throw new InvalidOperationException("Only a single ply has one thickness to solve for.");

    /// <summary>The lites' net loads add up to the load, so no larger one lies within the range.</summary>
    internal double SumOfLimitsPa => _lites is [var only] ? only.LargestLoadPa : _lites.Sum(lite => lite.LargestLoadPa);

    private (Lite, Material, CavityClimate, CellAtlas, bool) Identity => (Lite, Material, CavityClimate, Atlas, SolvesFinely);

    private Span<double> NetLoads(double loadPa, Span<double> buffer)
    {
        buffer[0] = loadPa;
        if (IsSealed)
        {
            GasLaw.Share(this, loadPa, buffer);
        }

        return buffer[.._lites.Length];
    }

    private Glazing Rebuilt(MakeUp makeUp, Lite outline) =>
        new(makeUp, outline, Material, Atlas) { CavityClimate = CavityClimate, SolvesFinely = SolvesFinely };
}
