using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

public sealed class RestrainedSampleTests : IDisposable
{
    private const string Strip = "long = '1 m'\nshort = '100 mm'\nthickness = '10 mm'\n";
    private const string Records =
        "failure_load_kpa,failure_time_s,origin_x_mm,origin_y_mm|100,51,500,0|120,51,500,0|150,51,500,0";

    private readonly FitStudy _study = new();

    /// <summary>
    /// A long strip has the moment f q b² / 12 at a held edge, and q b² / 2 at a cantilever's, with the loaded face in tension. A
    /// ramp of 17 × 3 s is its own equivalent.
    /// </summary>
    [Theory]
    [InlineData("fixity = 1", 1, 1.0 / 12)]
    [InlineData("fixity = 0.4", 0.4, 0.4 / 12)]
    [InlineData("supports = 'one-long-edge'", 1, 0.5)]
    public void An_origin_on_a_restrained_edge_has_the_stress_of_the_loaded_face(string keys, double fixity, double moment)
    {
        _study.Run(_study.Fit("a", Records, Strip + keys, "bootstrap = 0"));

        SpecimenRow first = _study.Rows<SpecimenRow>("a")[0];
        Assert.Equal(Row.Ok, _study.Result("a").Status);
        Assert.Equal(fixity, _study.Rows<SampleRow>("a").Single().Fixity);
        Assert.Null(first.Note);
        Near.Relative(6 * moment * 100e3 * 100, first.EquivalentStressPa, 0.01);
        Near.Relative(100e3, first.EquivalentLoadPa, 1e-3);
    }

    [Fact]
    public void An_origin_in_the_middle_of_a_fixed_strip_has_the_stress_of_the_far_face()
    {
        _study.Run(_study.Fit("a", Records.Replace("500,0", "500,50"), Strip + "fixity = 1", "bootstrap = 0"));

        Near.Relative(6 * 100e3 * 100 / 24, _study.Rows<SpecimenRow>("a")[0].EquivalentStressPa, 0.01);
    }

    [Fact]
    public void A_cantilever_that_is_not_fixed_is_a_mistake() => Assert.Contains(
        "cantilever", _study.Problems(_study.Fit("a", Records, Strip + "supports = 'one-short-edge'\nfixity = 0.5")));

    public void Dispose() => _study.Dispose();
}
