using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Methods;

/// <summary>How a study was computed, as a paper would say it. Each sentence stands only if the tables bear it out.</summary>
/// <param name="manifest">Of the study.</param>
/// <param name="fits">Those with a result.</param>
/// <param name="samples">A row for each sample of those fits.</param>
/// <param name="works">Takes what is cited.</param>
internal sealed class MethodsText(Manifest manifest, List<FitRow> fits, List<SampleRow> samples, Bibliography works)
{
    private UnitSystem Units => manifest.Units.Primary();

    public static bool EstimatesFatigue(FitRow fit) =>
        fit.Method == "exact" && (fit.FatigueExponent is null || (fit.FatigueExponentLow ?? fit.FatigueExponentHigh) is not null);

    public string Paragraph(
        List<SpecimenRow> specimens, List<ParameterRow> sets, List<ComparisonSampleRow> compared) => Section.Sentences(
    [
        Model(),
        Records(),
        Treatment(specimens),
        .. fits.GroupBy(fit => fit.Method).Select(Estimation),
        .. fits.GroupBy(fit => fit.RcssMethod).Select(Rcss),
        Fatigue(),
        Pooling(),
        Bootstrap(),
        .. sets.Select(set => set.Parameters).GroupBy(SourceOf).Select(Published),
        Comparison(compared),
    ]);

    private static string Treatment(List<SpecimenRow> specimens)
    {
        int excluded = specimens.Count(specimen => specimen.Excluded);
        int survivors = specimens.Count(specimen => specimen is { Survived: true, Excluded: false });
        return Section.Sentences(
            excluded > 0 ? $"The fits left out a further {Digits.Count(excluded, "specimen")} marked as excluded." : null,
            survivors > 0 ? $"Specimens that did not break ({Digits.Count(survivors)}) were treated as right-censored." : null,
            specimens.Exists(specimen => specimen.FailureTimeS is not null)
                ? "Where only the last load and its time were given, the load was taken to have risen at a steady rate."
                : null);
    }

    /// <summary>The key of the work that a built-in set comes from; null for any other set.</summary>
    private static string? SourceOf(string set) => PublishedSets.All.FirstOrDefault(each => each.Name == set) is { } published
        ? Citations.ByKey.Keys.FirstOrDefault(key => published.Source.Contains(key, StringComparison.Ordinal))
        : null;

    private string Model()
    {
        string plates = samples.Exists(sample => sample.Kind == "plate") || samples.Count == 0
            ? " The stresses in plates came from a numerical solution of von Kármán's equations for large deflections, with "
                + $"E = {Measure.Modulus.Given(manifest.ModulusPa, Units)} and ν = {Digits.Given(manifest.Poisson)}."
            : "";
        string holes = samples.Exists(sample => sample.Kind == "holed-beam")
            ? $" The flaws of holes were taken to lie along their rims ({works.Cite("Schultz et al. 2017")})."
            : "";
        return $"Strength was computed with GlassGrid {manifest.ProgramVersion.Split('+')[0]}, by the glass failure prediction "
            + $"model ({works.Cite("Beason and Morgan 1984")}), in which flaws follow a Weibull distribution with parameters "
            + $"m and k, and static fatigue follows a power law ({works.Cite("Brown 1974")}).{plates}{holes}";
    }

    private string? Records()
    {
        if (samples.Count == 0)
        {
            return null;
        }

        long specimens = samples.Sum(sample => sample.Specimens);
        List<string> testers = [.. samples.Select(works.Cite).OfType<string>().Distinct()];
        List<string> printers = [.. samples.Select(sample => sample.RecordsFrom).OfType<string>().Distinct()];
        string some = samples.TrueForAll(sample => sample.TestedBy is not null) ? "" : "in part ";
        string whose = samples.TrueForAll(sample => sample.RecordsFrom is not null) ? "The records" : "The historical records";
        return Section.Sentences(
            $"The data were {Digits.Count(specimens, "specimen")} in {Digits.Count(samples.Count, "sample")}"
                + (testers.Count > 0 ? $", tested {some}by {Names.Series(testers)}." : "."),
            printers.Count > 0 ? $"{whose} were taken from {Names.Series(printers.Select(key => works.Cite(key)))}." : null);
    }

    /// <summary>" for “a” and “b”", or nothing where these are all the fits.</summary>
    private string For(IEnumerable<FitRow> some) =>
        some.Count() == fits.Count ? "" : $" for {Names.List(some.Select(fit => fit.Fit))}";

    private string Estimation(IGrouping<string, FitRow> alike)
    {
        string durations = Names.Series(alike.Select(fit => Measure.Time.Given(fit.DurationS, Units)).Distinct());
        string opening = $"The parameters{For(alike)} refer to a load of {durations}, and were estimated by";
        return alike.Key switch
        {
            "exact" => $"{opening} maximising the likelihood of the times of failure, with the risk integrated along each "
                + "specimen's own load history.",
            "moments" => $"{opening} the method of moments, from equivalent constant loads ({works.Cite("Beason 1980")}).",
            _ => $"{opening} maximising the likelihood of equivalent constant loads ({works.Cite("Goswami 2022")}).",
        };
    }

    private string? Rcss(IGrouping<string, FitRow> alike)
    {
        string opening = $"The residual compressive surface stress{For(alike)} was";
        var stresses = alike.Select(fit => Measure.Stress.Given(fit.RcssPa ?? 0, Units)).Distinct();
        var pseudo = alike.Where(fit => fit.FittedOnRcssPa is not null).ToList();
        return alike.Key switch
        {
            "none" when pseudo.Count > 0 =>
                $"The pseudo three-parameter model ({works.Cite("Goswami 2022")}) was used{For(pseudo)}.",
            "none" => null,
            "given" => $"{opening} taken as {Names.Series(stresses)}.",
            "estimate" => $"{opening} estimated by profile likelihood.",
            "base" => $"{opening} measured, and a set carries the one value that gives the same mean probability of breakage.",
            "min" => $"{opening} measured, and a set carries the least value.",
            "max" => $"{opening} measured, and a set carries the greatest value.",
            _ => $"{opening} measured, and a set carries the mean value.",
        };
    }

    private string Fatigue()
    {
        var estimated = fits.FindAll(EstimatesFatigue);
        var given = fits.Except(estimated).Where(fit => fit.FatigueExponent is { } n && n != manifest.FatigueExponent);
        List<string> exceptions =
        [
            .. given.GroupBy(fit => fit.FatigueExponent!.Value).Select(alike => $"set to {Digits.Given(alike.Key)}{For(alike)}"),
            .. estimated.Count > 0 ? [$"left to be estimated by profile likelihood{For(estimated)}"] : (string[])[],
        ];
        string usual = Digits.Given(manifest.FatigueExponent);
        return exceptions.Count == 0
            ? $"The exponent of static fatigue was n = {usual}."
            : $"The exponent n of static fatigue was {Names.Series(exceptions)}, and was otherwise {usual}.";
    }

    private string Pooling()
    {
        var populations = fits.FindAll(Doubts.IsPopulation);
        var common = fits.FindAll(fit => fit.PoolingP is not null && !Doubts.IsPopulation(fit));
        return Section.Sentences(
            populations.Count == 0
                ? null
                : $"Samples were pooled as a population{For(populations)}: they share m, and k varies between them by a "
                    + "gamma-distributed factor of mean 1.",
            common.Count == 0
                ? null
                : $"One common set was fitted to several samples{For(common)}, and tested against separate sets by the "
                    + "likelihood ratio.");
    }

    private string? Bootstrap()
    {
        var drawn = fits.FindAll(fit => fit.Replicates > 0);
        if (drawn.Count == 0)
        {
            return null;
        }

        long least = drawn.Min(fit => fit.Replicates);
        long most = drawn.Max(fit => fit.Replicates);
        string replicates = least == most ? Digits.Count(most) : $"{Digits.Count(least)} to {Digits.Count(most)}";
        string levels = Names.Series(drawn.Select(fit => Bounds.Level(fit.Confidence)).Distinct());
        string buildings =
            drawn.Exists(Doubts.IsPopulation) ? ", which for a population also drew each sample's factor anew" : "";
        return $"Confidence bounds ({levels}) on loads and probabilities, and the p-values of the Kolmogorov–Smirnov and "
            + $"Anderson–Darling tests of fit, came{For(drawn)} from a parametric bootstrap of "
            + $"{replicates} replicates{buildings}.";
    }

    private string? Published(IGrouping<string?, string> sets)
    {
        if (sets.Key is not { } key)
        {
            return null;
        }

        string cited = key == "ASTM E1300" ? $"{works.Cite(key)} ({works.Cite("Beason et al. 1998")})" : works.Cite(key);
        return $"The parameters of {Names.List(sets)} are from {cited}.";
    }

    private string? Comparison(List<ComparisonSampleRow> compared)
    {
        if (compared.Count == 0)
        {
            return null;
        }

        string references = Names.List(compared.Select(row => row.Reference).Distinct());
        string levels = Names.Series(compared
            .Select(row => $"{Digits.Given(row.Probability)} in {Measure.Time.Given(row.DurationS, Units)}").Distinct());
        return $"Each sample's load resistance, at a probability of breakage of {levels}, was divided by that of {references} at "
            + "the size that was tested. The number of plates whose equivalent constant load at breakage lay below the "
            + "reference's load was tested against the binomial distribution.";
    }
}
