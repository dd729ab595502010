using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>The make-ups of an analysis in section, each at the one case that the table of surfaces has.</summary>
internal static class CrossSections
{
    /// <summary>Null if the analysis has no make-up.</summary>
    public static Markup? Of(ReportSource source, AnalysisKind kind, string analysis)
    {
        List<Markup> shown =
        [
            .. source.Surfaces.Where(row => row.Kind == kind.Name() && row.Analysis == analysis)
                .GroupBy(row => row.Glazing)
                .Select(surfaces => Draw(source, kind, [.. surfaces])),
        ];
        return shown.Count == 0 ? null : Markup.Of($"""
            <h3>Where the risk lies</h3>
            <p>Surfaces count from the outside, and the one with the most risk is drawn in red. A stress is the largest principal
            one from the load, before any RCSS is taken off.</p>
            <div class="pair">{shown}</div>

            """);
    }

    private static Markup Draw(ReportSource source, AnalysisKind kind, List<SurfaceRow> surfaces)
    {
        SurfaceRow first = surfaces[0];
        if (MakeUpWording.Parse(first.Glazing) is not { } makeUp || surfaces.Count != 2 * makeUp.Plies.Count)
        {
            throw new InvalidDataException($"The table of surfaces does not suit the make-up '{first.Glazing}'.");
        }

        string place = $"{(kind == AnalysisKind.Chart ? "Sheet" : "Case")} {Digits.Count(first.Case)}";
        string probability = LiteColumns.Kind.Probability.Show(first.Probability, computed: true, source.Units, symbols: false);
        string caption = Section.Sentences(
            $"{place}: {Names.Quote(first.Glazing)} at {GlassWording.Size(first.LongM, first.ShortM, source.Units)}, with a "
                + $"probability of breakage of {probability}.",
            makeUp.IsSealed ? LiteLoads(surfaces, source) : null);
        var figure = new CrossSection(makeUp, surfaces, source.Units).ToFigure($"The make-up in section. {caption}");
        return source.Figures.Save(figure, caption, "section", first.Analysis, MakeUpWording.Brief(first.Glazing));
    }

    private static string LiteLoads(List<SurfaceRow> surfaces, ReportSource source)
    {
        var loads = surfaces.DistinctBy(surface => surface.Lite)
            .Select(surface => Measure.Pressure.Result(surface.LiteLoadPa, source.Units.Primary()));
        return $"The lites' net loads, positive inwards, are {Names.Series(loads)}.";
    }
}
