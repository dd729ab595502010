using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Checks;

/// <summary>A line of a table: an opening, in one of its cases.</summary>
internal sealed record OpeningCase(JudgedOpening Opening, CheckRow Row);

/// <summary>The tables of a check's openings. Each starts with the marks, which lead to the calculation sheets.</summary>
internal sealed class OpeningTables(Building building, SheetFolder sheets, UnitSystem units)
{
    private const int MaxListedOfMany = 100;
    private const int MaxPivoted = 6;

    /// <summary>These tables have no room for a second unit. The sheets give both.</summary>
    private readonly UnitSystem _units = units.Primary();

    private TableColumn<OpeningCase>[] Identity =>
    [
        new(new("Size", true, Measure.Length.Symbols(_units)), line => Sides(line.Row)),
        new(new("Glazing"), line => Brief(OpeningInputs.Glass(line.Row))),
    ];

    private TableColumn<OpeningCase> Case =>
        new(new("With"), line => building.HasSeveralCases ? Label(line) : null);

    private TableColumn<OpeningCase> Standard =>
        Quantity("Standard's resistance", Measure.Pressure, row => row.StandardResistancePa);

    private static TableColumn<OpeningCase> Utilisation =>
        new(new("Utilisation", true), line => CheckWording.Share(line.Row.Utilisation));

    private static TableColumn<OpeningCase> Lightest => new(new("Lightest that passes"), line => Brief(line.Row.LightestOrNone));

    public Markup? Failures() => Table(
        "Openings that fail",
        building.Failing.Select(Worst),
        [
            .. Identity,
            Case,
            new(new("Governs"), line => line.Row.Governs),
            new(new("Over the limit", true, "times"),
                line => line.Row.Governs == CheckRow.ByClimate ? null : CheckWording.Share(line.Row.Demand)),
            Lightest,
        ]);

    /// <summary>Those that fail in another case are listed too.</summary>
    public Markup? WithoutResult() => Table(
        "Openings without a result",
        FirstCases(row => row.Outcome == Outcome.NoResult),
        [.. Identity, Case, new(new("Reason"), line => line.Row.Status), Utilisation]);

    public Markup? All() => building.IsLarge ? null : Table(
        "All openings",
        building.Openings.Select(Worst),
        [
            new(new("Verdict"), line => line.Row.Outcome.Word()),
            new(new("Quantity", true), line => Digits.Count(line.Row.Quantity)),
            .. Identity,
            Case,
            Lightest,
            Against("Pressure, of resistance", Measure.Pressure, row => row.PressurePa, row => row.PressureResistancePa),
            Against("Suction, of resistance", Measure.Pressure, row => row.SuctionPa, row => row.SuctionResistancePa),
            Standard,
            Utilisation,
            new(new("Probability", true), line => CheckWording.Probability(line.Row)),
            Against("Deflection, of limit", Measure.Length, row => row.DeflectionM, row => row.DeflectionLimitM),
            new(new("Governs"), line => line.Row.Governs),
        ],
        building.HasSeveralCases ? "Each is shown in its worst case." : "");

    public Markup? PassedAgainstStandard() => Table(
        "Openings that pass here, but fail by the standard's simplified procedure",
        FirstCases(row => row.PassesWhatStandardFails),
        [
            .. Identity,
            Case,
            Quantity("Design load", Measure.Pressure, row => row.GreaterLoadPa),
            Standard,
            new(new("Utilisation by the standard", true),
                line => CheckWording.Share(line.Row.GreaterLoadPa / line.Row.StandardResistancePa)),
            Utilisation with { Heading = new("Utilisation here", true) },
        ]);

    /// <summary>A column for each of a few sets. Many are named by verdict instead.</summary>
    public Markup? Disagreements(IReadOnlyList<Disagreement> disagreements)
    {
        Dictionary<CheckRow, Disagreement> byFirst = new(ReferenceEqualityComparer.Instance);
        foreach (Disagreement each in disagreements)
        {
            byFirst[each.Cases[0]] = each;
        }

        IEnumerable<CheckRow> CasesOf(OpeningCase line) => byFirst[line.Row].Cases;
        TableColumn<OpeningCase> OfSet(string set) => new(
            new(set, Unit: "verdict, utilisation"),
            line => CasesOf(line).Where(row => row.Parameters == set).Select(CheckWording.Brief).FirstOrDefault());
        TableColumn<OpeningCase> OfOutcome(Outcome outcome) => new(
            new("Sets", Unit: outcome.Word()),
            line => Names.List(CasesOf(line).Where(row => row.Outcome == outcome).Select(row => row.Parameters)));

        List<string> sets = [.. building.Openings[0].Cases.Select(row => row.Parameters).Distinct()];
        return Table(
            "Openings whose verdict depends on the parameter set",
            disagreements.Select(each => new OpeningCase(each.Opening, each.Cases[0])),
            [
                .. Identity,
                new(new("With"), line => byFirst[line.Row].OtherInputs),
                .. sets.Count <= MaxPivoted ? sets.Select(OfSet) : Enum.GetValues<Outcome>().Reverse().Select(OfOutcome),
            ]);
    }

    /// <summary>A single ply keeps its unit, or it would be a bare number.</summary>
    private static string? Brief(string? glazing) => glazing?.Contains('+') == true ? MakeUpWording.Brief(glazing) : glazing;

    private static OpeningCase Worst(JudgedOpening opening) => new(opening, opening.Worst);

    private IEnumerable<OpeningCase> FirstCases(Func<CheckRow, bool> isListed) =>
        building.Openings.SelectMany(
            opening => opening.Cases.Where(isListed).Take(1).Select(row => new OpeningCase(opening, row)));

    private string Label(OpeningCase line) => OpeningInputs.Label(
        line.Opening.Cases.Zip(OpeningInputs.Differences(line.Opening, _units))
            .First(each => ReferenceEquals(each.First, line.Row)).Second);

    private string Sides(CheckRow row)
    {
        var edges = new OpeningEdges(row);
        return GlassWording.Sides(edges.WidthM, edges.HeightM, Measure.Length.In(_units)[0]);
    }

    private TableColumn<OpeningCase> Quantity(string title, Measure measure, Func<CheckRow, double?> si) => new(
        new(title, true, measure.Symbols(_units)),
        line => si(line.Row) is { } value ? measure.Result(value, _units, symbols: false) : null);

    /// <summary>"1.20 of 2.80", or the value alone where it has no limit.</summary>
    private TableColumn<OpeningCase> Against(
        string title, Measure measure, Func<CheckRow, double?> value, Func<CheckRow, double?> limit)
    {
        TableColumn<OpeningCase> values = Quantity(title, measure, value);
        TableColumn<OpeningCase> limits = Quantity(title, measure, limit);
        return values with
        {
            Cell = line => (values.Cell(line), limits.Cell(line)) switch
            {
                ({ } reached, { } allowed) => $"{reached} of {allowed}",
                var (reached, _) => reached,
            },
        };
    }

    /// <summary>Null without lines. A column with nothing in it is left out.</summary>
    private Markup? Table(string caption, IEnumerable<OpeningCase> lines, TableColumn<OpeningCase>[] columns, string finding = "")
    {
        List<OpeningCase> all = [.. lines];
        if (all.Count == 0)
        {
            return null;
        }

        List<OpeningCase> listed = [.. all.Take(building.IsLarge ? MaxListedOfMany : Building.MostWithSheets)];
        var used = columns.Where(column => listed.Exists(line => !string.IsNullOrEmpty(column.Cell(line)))).ToList();
        var cells =
            listed.Select(line => used.Select(column => HtmlTable.Cell(column.Cell(line))).Prepend(sheets.Link(line.Opening)));
        Markup table = HtmlTable.OfMarkup(caption, [new("Mark"), .. used.Select(column => column.Heading)], cells, finding);
        if (listed.Count < all.Count)
        {
            table.Add($"""
                <p>These are the first {Digits.Count(listed.Count)} of {Digits.Count(all.Count)}.
                All are in <code>tables/checks.parquet</code>, and in the workbook that <code>--xlsx</code> writes.</p>

                """);
        }

        return table;
    }
}
