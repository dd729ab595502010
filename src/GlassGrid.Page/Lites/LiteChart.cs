using System.Collections.Concurrent;
using GlassGrid.Strength.Charts;
using GlassGrid.Studies;
using GlassGrid.Studies.Charts;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

/// <summary>One unbroken piece of a contour. Its points are pairs of a long and a short side.</summary>
internal sealed record ChartLine(double Load, double[][] Points);

internal sealed record SetContours(string Parameters, ChartLine[] Lines);

/// <summary>The load-resistance chart of a lite's glass, edges and exposure.</summary>
internal sealed record LiteChart(double LongLimit, double ShortLimit, double Probability, SetContours[] Sets)
{
    /// <summary>More than these crowd a small figure.</summary>
    private const int MostLevels = 9;

    /// <summary>The keys that fix a row's chart. Null under a history, which has none.</summary>
    public static IReadOnlyDictionary<string, string>? QueryFor(ViewRequest request, SweepRow row)
    {
        if (row.History is not null || row.ThicknessM is not { } thicknessM)
        {
            return null;
        }

        LiteQuery query = request.Lite.Without(LiteKeys.Load.Name, SimplifiedMethods.Key.Name)
            .With(LiteKeys.Long, "1 m")
            .With(LiteKeys.Short, "1 m")
            .With(LiteKeys.Probability, request.Lite[LiteKeys.Probability] ?? $"{LiteKeys.DefaultProbability}");
        if (row.SolvedFor() != Unknown.Load)
        {
            query = query.With(GlazingKeys.Direction, row.Direction!);
        }

        if (row.SolvedFor() == Unknown.Thickness)
        {
            query = row.NominalThicknessM is { } nominalM
                ? query.With(LiteKeys.Nominal, $"{ShownUnits.Si.Length.From(nominalM):G3} mm")
                : query.With(LiteKeys.Thickness, $"{ShownUnits.Si.Length.From(thicknessM):G4} mm");
        }

        var texts = new SortedDictionary<string, string>(query.Texts.ToDictionary(), StringComparer.Ordinal)
        {
            [ViewRequest.UnitsKey] = request.Units.Name,
        };
        if (request.Overlay is { } overlay)
        {
            texts[ViewRequest.OverlayKey] = overlay;
        }

        return texts;
    }

    /// <summary>The first case sets the frame and the loads. Null if it has no chart.</summary>
    public static LiteChart? Trace(IReadOnlyList<FlagCase> cases, double probability, ShownUnits units)
    {
        if (ProblemOf(cases[0]) is not { Exposure.History: null } first)
        {
            return null;
        }

        ChartSheet sheet = ChartAnalysis.SheetOf(first, probability);
        ChartFrame frame = sheet.UsualFrame;
        double[] levelsPa = sheet.Levels(cases[0].Bench.Model, frame, Quantity.Si(1, units.Load.Symbol));
        if (levelsPa.Length > MostLevels)
        {
            levelsPa = [.. levelsPa.Where((_, index) => index % 2 == 0)];
        }

        return new(units.Length.From(frame.LongM), units.Length.From(frame.ShortM), probability, [.. cases.Select(ContoursOf)]);

        SetContours ContoursOf(FlagCase given)
        {
            LiteProblem problem = ProblemOf(given)!;
            ChartSheet own = ChartAnalysis.SheetOf(problem, probability);
            List<ChartLine> lines = [];
            foreach (double loadPa in levelsPa)
            {
                given.Bench.Cancellation.ThrowIfCancellationRequested();
                lines.AddRange(
                    from point in own.Contour(given.Bench.Model, frame, loadPa)
                    group new[] { units.Length.From(point.Lite.LongM),
                        units.Length.From(point.Lite.ShortM) } by point.Piece into piece
                    select new ChartLine(units.Load.From(loadPa), [.. piece]));
            }

            return new(problem.Sets.Faces.Set.Name, [.. lines]);
        }
    }

    private static LiteProblem? ProblemOf(FlagCase given) => ((SweepAnalysis)given.Analysis).FirstProblem(given.Bench);
}

/// <summary>Keeps the charts that have been traced, by the fingerprints of all that they depend on. Thread-safe.</summary>
internal sealed class ChartCache
{
    private const int MostKept = 256;

    private readonly ConcurrentDictionary<string, LiteChart?> _kept = new();

    /// <summary>Null unless the request is one that <see cref="LiteChart.QueryFor"/> gives, for glass that has a chart.</summary>
    public LiteChart? Of(ViewRequest request, CancellationToken cancellation)
    {
        if (request.Lite[LiteKeys.Load] is not null
            || !request.Units.Restate(request.Lite).TryGetValue(LiteKeys.Probability.Name, out double probability)
            || request.Lite.Read(new(), cancellation) is not { } first)
        {
            return null;
        }

        FlagCase[] cases = request.Overlaid?.Read(new(), cancellation) is { } second ? [first, second] : [first];
        string key = string.Join(' ', [request.Units.Name, request.Overlay, .. cases.Select(each => each.Analysis.KeyOf(0))]);
        if (_kept.Count >= MostKept)
        {
            _kept.Clear();
        }

        return _kept.GetOrAdd(key, _ => LiteChart.Trace(cases, probability, request.Units));
    }
}
