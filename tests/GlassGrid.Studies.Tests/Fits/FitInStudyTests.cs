using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

public sealed class FitInStudyTests : IDisposable
{
    private const string Loads = "equivalent_load_kpa|5.1|6.3|7.2|4.4|6.8|5.9|8.1|6.1|7.7|5.5";

    private readonly FitStudy _study = new();

    [Fact]
    public void A_seed_gives_the_same_replicates_however_many_follow_and_another_seed_does_not()
    {
        _study.Run(_study.Fit("a", Loads, fit: "bootstrap = 600") + _study.Fit("b", Loads, fit: "bootstrap = 700")
            + _study.Fit("c", Loads, fit: "seed = 2"));

        Assert.Equal(600, _study.Rows<ReplicateRow>("a").DistinctBy(row => row.M).Count());
        Assert.Equal(_study.Rows<ReplicateRow>("a"), _study.Rows<ReplicateRow>("b")[..600]);
        Assert.Empty(_study.Rows<ReplicateRow>("a").Intersect(_study.Rows<ReplicateRow>("c")));
    }

    [Fact]
    public void An_excluded_specimen_has_no_say_in_the_typical_one()
    {
        const string Sides = "long = '1.5 m'\nshort = '1 m'",
            Sound = "equivalent_load_kpa,thickness_mm,exclude|4,5.5,|5,5.6,|7,5.7,";

        _study.Run(
            _study.Fit("slip", Sound + "|5,56,yes", Sides, "bootstrap = 0") + _study.Fit("clean", Sound, Sides, "bootstrap = 0")
            + _study.Fit("none", "equivalent_load_kpa,thickness_mm,exclude|4,5.5,yes", Sides));

        Near.Relative(0.0056, _study.Rows<SampleRow>("slip").Single().ThicknessM, 1e-12);
        Assert.Equal(
            _study.Rows<FitCurveRow>("clean").Select(row => row.LoadPa),
            _study.Rows<FitCurveRow>("slip").Select(row => row.LoadPa));
        Assert.StartsWith("every specimen is excluded", _study.Result("none").Status, StringComparison.Ordinal);
    }

    [Fact]
    public void At_a_vanishing_probability_the_load_just_overcomes_the_rcss()
    {
        const string Beam = "width = '200 mm'\nthickness = '12 mm'\nhole_diameter = '36 mm'\nshear_span = '76 mm'";
        const string Fit = "rcss = '10 MPa'\nbootstrap = 60", Rare = "probability = [1e-300, 1e-200, 1e-100]";

        _study.Run(
            _study.Fit("plates", Loads, fit: Fit)
                + _study.Fit("holes", Loads.Replace("kpa", "kn", StringComparison.Ordinal), "kind = 'holed-beam'\n" + Beam, Fit)
            + $"[sweep.s]\nparameters = 'plates'\n{FitStudy.Plates}\n{Rare}\n"
            + $"[beam.b]\nparameters = 'holes'\n{Beam}\n{Rare}");

        double?[] peaks =
        [
            .. _study.Rows<SweepRow>("s").Select(row => row.PeakStressPa),
            .. _study.Rows<BeamRow>("b").Select(row => row.PeakStressPa),
        ];
        Assert.Equal(6, peaks.Length);
        Assert.All(peaks, peak => Near.Relative(10e6, peak, 4e-8));
    }

    [Fact]
    public void A_fits_name_serves_in_sweeps_and_charts_as_its_values_would_and_brings_bounds()
    {
        string fit = _study.Fit("mine", Loads, fit: "rcss = '10 MPa'\nduration = '60 s'\nbootstrap = 200");
        FitRow found = _study.Run(fit).Result("mine");
        _study.Run($"""
            [chart.sheet]
            parameters = 'mine'
            thickness = '5.56 mm'
            loads = ['4 kPa']
            [sweep.lite]
            parameters = ['mine', 'typed']
            {FitStudy.Plates}
            probability = 0.008
            duration = '60 s'
            [parameters.typed]
            m = {found.M}
            k = {found.KInLbf}
            k_units = 'in-lbf'
            duration = '60 s'
            rcss = '10 MPa'
            {fit}
            """);

        SweepRow[] rows = _study.Rows<SweepRow>("lite");
        FitCurveRow curve = _study.Rows<FitCurveRow>("mine").Single(point => point.Probability == 0.008);
        Near.Relative(rows[1].LoadPa!.Value, rows[0].LoadPa, 1e-11);
        Near.Relative(curve.LoadLowPa!.Value, rows[0].LoadLowPa, 1e-11);
        Near.Relative(curve.LoadHighPa!.Value, rows[0].LoadHighPa, 1e-11);
        Assert.Null(rows[1].LoadLowPa);
        Assert.NotEmpty(_study.Rows<ChartRow>("sheet"));
        Assert.All(_study.Rows<ChartRow>("sheet"), point =>
            Assert.True(point.LoadLowPa < 4000 && point.LoadHighPa > 4000, $"{point}"));
    }

    [Fact]
    public void Editing_a_sample_recomputes_only_what_depends_on_it()
    {
        const string Few = "bootstrap = 60", Lite = FitStudy.Plates + "\nload = '2 kPa'\n";
        string Study(string second) => _study.Fit("a", Loads, fit: Few) + _study.Fit("b", second, fit: Few)
            + $"[fit.pooled]\nsamples = ['a', 'b']\n{Few}\n"
            + $"[sweep.of-a]\nparameters = 'a'\n{Lite}[sweep.of-b]\nparameters = 'b'\n{Lite}";

        _study.Run(Study(Loads + "|6.0"));

        Assert.Empty(_study.Run(Study(Loads + "|6.00")).Computed);
        Assert.Equal(["b", "of-b", "pooled"], _study.Run(Study(Loads + "|6.01")).Computed);
    }

    [Fact]
    public void A_history_file_of_a_ramp_gives_the_ramps_fit_and_editing_it_recomputes()
    {
        _study.Write("pressure.csv", "time_s,load_kpa|0,0|10,2|30,6");
        _study.Write("suction.csv", "time_s,load_kpa|0,0|20,-4|40,-8");
        string study = _study.Fit("ramp", "failure_load_kpa,failure_time_s|5,25|6,30|8,40", fit: "bootstrap = 0")
            + _study.Fit("recorded", "failure_load_kpa,failure_time_s,history|5,25,|,,pressure.csv|,,suction.csv",
                fit: "bootstrap = 0");

        Near.Relative(_study.Run(study).Result("ramp").M!.Value, _study.Result("recorded").M, 3e-9);

        _study.Write("pressure.csv", "time_s,load_kpa|0,0|10,5|30,6");
        Assert.Equal(["recorded"], _study.Run(study).Computed);
    }

    [Theory]
    [InlineData(0.001, 0)]
    [InlineData(1, 24)]
    public void A_survivor_that_took_no_damage_changes_neither_the_fit_nor_its_bounds(double load, double rcss)
    {
        const string Broken =
            "failure_load_kpa,failure_time_s,survived|8,30,|9,30,|9.5,30,|10,30,|11,30,|12,30,|10.4,30,|8.7,30,";
        string keys = $"rcss = '{rcss} MPa'";

        _study.Run(_study.Fit("without", Broken, fit: keys) + _study.Fit("with", $"{Broken}|{load},30,yes", fit: keys));

        Near.Relative(_study.Result("without").M!.Value, _study.Result("with").M, 1e-11);
        Assert.Equal(1000, _study.Result("with").Replicates);
        Assert.All(
            _study.Rows<FitCurveRow>("without").Zip(_study.Rows<FitCurveRow>("with")),
            pair => Near.Relative(pair.First.LoadLowPa!.Value, pair.Second.LoadLowPa, 1e-11));
    }

    [Fact]
    public void The_pooling_p_value_is_the_tail_of_chi_squared_with_two_degrees_for_each_further_sample()
    {
        _study.Run(
            _study.Fit("a", Loads, fit: "bootstrap = 0")
                + _study.Fit("b", Loads, FitStudy.Plates.Replace("1.5 m", "1.3 m"), "bootstrap = 0")
            + _study.Fit("c", Loads + "|9.5", fit: "bootstrap = 0") + "[fit.all]\nsamples = ['a', 'b', 'c']\nbootstrap = 0");

        double gain = ((string[])["a", "b", "c"]).Sum(name => _study.Result(name).LogLikelihood!.Value)
            - _study.Result("all").LogLikelihood!.Value;
        Near.Relative((1 + gain) * Math.Exp(-gain), _study.Result("all").PoolingP, 1e-11);
    }

    [Fact]
    public void An_estimated_RCSS_whose_profile_rises_until_m_is_one_is_given_with_a_warning()
    {
        const string Skewed = "equivalent_load_pa"
            + "|11772.305|10820.206|11088.279|10688.306|11585.030|13548.366|15120.588|12407.759|10846.904"
            + "|13902.583|16144.930|11970.277|12688.062|10449.631|13820.146|9310.521|11557.592|12529.102|13676.114|14531.930";

        FitRow fit = _study.Run(_study.Fit("a", Skewed, fit: "rcss = 'estimate'\nbootstrap = 0")).Result("a");

        Assert.Equal("ok", fit.Status);
        Assert.Contains("do not fix the RCSS", fit.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void An_outlier_is_flagged_and_counts_until_it_is_excluded()
    {
        string With(string name, string excluded) =>
            _study.Fit(name, "exclude," + (Loads.Replace("|", "|,") + $"|{excluded},0.6"), fit: "bootstrap = 0");

        _study.Run(With("kept", "no") + With("dropped", "yes") + _study.Fit("clean", Loads, fit: "bootstrap = 0"));

        Assert.Equal("11", _study.Rows<SpecimenRow>("kept").Single(row => row.Outlier).Specimen);
        Assert.True(_study.Result("kept").M < _study.Result("clean").M);
        Assert.Equal(_study.Result("clean").M, _study.Result("dropped").M);
    }

    [Fact]
    public void A_missing_RCSS_takes_the_mean_and_an_origin_just_outside_moves_onto_the_edge()
    {
        _study.Run(_study.Fit(
            "a",
            "failure_load_kpa,failure_time_s,rcss_mpa,origin_x_mm,origin_y_mm|15,30,60,1526,20|18,30,70,,|20,30,-,30,30",
            fit: "bootstrap = 0"));

        SpecimenRow[] rows = _study.Rows<SpecimenRow>("a");
        Assert.Equal((1.5, 65e6), (rows[0].OriginXM, rows[2].RcssPa));
        Assert.All(rows.Zip(["moved onto the edge", "origin unknown", "mean"]), pair =>
            Assert.Contains(pair.Second, pair.First.Note, StringComparison.Ordinal));
    }

    public void Dispose() => _study.Dispose();
}
