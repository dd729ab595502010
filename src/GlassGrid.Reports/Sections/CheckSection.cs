using GlassGrid.Reports.Checks;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Sections;

/// <summary>A building's glass: what fails, how much is expected to break, where others would disagree, and the sheets.</summary>
internal sealed class CheckSection(Building building, SheetFolder sheets, ReportSource source)
{
    private readonly OpeningTables _tables = new(building, sheets, source.Units);

    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        List<ParameterRow> sets = await source.Rows<ParameterRow>().ToListAsync(source.Cancellation);
        Dictionary<string, Section> sections = [];
        foreach (Building building in await Building.ReadAllAsync(source))
        {
            var sheets = new SheetFolder(building, sections.Count + 1);
            sections[building.Check] =
                new CheckSection(building, sheets, source).Write() with { Sheets = sheets.Write(source, sets) };
        }

        return sections;
    }

    private Section Write()
    {
        source.Glazings.Add(building.Cases.DistinctBy(row => row.Carried));
        if (building.Cases.Any(row => row.StandardResistancePa is not null))
        {
            source.Glazings.Add(SimplifiedMethod.Standard);
        }

        List<Breakages> breakages = Breakages.Of(building, source.Units.Primary());
        List<Disagreement> disagreements = Disagreement.In(building, source.Units.Primary());
        Markup body = $"""
            {Breakages.Table(breakages)}{_tables.Disagreements(disagreements)}
            <h3>Beside the standard</h3>
            <p>{Agreement()} {CheckWording.StandardProcedure}</p>
            {_tables.PassedAgainstStandard()}
            {Candidates()}{_tables.All()}{sheets.Guide()}
            """;
        string finding =
            Section.Sentences(Breakages.Finding(breakages) ?? "No opening has a result.", OnSets(disagreements), OnStandard());
        return new(finding, body) { Lead = Lead(breakages) };
    }

    private Lead Lead(List<Breakages> cases)
    {
        var figure = new DemandFigure(building);
        bool callsForAction = building.Passing < building.Openings.Count;
        Markup body = $"""
            <section class="lead">
            <h2>Verdict: {building.Check}</h2>
            <p class="verdict outcome {(callsForAction ? "fail" : "pass")}">{CheckWording.Verdict(building)}</p>
            <p>{Section.Sentences(OnCases(cases), CheckWording.StandardGoverns)}</p>
            {source.Figures.Save(figure.ToFigure(), figure.Caption, "check", building.Check)}
            {_tables.Failures()}{_tables.WithoutResult()}</section>

            """;
        return new(body, callsForAction);
    }

    private string? OnCases(List<Breakages> cases)
    {
        const int MostNamed = 4;
        if (cases.Count == 1)
        {
            return null;
        }

        IEnumerable<string> counts = cases.Select(each => $"{Digits.Count(each.Failing)} with {each.Label}");
        return Section.Sentences(
            $"Each opening is judged in {Digits.Count(cases.Count)} cases, and passes only if it does in all.",
            building.Failing.Count > 0 && cases.Count <= MostNamed ? $"The failures number {Names.Series(counts)}." : null);
    }

    private string? OnSets(List<Disagreement> disagreements)
    {
        if (building.Openings[0].Cases.DistinctBy(row => row.Parameters).Count() == 1)
        {
            return null;
        }

        List<JudgedOpening> openings = [.. disagreements.Select(each => each.Opening).Distinct()];
        return openings.Count == 0
            ? "No verdict depends on the parameter set."
            : $"The verdict depends on the parameter set for {Digits.Count(openings.Count, "opening")}: "
                + $"{CheckWording.Marks(openings)}.";
    }

    private string? OnStandard()
    {
        List<JudgedOpening> openings =
            [.. building.Openings.Where(opening => opening.Cases.Any(row => row.PassesWhatStandardFails))];
        return openings.Count == 0
            ? null
            : $"The standard's simplified procedure fails {Digits.Count(openings.Count, "opening")} that the model passes"
                + $"{(building.HasSeveralCases ? " in some case" : "")}: {CheckWording.Marks(openings)}.";
    }

    private string Agreement()
    {
        List<CheckRow> compared =
            [.. building.Cases.Where(row => row.StandardResistancePa is not null && row.Verdict is not null)];
        int stricter = compared.Count(row => row.PassesWhatStandardFails);
        int laxer = compared.Count(row =>
            (row.Utilisation > 1 || row.Governs == CheckRow.ByClimate) && row.GreaterLoadPa <= row.StandardResistancePa);
        return compared.Count == 0
            ? "No case has both a verdict and a resistance by the standard."
            : $"Of {Digits.Count(compared.Count, "case")} compared, the standard fails {Digits.Count(stricter)} that the model "
                + $"passes, and passes {Digits.Count(laxer)} that the model finds too weak.";
    }

    /// <summary>How often each candidate is the lightest that passes. Null without candidates.</summary>
    private Markup? Candidates()
    {
        List<IGrouping<string?, CheckRow>> choices =
        [
            .. building.Openings.Select(opening => opening.Worst).Where(row => row.LightestOrNone is not null)
                .GroupBy(row => row.LightestOrNone)
                .OrderByDescending(rows => rows.Count()),
        ];
        TableColumn<IGrouping<string?, CheckRow>>[] columns =
        [
            new(new("Glazing"), rows => rows.Key),
            new(new("Openings", true), rows => Digits.Count(rows.Count())),
            new(new("Pieces", true), rows => Digits.Count(rows.Sum(row => row.Quantity))),
        ];
        string which = building.HasSeveralCases ? "Each opening is counted in its worst case." : "";
        return choices.Count == 0 ? null : columns.Table("The lightest candidates that pass", choices, which);
    }
}
