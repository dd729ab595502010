using GlassGrid.Strength;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tests.Fits;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Ratios, their bounds and type factors.</summary>
public sealed class ComparisonTests : IDisposable
{
    /// <summary>So stiff a plate stays linear, and with ν = 0 it bends like a beam between two held edges.</summary>
    private const string Linear = "[material]\nmodulus = '10000 GPa'\npoisson = 0\n";

    /// <summary>The standard's set with 128 = 2⁷ times the flaws.</summary>
    private const string Worse = "[parameters.worse]\nm = 7\nk = 1.7472e-27\nk_units = 'in-lbf'\nduration = '60 s'\n";

    private const string Lite = "long = '1.5 m'\nshort = '1 m'\n";
    private const string Resistance = Lite + "thickness = '2 cm'\nprobability = 0.008\n";
    private const string Loads = "equivalent_load_kpa|4.1|4.9|5.3|5.6|6.0|6.2|6.7|7.1|7.4|8.3";

    private readonly FitStudy _study = new();

    /// <summary>On a linear plate B goes with k (q / h²)ᵐ, whatever holds it.</summary>
    [Theory]
    [InlineData("four-edges")]
    [InlineData("short-edges")]
    [InlineData("long-edge-free")]
    public void More_flaws_change_load_thickness_and_risk_by_their_powers(string supports)
    {
        const string Cases = "load_pa,thickness_mm,probability\n,20,0.008\n20000,,0.008\n100,20,\n";

        ComparisonRow[] rows = Compare($"parameters = 'worse'\nsupports = '{supports}'\n{Lite}cases = 'lites.csv'", Cases);

        Assert.Equal(["load", "thickness", "probability"], rows.Select(row => row.Solved));
        Near.Relative(0.5, rows[0].Ratio, 1e-4);
        Near.Relative(Math.Sqrt(2), rows[1].Ratio, 1e-4);
        Near.Relative(128, rows[2].Ratio, 1e-4);
        Near.Relative(2 * rows[0].LoadPa!.Value, rows[0].ReferenceValue, 1e-4);
        Assert.All(rows, row => Assert.True(row is { RatioLow: null, RatioHigh: null, TypeFactor: null, Reference: "e1300" }));
        Assert.All(rows,
            row => Assert.Equal(supports != "four-edges", row.Note?.Contains("surface only", StringComparison.Ordinal) ?? false));
    }

    /// <summary>
    /// Across the span σ = σ₀ · 4u(1 − u), and along it none. So with an RCSS r, N is −r / (σ − r) and no less than −1.
    /// </summary>
    [Theory]
    [InlineData(12, 1)]
    [InlineData(24, 2)]
    [InlineData(68, 2)]
    [InlineData(69, 4)]
    public void The_type_factor_of_a_plate_that_bends_like_a_beam_keeps_its_risk(double rcssMpa, double standard)
    {
        static IEnumerable<double> Steps(int count) => Enumerable.Range(0, count).Select(i => (i + 0.5) / count);
        static double Risk(double peak, double rcss) => Steps(2000).Select(u => (peak * 4 * u * (1 - u)) - rcss)
            .Where(net => net > 0).Sum(net => Steps(100).Select(t => Math.Pow(double.SinPi(t / 2), 2))
                .Average(sin2 => Math.Pow(Math.Max(0, (net * (1 - sin2)) - (Math.Min(rcss, net) * sin2)), 7)));

        ComparisonRow row = Compare(
            $"parameters = 'e1300'\nsupports = 'long-edges'\n{Resistance}rcss = '{rcssMpa} MPa'\nreference_rcss = '0 MPa'")[0];

        double annealedMpa = 0.75 * 50 * 50 * row.ReferenceValue!.Value / 1e6;
        Near.Relative(Risk(annealedMpa, 0), Risk(annealedMpa * row.TypeFactor!.Value, rcssMpa), 1e-3);
        Assert.Equal((row.TypeFactor, standard, 0), (row.Ratio, row.StandardTypeFactor, row.ReferenceRcssPa));
    }

    /// <summary>The base RCSS of the fully tempered sample F2 is 68.4 MPa.</summary>
    [Theory]
    [InlineData("parameters = 'goswami-F2'", 4)]
    [InlineData("parameters = 'goswami-F2'\nrcss = '30 MPa'", 2)]
    [InlineData("parameters = 'goswami-H2'", 2)]
    public void Fully_tempered_glass_is_held_to_its_own_factor(string glass, double standard) =>
        Assert.Equal(standard, Compare($"{glass}\n{Resistance}")[0].StandardTypeFactor);

    [Theory]
    [InlineData("N02")]
    [InlineData("N03")]
    [InlineData("N08")]
    [InlineData("N09")]
    [InlineData("W05")]
    [InlineData("W07")]
    public void A_built_in_set_is_marked_as_rejected_if_its_sample_fails_a_test_of_fit(string name)
    {
        _study.Run(
            $"[material]\nmodulus = '10.4e6 psi'\n[sample.{name}]\nfile = 'published:specimens/{name}.csv'\n{SizeOf(name)}"
            + $"[fit.{name}]\nsamples = ['{name}']");
        FitRow fit = _study.Result(name);

        Assert.Equal(
            fit.KsP < FitRow.Significance || fit.AdP < FitRow.Significance,
            PublishedSets.All.Single(set => set.Name == $"goswami-{name}").IsRejected);
    }

    [Fact]
    public void The_reference_shares_the_rcss_of_the_case_but_not_that_of_a_set()
    {
        ComparisonRow named = Compare($"parameters = 'e1300'\n{Resistance}rcss = '24 MPa'")[0];
        ComparisonRow brought = Compare($"parameters = 'goswami-F2'\n{Resistance}")[0];

        Assert.True(named is { Ratio: 1, ReferenceRcssPa: 24e6, TypeFactor: > 1 }, named.ToString());
        Assert.True(brought is { ReferenceRcssPa: 0, RcssPa: > 68e6 }, brought.ToString());
        Assert.Equal(brought.Ratio, brought.TypeFactor);
    }

    [Theory]
    [InlineData("thickness = '5.56 mm'\nprobability = 0.008")]
    [InlineData("thickness = '5.56 mm'\nload = '3 kPa'")]
    [InlineData("load = '3 kPa'\nprobability = 0.008")]
    public void Bounds_come_from_whichever_side_was_fitted(string given)
    {
        _study.Run(
            _study.Fit("a", Loads, fit: "bootstrap = 99") + _study.Fit("b", Loads + "|9", fit: "bootstrap = 99")
            + _study.Fit("bare", Loads, fit: "bootstrap = 0")
            + $"[compare.over]\nparameters = ['a', 'bare', 'abiassi-new']\n{Lite}{given}\n"
            + $"[compare.under]\nreference = 'a'\nparameters = ['e1300', 'a', 'b']\n{Lite}{given}\n");
        (ComparisonRow[] over, ComparisonRow[] under) = (_study.Rows<ComparisonRow>("over"), _study.Rows<ComparisonRow>("under"));

        ComparisonRow fitted = over[0];
        Assert.True(fitted.RatioLow < fitted.Ratio && fitted.Ratio < fitted.RatioHigh, fitted.ToString());
        Near.Relative(Low(fitted) / fitted.ReferenceValue!.Value, fitted.RatioLow, 1e-12);
        Near.Relative(1 / fitted.RatioLow!.Value, under[0].RatioHigh, 1e-12);
        Near.Relative(1 / fitted.RatioHigh!.Value, under[0].RatioLow, 1e-12);
        Assert.All([over[1], over[2], under[1]], row => Assert.True(row is { Ratio: > 0, RatioLow: null, RatioHigh: null }));
        Assert.Contains("both sides rest on one fit", under[1].Note, StringComparison.Ordinal);

        ComparisonRow both = under[2];
        double own = Math.Log(both.Ratio!.Value * both.ReferenceValue!.Value / Low(both));
        double other = Math.Log(fitted.RatioHigh.Value / fitted.Ratio!.Value);
        Near.Relative(double.Hypot(own, other), Math.Log(both.Ratio.Value / both.RatioLow!.Value), 1e-9);

        static double Low(ComparisonRow row) => (row.LoadLowPa ?? row.ProbabilityLow ?? row.ThicknessLowM)!.Value;
    }

    [Fact]
    public void A_ratio_carries_the_warnings_of_its_reference_and_says_if_two_fits_differ_in_confidence()
    {
        _study.Run(
            _study.Fit("a", Loads, fit: "bootstrap = 99\nmethod = 'exact'\nfatigue_exponent = 'estimate'")
            + _study.Fit("same", Loads, fit: "bootstrap = 99")
            + _study.Fit("other", Loads, fit: "bootstrap = 99\nconfidence = 0.8")
            + $"[compare.fits]\nreference = 'a'\nparameters = ['e1300', 'a', 'same', 'other']\n{Resistance}"
            + "[compare.thin]\nreference = 'goswami-F1'\nparameters = 'e1300'\nsupports = 'long-edges'\n"
            + "long = '3 m'\nshort = '3 m'\nnominal_thickness = '6 mm'\nprobability = 0.008");
        ComparisonRow[] fits = _study.Rows<ComparisonRow>("fits");

        Assert.StartsWith("reference: the set's data do not fix", fits[0].Note, StringComparison.Ordinal);
        Assert.DoesNotContain("reference: ", fits[1].Note, StringComparison.Ordinal);
        Assert.Equal(
            [false, false, false, true],
            fits.Select(row => row.Note!.Contains("differ in confidence", StringComparison.Ordinal)));
        Assert.Equal(
            "counts the surface only, not the flaws of the free edges; reference: deflection exceeds a tenth of the span",
            _study.Rows<ComparisonRow>("thin").Single().Note);
    }

    [Fact]
    public void Overlays_show_each_set_on_the_lite_in_the_middle()
    {
        List<Row> rows = Written.Rows(Written.Study(
            "[compare.c]\nparameters = 'worse'\nlong = ['1 m', '1.5 m', '2 m']\nshort = '1 m'\n"
            + $"thickness = '2 cm'\nprobability = 0.008\n{Linear}{Worse}"));
        ILookup<bool, ComparisonCurveRow> curves = rows.OfType<ComparisonCurveRow>().ToLookup(row => row.IsReference);

        Assert.NotEmpty(curves[true]);
        Assert.All(curves[true].Zip(curves[false]), pair => Near.Relative(pair.First.LoadPa / 2, pair.Second.LoadPa, 1e-4));
        Assert.All(curves[false], row => Assert.Equal((1.5, "worse"), (row.LongM, row.Parameters)));
        Assert.Equal(["e1300", "worse"], rows.OfType<ComparisonContourRow>().Select(row => row.Parameters).Distinct());
    }

    [Fact]
    public void A_reference_without_a_result_or_a_risk_gives_no_ratio_and_says_why()
    {
        const string Weak = "parameters = 'e1300'\nrcss = '0 MPa'\nreference_rcss = '900 MPa'\nsupports = 'short-edges'\n";

        ComparisonRow[] rows =
            Compare(Weak + Lite + "cases = 'lites.csv'", "load_pa,thickness_mm,probability\n,0.3,0.008\n100,20,\n");

        Assert.True(rows[0] is { Ratio: null, Status: "reference: nondimensional load above 500" }, rows[0].ToString());
        Assert.True(rows[1] is { Ratio: null, Status: Row.Ok }, rows[1].ToString());
        Assert.Contains("the reference has no risk", rows[1].Note, StringComparison.Ordinal);
    }

    [Fact]
    public void A_comparison_needs_sets_to_compare() =>
        Assert.Contains("needs parameters", Written.Mistakes("[compare.c]\n" + Resistance).Single(), StringComparison.Ordinal);

    public void Dispose() => _study.Dispose();

    private static string SizeOf(string sample)
    {
        string[] cells = File.ReadLines(Repository.PathOf("studies/data/samples.csv"))
            .Select(line => line.Split(',')).Single(row => row[0] == sample);
        return $"long = '{cells[3]} in'\nshort = '{cells[4]} in'\nthickness = '{cells[5]} in'\n";
    }

    private static ComparisonRow[] Compare(string keys, string? table = null) =>
        [.. Written.Rows(Written.Study($"[compare.c]\n{keys}\n{Linear}{Worse}", table)).OfType<ComparisonRow>()];
}
