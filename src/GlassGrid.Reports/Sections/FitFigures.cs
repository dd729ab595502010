using GlassGrid.Reports.Beams;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>Saves the figures of fits and of their samples, and shows as many as one report has room for.</summary>
internal sealed class FitFigures(ReportSource source)
{
    /// <summary>The most samples whose figures are in one report. The rest are only files.</summary>
    public const int MaxShown = 80;

    /// <summary>A fit of more samples than this folds their figures away.</summary>
    private const int MaxUnfolded = 3;

    private int _room = MaxShown;

    /// <summary>The figures of a lone sample share one grid with those of its fit.</summary>
    public Markup Of(FitResult result)
    {
        Markup ofFit = $"{Population(result)}{Region(result)}{Profiles(result)}";
        bool pooled = result.Samples.Count > 1;
        var body = pooled && _room > 0 ? Grid(ofFit) : new Markup();
        int unshown = 0;
        foreach (var sample in result.Samples)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            Markup grid = Grid($"{OfSample(result.Fit, sample)}{(pooled ? null : ofFit)}");
            if (_room == 0)
            {
                unshown++;
                continue;
            }

            _room--;
            body.Add(result.Samples.Count > MaxUnfolded
                ? Markup.Of($"<details><summary>Figures of sample {Names.Quote(sample.Name)}</summary>{grid}</details>\n")
                : grid);
        }

        return unshown == 0 ? body : Markup.Of($"""
            {body}<p>The report has figures for only its first {Digits.Count(MaxShown, "sample")}, which leaves out
            {Digits.Count(unshown)} here. All are in the folder <code>{FigureFolder.Name}</code>.</p>
            """);
    }

    private static Markup Grid(Markup figures) => $"<div class=\"pair\">{figures}</div>\n";

    private Markup OfSample(FitRow fit, FittedSample sample)
    {
        string[] name = sample.Name == fit.Fit ? [sample.Name] : [fit.Fit, sample.Name];
        return $"{Paper(fit, sample, name)}{Map(fit, sample, name)}{Rim(sample, name)}{Fatigue(fit, sample, name)}";
    }

    private Markup? Paper(FitRow fit, FittedSample sample, string[] name)
    {
        if (sample.Curve.Count == 0)
        {
            return $"<p>Sample {Names.Quote(sample.Name)} has no fitted curve to draw.</p>";
        }

        var paper = new WeibullPaper(fit, sample, source.Units);
        var figure = paper.ToFigure();
        string caption = figure.Description + " Each specimen stands at its median rank"
            + (sample.IsUniform ? "." : ", and at the load that is as severe for the typical specimen.")
            + (sample.IsBeam ? " The load is the sum of the two that bend the beam." : "")
            + (paper.Unplaced > 0 ? $" No place could be found for {Digits.Count(paper.Unplaced, "specimen")}." : "");
        return source.Figures.Save(figure, caption, "weibull", name);
    }

    private Markup? Rim(FittedSample sample, string[] name)
    {
        if (sample.Rim.Count == 0)
        {
            return null;
        }

        var figure = RimFigure.Of(sample.Rim, source.Units);
        return source.Figures.Save(figure, figure.Description + RimFigure.GivenInstead, "hole", name);
    }

    private Markup? Map(FitRow fit, FittedSample sample, string[] name)
    {
        if (OriginMap.Of(fit, sample, source.Units) is not { } map)
        {
            return null;
        }

        if (!map.HasOrigins)
        {
            return $"<p>Sample {Names.Quote(sample.Name)} has no recorded fracture origins, and so no map of them.</p>";
        }

        var figure = map.ToFigure();
        string folded = map.LooksFolded ? " All lie in one quarter, as they do when measured from the nearest corner." : "";
        string caption = Section.Sentences($"{figure.Description} It has {map.Tally}.{folded}", OriginWording.Verdict(sample));
        return source.Figures.Save(figure, caption, "origins", name);
    }

    private Markup? Fatigue(FitRow fit, FittedSample sample, string[] name) => Save(
        FatigueFigure.Of(fit, sample, source.Units),
        "The curves are those of the typical specimen. The smaller n is, the more they slope.",
        "fatigue",
        name);

    private Markup? Population(FitResult result) => Save(
        PopulationPaper.Of(result, source.Units),
        "Each specimen stands at its median rank among all. Specimens from one building stray together.",
        "population",
        result.Fit.Fit);

    private Markup? Region(FitResult result)
    {
        if (result.Region.Count < 3)
        {
            return null;
        }

        var region = new RegionFigure(result.Fit, result.Region, source.Units);
        string held = result.Profile.Count > 1 ? " The RCSS and n are held at the set's values." : "";
        return Save(region.ToFigure(), region.Explanation + held, "region", result.Fit.Fit);
    }

    private Markup Profiles(FitResult result)
    {
        const string Reading = "Values at which the curve lies under the dashed line agree with the data.";
        string held = FatigueWording.WasSought(result.Fit) ? " Here n is held at the set's value." : "";
        Markup? rcss = Save(ProfileFigure.OfRcss(result, source.Units), Reading + held, "profile", result.Fit.Fit, "rcss");
        Markup? fatigue = Save(ProfileFigure.OfFatigue(result, source.Units), Reading, "profile", result.Fit.Fit, "n");
        return $"{rcss}{fatigue}";
    }

    private Markup? Save(Figure? figure, string remark, string kind, params string[] name) =>
        figure is null ? null : source.Figures.Save(figure, $"{figure.Description} {remark}", kind, name);
}
