using System.Net;
using GlassGrid.Reports.MakeUps;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

public sealed class GlazingReportTests : IDisposable
{
    private const string Laminate = "6 mm + 0.76 mm pvb + 6 mm", Unit = "6 mm HS + 12 mm gap + 6 mm";

    private static readonly CarriedValues Warm = CarriedValues.None
        .With(GlazingKeys.Glazing, Laminate)
        .With(GlazingKeys.InterlayerTemperature, 323.15)
        .With(GlazingKeys.ShearModulus, 0.44e6);

    private static readonly CarriedValues Summer = CarriedValues.None
        .With(GlazingKeys.Glazing, Unit)
        .With(GlazingKeys.SealedTemperature, 293.15)
        .With(GlazingKeys.SealedPressure, 101_325)
        .With(GlazingKeys.CavityTemperature, 313.15)
        .With(GlazingKeys.AirPressure, 92_000);

    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task A_make_up_is_a_series_whatever_follows_from_it_and_is_never_called_by_its_thickness()
    {
        _results.AddSweep("s", from glazing in new[] { Warm, Summer }
                               from longM in new[] { 1, 1.5, 2 }
                               select Glazed(glazing, longM, 1) with { Direction = longM > 1 ? "suction" : "pressure" });
        string page = await PageAsync();

        Assert.Equal(["sweep-s.svg"], _results.FigureFiles);
        Assert.Contains($"greatest in case 1 (“{Laminate}”, 1000 × 1000 mm)", page);
        Assert.DoesNotContain("11.12", page);
        Assert.Contains("its interlayers carried only shear", page);
        Assert.Contains("a fixed mass of ideal gas", page);
    }

    [Fact]
    public async Task A_sheet_says_its_interlayer_climate_and_direction()
    {
        CarriedValues ownTable = Warm.With(GlazingKeys.InterlayerTable, "<b>.csv");
        _results.AddChart("c", SheetOf(ownTable) with { Direction = "suction" });
        string html = await _results.ReportAsync();

        Assert.Equal(["chart-c-6-0.76-pvb-6.svg"], _results.FigureFiles);
        Assert.Contains(
            $"Load resistance of {Laminate}. PVB at 50 °C, shear modulus 0.44 MPa. Moduli from “&lt;b&gt;.csv”.", html);
        Assert.Contains("Under suction", html);
        Assert.DoesNotContain("11.1 mm", html);
        Assert.DoesNotContain("NCSEA", html);
    }

    [Fact]
    public async Task A_sheet_marks_where_lites_touch_and_where_the_climate_is_the_limit()
    {
        ChartSheetRow sheet = SheetOf(Summer) with { Sheet = 1, Direction = "worse" };
        List<ChartRow> points = Points(sheet, [3000]);
        points[..^4].ForEach(point => point.Direction = "pressure");
        points[^1].Note = Remarks.LitesTouch;
        _results.Add("chart", "c", [[.. points, sheet]]);
        string page = await PageAsync();

        Assert.Contains("Sealed at 20 °C and 101.3 kPa. In service at 40 °C and 92 kPa.", page);
        Assert.Contains("Ends where the lites touch", page);
        Assert.Contains("The climate alone reaches", page);
        Assert.DoesNotContain("Ends at the model's range", page);
        Assert.DoesNotContain("A square lite", page);
    }

    [Fact]
    public async Task Contours_that_a_climate_presses_together_share_one_label()
    {
        ChartSheetRow sheet = SheetOf(Summer) with { Sheet = 1, Direction = "worse" };
        IEnumerable<ChartRow> bundle =
            from level in Enumerable.Range(1, 21)
            from step in Enumerable.Range(0, 20)
            select new ChartRow
            {
                Sheet = 1,
                Piece = 1,
                LoadPa = 100 * level,
                LongM = 3 + (0.15 * step),
                ShortM = 1 + (0.002 * level),
                Direction = "pressure",
            };
        _results.Add("chart", "c", [[.. bundle, sheet]]);
        string page = await PageAsync();

        Assert.Single(Matches(page, @">([\d.]+ to [\d.]+)</text>"));
        Assert.DoesNotContain("No room to label", page);
    }

    [Theory]
    [InlineData("suction", "Under suction")]
    [InlineData("worse", "The weaker of pressure and suction")]
    public void An_overlay_of_a_make_up_says_its_direction(string direction, string said)
    {
        var point = new ComparisonCurveRow { Supports = "four-edges", Carried = Summer, Direction = direction };

        Assert.Contains(said, Comparisons.OverlayWording.Facts(point, Studies.Results.UnitSystem.Si));
    }

    [Fact]
    public async Task The_section_gives_each_surface_its_share_and_the_load_its_direction()
    {
        double[] shares = [0.1, 0.001, 0.899, 0];
        IEnumerable<Row> surfaces = shares.Select((share, i) => new SurfaceRow
        {
            Kind = "sweep",
            Case = 1,
            Glazing = Unit,
            LoadPa = -2000,
            Surface = i + 1,
            Lite = (i / 2) + 1,
            LiteLoadPa = i < 2 ? -1200 : -800,
            RcssPa = i < 2 ? 24e6 : 0,
            RiskShare = share,
        });
        _results.Add("sweep", "s", [[.. surfaces, Glazed(Summer, 2, 1) with { Case = 1 }]]);
        string page = await PageAsync();

        Assert.Equal(["10 %", "< 1 %", "90 %", "0 %"], Matches(page, @">((?:< )?\d+ %)</text>"));
        Assert.Equal(["heat-strengthened", "annealed"], Matches(page, ">(annealed|heat-strengthened)</text>"));
        Assert.Contains("Suction 2.00 kPa", page);
        Assert.Contains("are -1.20 kPa and -0.800 kPa", page);
    }

    [Fact]
    public async Task A_sweep_beside_a_method_leads_with_where_that_is_unsafe()
    {
        double[] sides = [0.5, 1, 2];
        _results.AddSweep("s", from glazing in new[] { Summer, Warm }
                               from longM in sides
                               from shortM in sides
                               select Beside(
                                   Glazed(glazing, longM, shortM), glazing == Warm ? 1.2 : 0.5 + (0.45 * longM * shortM)));
        string page = await PageAsync();

        // Of the unit's six distinct sizes, four have an area of 1 m² or less.
        Assert.Contains("allows too much load in 4 of 12 cases. The glass resists under 90 % of that load only where the short "
            + $"side is 500 mm or less. At worst the glass resists 0.61 times the method's load (“{Unit}”, 500 × 500 mm). "
            + $"The method is safe in every case for “{Laminate}”.", page);
        Assert.Equal(["sweep-s-map-1.svg", "sweep-s-map-2.svg"], _results.FigureFiles);
    }

    [Fact]
    public async Task A_climate_that_alone_is_too_much_counts_against_the_method()
    {
        SweepRow exhausted = Beside(Glazed(Summer, 1, 0.3), 1) with { Status = Remarks.ClimateAlone, LoadPa = null };
        _results.AddSweep("s", exhausted, Beside(Glazed(Summer, 1, 1), 1.1));

        Assert.Contains("In 1 case the climate alone exceeds the probability (as at 1000 × 300 mm)", await PageAsync());
    }

    [Theory]
    [InlineData("6 mm HS + 12 mm gap + 6 mm", "6 HS + 12 gap + 6")]
    [InlineData("1/4 in + 12 mm gap + 6 mm", "1/4 in + 12 mm gap + 6 mm")]
    public void Millimetres_are_left_out_only_where_no_other_unit_stands(string glazing, string brief) =>
        Assert.Equal(brief, MakeUpWording.Brief(glazing));

    private static SweepRow Glazed(CarriedValues glazing, double longM, double shortM) =>
        Lite(Math.Max(longM, shortM), Math.Min(longM, shortM)) with
        {
            Carried = glazing,
            ThicknessM = 0.01112,
            NominalThicknessM = null,
            RcssPa = glazing == Warm ? 0 : null,
            J = null,
        };

    private static SweepRow Beside(SweepRow row, double ratio) =>
        row with
        {
            Beside = "standard",
            StandardResistancePa = row.LoadPa / ratio,
            BesideProbability = 0.008 / Math.Pow(ratio, 7)
        };

    private static ChartSheetRow SheetOf(CarriedValues glazing) =>
        Sheet(minimumMm: 11.12) with { Carried = glazing, NominalThicknessM = null };

    private async Task<string> PageAsync() => WebUtility.HtmlDecode(await _results.ReportAsync());
}
