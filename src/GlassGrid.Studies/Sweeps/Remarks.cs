using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Sweeps;

/// <summary>The reasons and warnings that results for lites carry.</summary>
internal static class Remarks
{
    public const string AspectRatioBeyond = "aspect ratio above 10";

    public const string LoadAbove = "nondimensional load above";
    public const string NoNominalServes = "no nominal thickness is thick enough";

    public const string NoLoadToResist = "any thickness resists no load";
    public const string BoundBeyond = "a confidence bound lies outside the model's range";

    public const string RiskAtNoLoad = "the pseudo three-parameter model exceeds this probability at no load";

    public const string HistoryWithRiskAtNoLoad =
        "the pseudo three-parameter model has risk at no load here, so it cannot follow a history";

    public const string LitesTouch = "the lites touch";
    public const string ClimateAlone = "the climate alone exceeds this probability, with no load";
    public const string SealedNeedsFourEdges = "a sealed unit must be held on four edges";

    public const string RcssTwice =
        "a set already holds its heat-treated glass's RCSS, so the RCSS counts twice and the strength is overstated";

    public const string SurfaceOnly = "counts the surface only, not the flaws of the free edges";

    public const string AboveTypeFactor = "the resistance is above the annealed lite's times the type factor of ASTM E1300 "
        + "(2 from an RCSS of 24 MPa, 4 from 68.9 MPa, 1 below), so the standard allows less";

    /// <summary>This and the next are the only words in which a row may mention a name: <c>StandIns</c> looks for them.</summary>
    public static string FitRefused(string name) => $"the fit {name} has no result";

    public static string Unfittable(string sample) => $"of {sample} cannot be fitted";

    public static string LoadBeyond(Edges edges, MakeUp? makeUp = null)
    {
        double ofLaminate = PlateFamily.LargestLoadOf(edges, makeUp?.IsLaminated == true);
        string ofPly = $"{LoadAbove} {edges.LargestLoad:N0}";
        return ofLaminate < edges.LargestLoad ? $"{ofPly}, or {ofLaminate:N0} for a laminate" : ofPly;
    }

    /// <summary>Where the thin-plate theory fades; null if it does not.</summary>
    public static string? OfTheory(Glazing glazing, double deflectionM)
    {
        double limitM = glazing.Lite.SpanM / 10;
        if (deflectionM > limitM)
        {
            return "deflection exceeds a tenth of the span";
        }

        return ThickestLiteM(glazing.MakeUp) > limitM ? "thickness exceeds a tenth of the span" : null;
    }

    /// <summary>
    /// Real interlayers lie between some 10 kPa and some 300 MPa. Any other modulus serves only to find a limit.
    /// </summary>
    public static string? OfShearModulus(double modulusPa) => modulusPa switch
    {
        < 1e3 => "the shear modulus is below 1 kPa, which is softer than any interlayer, so check its unit",
        > 1e9 => "the shear modulus is above 1 GPa, which is stiffer than any interlayer, so check its unit",
        _ => null,
    };

    /// <summary>The warnings on a glazing's parameter sets, which hold under any load.</summary>
    public static string? OfProblem(LiteProblem problem) => Join(
        OfEdges(problem),
        OfProtected(problem),
        OfHiddenRcss(problem),
        problem.Sets.Faces.Caveat ?? problem.Sets.Edges?.Caveat ?? problem.Sets.Protected?.Caveat);

    /// <summary>What a result leaves out, or takes otherwise than its sets suggest, on account of the edges.</summary>
    public static string? OfEdges(LiteProblem problem) => (problem.Glazing.Edges.HasFreeEdge, problem.Exposure.EdgeFlaws) switch
    {
        (false, not null) => "no edge is free, so edge_parameters add nothing",
        (true, null) => SurfaceOnly,
        (true, { RcssPa: > 0 and var own }) when own != problem.RcssPa => "the edges have the lite's RCSS, not their set's own",
        _ => null,
    };

    /// <summary>The same on account of the surfaces that face a cavity or an interlayer.</summary>
    public static string? OfProtected(LiteProblem problem) =>
        problem.Exposure.ProtectedFlaws is { RcssPa: > 0 and var own } && own != problem.RcssPa
            ? "the protected surfaces have their plies' RCSS, not their set's own"
            : null;

    /// <summary>Where a set that holds the strength of heat-treated glass makes this glass look too strong.</summary>
    public static string? OfHiddenRcss(LiteProblem problem)
    {
        MakeUp makeUp = problem.Glazing.MakeUp;
        bool byFaces = problem.Sets.Faces.Set.HidesRcss;
        bool byEdges = problem.Glazing.Edges.HasFreeEdge && problem.Sets.Edges?.Set.HidesRcss == true;
        bool byProtected = problem.Sets.Protected?.Set.HidesRcss == true;
        if ((byFaces || byEdges || byProtected) && makeUp.MostRcssPa(problem.Exposure.RcssPa) > 0)
        {
            return RcssTwice;
        }

        if (byFaces ? makeUp.HasOwnRcss : byProtected)
        {
            return "a set holds its heat-treated glass's RCSS, so it overstates the strength of an annealed ply";
        }

        return byEdges && !byFaces
            ? "the edges' set holds its heat-treated glass's RCSS, so it overstates the strength of an annealed edge"
            : null;
    }

    /// <summary>
    /// The warnings on a comparison's reference that its set does not share. The ratio rests on both, but not on what the
    /// standard allows the reference.
    /// </summary>
    public static string? OfReference(string? reference, string? own) =>
        reference is null || reference == own
            ? null
            : Join(
            [
                .. Row.NotesIn(reference).Except([AboveTypeFactor, .. Row.NotesIn(own)]).Select(note => $"reference: {note}"),
            ]);

    /// <summary>A row's notes as a report lists them beside it, without what the analysis says once in full.</summary>
    public static string? InBrief(string? notes) =>
        Join([.. Row.NotesIn(notes).Where(note => !ThicknessSlip.Is(note))])
            ?.Replace(AboveTypeFactor, "above the standard's type factor", StringComparison.Ordinal);

    /// <summary>The notes that there are, as one; null if there is none.</summary>
    public static string? Join(params ReadOnlySpan<string?> notes)
    {
        string? joined = null;
        foreach (string? note in notes)
        {
            if (note is not null)
            {
                joined = joined is null ? note : $"{joined}; {note}";
            }
        }

        return joined;
    }

    /// <summary>With its interlayers.</summary>
    private static double ThickestLiteM(MakeUp makeUp)
    {
        if (makeUp.IsMonolithic)
        {
            return makeUp.GlassThicknessM;
        }

        double thickestM = 0;
        double liteM = 0;
        foreach (Layer layer in makeUp.Layers)
        {
            liteM = layer is Cavity ? 0 : liteM + layer.ThicknessM;
            thickestM = Math.Max(thickestM, liteM);
        }

        return thickestM;
    }
}
