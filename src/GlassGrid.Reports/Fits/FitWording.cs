using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>What a fit found, in plain words.</summary>
internal static class FitWording
{
    public static bool IsRejected(FitRow fit) => fit.KsP < FitRow.Significance || fit.AdP < FitRow.Significance;

    public static bool IsTested(FitRow fit) => (fit.KsP ?? fit.AdP) is not null;

    public static bool IsExact(FitRow fit) => fit.Method == "exact";

    /// <summary>Whether they differ more than the fit allows for. A population expects them to.</summary>
    public static bool SamplesDiffer(FitRow fit) => fit.PoolingP < FitRow.Significance && !Doubts.IsPopulation(fit);

    public static string Method(FitRow fit) => fit.Method switch
    {
        "exact" => "Exact likelihood of the times of failure",
        "mle" => "Maximum likelihood of equivalent loads",
        _ => "Moments",
    };

    public static string Pooling(FitRow fit) =>
        Doubts.IsPopulation(fit) ? "A population, with a flaw density for each sample" : "One set for all samples";

    public static bool IsDoubtful(FitRow fit) => IsRejected(fit) || SamplesDiffer(fit);

    public static string? Modulus(double? m) => m is { } value ? Digits.Result(value) : null;

    public static string? ModulusInterval(FitRow fit) => Bounds.Of(fit.MLow, fit.MHigh, Measure.Number, UnitSystem.Si);

    /// <summary>"90 % interval 0.45 to 1.60".</summary>
    public static string? SpreadInterval(FitRow fit) => Bounds.Of(fit.SpreadLow, fit.SpreadHigh, Digits.Result) is { } span
        ? $"{Bounds.Level(fit.Confidence)} interval {span}"
        : null;

    public static string Finding(FitResult result, UnitSystem units)
    {
        var fit = result.Fit;
        if (fit.Status != Row.Ok)
        {
            return $"The fit was refused: {fit.Status}.";
        }

        string interval = ModulusInterval(fit) is { } span ? $" ({Bounds.Level(fit.Confidence)} interval {span})" : "";
        return Section.Sentences(
            $"m is {Modulus(fit.M)}{interval}, from {Digits.Count(fit.Specimens, "specimen")}{Doubt(fit)}.",
            Resistance(result, units),
            FatigueWording.Finding(fit, Doubt(fit)),
            IsTested(fit) ? null : "The fit is not tested, for want of a bootstrap.");
    }

    /// <summary>What the tests of the fit, of its pooling and of its origins gave.</summary>
    public static string Tests(FitResult result)
    {
        var fit = result.Fit;
        string samples = Digits.Count(result.Samples.Count, "sample");
        string? pooling = fit.PoolingP switch
        {
            _ when Doubts.IsPopulation(fit) => Spread(fit, samples),
            null => null,
            < FitRow.Significance and double p => $"One set does not serve all {samples} ({P(p)}).",
            double p => $"One set can serve all {samples}: no difference shows ({P(p)}).",
        };
        return Section.Sentences(Quality(fit), pooling, OriginWording.Finding(result));
    }

    /// <summary>What the p-value of a test of fit says.</summary>
    public static string Verdict(double? p) => p switch
    {
        null => "Not tested: a p-value needs the bootstrap",
        < FitRow.Significance => $"{P(p.Value)}: rejected, since chance alone seldom puts a sample this far from the fit",
        _ => $"{P(p.Value)}: not rejected, since chance alone can put a sample this far from the fit",
    };

    public static string P(double p) => p < 0.001 ? "p\u00A0<\u00A00.001" : $"p\u00A0=\u00A0{Digits.Result(p)}";

    public static string RcssMethod(string method) => method switch
    {
        "none" => "Fitted without one",
        "given" => "As the study gives it",
        "base" => "Base RCSS: the one value that stands for the measured ones",
        "min" => "The lowest measured",
        "mean" => "The mean of the measured",
        "max" => "The highest measured",
        "estimate" => "Estimated from the failure loads",
        _ => method,
    };

    /// <summary>Ends each sentence that rests on the fit.</summary>
    private static string Doubt(FitRow fit) => (IsRejected(fit), SamplesDiffer(fit)) switch
    {
        (true, true) => ", though tests reject the fit and the pooling of its samples",
        (true, false) => ", though a test rejects the fit",
        (false, true) => ", though a test rejects the pooling of its samples",
        _ => "",
    };

    private static string? Spread(FitRow fit, string samples)
    {
        if (fit.Spread is not { } spread)
        {
            return null;
        }

        string interval = SpreadInterval(fit) is { } span ? $" ({span})" : "";
        string common = fit.PoolingP switch
        {
            null => "",
            < FitRow.Significance and double p => $" One common set would not serve them ({P(p)}).",
            double p => $" One common set could serve them too ({P(p)}).",
        };
        return $"The flaw density varies among the {samples} with a spread of {Digits.Result(spread)}{interval}, and the loads "
            + $"are those of glass from an unknown building.{common}";
    }

    private static string? Quality(FitRow fit)
    {
        bool quotesKs = fit.AdP is null || fit.KsP < fit.AdP;
        double? p = quotesKs ? fit.KsP : fit.AdP;
        if (p is null)
        {
            return null;
        }

        string test = quotesKs ? "Kolmogorov-Smirnov" : "Anderson-Darling";
        string verdict = IsRejected(fit) ? "rejected" : "not rejected";
        return $"The fit is {verdict} ({test} {P(p.Value)}).";
    }

    /// <summary>Of the sample that has the least, which under one set may be no more than the largest lite.</summary>
    private static string? Resistance(FitResult result, UnitSystem units)
    {
        var known = result.Samples.Where(sample => sample.Design is not null).ToList();
        var sample = known.Where(each => each.Measure == known[0].Measure).MinBy(each => each.Design!.Load);
        if (sample?.Design is not { } design)
        {
            return null;
        }

        string bounds = Bounds.Of(design.Low, design.High, sample.Measure, units) is { } span
            ? $", with {Bounds.Level(result.Fit.Confidence)} bounds of {span}"
            : "";
        return $"The {Measure.Time.Given(result.Fit.DurationS, units)} {sample.ResistanceName} "
            + $"at P\u00A0=\u00A0{Digits.Given(design.Probability)} is "
            + (result.Samples.Count > 1 ? $"least for a specimen like those of {Names.Quote(sample.Name)}, at " : "")
            + $"{sample.Measure.Result(design.Load, units)}{bounds}{Doubt(result.Fit)}.";
    }
}
