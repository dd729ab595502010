using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

/// <summary>The historical samples, against an independent implementation and against what was published.</summary>
[Long]
public sealed class HistoricalFitTests : IDisposable
{
    private const double Psi = 6894.757293168361, Psf = Psi / 144;
    private const string Material = "[material]\nmodulus = '10.4e6 psi'\n";

    private readonly FitStudy _study = new();

    [Fact]
    public void The_independent_fits_and_equivalent_loads_are_matched()
    {
        IReadOnlyList<DataRow> fits = Repository.Data("reference/fits.csv");
        _study.Run(Material + string.Concat(fits.Select(row => row.Text("sample")).Select(name =>
            $"{Published(name)}[fit.{name}]\nsamples = ['{name}']\nbootstrap = 0\n"
            + $"[fit.{name}-moments]\nsamples = ['{name}']\nbootstrap = 0\nmethod = 'moments'\n")));

        Assert.All(fits, row =>
        {
            string name = row.Text("sample");
            Near.Relative(row["m"], _study.Result(name).M, 0.002);
            Near.Relative(row["rcss_psi"] * Psi, _study.Result(name).RcssPa, 5e-5);
            Near.Relative(row["load_pb_0_008_psf"] * Psf,
                _study.Rows<FitCurveRow>(name).Single(point => point.Probability == 0.008).LoadPa, 0.002);
            Near.Relative(row["m_moments"], _study.Result($"{name}-moments").M, 0.005);
        });
        IReadOnlyList<DataRow> loads = Repository.Data("reference/equivalent-loads.csv");
        Assert.Equal(705, loads.Count);
        Assert.All(loads, row =>
        {
            SpecimenRow specimen =
                _study.Rows<SpecimenRow>(row.Text("sample")).Single(one => one.Specimen == row.Text("specimen"));
            Near.Relative(row["efl3_psf"] * Psf, specimen.EquivalentLoadPa, 0.002, row);
        });
    }

    [Fact]
    public void Goswamis_equivalent_loads_give_his_annealed_m()
    {
        IGrouping<string, DataRow>[] samples =
        [
            .. Repository.Data("published/equivalent-loads.csv").Where(row => row.Has("efl3_psf"))
                .GroupBy(row => row.Text("sample"))
                .Where(sample => Size(sample.Key).Text("glass_type") == "annealed"),
        ];
        _study.Run(Material + string.Concat(samples.Select(sample =>
        {
            string[] excluded = [.. Records(sample.Key).Where(row => row.Has("exclude")).Select(row => row.Text("specimen"))];
            IEnumerable<string> loads = sample.Where(row => !excluded.Contains(row.Text("specimen")))
                .Select(row => row.Text("efl3_psf"));
            return _study.Fit(sample.Key, "equivalent_load_psf|" + string.Join('|', loads), Sizes(sample.Key), "bootstrap = 0");
        })));

        Assert.Equal(16, samples.Length);
        Assert.All(samples, sample => Near.Absolute(
            Repository.Data("published/flaw-parameters.csv").Single(row => row.Text("sample") == sample.Key)["m"],
                _study.Result(sample.Key).M, 0.1, sample.Key));
    }

    [Fact]
    public void The_estimated_RCSS_of_Boves_plates_tops_a_flat_profile()
    {
        // His printed equivalent loads stay as they are under any RCSS, so fits with a given RCSS trace the profile.
        string[] names = ["WHS-FIT", "WHS-FIC"];
        string Pooled(string name, string rcss) =>
            $"[fit.{name}]\nsamples = ['WHS-FIT', 'WHS-FIC']\nduration = '60 s'\nbootstrap = 0\nrcss = '{rcss}'\n";
        string samples = string.Concat(names.Select(name =>
        {
            IEnumerable<string> rows = Repository.Data("published/equivalent-loads.csv").Where(row => row.Text("sample") == name)
                .Zip(Records(name), (printed, record) => $"|{printed["efl60_reported_psf"]},{record["thickness_in"]}");
            return _study.Fit(name, "equivalent_load_psf,thickness_in" + string.Concat(rows), Sizes(name), "bootstrap = 0");
        }));
        FitRow best = _study.Run(Material + samples + Pooled("best", "estimate")).Result("best");
        double[] trials = [0, 2000 * Psi, 4000 * Psi, best.RcssPa!.Value, best.RcssLowPa!.Value, best.RcssHighPa!.Value];

        _study.Run(Material + samples + string.Concat(trials.Select((rcss, i) => Pooled($"trial{i}", $"{rcss} Pa"))));

        double[] falls = [.. trials.Select((_, i) => (best.LogLikelihood - _study.Result($"trial{i}").LogLikelihood)!.Value)];
        Near.Relative(3000 * Psi, best.RcssPa, 0.05);
        Assert.All(falls[..3], fall => Assert.InRange(fall, 0, 2));
        Near.Absolute(0, falls[3], 1e-11);
        Assert.All(falls[4..], fall => Near.Absolute(2.705543 / 2, fall, 5e-4));
        Assert.All([4, 5], end => Assert.InRange(_study.Result($"trial{end}").M!.Value, best.MLow!.Value, best.MHigh!.Value));
    }

    public void Dispose() => _study.Dispose();

    private static DataRow Size(string name) =>
        Repository.Csv(Repository.PathOf("studies/data/samples.csv")).Single(row => row.Text("sample") == name);

    private static IReadOnlyList<DataRow> Records(string name) =>
        Repository.Csv(Repository.PathOf($"studies/data/specimens/{name}.csv"));

    private static string Sizes(string name) =>
        string.Concat(((string[])["long", "short", "thickness"]).Select(key => $"{key} = '{Size(name)[key + "_in"]} in'\n"));

    internal static string Published(string name) => $"[sample.{name}]\nfile = 'published:specimens/{name}.csv'\n{Sizes(name)}";
}
