using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tests.Fits;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Lites on two and three edges, and the flaws of the edges that are free.</summary>
public sealed class FreeEdgeTests : IDisposable
{
    private const string Lite = "long = '1.2 m'\nshort = '0.8 m'\nthickness = '8 mm'\n";
    private const string Cut = "[parameters.cut]\nm = 6\nk = 1e-13\nk_units = 'mm-N'\nduration = '3 s'\nflaws = 'line'\n";
    private const string BendsLikeABeam = "[material]\npoisson = 0\n";

    private readonly FitStudy _study = new();

    /// <summary>On a square metre of 1 mm glass, q̂ = 1 is 0.0717 Pa.</summary>
    [Theory]
    [InlineData("long-edges", 5000, "5,000")]
    [InlineData("short-edges", 500, "500")]
    [InlineData("long-edge-free", 500, "500")]
    [InlineData("short-edge-free", 500, "500")]
    public void Each_support_has_its_own_range(string supports, double limit, string shown)
    {
        string thin = $"supports = '{supports}'\nshort = '1 m'\nthickness = '1 mm'\n";

        SweepRow[] rows =
            Written.Sweep(thin + $"long = ['1 m', '10.1 m']\nload = ['{limit * 0.0717} Pa', '{limit * 0.07171} Pa']");
        SweepRow solved = Written.Sweep(thin + "long = '1 m'\nprobability = 0.5\nrcss = '2 GPa'")[0];

        string beyond = $"nondimensional load above {shown}", slender = "aspect ratio above 10";
        Assert.Equal([Row.Ok, beyond, slender, slender, beyond], rows.Append(solved).Select(row => row.Status));
        Assert.True(rows[1].Probability is null && solved.LoadPa is null);
    }

    /// <summary>Along each of two edges σ = 0.75 q (L/h)² · 4u(1 − u), and ∫ [4u(1 − u)]⁶ du = 1024 / 3003.</summary>
    [Theory]
    [InlineData("long-edges", 800)]
    [InlineData("short-edges", 1200)]
    public void Edge_parameters_add_the_risk_of_the_free_edges_and_give_the_shares(string supports, double spanMm)
    {
        double edges = 1e-13 * 2 * spanMm * Math.Pow(0.75 * 0.001 * Math.Pow(spanMm / 8, 2), 6) * 1024 / 3003;
        string keys = $"{Lite}supports = '{supports}'\nload = '1 kPa'\n";

        SweepRow bare = Written.Sweep(keys + BendsLikeABeam)[0];
        SweepRow both = Written.Sweep(keys + "edge_parameters = 'cut'\n" + BendsLikeABeam + Cut)[0];

        double surface = -Math.Log(1 - bare.Probability!.Value);
        Assert.Null(bare.EdgeShare);
        Assert.Equal("counts the surface only, not the flaws of the free edges", Remarks.InBrief(bare.Note));
        Near.Relative(1 - Math.Exp(-surface - edges), both.Probability, 3e-7);
        Near.Relative(edges / (surface + edges), both.EdgeShare, 3e-8);
        Near.Relative(surface / (surface + edges), both.SurfaceShare, 3e-7);
        Assert.Null(Remarks.InBrief(both.Note));
    }

    [Fact]
    public void On_four_edges_edge_parameters_add_nothing_and_say_so()
    {
        SweepRow row = Written.Sweep(Lite + "load = '1 kPa'\nedge_parameters = 'cut'\n" + Cut)[0];

        Assert.Equal(Written.Sweep(Lite + "load = '1 kPa'")[0].Probability, row.Probability);
        Assert.Equal("no edge is free, so edge_parameters add nothing", Remarks.InBrief(row.Note));
    }

    [Theory]
    [InlineData("goswami-hole-2p", 0, "overstates the strength of an annealed edge")]
    [InlineData("schultz-hole", 69, "the RCSS counts twice")]
    [InlineData("goswami-hole-3p", 69, "the edges have the lite's RCSS")]
    public void A_set_from_tempered_holes_is_not_taken_for_an_edge_in_silence(string set, double rcssMpa, string note)
    {
        string keys = $"supports = 'long-edges'\nprobability = 0.008\nedge_parameters = '{set}'\nrcss = '{rcssMpa} MPa'\n";

        Row[] sheets = [.. Written.Rows(Written.Study("[chart.c]\nthickness = '8 mm'\nloads = '3 kPa'\n" + keys))];

        Assert.Contains(note, Written.Sweep(Lite + keys)[0].Note, StringComparison.Ordinal);
        Assert.Contains(note, sheets.OfType<ChartSheetRow>().Single().Note, StringComparison.Ordinal);
    }

    [Fact]
    public void A_chart_counts_the_edges_as_a_sweep_does()
    {
        const string Keys = "supports = 'long-edges'\nthickness = '8 mm'\nprobability = 0.008\nedge_parameters = 'cut'\n";

        ChartRow[] points = [.. Written.Rows(Written.Study($"[chart.c]\n{Keys}loads = '1 kPa'\n{Cut}")).OfType<ChartRow>()];

        Assert.All([points[0], points[^1]], point => Near.Relative(
            1000, Written.Sweep($"{Keys}long = '{point.LongM} m'\nshort = '{point.ShortM} m'\n{Cut}")[0].LoadPa, 5e-8));
    }

    /// <summary>
    /// Stress is then in proportion to load, so the fit is that of coupons, and a ramp counts for a 17th of its time.
    /// </summary>
    [Fact]
    public void Plates_that_bend_like_beams_have_the_m_of_their_loads()
    {
        double[] loads = [3.1, 3.9, 4.3, 4.6, 5.0, 5.2, 5.7, 6.1, 6.4, 7.3];

        _study.Run(
            BendsLikeABeam
            + _study.Fit("coupons", "failure_stress_mpa|" + string.Join('|', loads), FitStudy.Coupons, "bootstrap = 0")
            + _study.Fit(
                "plates",
                "failure_load_kpa,failure_time_s,origin_x_m,origin_y_m" + string.Concat(
                    loads.Select(load => $"|{load},51,0.5,0")),
                Lite + "supports = 'short-edges'",
                "bootstrap = 99"));

        (FitRow plates, FitRow coupons) = (_study.Result("plates"), _study.Result("coupons"));
        Near.Relative(coupons.M!.Value, plates.M, 9e-8);
        Near.Relative(coupons.MLow!.Value, plates.MLow, 9e-8);
        Assert.All(_study.Rows<SpecimenRow>("plates").Zip(loads),
            pair => Near.Relative(pair.Second * 1000, pair.First.EquivalentLoadPa, 3e-7));
        Assert.Contains("counts the surface only", plates.Note, StringComparison.Ordinal);
        Assert.Equal(99, plates.Replicates);
    }

    [Theory]
    [InlineData("[sweep.s]\n" + Lite + "load = '1 kPa'\nedge_parameters = 'e1300'", "an edge or a hole needs line flaws")]
    [InlineData("[sweep.s]\n" + Lite + "load = '1 kPa'\nparameters = 'cut'", "a lite's faces need surface flaws")]
    [InlineData("[sweep.s]\n" + Lite + "load = '1 kPa'\ncases = 'lites.csv'", "a lite's faces need surface flaws")]
    [InlineData("[chart.c]\nthickness = '6 mm'\nparameters = 'goswami-hole-3p'", "a lite's faces need surface flaws")]
    [InlineData("[compare.c]\n" + Lite + "load = '1 kPa'\nparameters = 'e1300'\nreference = 'cut'", "faces need surface flaws")]
    public void Flaws_of_the_wrong_kind_are_a_mistake_that_says_so(string study, string cause) =>
        Assert.Contains(cause, Written.Mistakes($"{study}\n{Cut}", "parameters\ne1300\ncut").Single(), StringComparison.Ordinal);

    public void Dispose() => _study.Dispose();
}
