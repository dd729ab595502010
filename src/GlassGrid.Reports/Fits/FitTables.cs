using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>The tables of one fit: its parameters, its samples and the specimens that need a second look.</summary>
internal sealed class FitTables(FitResult result, UnitSystem units)
{
    /// <summary>The most specimens that are listed one by one.</summary>
    public const int MaxListed = 12;

    private const int MaxNamed = 5;
    private const int MaxRemarks = 30;

    private FitRow Fit => result.Fit;

    private string Level => Bounds.Level(Fit.Confidence);

    public Markup Parameters()
    {
        string rcssInterval = Bounds.Of(Fit.RcssLowPa, Fit.RcssHighPa, Measure.Stress, units) is { } span
            ? $"; {Level} interval {span}"
            : "";
        string carried = Fit.FittedOnRcssPa is { } tested
            ? $", on glass that had {Measure.Stress.Given(tested, units)}. "
                + "The pseudo three-parameter model carries it to other glass"
            : "";
        string?[]?[] rows =
        [
            ["m", FitWording.Modulus(Fit.M), FitWording.ModulusInterval(Fit) is { } m ? $"{Level} interval {m}" : "No interval"],
            K(FlawUnits.MetreNewton, "m", "N"),
            K(FlawUnits.MillimetreNewton, "mm", "N"),
            K(FlawUnits.InchPound, "in", "lbf"),
            [
                "RCSS", Fit.RcssPa is { } rcss && Fit.RcssMethod != "none" ? Measure.Stress.Result(rcss, units) : null,
                FitWording.RcssMethod(Fit.RcssMethod) + rcssInterval + carried,
            ],
            FatigueWording.Parameter(Fit),
            Spread(),
            Fit.ExactLoadRatio is { } ratio
                ? ["Exact method's resistance", Digits.Result(ratio), "Over this fit's, where the two differ most"]
                : null,
            ["Log-likelihood", Fit.LogLikelihood is { } ln ? Digits.Hundredths(ln) : null, "With loads and times in SI"],
            ["Kolmogorov-Smirnov", Statistic(Fit.Ks), FitWording.Verdict(Fit.KsP)],
            ["Anderson-Darling", Statistic(Fit.Ad), FitWording.Verdict(Fit.AdP)],
        ];
        return HtmlTable.Of(
            $"Parameters, and tests at the {Bounds.Level(FitRow.Significance)} level",
            [new("Quantity"), new("Value", true), new("Units and meaning")],
            rows.OfType<string?[]>());

        static string? Statistic(double? value) => value is { } known ? Digits.Result(known) : null;
    }

    public Markup Samples()
    {
        bool heldAlike = result.Samples.All(sample => sample.Supports == result.Samples[0].Supports);
        TableColumn<FittedSample>[] columns =
        [
            new(new("Sample"), sample => sample.Name),
            new(new("Typical specimen"), sample => sample.Size(units)),
            new(new("Supports"), sample => heldAlike ? null : sample.Supports),
            new(new("Specimens", true), sample => Digits.Count(sample.Row.Specimens)),
            new(new("Broken", true), sample => Digits.Count(sample.Row.Broken)),
            new(new("m", true, "fitted alone"), sample => FitWording.Modulus(sample.Row.OwnM)),
            new(new("Flaw density", true, "over the mean"),
                sample => sample.Row.DensityFactor is { } factor ? Digits.Result(factor) : null),
            new(new("Resistance", true, $"pooled, P = {Digits.Given(FittedSample.DesignProbability)}"),
                sample => sample.Design is { } design ? sample.Measure.Result(design.Load, units) : null),
            new(new("Bounds", true, Level),
                sample => Bounds.Of(sample.Design?.Low, sample.Design?.High, sample.Measure, units.Primary())),
        ];
        return columns.Table(Digits.Count(result.Samples.Count, "sample"), result.Samples);
    }

    /// <summary>Null if no specimen has a note or a flag.</summary>
    public Markup? Specimens()
    {
        var noted = (from sample in result.Samples
                     from specimen in sample.Specimens
                     let remarks = Remarks(specimen)
                     where remarks.Length > 0
                     select (sample, specimen, remarks)).ToList();
        string caption = $"{Digits.Count(noted.Count, "specimen")} with a note or flag";
        if (noted.Count == 0)
        {
            return null;
        }

        if (noted.Count <= MaxListed)
        {
            return HtmlTable.Of(
                caption,
                [new("Specimen"), new("Equivalent load", true), new("Remark")],
                noted.Select(each => new[]
                {
                    Name(each.specimen), Load(each.sample, each.specimen), string.Join("; ", each.remarks),
                }));
        }

        var kinds = (from each in noted from remark in each.remarks group each.specimen by remark).ToList();
        var summary = HtmlTable.Of(
            caption,
            [new("Remark"), new("Specimens", true), new("Which")],
            kinds.OrderByDescending(same => same.Count()).Take(MaxRemarks).Select(same => new[]
            {
                same.Key,
                Digits.Count(same.Count()),
                string.Join(", ", same.Take(MaxNamed).Select(Name))
                    + (same.Count() > MaxNamed ? $" and {Digits.Count(same.Count() - MaxNamed)} more" : ""),
            }));
        string rarer =
            kinds.Count > MaxRemarks ? $"Rarer remarks, {Digits.Count(kinds.Count - MaxRemarks)} in all, are left out. " : "";
        return $"{summary}<p>{rarer}Every specimen is in <code>tables/specimens.parquet</code>.</p>\n";
    }

    /// <summary>The parts of its note, after any flag that the note does not mention.</summary>
    private static string[] Remarks(SpecimenRow specimen)
    {
        (bool Set, string Word)[] flags =
            [(specimen.Outlier, "outlier"), (specimen.Excluded, "excluded"), (specimen.Survived, "survived")];
        var untold =
            flags.Where(flag => flag.Set && specimen.Note?.Contains(flag.Word, StringComparison.OrdinalIgnoreCase) != true);
        return [.. untold.Select(flag => flag.Word), .. Row.NotesIn(specimen.Note)];
    }

    private string?[]? Spread()
    {
        if (Fit.Spread is not { } spread || !Doubts.IsPopulation(Fit))
        {
            return null;
        }

        string interval = FitWording.SpreadInterval(Fit) is { } span ? $"; {span}" : "";
        return ["Spread", Digits.Result(spread), $"The variance of a sample's flaw density over the mean{interval}"];
    }

    private string Name(SpecimenRow specimen) =>
        result.Samples.Count > 1 ? $"{specimen.Sample}/{specimen.Specimen}" : specimen.Specimen;

    private string? Load(FittedSample sample, SpecimenRow specimen)
    {
        double? load = sample.IsUniform ? specimen.EquivalentStressPa : specimen.EquivalentLoadN ?? specimen.EquivalentLoadPa;
        return load is null ? null : sample.Measure.Result(load.Value, units);
    }

    /// <summary>k σᵐ times an area, or for line flaws a length, has no units.</summary>
    private string?[] K(FlawUnits system, string length, string force)
    {
        var flaws = ParameterBlock.Flaws(Fit);
        int dimensions = flaws.Kind == FlawKind.Line ? 1 : 2;
        string powers = $"{length}^{Digits.Hundredths((2 * flaws.M) - dimensions)} {force}^{Digits.Hundredths(-flaws.M)}";
        double ln = flaws.LnKIn(system);
        return ParameterRow.K(flaws, system) is null
            ? ["ln k", Digits.Hundredths(ln), $"With k in {powers}"]
            : ["k", Digits.FromLogarithm(ln), powers];
    }
}
