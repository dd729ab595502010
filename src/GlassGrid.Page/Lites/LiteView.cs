using GlassGrid.Mechanics;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

/// <summary>What was solved with one parameter set.</summary>
internal sealed record SetAnswer(string Parameters, Reading Solved);

/// <summary>All that the view shows of one lite but its chart, in the units that were asked for.</summary>
/// <param name="Given">The numbers that were typed, for the sliders.</param>
/// <param name="Messages">Mistakes and warnings.</param>
internal sealed record LiteView(Dictionary<string, double> Given, List<FieldMessage> Messages)
{
    /// <summary>
    /// The first set's, and then any second's. None if the first has no result, and then the rest is empty too.
    /// </summary>
    public IReadOnlyList<SetAnswer> Answers { get; init; } = [];

    public IReadOnlyList<Reading> Facts { get; init; } = [];

    public SurfaceMaps? Maps { get; init; }

    /// <summary>Null under a history, which has no one load.</summary>
    public LoadCurve? Curve { get; init; }

    /// <summary>What to ask the chart with. It stays the same while the lite moves about on one chart.</summary>
    public IReadOnlyDictionary<string, string>? ChartQuery { get; init; }

    public string? Command { get; init; }

    public string? Study { get; init; }

    public static LiteView Of(ViewRequest request, CancellationToken cancellation)
    {
        var problems = new Problems();
        FlagCase? first = request.Lite.Read(problems, cancellation);
        var view = new LiteView(request.Units.Restate(request.Lite), [.. FieldMessage.OfReading(problems, request.Lite)]);
        if (first is not { Analysis: SweepAnalysis sweep, Rows: [SweepRow row] })
        {
            return view;
        }

        view.Messages.AddRange(FieldMessage.OfRow(row, request.Lite));
        view = view with { ChartQuery = LiteChart.QueryFor(request, row) };
        if (sweep.SolutionOf(row, first.Bench) is not { } solved)
        {
            return view;
        }

        List<FlagCase> cases = [first];
        if (ReadOverlay(request, view.Messages, cancellation) is { } second)
        {
            cases.Add(second);
        }

        return view with
        {
            Answers = [.. cases.Select(each => AnswerOf((SweepRow)each.Rows[0], request.Units))],
            Facts = FactsOf(row, solved.Found.Glazing.Edges, request.Units),
            Maps = SurfaceMaps.Of(solved, request.Units, cancellation),
            Curve = row.History is null ? LoadCurve.Of(solved, cases, request.Units, cancellation) : null,
            Command = Reproduction.Command(request.Lite),
            Study = Reproduction.Study(cases.Count > 1 ? request : request with { Overlay = null }),
        };
    }

    /// <summary>Null unless a second set has a result. What is said of it alone goes beside its own field.</summary>
    private static FlagCase? ReadOverlay(ViewRequest request, List<FieldMessage> messages, CancellationToken cancellation)
    {
        if (request.Overlaid is not { } query)
        {
            return null;
        }

        var problems = new Problems();
        FlagCase? second = query.Read(problems, cancellation);
        var row = (SweepRow?)second?.Rows[0];
        IEnumerable<FieldMessage> own = row is null ? FieldMessage.OfReading(problems, query) : FieldMessage.OfRow(row, query);
        HashSet<string> said = [.. messages.Select(message => message.Text)];
        messages.AddRange(
            own.Where(
                message => !said.Contains(message.Text)).Select(message => message with { Field = ViewRequest.OverlayKey }));
        return row?.Status == Row.Ok ? second : null;
    }

    private static SetAnswer AnswerOf(SweepRow row, ShownUnits units) => new(row.Parameters, row.SolvedFor() switch
    {
        Unknown.Probability => new("Probability of breakage", row.Probability!.Value),
        Unknown.Load => units.Load.Read($"Load resistance, in {row.Direction}", row.LoadPa)!,
        Unknown.Thickness => units.Length.Read("Least true thickness", row.ThicknessM)!,
    });

    private static Reading[] FactsOf(SweepRow row, Edges edges, ShownUnits units)
    {
        bool solvesThickness = row.SolvedFor() == Unknown.Thickness;
        Reading?[] facts =
        [
            units.Length.Read("Deflection", row.DeflectionM),
            units.Stress.Read("Peak stress", row.PeakStressPa),
            solvesThickness
                ? ShownUnits.Si.Length.Read("Nominal that serves", row.NominalThicknessM)
                : units.Length.Read(row.Glazing is null ? "True thickness" : "All glass", row.ThicknessM),
            units.Stress.Read("RCSS", row.RcssPa > 0 ? row.RcssPa : null),
            edges.Fixity > 0 ? new("Fixity", edges.Fixity) : null,
            row.EdgeShare is { } share ? new("Risk at free edges", 100 * share, "%") : null,
            units.Load.Read("By the standard", row.StandardResistancePa),
            units.Load.Read("By effective thickness", row.EffectiveThicknessResistancePa),
        ];
        return [.. facts.OfType<Reading>()];
    }
}
