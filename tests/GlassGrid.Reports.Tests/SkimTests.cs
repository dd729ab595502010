using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

/// <summary>The report passes over row groups of a sweep that has no case twice.</summary>
public sealed class SkimTests : IDisposable
{
    private const int BlockRows = 1000;

    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task A_skimmed_sweep_has_the_report_of_one_that_is_read_in_full()
    {
        SweepRow[] lites = [.. Enumerable.Range(0, 15 * BlockRows).Select(LiteAt)];
        _results.AddSweep("s", lites);
        string inFull = await _results.ReportAsync();
        using (var writer = new TableWriter(Table.Of<SweepRow>(), _results.PathOf("tables"), csv: false))
        {
            foreach (SweepRow[] block in lites.Chunk(BlockRows))
            {
                writer.Add([.. block]);
            }

            writer.Distinct.Add("s");
            writer.Complete();
        }

        long passedOver = 0;
        await SweepSkimmer.ReadAsync(_results.PathOf("tables"), 2000, _ => { }, (_, count) => passedOver += count);
        await ReportWriter.WriteAsync(
            _results.Root, _results.Manifest(), FigureFormats.Svg, TestContext.Current.CancellationToken);

        Assert.Equal(inFull, File.ReadAllText(_results.PathOf("report.html")).Replace('\u00A0', ' '));
        Assert.Contains("to 99.0 kPa over 14,999 cases", inFull);

        // Blocks 2 to 6, 10, 13 and 14 follow 2,000 rows like theirs, and only a few of their rows hold an extreme.
        Assert.InRange(passedOver, (8 * BlockRows) - 20, (8 * BlockRows) - 1);
    }

    /// <summary>
    /// Each block has a note of its own, and so a row group. Block 4 has a peak, 7 a failure, and 11 other supports.
    /// </summary>
    private static SweepRow LiteAt(int index)
    {
        int block = index / BlockRows;
        SweepRow lite = Lite(2 + (0.1 * block), 1 + (index % BlockRows * 1e-3)) with
        {
            Sweep = "s",
            Case = index + 1,
            Note = $"block {block}",
            Supports = block < 11 ? "four-edges" : "long-edges",
        };
        return index switch
        {
            4500 => lite with { LoadPa = 99e3 },
            7500 => lite with { Status = "too flexible", LoadPa = null },
            _ => lite,
        };
    }
}
