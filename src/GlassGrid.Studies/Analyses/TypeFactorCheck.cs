using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Comparisons;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Analyses;

/// <summary>
/// Finds where a heat-treated lite resists more than ASTM E1300 allows, which is its type factor times what the same lite resists
/// annealed. That is so exactly if the annealed lite exceeds the probability at the load over the factor, so no search is needed,
/// and an earlier lite of nearly the same shape and load mostly spares even that one integral. Serves one thread.
/// </summary>
internal sealed class TypeFactorCheck(FailureModel model)
{
    /// <summary>The size of a neighbourhood, in ln(a/b) and in ln q̂.</summary>
    private const double RatioStep = 0.02, LoadStep = 0.04;

    /// <summary>
    /// Bounds on the slopes of J/m − ln q̂, the logarithm of a mean stress per load. Against ln(a/b) a beam has a slope of 1, and
    /// against ln q̂ a membrane has one of −1/3; these leave room for twice that.
    /// </summary>
    private const double RatioSlope = 2, LoadSlope = 0.7;

    /// <summary>Covers the steps in J between cells.</summary>
    private const double Slack = 0.002;

    private const int MostNeighbours = 1 << 17;
    private const int MostMakeUps = 1 << 10;

    private readonly Dictionary<(Edges Edges, double M, int Ratio, int Load), Neighbour> _neighbours = [];

    private readonly Dictionary<MakeUp, MakeUp> _untreated = [];

    /// <summary>
    /// The warning, if the glass has this probability under a load that the standard would not allow for it. One factor holds
    /// only for one lite whose plies are alike, so any other glazing gets none.
    /// </summary>
    public string? NoteOn(Glazing glazing, double loadPa, double probability, Exposure exposure, ParameterSet set)
    {
        if (glazing.IsSealed || glazing.MakeUp.CommonRcssPa(exposure.RcssPa) is not (> 0 and double rcssPa)
            || loadPa == 0 || probability >= 1)
        {
            return null;
        }

        double annealedLoad = loadPa / StandardTypes.FactorOf(set, rcssPa);
        double lnRisk = Weibull.LnRisk(probability);
        bool exceeds = glazing.MakeUp.IsMonolithic
            ? Exceeds(glazing.Lite, Math.Abs(annealedLoad), Annealed(exposure, glazing.Edges), lnRisk)
            : LaminateExceeds(glazing, annealedLoad, Annealed(exposure, glazing.Edges), lnRisk);
        return exceeds ? Remarks.AboveTypeFactor : null;
    }

    /// <summary>A pseudo three-parameter set cannot describe annealed glass, so the standard's own flaws stand in.</summary>
    private static Exposure Annealed(Exposure exposure, Edges edges)
    {
        Exposure annealed = exposure with { RcssPa = 0 };
        if (!annealed.HasRiskAtNoLoad(edges) && !(annealed.ProtectedFlaws?.FittedOnRcssPa > 0))
        {
            return annealed;
        }

        Exposure standard = exposure.History is { } history
            ? new(FlawParameters.E1300, history)
            : new(FlawParameters.E1300, exposure.DurationS);
        return standard with { Climate = exposure.Climate };
    }

    private bool LaminateExceeds(Glazing glazing, double loadPa, Exposure annealed, double lnRisk)
    {
        if (!_untreated.TryGetValue(glazing.MakeUp, out MakeUp? untreated))
        {
            if (_untreated.Count == MostMakeUps)
            {
                _untreated.Clear();
            }

            untreated = glazing.MakeUp.WithoutTreatments();
            _untreated[glazing.MakeUp] = untreated;
        }

        Response response = model.Glaze(untreated, glazing.LongM, glazing.ShortM, glazing.Edges).RespondInRange(loadPa);
        return BreakageRisk.Of(response, annealed).LnRisk > lnRisk;
    }

    private bool Exceeds(Lite lite, double loadPa, Exposure annealed, double lnRisk)
    {
        if (annealed.History is not null || annealed.EdgeFlaws is not null)
        {
            return RiskOf(lite, loadPa, annealed).LnRisk > lnRisk;
        }

        // ln B = ln(k′ ab) + m ln(E h² / ab) + J, of which only J takes an integral.
        double m = annealed.Flaws.M;
        double lnScale = annealed.LnFactor(annealed.Flaws, model.Material) + Math.Log(lite.AreaM2);
        double allowedJ = lnRisk - lnScale - (m * Math.Log(lite.StressUnitPa(model.Material)));
        double lnRatio = Math.Log(lite.AspectRatio);
        double lnLoad = Math.Log(loadPa / lite.LoadUnitPa(model.Material));
        var place = (lite.Edges, m, (int)Math.Floor(lnRatio / RatioStep), (int)Math.Floor(lnLoad / LoadStep));
        if (_neighbours.TryGetValue(place, out Neighbour near))
        {
            double excess = ((near.J - allowedJ) / m) + (lnLoad - near.LnLoad);
            double doubt = Slack + (RatioSlope * Math.Abs(lnRatio - near.LnRatio)) + (LoadSlope * Math.Abs(lnLoad - near.LnLoad));
            if (Math.Abs(excess) > doubt)
            {
                return excess > 0;
            }
        }

        if (_neighbours.Count == MostNeighbours)
        {
            _neighbours.Clear();
        }

        double j = RiskOf(lite, loadPa, annealed).J;
        _neighbours[place] = new(lnRatio, lnLoad, j);
        return j > allowedJ;
    }

    private RiskValue RiskOf(Lite lite, double loadPa, Exposure exposure) =>
        BreakageRisk.Of(model.Glaze(lite).RespondInRange(loadPa), exposure);

    private readonly record struct Neighbour(double LnRatio, double LnLoad, double J);
}
