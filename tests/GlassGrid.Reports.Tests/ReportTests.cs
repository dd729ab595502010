using System.Buffers.Binary;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using SkiaSharp;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly SampleResults _results = new();

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task The_load_of_a_history_is_said_to_be_its_peak()
    {
        _results.AddSweep("storm", Lite(1, 1) with { History = "storm.csv" });
        _results.AddSweep("steady", Lite(1, 1));

        Assert.Single(Matches(await _results.ReportAsync(), "(the load shown is its peak)"));
    }

    [Fact]
    public async Task Findings_come_first_and_sections_follow_in_file_order()
    {
        _results.AddSweep("zeta", Lite(2, 1), Lite(1, 1), Lite(3, 1));
        _results.AddChart("annealed", Sheet(), Sheet(8, 7.42));
        _results.AddSweep("alpha", Lite(1.5, 1));
        string html = await _results.ReportAsync();

        Assert.Equal(
            ["Findings", "Contents", "Sweep: zeta", "Chart: annealed", "Sweep: alpha", "Warnings and failed cases"],
            Matches(html, "<h2>(.*?)</h2>").Take(6));
        Assert.Contains("from 1.00 kPa (20.9 psf) to 3.00 kPa (62.7 psf) over 3 cases.", html);
        Assert.Contains("least in case 3 (3000 × 1000 mm), at 1.00 kPa, and greatest in case 2 (1000 × 1000 mm), at 3.00", html);
        Assert.Contains("Load resistance is 2.00 kPa (41.8 psf) for a lite of 1500 × 1000 mm.", html);

        // 440 × 5.56 mm × 2^-0.68.
        Assert.Contains("resists 2 kPa (41.8 psf) has a side of 1527 mm (60.1 in) in 6 mm glass", html);
        string[] facts = ["no substitute", "2.86e-53", "2.86e-17", "1.365e-29", "05:06 UTC", new string('a', 64)];
        Assert.All(facts, fact => Assert.Contains(fact, html));
        Assert.Equal(["chart-annealed-6mm.svg", "chart-annealed-8mm.svg", "sweep-zeta.svg"], _results.FigureFiles);
    }

    [Fact]
    public async Task The_page_stands_alone_and_a_users_text_stays_text()
    {
        const string Hostile = "\"><script>../x</script>";
        _results.Title = Hostile;
        _results.AddChart(Hostile, Sheet() with { Parameters = Hostile }, Sheet() with { Status = Hostile });
        _results.AddSweep(Hostile, from name in new[] { Hostile, "b^{2}" }
                                   from side in Enumerable.Range(1, 3)
                                   select Lite(side, 1) with { Parameters = name, Note = Hostile });
        string html = await _results.ReportAsync();

        Assert.DoesNotContain("<script", html);
        Assert.Contains("<h1>&quot;&gt;&lt;script&gt;../x&lt;/script&gt;</h1>", html);
        Assert.Contains(">b^{2}</text>", html);
        Assert.Equal(2, _results.FigureFiles.Length);
        string[] ids = Matches(html, " id=\"(.*?)\"");
        Assert.Distinct(ids);
        string[] targets = Matches(html, "(?:href=\"|src=\"|url\\(|@import)(.*?)[\")]");
        Assert.Subset(ids.Select(id => "#" + id).Append("data:,").ToHashSet(), targets.ToHashSet());
    }

    [Fact]
    public async Task A_small_sweep_gives_its_constants_once_and_every_case_in_the_units_asked_for()
    {
        _results.Units = UnitSystem.Us;
        _results.AddSweep("s", Lite(1.524, 1.016), Lite(2.032, 1.016) with { Status = "too flexible", LoadPa = null });
        string html = await _results.ReportAsync();

        Assert.Equal(["40 in"], Matches(html, "<dt>Short side</dt><dd>(.*?)<"));
        Assert.Equal(["Case", "Long side", "Load resistance", "Deflection"], Matches(html, "<th .*?>(.*?)<").Take(4));
        Assert.Equal(["1", "60", "40.5", "0.492", "3961", "17.2", "", "2", "80", "–"], Matches(html, "<td.*?>(.*?)<").Take(10));
        Assert.Contains("No result: too flexible", html);
        Assert.Contains("No result for 1 of 2 cases.", html);
        Assert.DoesNotContain("kPa", html);
    }

    [Fact]
    public async Task A_large_sweep_is_summarised_over_all_its_cases()
    {
        _results.Units = UnitSystem.Si;
        _results.AddSweep("s", Enumerable.Range(0, 20_000).Select(i => Lite(i == 19_000 ? 10 : 1 + (i * 1e-4), 1)));
        string html = await _results.ReportAsync();

        Assert.Contains("least in case 19,001 (10000 × 1000 mm), at 0.300 kPa, and greatest in case 1 ", html);
        Assert.Contains("Ranges over 20,000 cases", html);
        Assert.InRange(Matches(html, "(<tr>)").Length, 20, 50);
        Assert.DoesNotContain("<svg", html);
    }

    [Fact]
    public async Task Cases_solved_for_different_things_each_have_a_finding_and_no_figure()
    {
        _results.AddSweep(
            "s",
            Lite(1, 1),
            Lite(2, 1) with { Solved = "probability", Probability = 0.99999 },
            Lite(3, 1) with { Solved = "thickness", ThicknessM = 0.0254, NominalThicknessM = null });
        string html = await _results.ReportAsync();

        Assert.Contains("Probability of breakage is over 0.999", html);
        Assert.Contains("Required thickness is 25.4 mm (1.00 in)", html);
        Assert.DoesNotContain("<svg", html);
    }

    [Fact]
    public async Task A_probability_of_zero_does_not_flatten_the_small_ones()
    {
        double[] probabilities = [0, 1e-7, 1e-4, 0.1];
        _results.AddSweep(
            "s", probabilities.Select((p, i) => Lite(1 + i, 1) with { Solved = "probability", LoadPa = 1000, Probability = p }));
        string html = await _results.ReportAsync();

        Assert.Contains("Probabilities below 1e-9 are drawn at that value.", html);
        Assert.Contains(">1e-7</text>", html);
    }

    [Fact]
    public async Task A_sweep_is_drawn_only_where_a_few_lines_show_it()
    {
        static IEnumerable<SweepRow> Grid(int longs, int shorts) =>
            from a in Enumerable.Range(0, longs) from b in Enumerable.Range(0, shorts) select Lite(2 + a, 1 + (0.1 * b));
        _results.AddSweep("lines", Grid(9, 3));
        _results.AddSweep("crowded", Grid(9, 9));
        _results.AddSweep("three", Grid(9, 2).Concat(Grid(9, 2).Select(lite => lite with { DurationS = 60 })));
        _results.AddSweep("failed", Grid(9, 1).Select(lite => lite with { Status = "out of range", LoadPa = null }));
        _results.AddSweep("nominal", from mm in Enumerable.Range(3, 4)
                                     select Lite(1, 1) with { NominalThicknessM = mm / 1e3, ThicknessM = mm / 1.1e3 });
        Assert.Contains("No case has a result.", await _results.ReportAsync());
        Assert.Equal(["sweep-lines.svg", "sweep-nominal.svg"], _results.FigureFiles);
    }

    [Fact]
    public async Task A_failed_sheet_is_listed_and_file_names_tell_what_differs()
    {
        _results.AddChart(
            "c", Sheet() with { Status = "beyond the range", LongLimitM = null }, Sheet(), Sheet() with { RcssPa = 69e6 });
        string html = await _results.ReportAsync();

        Assert.Equal(["chart-c-6mm-rcss0mpa.svg", "chart-c-6mm-rcss69mpa.svg"], _results.FigureFiles);
        Assert.Matches("Sheets without a chart(.|\n)*?beyond the range(.|\n)*?Cases without a result", html);
    }

    [Fact]
    public async Task Of_many_sheets_all_are_files_and_the_first_forty_are_shown()
    {
        _results.AddChart("a", Enumerable.Repeat(Sheet(), 30));
        _results.AddChart("b", Enumerable.Repeat(Sheet(), 13));
        string html = await _results.ReportAsync();

        Assert.Equal((43, 40), (_results.FigureFiles.Length, Matches(html, "(<svg)").Length));
        Assert.Contains("only its first 40 charts, which leaves out 3", html);
    }

    [Fact]
    public async Task Png_is_at_300_dpi_and_pdf_is_a_pdf()
    {
        const FigureFormats Formats = FigureFormats.Png | FigureFormats.Pdf;
        Assert.Null(FigureExport.Obstacle(FigureFormats.Svg));
        Assert.SkipWhen(FigureExport.Obstacle(Formats) is not null, "This machine has no font, or cannot load Skia.");
        _results.AddChart("c", Sheet());
        string html = await _results.ReportAsync(Formats);

        Assert.Equal(["chart-c-6mm.pdf", "chart-c-6mm.png"], _results.FigureFiles);
        Assert.StartsWith("%PDF", File.ReadAllText(_results.PathOf("figures/chart-c-6mm.pdf")));
        byte[] png = File.ReadAllBytes(_results.PathOf("figures/chart-c-6mm.png"));
        Near.Absolute(300, 0.0254 * BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(png.AsSpan().IndexOf("pHYs"u8) + 4)), 0.01);
        using var bitmap = SKBitmap.Decode(png);
        Assert.Contains($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{bitmap.Width * 96 / 300}\"", html);
        Assert.Contains(new SKColor(0x00, 0x72, 0xB2), bitmap.Pixels);
    }

    [Fact]
    public async Task A_cancelled_report_is_not_written()
    {
        _results.AddChart("c", Sheet());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => _results.ReportAsync(cancellation: new CancellationToken(true)));
        Assert.False(File.Exists(_results.PathOf("report.html")));
    }
}
