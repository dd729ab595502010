using System.Diagnostics.CodeAnalysis;
using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Sweeps;

/// <summary>What was solved for a case, or why nothing was.</summary>
/// <param name="Found">The response, whose load has its sign, and its risk.</param>
/// <param name="Status"><see cref="Row.Ok"/>, or the reason.</param>
internal readonly record struct LiteAnswer(Assessment? Found, string Status)
{
    public static LiteAnswer Of(Assessment found) => new(found, Row.Ok);

    public static LiteAnswer Refused(string reason) => new(null, reason);
}

/// <summary>Whose results are wanted for a case: its own set's, or those of a comparison's reference.</summary>
/// <param name="Parameters">The set of the outer faces.</param>
/// <param name="RcssPa">An RCSS for every ply, in place of the case's and the plies' own.</param>
internal readonly record struct SetChoice(string Parameters, double? RcssPa = null);

/// <summary>The glass of one case in its frame, with its flaws and exposure, ready to be solved. Immutable.</summary>
/// <param name="Glazing">Where the case has no thickness, one of any thickness.</param>
/// <param name="Exposure">Where plies name their treatments, its RCSS is the least of theirs.</param>
/// <param name="Sets">Those that the exposure's flaws come from.</param>
internal sealed record LiteProblem(Glazing Glazing, Exposure Exposure, CaseSets Sets)
{
    /// <summary>Of a load that is solved.</summary>
    public LoadDirection Direction { get; init; }

    /// <summary>A warning on the case's own values.</summary>
    public string? InputNote { get; init; }

    /// <summary>Null where the plies differ.</summary>
    public double? RcssPa => Glazing.MakeUp.CommonRcssPa(Exposure.RcssPa);

    /// <summary>Poses a case, or says why it has no result under any load. One without sides is given a square metre.</summary>
    public static bool TryPose(
        Case values,
        SetChoice choice,
        StudyScope scope,
        Workbench bench,
        [NotNullWhen(true)] out LiteProblem? problem,
        [NotNullWhen(false)] out string? reason)
    {
        problem = null;
        Edges edges = LiteKeys.EdgesOf(values);
        CaseGlazing? given = scope.Glazings.Of(values);
        string? edgeName = values[LiteKeys.EdgeParameters];
        string? protectedName = given?.ProtectedParameters == choice.Parameters ? null : given?.ProtectedParameters;
        ResolvedSet? Resolve(string? name) => name is null ? null : bench.Resolve(scope.Sets[name]!);
        var sets = new CaseSets(Resolve(choice.Parameters)!, Resolve(edgeName), Resolve(protectedName));
        reason = sets switch
        {
            { Faces: null } => Remarks.FitRefused(choice.Parameters),
            { Edges: null } when edgeName is not null => Remarks.FitRefused(edgeName),
            { Protected: null } when protectedName is not null => Remarks.FitRefused(protectedName),
            _ => given?.RefusalOn(edges),
        };
        if (reason is not null)
        {
            return false;
        }

        double longM = Math.Max(values[LiteKeys.Long] ?? 1, values[LiteKeys.Short] ?? 1);
        double shortM = Math.Min(values[LiteKeys.Long] ?? 1, values[LiteKeys.Short] ?? 1);
        Glazing glazing = given is null
            ? bench.Model.Glaze(Lite.Of(longM, shortM, LiteKeys.ThicknessOf(values) ?? shortM / 200, edges))
            : bench.Model.Glaze(choice.RcssPa is null ? given.MakeUp : given.Untreated, longM, shortM, edges, given.Climate);
        double? rcssPa = choice.RcssPa ?? glazing.MakeUp.LeastRcssPa ?? values[LiteKeys.Rcss];
        problem = new(glazing, sets.ExposureOf(values, LiteCase.HistoryOf(values, scope), rcssPa), sets)
        {
            Direction = GlazingKeys.DirectionOf(values),
            InputNote = given?.Note,
        };
        return true;
    }

    /// <summary>The same under a constant load, if the case has a history.</summary>
    public LiteProblem Steady(Case values) => this with { Exposure = Sets.ExposureOf(values, null, Exposure.RcssPa) };

    /// <summary>The risk under a load, which is negative for suction. A history brings its own loads.</summary>
    public LiteAnswer Probability(double loadPa)
    {
        if (CannotFollowHistory)
        {
            return LiteAnswer.Refused(Remarks.HistoryWithRiskAtNoLoad);
        }

        LoadHistory? history = Exposure.History;
        if ((history is null ? Glazing.Respond(loadPa) : Glazing.Respond(history)) is { } response)
        {
            return LiteAnswer.Of(new(response, BreakageRisk.Of(response, Exposure)));
        }

        Refusal refusal = Glazing.RefusalOf(history?.MostPa ?? loadPa);
        return Refuse(refusal == Refusal.None ? Glazing.RefusalOf(history!.LeastPa) : refusal);
    }

    /// <summary>The least constant load in the <see cref="Direction"/> that has this probability.</summary>
    public LiteAnswer LoadResistance(double probability)
    {
        (Assessment? found, Refusal refusal) = ResistanceSearch.Find(Glazing, Exposure, Weibull.LnRisk(probability), Direction);
        return found is null ? Refuse(refusal) : LiteAnswer.Of(found);
    }

    /// <summary>The single ply that has this probability under a load, or under the history whose peak that is.</summary>
    public LiteAnswer Thickness(double loadPa, double probability)
    {
        if (loadPa == 0 || CannotFollowHistory)
        {
            return LiteAnswer.Refused(loadPa == 0 ? Remarks.NoLoadToResist : Remarks.HistoryWithRiskAtNoLoad);
        }

        double signedPa = (Exposure.History?.PeakSign ?? 1) * loadPa;
        if (RiskSearch.Thickness(Glazing, signedPa, Exposure, Weibull.LnRisk(probability)) is { } found)
        {
            return LiteAnswer.Of(found);
        }

        if (Glazing.Respond(0) is not { } unloaded)
        {
            return Refuse(Glazing.RefusalOf(0));
        }

        bool isRiskyUnloaded = Exposure.HasRiskAtNoLoad(Glazing) && unloaded.Probability(Exposure) >= probability;
        return Refuse(isRiskyUnloaded ? Refusal.RiskAtNoLoad : Refusal.LoadBeyondRange);
    }

    /// <summary>Null unless a set was fitted with a bootstrap.</summary>
    public LiteBounds? BoundsOf(Response response, double probability) =>
        Sets.HaveBounds ? Sets.BoundsOf(response, Exposure, Weibull.LnRisk(probability), Direction) : null;

    /// <summary>A point of the whole distribution of the failure load. For a population, that takes in the spread.</summary>
    public BoundedValue? FailureLoad(double probability)
    {
        double lnHazard = Weibull.LnRisk(probability);
        double lnRisk = Population.LnRisk(lnHazard, Sets.Faces.Set.Spread);
        if (ResistanceSearch.Find(Glazing, Exposure, lnRisk, Direction).Found is not { } found)
        {
            return null;
        }

        LiteBounds bounds = Sets.BoundsOf(found.Response, Exposure, lnRisk, Direction, lnHazard);
        return new(found.SizePa, Sets.HaveBounds ? bounds.Load() : default);
    }

    private bool CannotFollowHistory => Exposure.History is not null && Exposure.HasRiskAtNoLoad(Glazing);

    private LiteAnswer Refuse(Refusal refusal) => LiteAnswer.Refused(refusal switch
    {
        Refusal.AspectRatioBeyondRange => Remarks.AspectRatioBeyond,
        Refusal.LitesTouch => Remarks.LitesTouch,
        Refusal.RiskAtNoLoad => Exposure.HasRiskAtNoLoad(Glazing) ? Remarks.RiskAtNoLoad : Remarks.ClimateAlone,
        _ => Remarks.LoadBeyond(Glazing.Edges, Glazing.MakeUp),
    });
}
