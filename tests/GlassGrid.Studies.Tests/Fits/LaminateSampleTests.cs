using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

public sealed class LaminateSampleTests : IDisposable
{
    private const string Size = "long = '1.5 m'\nshort = '1 m'\n";
    private const string Laminate = Size + "glazing = '4 mm + 0.76 mm pvb + 4 mm'\n";
    private static readonly double[] LoadsKpa = [3.1, 3.6, 3.9, 4.2, 4.4, 4.7, 5.0, 5.3, 5.7, 6.4];

    private readonly FitStudy _study = new();

    /// <summary>Each loose ply bears half of the load, and two of them have twice the risk of one.</summary>
    [Fact]
    public void Two_loose_plies_have_the_modulus_of_one_and_half_its_flaw_density()
    {
        _study.Run(_study.Fit("two", Records(1), Laminate + "shear_modulus = '0.001 Pa'", "bootstrap = 0")
            + _study.Fit("one", Records(0.5), Size + "thickness = '3.78 mm'", "bootstrap = 0"));

        FitRow one = _study.Result("one");
        FitRow two = _study.Result("two");
        Near.Relative(one.M!.Value, two.M, 1e-3);
        Near.Absolute(one.LnKSi!.Value - Math.Log(2), two.LnKSi + ((two.M - one.M) * Math.Log(40e6)), 0.01);
    }

    [Fact]
    public void A_fitted_laminate_is_measured_as_a_laminate_and_bounds_the_surfaces_that_it_serves()
    {
        const string AsTested = Laminate + "interlayer_temperature = '20 C'\nduration = '60 s'\n";
        const string Unit = "glazing = '4 mm + 12 mm gap + 4 mm'\nprotected_parameters = 'a'\n";

        _study.Run(_study.Fit("a", Records(2), AsTested, "bootstrap = 50")
            + $"[compare.c]\n{Laminate}shear_modulus = '1.64 MPa'\nparameters = 'a'\nprobability = 0.008\n"
            + $"[sweep.s]\n{Size}{Unit}probability = 0.008\n[chart.h]\n{Unit}loads = '3 kPa'\n");

        ComparisonRow compared = _study.Rows<ComparisonRow>("c").Single();
        ComparisonSampleRow evidence = _study.Rows<ComparisonSampleRow>("c").Single();
        Assert.Equal(1.64e6, _study.Rows<SampleRow>("a").Single().ShearModulusPa);
        Near.Relative(compared.LoadPa!.Value, evidence.LoadPa, 1e-6);
        Near.Relative(compared.ReferenceValue!.Value, evidence.ReferenceLoadPa, 1e-6);
        SweepRow unit = _study.Rows<SweepRow>("s").Single();
        Assert.True(unit.LoadLowPa < unit.LoadPa && unit.LoadPa < unit.LoadHighPa);
        Assert.NotEmpty(_study.Rows<ChartBandRow>("h"));
    }

    [Theory]
    [InlineData(Laminate, "needs shear_modulus")]
    [InlineData(Laminate + "interlayer_temperature = '5 C'\nduration = '60 s'", "outside the table")]
    [InlineData(Laminate + "shear_modulus = '1 MPa'\nthickness = '8 mm'", "thickness of every ply")]
    [InlineData(Size + "glazing = '4 mm + 12 mm gap + 4 mm'", "sealed unit")]
    [InlineData(Size + "glazing = '4 mm HS + 0.76 mm pvb + 4 mm'\nshear_modulus = '1 MPa'", "heat treatment")]
    [InlineData(Size + "thickness = '8 mm'\nshear_modulus = '1 MPa'", "has no glazing")]
    public void A_sample_that_cannot_be_fitted_is_a_mistake(string sample, string cause) =>
        Assert.Contains(cause, _study.Problems(_study.Fit("a", Records(1), sample)));

    public void Dispose() => _study.Dispose();

    private static string Records(double scale) =>
        "failure_load_kpa,failure_time_s|" + string.Join('|', LoadsKpa.Select(load => $"{scale * load:R},{12 * load:R}"));
}
