using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

/// <summary>Cervenka's ten beams, against Goswami's fits to them.</summary>
public sealed class HoledBeamFitTests : IDisposable
{
    private const string Rig = "shear_span = '76.2 mm'\nstress_concentration = 1.59\n", Kind = "kind = 'holed-beam'\n" + Rig;
    private const string Shape = "width = '200 mm'\nthickness = '12.5 mm'\nhole_diameter = '36.4 mm'\n";
    private const double MpaPerNewton = 1.59 * 3 * 76.2 / (163.6 * 12.5 * 12.5);

    private static readonly string Records = File.ReadAllText(Repository.PathOf("studies/data/holes/specimens.csv"));

    private readonly FitStudy _study = new();

    /// <summary>The first m comes from Reissner's γ for an infinite plate, and the second is the one printed.</summary>
    [Theory]
    [InlineData(0, 20.4, 20.2)]
    [InlineData(104, 9.36, 9.42)]
    [InlineData(121, 7.18, 7.24)]
    [InlineData(126, 6.52, 6.65)]
    [InlineData(138, 4.85, 4.94)]
    public void The_printed_equivalent_stresses_give_his_m(double rcssMpa, double byReissner, double printed)
    {
        IEnumerable<double> loads = Repository.Data("published/holes-equivalent-loads.csv")
            .Select(row => row[rcssMpa > 0 ? "efs3_3p_mpa" : "efs3_2p_mpa"] / MpaPerNewton);

        _study.Run(_study.Fit(
            "a", "equivalent_load_n|" + string.Join('|', loads), Kind + Shape, $"rcss = '{rcssMpa} MPa'\nbootstrap = 0"));

        Near.Relative(byReissner, _study.Result("a").M, 0.005);
        Near.Relative(printed, _study.Result("a").M, 0.02);
    }

    [Fact]
    public void The_raw_records_give_his_base_RCSS()
    {
        FitRow fit = _study.Run(_study.Fit("a", Records, Kind, "bootstrap = 0")).Result("a");

        Assert.Equal(("base", "line"), (fit.RcssMethod, fit.Flaws));
        Near.Relative(126e6, fit.RcssPa, 0.04);
    }

    /// <summary>A ramp of length T to the stress σ does the damage T (σ − r)¹⁷ / 17σ.</summary>
    [Theory]
    [InlineData("base", 1)]
    [InlineData("none", 0)]
    public void Equivalent_stresses_follow_the_closed_form_of_a_ramp(string rcss, double share)
    {
        _study.Run(_study.Fit("a", Records, Kind, $"rcss = '{rcss}'\nbootstrap = 0"));

        IReadOnlyList<DataRow> records = Repository.Csv(Repository.PathOf("studies/data/holes/specimens.csv"));
        Assert.Equal(10, _study.Rows<SpecimenRow>("a").Length);
        foreach ((DataRow beam, SpecimenRow row) in records.Zip(_study.Rows<SpecimenRow>("a")))
        {
            double perNewton =
                1.59 * 3 * 76.2 / ((beam["width_mm"] - beam["hole_diameter_mm"]) * Math.Pow(beam["thickness_mm"], 2));
            double peak = perNewton * 1000 * beam["failure_load_kn"], r = share * beam["rcss_mpa"];
            double equivalent = r + Math.Pow(beam["failure_time_s"] * Math.Pow(peak - r, 17) / (17 * peak * 3), 1.0 / 16);
            Near.Relative(equivalent * 1e6, row.EquivalentStressPa, 1e-5, beam);
            Near.Relative(equivalent / perNewton, row.EquivalentLoadN, 1e-5, beam);
        }
    }

    /// <summary>Without RCSS the risk goes with the load to the m, as that of a coupon does with its stress.</summary>
    [Fact]
    public void Without_RCSS_intervals_and_bounds_are_those_of_a_plain_Weibull_fit()
    {
        const string Loads = "|11.2|13.1|13.9|14.0|14.1|14.3|14.4|14.6|15.0|15.2";

        _study.Run(
            _study.Fit("beams", "equivalent_load_kn" + Loads, Kind + Shape, "bootstrap = 199")
            + _study.Fit("coupons", "failure_stress_kpa" + Loads, FitStudy.Coupons, "bootstrap = 199"));

        (FitRow beams, FitRow coupons) = (_study.Result("beams"), _study.Result("coupons"));
        Assert.All<Func<FitRow, double?>>(
            [fit => fit.M, fit => fit.MLow, fit => fit.MHigh, fit => fit.Ad, fit => fit.AdP],
            column => Near.Relative(column(coupons)!.Value, column(beams), 1e-9));
        Assert.NotEmpty(_study.Rows<FitCurveRow>("beams"));
        foreach ((FitCurveRow beam, FitCurveRow coupon) in _study.Rows<FitCurveRow>("beams").Zip(
            _study.Rows<FitCurveRow>("coupons")))
        {
            Near.Relative(coupon.LoadPa!.Value, beam.LoadN, 2e-7);
            Near.Relative(coupon.LoadLowPa!.Value, beam.LoadLowN, 5e-9);
            Near.Relative(coupon.LoadHighPa!.Value, beam.LoadHighN, 1e-9);
        }
    }

    [Theory]
    [InlineData("rcss = 'base'")]
    [InlineData("rcss = 'none'")]
    [InlineData("fitted_on_rcss = '126 MPa'")]
    [InlineData("method = 'moments'")]
    public void A_fit_bounds_whatever_is_solved_with_it(string settings)
    {
        _study.Write("cases.csv", "thickness_mm,load_kn,probability|12.5,,0.008|,10,0.008|12.5,12,");

        _study.Run(
            _study.Fit("a", Records, Kind, settings + "\nbootstrap = 99")
            + $"[beam.b]\nparameters = 'a'\nwidth = '200 mm'\nhole_diameter = '36.4 mm'\n{Rig}cases = 'cases.csv'\n"
            + $"[sweep.s]\n{FitStudy.Plates}\nsupports = 'long-edges'\nprobability = 0.008\n"
            + "edge_parameters = 'a'\nrcss = '100 MPa'");

        (FitRow fit, BeamRow[] rows, SweepRow lite) =
            (_study.Result("a"), _study.Rows<BeamRow>("b"), _study.Rows<SweepRow>("s")[0]);
        Assert.True(fit is { Replicates: 99, AdP: > 0 and <= 1 } && fit.MLow < fit.M && fit.M < fit.MHigh, fit.ToString());
        Assert.True(rows[0].LoadLowN < rows[0].LoadN && rows[0].LoadN < rows[0].LoadHighN, rows[0].ToString());
        Assert.True(
            rows[1].ThicknessLowM < rows[1].ThicknessM && rows[1].ThicknessM < rows[1].ThicknessHighM, rows[1].ToString());
        Assert.True(
            rows[2].ProbabilityLow < rows[2].Probability && rows[2].Probability < rows[2].ProbabilityHigh, rows[2].ToString());
        Assert.True(lite.LoadLowPa <= lite.LoadPa && lite.LoadPa <= lite.LoadHighPa * (1 + 1e-6), lite.ToString());
        Assert.Equal(settings == "rcss = 'none'", lite.Note?.Contains("counts twice", StringComparison.Ordinal) ?? false);
    }

    [Fact]
    public void An_impossible_specimen_is_refused_with_its_row() => Assert.EndsWith(
        "a.csv:3: the hole is as wide as the strip, or wider",
        _study.Problems(_study.Fit("a", "equivalent_load_kn,width_mm|13,200|14,36.4|15,", Kind + Shape)),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("[fit.c]\nsamples = ['a', 'b']", "pools surface flaws with line flaws")]
    [InlineData("[fit.c]\nsamples = ['a']\nrcss = 'base'\nfitted_on_rcss = '126 MPa'", "is for a fit without RCSS")]
    [InlineData("[chart.c]\nthickness = '6 mm'\nparameters = 'a'", "a lite's faces need surface flaws")]
    [InlineData("[beam.c]\nparameters = 'b'\nload = '1 kN'\n" + Shape + Rig, "an edge or a hole needs line flaws")]
    public void A_fit_in_the_wrong_place_is_a_mistake_that_says_so(string use, string cause) => Assert.Contains(
        cause,
        _study.Problems(_study.Fit("a", Records, Kind) + _study.Fit("b", "equivalent_load_kpa|4|5|6") + use),
        StringComparison.Ordinal);

    public void Dispose() => _study.Dispose();
}
