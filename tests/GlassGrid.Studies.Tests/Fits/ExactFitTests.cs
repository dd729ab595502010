using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

/// <summary>The likelihood of the times of failure, against an independent implementation and closed forms.</summary>
[Long]
public sealed class ExactFitTests : IDisposable
{
    private const string Material = "[material]\nmodulus = '10.4e6 psi'\n";
    private const string Exact = "method = 'exact'\nbootstrap = 0\n";

    private static readonly double[] Loads = [4.1, 4.9, 5.3, 5.6, 6.0, 6.2, 6.6, 6.9, 7.4, 8.1];

    private readonly FitStudy _study = new();

    [Fact]
    public void The_independent_fits_and_fatigue_exponents_are_matched()
    {
        foreach (DataRow row in Repository.Data("reference/exact-fits.csv"))
        {
            string name = row.Text("sample");
            string fit = $"{Material}{HistoricalFitTests.Published(name)}[fit.f]\nsamples = ['{name}']\n{Exact}";
            FitRow result = _study.Run(fit).Result("f");
            Near.Relative(row["m"], result.M, 0.001, row);
            Near.Absolute(row["ln_k_in_lbf"], Math.Log(result.KInLbf!.Value), 0.05, row);
            Assert.Equal(16, result.FatigueExponent);
            if (row.Has("n"))
            {
                result = _study.Run($"{fit}fatigue_exponent = 'estimate'").Result("f");
                Near.Relative(row["m_at_n"], result.M, 1e-4, row);
                Near.Relative(row["n"], result.FatigueExponent, 0.001, row);
                Near.Relative(row["n_low"], result.FatigueExponentLow, 0.001, row);
                Near.Relative(row["n_high"], result.FatigueExponentHigh, 0.001, row);
            }
        }
    }

    [Fact]
    public void The_independent_population_is_matched()
    {
        DataRow row = Assert.Single(Repository.Data("reference/population-fits.csv"));
        string[] names = row.Text("samples").Split(' ');
        FitRow fit = _study.Run(Material + string.Concat(names.Select(HistoricalFitTests.Published))
            + $"[fit.f]\nsamples = ['{string.Join("', '", names)}']\npooling = 'population'\n{Exact}").Result("f");

        Near.Relative(row["m"], fit.M, 1e-4);
        Near.Relative(row["spread"], fit.Spread, 1e-3);
        Near.Absolute(row["ln_k_in_lbf"], Math.Log(fit.KInLbf!.Value), 0.005);
        Assert.DoesNotContain("does not serve", fit.Note ?? "", StringComparison.Ordinal);

        // The equation for k says that the samples' estimated factors have the mean 1.
        Near.Absolute(1, _study.Rows<SampleRow>("f").Average(sample => sample.DensityFactor), 1e-9);
    }

    [Fact]
    public void Slow_ramps_give_the_true_flaws_and_the_other_method_says_that_it_does_not()
    {
        string sample = $"{Material}[sample.s]\nfile = '{Repository.PathOf("tests/data/reference/simulated-slow.csv")}'\n"
            + "long = '66 in'\nshort = '44 in'\nthickness = '0.22 in'\n";
        _study.Run($"{sample}[fit.exact]\nsamples = ['s']\n{Exact}[fit.mle]\nsamples = ['s']\nbootstrap = 0\n"
            + $"[fit.n]\nsamples = ['s']\n{Exact}fatigue_exponent = 'estimate'\n");

        Near.Absolute(7.217, _study.Result("exact").M, 0.001);
        Assert.InRange(7, _study.Result("exact").MLow!.Value, _study.Result("exact").MHigh!.Value);
        Near.Absolute(5.72, _study.Result("mle").M, 0.005);
        Assert.Contains("would move the load resistance", _study.Result("mle").Note, StringComparison.Ordinal);
        Assert.Null(_study.Result("n").FatigueExponent);
        Assert.Contains("do not fix the fatigue exponent", _study.Result("n").Note, StringComparison.Ordinal);
    }

    [Fact]
    public void An_estimated_rcss_does_not_depend_on_the_reference_duration()
    {
        string Fit(string name, string duration) =>
            $"[fit.{name}]\nsamples = ['WHS-FIT']\nrcss = 'estimate'\nduration = '{duration}'\n{Exact}";
        _study.Run(Material + HistoricalFitTests.Published("WHS-FIT") + Fit("short", "3 s") + Fit("long", "60 s"));
        FitRow brief = _study.Result("short");

        Near.Relative(brief.RcssPa!.Value, _study.Result("long").RcssPa, 1e-6);
        Near.Absolute(brief.LnKSi!.Value + (brief.M!.Value / 16 * Math.Log(20)), _study.Result("long").LnKSi, 1e-4);
    }

    /// <summary>A record is a ramp however it is written: with more rows, as suction, or running on after the breakage.</summary>
    [Theory]
    [InlineData("", 1, "")]
    [InlineData("rcss = '24 MPa'", -1, "")]
    [InlineData("", 1, "|1000,0.4|1001,0")]
    public void Recorded_ramps_give_the_fit_and_bounds_of_ramps(string rcss, int sign, string afterwards)
    {
        foreach (double load in Loads)
        {
            IEnumerable<string> rows = Enumerable.Range(0, 11).Select(i => $"{load * i:R},{sign * load * i / 10:R}");
            string tail = afterwards.Replace("1000", $"{10 * load:R}", StringComparison.Ordinal);
            _study.Write($"h{load}.csv", $"time_s,load_kpa|{string.Join('|', rows)}{tail}");
        }

        string keys = $"method = 'exact'\nbootstrap = 99\n{rcss}";
        _study.Run(
            _study.Fit("ramps",
                "failure_load_kpa,failure_time_s|" + string.Join('|', Loads.Select(load => $"{load},{10 * load:R}")), fit: keys)
            + _study.Fit("records", "history|" + string.Join('|', Loads.Select(load => $"h{load}.csv")), fit: keys));
        FitCurveRow Design(string fit) => _study.Rows<FitCurveRow>(fit).Single(point => point.Probability == 0.008);

        Near.Relative(_study.Result("ramps").M!.Value, _study.Result("records").M, 3e-4);
        Near.Absolute(_study.Result("ramps").LogLikelihood!.Value, _study.Result("records").LogLikelihood, 0.01);
        Near.Relative(Design("ramps").LoadLowPa!.Value, Design("records").LoadLowPa, 0.003);
        Assert.Equal(afterwards != "", _study.Rows<SpecimenRow>("records")[0].Note?.Contains("after its load fell") == true);
    }

    /// <summary>
    /// Under one steady stress the times of failure are Weibull-distributed with the shape m/n, whose estimate from two times is
    /// 2.39936 over the logarithm of their ratio. Twice the humidity doubles the damage, and so halves k to the m/n.
    /// </summary>
    [Fact]
    public void Times_to_failure_under_a_held_load_follow_the_closed_form()
    {
        string Held(string name, int humidity)
        {
            foreach (int time in (int[])[10, 400])
            {
                _study.Write($"{name}{time}.csv", $"time_s,load_mpa,humidity (%)|0,50,{humidity}|{time},50,{humidity}");
            }

            return _study.Fit(name, $"history|{name}10.csv|{name}400.csv", FitStudy.Coupons, Exact + "fatigue_exponent = 12");
        }

        _study.Run(Held("usual", 50) + Held("wet", 100));
        double shape = 2.3993572805 / Math.Log(40);
        double lnK =
            Math.Log(2 / (1e-4 * (Math.Pow(10 / 3.0, shape) + Math.Pow(400 / 3.0, shape)))) - (12 * shape * Math.Log(50e6));

        Near.Relative(12 * shape, _study.Result("usual").M, 2e-5);
        Near.Absolute(lnK, _study.Result("usual").LnKSi, 0.003);
        Near.Absolute(_study.Result("usual").LnKSi!.Value - (shape * Math.Log(2)), _study.Result("wet").LnKSi, 1e-4);
    }

    [Fact]
    public void A_set_carries_its_fatigue_exponent_to_steady_loads_and_histories()
    {
        _study.Write("held.csv", "time_s,load_kpa|0,2|3000,2");
        string fit = _study.Fit(
            "lab", "failure_load_kpa,failure_time_s|" + string.Join('|', Loads.Select(load => $"{load},60")),
            fit: Exact + "fatigue_exponent = 9");
        const string Given =
            "[parameters.given]\nm = 7\nk = 1.365e-29\nk_units = 'in-lbf'\nduration = '60 s'\nfatigue_exponent = 9\n";
        const string Lite = "parameters = ['lab', 'given']\nlong = '1.5 m'\nshort = '1 m'\nthickness = '9 mm'\n";
        _study.Run($"{fit}{Given}[sweep.steady]\n{Lite}load = '2 kPa'\nduration = ['3 s', '3000 s']\n"
            + $"[sweep.history]\n{Lite}history = 'held.csv'");
        SweepRow[] steady = _study.Rows<SweepRow>("steady");

        foreach ((int set, double m) in new[] { _study.Result("lab").M!.Value, 7 }.Index())
        {
            double Risk(SweepRow row) => -Math.Log(1 - row.Probability!.Value);
            Near.Relative(Math.Pow(1000, m / 9), Risk(steady[(2 * set) + 1]) / Risk(steady[2 * set]), 1e-8);
            Near.Relative(steady[(2 * set) + 1].Probability!.Value, _study.Rows<SweepRow>("history")[set].Probability, 1e-9);
        }
    }

    [Theory]
    [InlineData("fatigue_exponent = 20", "needs method = \"exact\"")]
    [InlineData("method = 'exact'\nfatigue_exponent = 0.5", "must be from 1 to 100")]
    [InlineData("pooling = 'population'", "needs at least two samples")]
    public void Keys_that_do_not_go_together_are_named(string keys, string message) => Assert.Contains(
        message, _study.Problems(_study.Fit("lab", "equivalent_load_kpa|4|5|6", fit: keys)), StringComparison.Ordinal);

    public void Dispose() => _study.Dispose();
}
