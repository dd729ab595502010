using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

public sealed class RefusalTests : IDisposable
{
    private const string Ramps = "failure_load_kpa,failure_time_s",
        Lite = "long = '1 m'\nshort = '1 m'\nthickness = '6 mm'\nprobability = 0.008\n";

    private readonly FitStudy _study = new();

    [Theory]
    [InlineData(Ramps + "|5,30", "", "only one specimen broke")]
    [InlineData(Ramps + ",survived|5,30,no|6,30,yes|7,30,yes", "", "only one specimen broke")]
    [InlineData(Ramps + "|5,30|5,40|5,50", "", "identical")]
    [InlineData("equivalent_load_kpa,survived|5,no|5,no|4,yes", "", "identical")]
    [InlineData("equivalent_load_kpa|5|5.0001|5.0002", "", "scatter too little")]
    [InlineData("equivalent_load_kpa,rcss_mpa|15,70|15.0001,75|15.0002,80", "", "scatter too little")]
    [InlineData("equivalent_load_kpa,survived|5,no|5,no|4,yes", "rcss = 'estimate'", "scatter too little")]
    [InlineData("equivalent_load_kpa|0.001|0.002|0.01|5|0.004|6", "", "scatter too widely")]
    [InlineData("equivalent_load_kpa|0.001|0.002|0.01|5|0.004|6", "rcss = 'estimate'", "scatter too widely")]
    [InlineData(Ramps + ",survived|5,30,yes|6,30,yes", "", "no specimen broke")]
    [InlineData(Ramps + ",exclude|5,30,yes|6,30,yes", "", "every specimen is excluded")]
    [InlineData(Ramps + ",survived|5,30,no|6,30,no|7,30,yes", "method = 'moments'", "cannot use survivors")]
    [InlineData(Ramps + "|5,30|6,30|7,30", "rcss = '200 MPa'",
        "specimen 1 of bad cannot be fitted: its stress never exceeded its RCSS")]
    [InlineData("equivalent_load_kpa|5|6|7", "rcss = '200 MPa'", "that broke the weakest specimen")]
    [InlineData("equivalent_load_kpa,rcss_mpa|5,200|6,210|7,220", "", "that broke the weakest specimen")]
    [InlineData(Ramps + "|5,30|6000,30|7,30", "", "specimen 2 of bad cannot be fitted: its load is outside the model's range")]
    [InlineData("equivalent_load_pa|1e14|2e14", "", "outside the model's range")]
    public void A_fit_that_cannot_be_made_says_why_and_the_rest_of_the_study_finishes(string csv, string keys, string reason)
    {
        _study.Run(
            _study.Fit("bad", csv, fit: keys) + _study.Fit("good", Ramps + "|5,30|6,30|8,30", fit: "bootstrap = 0")
            + $"[sweep.both]\nparameters = ['bad', 'good']\n{Lite}[chart.refused]\nparameters = 'bad'\nthickness = '6 mm'");

        Assert.Contains(reason, _study.Result("bad").Status, StringComparison.Ordinal);
        Assert.Null(_study.Result("bad").M);
        Assert.Equal(csv.Count('|'), _study.Rows<SpecimenRow>("bad").Length);
        Assert.Equal(["the fit bad has no result", "ok"], _study.Rows<SweepRow>("both").Select(row => row.Status));
        Assert.Equal("the fit bad has no result", _study.Rows<ChartSheetRow>("refused").Single().Status);
    }

    [Long]
    [Theory]
    [InlineData("equivalent_load_pa|1e-9|2e-9|1.5e-9", FitStudy.Plates, "")]
    [InlineData("equivalent_load_kpa|100|300|500|580", FitStudy.Plates, "")]
    [InlineData("equivalent_load_kpa|5|6", FitStudy.Plates, "")]
    [InlineData("equivalent_load_kpa|5|6", FitStudy.Plates, "method = 'moments'")]
    [InlineData("equivalent_load_kpa|5|6|9", FitStudy.Plates, "rcss = 'estimate'")]
    [InlineData("equivalent_load_kpa|12|13|16|25", FitStudy.Plates, "rcss = '80 MPa'")]
    [InlineData(Ramps + "|5,1e-9|6,1e-9|8,1e-9", FitStudy.Plates, "")]
    [InlineData(Ramps + "|5,1e14|6,1e14|8,1e14", FitStudy.Plates, "")]
    [InlineData("failure_stress_pa|1e14|2e14|1.5e14", FitStudy.Coupons, "")]
    [InlineData("failure_stress_pa|1e-9|2e-9|1.5e-9", FitStudy.Coupons, "")]
    [InlineData("failure_stress_mpa|101|104|110|130|103|115", FitStudy.Coupons, "rcss = '100 MPa'")]
    [InlineData("failure_stress_mpa|101|104|110|130|103|115", FitStudy.Coupons, "rcss = 'estimate'")]
    public void Extreme_records_give_a_fit_or_a_reason_and_only_finite_numbers(string csv, string sample, string keys)
    {
        _study.Run(_study.Fit("odd", csv, sample, keys) + $"[sweep.lite]\nparameters = 'odd'\n{Lite}");

        Assert.Equal(_study.Result("odd").Status == "ok", _study.Result("odd").M is not null);
        Assert.All(_study.Rows<SweepRow>("lite"), row => Assert.Equal(row.Status == "ok", row.LoadPa is not null));
    }

    [Theory]
    [InlineData(Ramps + "|5,30|-6,30", "bad.csv:3: failure_load must be")]
    [InlineData(Ramps + "|5,30|1e300,30", "bad.csv:3: failure_load is far outside")]
    [InlineData(Ramps + "|5,30|6,0", "bad.csv:3: failure_time must be")]
    [InlineData(Ramps + "|5,30|6,|7,30", "bad.csv:3: failure_time has no value")]
    [InlineData(Ramps + "|5,30|n/a,30", "bad.csv:3: failure_load has no value")]
    [InlineData(Ramps + "|5,30|six,30", "bad.csv:3: ", "six")]
    [InlineData(Ramps + ",survived|5,30,no|6,30,maybe", "bad.csv:3: ", "maybe")]
    [InlineData(Ramps + ",rcss_mpa|5,30,-70", "bad.csv:2: rcss must")]
    [InlineData(Ramps + ",origin_x_mm,origin_y_mm|5,30,10,1020|6,30,10,1400", "bad.csv:3: the origin lies 400 mm outside")]
    [InlineData(Ramps + ",origin_x_mm|5,30,10", "bad.csv:1: an origin needs both")]
    [InlineData("failure_load,failure_time_s|5,30", "bad.csv:2: ", "failure_load", "unit")]
    [InlineData("failure_load_kpa|5|6", "bad.csv:1: a plate sample needs failure_load and failure_time")]
    [InlineData("specimen,history|1,lost.csv", "bad.csv:2: history \"lost.csv\" does not exist")]
    [InlineData("specimen," + Ramps + "|1,5,30|2,7,30|Mean:,6,30", "bad.csv:4: \"Mean:\" looks like a summary")]
    [InlineData(Ramps, "bad.csv", "no rows")]
    public void A_bad_specimen_file_is_refused_with_its_row_and_cause(string csv, params string[] parts)
    {
        string problems = _study.Problems(_study.Fit("bad", csv));

        Assert.All(parts, part => Assert.Contains(part, problems, StringComparison.Ordinal));
    }

    public void Dispose() => _study.Dispose();
}
