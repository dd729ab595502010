using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

/// <summary>Comparisons at the sizes that were tested, and the credits of samples.</summary>
public sealed class SampleEvidenceTests : IDisposable
{
    private const string Lite = "long = '1.5 m'\nshort = '1 m'\nthickness = '5.56 mm'\n";
    private const string Sample = "equivalent_load_kpa|3.1|3.6|3.9|4.2|4.4|4.8|5.1|5.6";

    private readonly FitStudy _study = new();

    public void Dispose() => _study.Dispose();

    [Fact]
    public void Of_the_525_weathered_plates_25_broke_below_the_load_of_the_standard()
    {
        var samples = Repository.Csv(Repository.PathOf("studies/data/samples.csv")).Take(14).ToList();
        string tables = string.Concat(samples.Select(row => Published(
            row.Text("sample"), $"long = '{row.Text("long_in")} in'\nshort = '{row.Text("short_in")} in'\n"
                + $"thickness = '{row.Text("thickness_in")} in'")));
        string names = string.Join(", ", samples.Select(row => $"'{row.Text("sample")}'"));

        _study.Run($"{tables}[fit.all]\nsamples = [{names}]\npooling = 'population'\nbootstrap = 0\n{Compare("'all'")}");

        ComparisonSampleRow[] rows = _study.Rows<ComparisonSampleRow>("c");
        Assert.Equal(525, rows.Sum(row => row.Plates));
        Assert.Equal(25, rows.Sum(row => row.BelowReference));
        Assert.Equal(4.2, rows.Sum(row => row.ExpectedBelowReference), 1e-9);
        Assert.Single(rows, row => row.IsTypical);
        Assert.All(rows, row => Assert.NotNull(row.OwnRatio));
    }

    [Fact]
    public void A_set_with_ten_times_the_flaws_has_ten_times_the_risk_at_the_answer_of_the_reference()
    {
        const string Tenfold = "[parameters.tenfold]\nm = 7\nk = 1.365e-28\nk_units = 'in-lbf'\nduration = '60 s'\n";
        const string ForThickness =
            "[compare.t]\nparameters = 'tenfold'\nlong = '2 m'\nshort = '1 m'\nload = '2 kPa'\nprobability = 0.008\n";

        _study.Run(Tenfold + Compare("'tenfold'") + ForThickness);

        Assert.All(_study.Rows<ComparisonRow>("c").Concat(_study.Rows<ComparisonRow>("t")), row =>
        {
            Assert.Equal(1 - Math.Pow(0.992, 10), row.ProbabilityAtReference!.Value, 1e-6);
            Assert.Null(row.Extrapolated);
        });
    }

    [Fact]
    public void A_population_gives_the_probability_of_a_lite_from_an_unknown_building()
    {
        string fits = _study.Fit("a", Sample) + _study.Fit("b", "equivalent_load_kpa|1.6|1.9|2.1|2.2|2.4|2.7")
            + _study.Fit("d", "equivalent_load_kpa|2.6|2.9|3.1|3.3|3.6|3.9");
        fits += "[fit.all]\nsamples = ['a', 'b', 'd']\npooling = 'population'\nbootstrap = 0\n";
        _study.Run(fits + Compare("'all'"));
        ComparisonRow row = _study.Rows<ComparisonRow>("c").Single();
        double spread = _study.Result("all").Spread!.Value;

        _study.Run(FormattableString.Invariant($"{fits}[sweep.s]\nparameters = 'all'\n{Lite}load = '{row.ReferenceValue} Pa'"));

        double risk = -Math.Log(1 - _study.Rows<SweepRow>("s").Single().Probability!.Value);
        Assert.True(spread > 0.1);
        Assert.Equal(1 - Math.Pow(1 + (spread * risk), -1 / spread), row.ProbabilityAtReference!.Value, 1e-9);
    }

    [Fact]
    public void A_survivor_is_no_breakage_and_counts_only_for_the_load_that_it_bore()
    {
        // E1300 gives this lite about 2.2 kPa. One plate broke below that, one survived below it, and one survived above.
        const string Records = "equivalent_load_kpa,survived,exclude|1.5,,|1.5,yes,|3,yes,|1.2,,yes|3.4,,|3.9,,|4.4,,|5,,";
        string fit = _study.Fit("a", Records, fit: "bootstrap = 0");

        _study.Run($"{fit}{Compare("'a'")}[sweep.s]\n{Lite}load = '1.5 kPa'");

        ComparisonSampleRow row = _study.Rows<ComparisonSampleRow>("c").Single();
        Assert.Equal(7, row.Plates);
        Assert.Equal(1, row.BelowReference);
        Assert.Equal((6 * 0.008) + _study.Rows<SweepRow>("s").Single().Probability!.Value, row.ExpectedBelowReference, 1e-9);
    }

    [Fact]
    public void Each_sample_of_a_pooled_set_has_the_ratio_of_its_own_fit_and_of_the_fit_without_it()
    {
        string fits = _study.Fit("a", Sample) + _study.Fit("b", "equivalent_load_kpa|1.6|1.9|2.1|2.2|2.4|2.7");
        const string Pooled = "[fit.both]\nsamples = ['a', 'b']\n";
        ComparisonSampleRow[] alone = _study.Run(fits + Compare("'a', 'b'")).Rows<ComparisonSampleRow>("c");
        using var other = new FitStudy();
        other.Write("a.csv", Sample);
        other.Write("b.csv", "equivalent_load_kpa|1.6|1.9|2.1|2.2|2.4|2.7");

        other.Run($"[sample.a]\nfile = 'a.csv'\n{Lite}[sample.b]\nfile = 'b.csv'\n{Lite}{Pooled}{Compare("'both'")}");

        ComparisonSampleRow[] pooled = other.Rows<ComparisonSampleRow>("c");
        Assert.Equal(["a", "b"], pooled.Select(row => row.Sample));
        Assert.Equal(alone.Select(row => row.Ratio), pooled.Select(row => row.OwnRatio));
        Assert.Equal(alone.Select(row => row.RatioLow), pooled.Select(row => row.OwnRatioLow));
        Assert.Equal(alone[1].Ratio!.Value, pooled[0].WithoutRatio!.Value, 1e-4);
        Assert.Equal(alone[0].Ratio!.Value, pooled[1].WithoutRatio!.Value, 1e-4);
    }

    [Theory]
    [InlineData("a", "1.5 m", "1 m", false)]
    [InlineData("a", "1.65 m", "1.1 m", false)]
    [InlineData("a", "1.8 m", "1.2 m", true)]
    [InlineData("a", "1.2 m", "0.8 m", true)]
    [InlineData("a", "2 m", "0.75 m", true)]
    [InlineData("goswami-W01", "28.5 in", "28.5 in", false)]
    [InlineData("goswami-W01", "1.5 m", "1 m", true)]
    public void A_ratio_is_an_extrapolation_beyond_the_tested_areas_or_aspect_ratios(
        string set, string longSide, string shortSide, bool extrapolated)
    {
        _study.Run(_study.Fit("a", Sample, fit: "bootstrap = 0")
            + $"[compare.c]\nparameters = '{set}'\nlong = '{longSide}'\nshort = '{shortSide}'\n"
            + "thickness = '5 mm'\nprobability = 0.008");

        Assert.Equal(extrapolated, _study.Rows<ComparisonRow>("c").Single().Extrapolated);
    }

    [Fact]
    public void A_published_sample_credits_itself_and_an_edit_to_its_name_or_credit_computes_nothing()
    {
        const string Sizes = "long = '68 in'\nshort = '19.75 in'\nthickness = '0.23 in'";
        string study = $"{Published("W06", Sizes)}[fit.f]\nsamples = ['W06']\nbootstrap = 0\n{Compare("'f'")}";

        SampleRow known = _study.Run(study).Rows<SampleRow>("f").Single();
        string edited = study.Replace(
            "[sample.W06]", "[sample.inner]\ntested_by = 'Our laboratory'\nyear = 2019", StringComparison.Ordinal)
            .Replace("['W06']", "['inner']", StringComparison.Ordinal);
        SampleRow given = _study.Run(edited).Rows<SampleRow>("f").Single();

        Assert.Equal(("Hsu", "1987", "Goswami 2022"), (known.TestedBy, known.Year, known.RecordsFrom));
        Assert.Contains("sealed cavity", known.Remark);
        Assert.StartsWith("Hsu, S. Y. (1987). Comparison of window glass", known.Citation);
        Assert.Equal(("Our laboratory", "2019"), (given.TestedBy, given.Year));
        Assert.Equal("inner", _study.Rows<ComparisonSampleRow>("c").Single().Sample);
        Assert.Empty(_study.Computed);
    }

    [Theory]
    [InlineData("[0.008, 0.001]", 0.008)]
    [InlineData("0.001", 0.001)]
    public void Samples_are_measured_at_the_probability_of_the_standard_if_the_cases_have_it(string listed, double chosen)
    {
        _study.Run(
            _study.Fit("a", Sample, fit: "bootstrap = 0") + $"[compare.c]\nparameters = 'a'\n{Lite}probability = {listed}");

        ComparisonSampleRow sample = _study.Rows<ComparisonSampleRow>("c").Single();
        Assert.Equal(_study.Rows<ComparisonRow>("c").Single(row => row.Probability == chosen).Ratio, sample.Ratio);
    }

    private static string Published(string name, string sizes) =>
        $"[sample.{name}]\nfile = 'published:specimens/{name}.csv'\n{sizes}\n";

    private static string Compare(string sets) => $"[compare.c]\nparameters = [{sets}]\n{Lite}probability = 0.008\n";
}
