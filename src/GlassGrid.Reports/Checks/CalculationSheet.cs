using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Checks;

/// <summary>
/// One opening on one printed page, which stands without the report. What has no bound on its length is cut short visibly.
/// </summary>
internal sealed class CalculationSheet(Manifest manifest, IReadOnlyList<ParameterRow> sets)
{
    private const int MostCases = 6;
    private const int MostCarried = 8;
    private const int LongestCarried = 40;
    private const int LongestValue = 400;

    /// <summary>A sheet with more letters of markup than this is printed in smaller type, to stay on its page.</summary>
    private const int RoomyLength = 3500;

    private UnitSystem Units => manifest.Units;

    public Markup Of(JudgedOpening opening, string id)
    {
        CheckRow row = opening.Worst;
        Fact[] inputs = [new("Quantity", Digits.Count(row.Quantity)), .. OpeningInputs.Of(row, Units)];
        string heading =
            CheckWording.Cut(Section.Sentences($"Calculation sheet, check {Names.Quote(row.Check)}.", manifest.Title), 180);
        Markup head = $"""
            <p class="byline">{heading}</p>
            <h2>{CheckWording.Mark(row.Mark)}</h2>
            <p class="outcome {row.Outcome.ToString().ToLowerInvariant()}">{Verdict(row)}</p>

            """;
        Markup text = $"""
            <div class="halves">
            <div><h3>Inputs</h3>{Table(inputs)}</div>
            <div><h3>Results</h3>{Table(Results(row))}{Cases(opening)}</div>
            </div>
            {Carried(row)}{Notes(row)}<h3>Assumptions</h3>
            <p>{Assumptions(row)}</p>
            <p><b>{CheckWording.StandardGoverns}</b></p>
            <footer>GlassGrid {manifest.ProgramVersion.Split('+')[0]}, solver version {Digits.Count(manifest.SolverVersion)},
            {ProvenanceSection.Finished(manifest)}. Case {Digits.Count(row.Case)}.</footer>

            """;
        bool isCrowded = head.ToString().Length + text.ToString().Length > RoomyLength;
        return $"""
            <article class="{(isCrowded ? "sheet crowded" : "sheet")}" id="{id}">
            {head}{OpeningSketch.Of(row, Units)}{text}</article>

            """;
    }

    private static string Verdict(CheckRow row) => (row.Outcome, row.Governs) switch
    {
        (Outcome.NoResult, _) => $"No result, which is not a pass: {row.Status}.",
        (Outcome.Fail, CheckRow.ByClimate) => "Fails: the climate alone exceeds the allowed probability of breakage.",
        (Outcome.Fail, CheckRow.ByDeflection) =>
            $"Fails: the deflection is {CheckWording.Share(row.DeflectionShare)} times its limit.",
        (Outcome.Fail, _) when row.Utilisation is not null =>
            $"Fails: the {row.Governs} is {CheckWording.Share(row.Utilisation)} times the resistance.",
        (Outcome.Fail, _) => $"Fails under the {row.Governs}.",
        (_, CheckRow.ByDeflection) =>
            $"Passes: the deflection governs, at {CheckWording.Share(row.DeflectionShare)} of its limit.",
        _ when row.Utilisation is not null =>
            $"Passes: the {row.Governs} governs, at {CheckWording.Share(row.Utilisation)} of the resistance.",
        _ => "Passes.",
    };

    private static Markup Table(IEnumerable<Fact> facts)
    {
        var lines = facts.Where(fact => fact.Value is not null).Select(fact =>
            Markup.Of(
                $"<tr><th>{CheckWording.Cut(fact.Name, 60)}</th><td>{CheckWording.Cut(fact.Value!, LongestValue)}</td></tr>"));
        return $"<table>{lines}</table>\n";
    }

    private static Markup? Carried(CheckRow row)
    {
        List<UsersCell> cells = [.. row.Others.Where(cell => !string.IsNullOrEmpty(cell.Text))];
        IEnumerable<string> shown = cells.Take(MostCarried).Select(cell =>
            $"{CheckWording.Cut(cell.Title, LongestCarried)}: {CheckWording.Cut(cell.Text!, LongestCarried)}");
        string rest = cells.Count > MostCarried ? $"; and {Digits.Count(cells.Count - MostCarried)} more" : "";
        return cells.Count == 0 ? null : Markup.Of($"<p><b>From the schedule.</b> {string.Join("; ", shown)}{rest}</p>\n");
    }

    private static Markup? Notes(CheckRow row) =>
        Remarks.InBrief(row.Note) is { } notes ? Markup.Of($"<p><b>Notes:</b> {notes}.</p>\n") : null;

    private static string? Range(double? low, double? high) =>
        low is { } from && high is { } to ? $"{Digits.Result(from)} to {Digits.Result(to)}" : null;

    private Fact[] Results(CheckRow row)
    {
        string? Result(Measure measure, double? si) => si is { } value ? measure.Result(value, Units) : null;
        return
        [
            new("Verdict", row.Outcome.Word()),
            new("Governed by", row.Governs),
            new("Resistance to pressure", Result(Measure.Pressure, row.PressureResistancePa)),
            new("Resistance to suction", Result(Measure.Pressure, row.SuctionResistancePa)),
            new("Utilisation", CheckWording.Share(row.Utilisation)),
            new("Bounds of the utilisation", Range(row.UtilisationLow, row.UtilisationHigh)),
            new("Probability of breakage", CheckWording.Probability(row)),
            new("Bounds of the probability", Range(row.ProbabilityLow, row.ProbabilityHigh)),
            new("Deflection", Result(Measure.Length, row.DeflectionM)),
            new("Deflection over its limit", CheckWording.Share(row.DeflectionShare)),
            new("Peak stress from the load", Result(Measure.Stress, row.PeakStressPa)),
            new("Surface with most risk", row.GoverningSurface is { } surface ? $"{surface} (1 is outside)" : null),
            new("Resistance by the standard's procedure", Result(Measure.Pressure, row.StandardResistancePa)),
            new("Lightest candidate", row.LightestOrNone),
        ];
    }

    /// <summary>Null for an opening with one case.</summary>
    private Markup? Cases(JudgedOpening opening)
    {
        int count = opening.Cases.Count;
        if (count == 1)
        {
            return null;
        }

        IEnumerable<Fact> cases = opening.Cases.Zip(OpeningInputs.Differences(opening, Units))
            .OrderByDescending(each => (each.First.Outcome, each.First.Demand, each.First.Utilisation))
            .Take(MostCases)
            .Select(each => new Fact(OpeningInputs.Label(each.Second), CheckWording.Brief(each.First)));
        string which = count > MostCases ? $"The worst {MostCases} of {Digits.Count(count)} cases" : "All cases";
        return $"<h3>{which}, of which this sheet shows the worst</h3>{Table(cases)}";
    }

    private string Assumptions(CheckRow row)
    {
        MakeUp? makeUp = MakeUpWording.Parse(row.Glazing);
        ParameterRow? set = sets.FirstOrDefault(each => each.Parameters == row.Parameters);
        return Section.Sentences(
            "The load is uniform, and the glass a thin elastic plate in large deflection, on supports that do not sag, with "
                + $"E = {Measure.Modulus.Given(manifest.ModulusPa, Units)} and ν = {Digits.Given(manifest.Poisson)}. "
                + "A nominal thickness is taken at its minimum.",
            set is null
                ? null
                : $"Flaws follow a Weibull law with m = {Digits.Given(set.M)} and k = {Digits.FromLogarithm(set.LnKSi)} "
                    + $"(in m and N, for {Measure.Time.Given(set.DurationS, Units)}), and grow with a fatigue exponent of "
                    + $"{Digits.Given(set.FatigueExponent ?? manifest.FatigueExponent)}.",
            "A resistance is the load at which some ply breaks with the allowed probability, and utilisation is the design load "
                + "over it.",
            makeUp?.IsLaminated == true ? "Interlayers carry shear, with one elastic modulus." : null,
            makeUp?.IsSealed == true ? "The lites share the load through the sealed gas." : null,
            "Thermal stress, impact and the frame are not checked.",
            row.StandardResistancePa is null ? null : CheckWording.StandardProcedure);
    }
}
