using GlassGrid.Reports.Methods;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>
/// For a study with fits or make-ups: a paragraph and references to paste into a paper, and who tested each sample.
/// </summary>
internal static class MethodsSection
{
    /// <summary>Null if no fit has a result, and all glass is monolithic and stands beside no simplified method.</summary>
    public static async Task<Markup?> OfAsync(ReportSource source)
    {
        var fits = source.Fits.Where(fit => fit.Status == Row.Ok).ToList();
        if (fits.Count == 0 && source.Glazings.IsEmpty)
        {
            return null;
        }

        var rows = await source.Rows<SampleRow>().ToListAsync();
        var samples = rows.Where(row => fits.Exists(fit => fit.Fit == row.Fit)).DistinctBy(row => row.Sample).ToList();
        var counted = samples.Select(sample => (sample.Fit, sample.Sample)).ToHashSet();
        var specimens = await source.Rows<SpecimenRow>().Where(row => counted.Contains((row.Fit, row.Sample))).ToListAsync();
        var sets = await source.Rows<ParameterRow>().ToListAsync();
        var compared = await source.Rows<ComparisonSampleRow>().ToListAsync();
        var works = new Bibliography();
        string paragraph = new MethodsText(source.Manifest, fits, samples, works).Paragraph(specimens, sets, compared);
        samples.ForEach(sample => source.Glazings.Add(sample.Glazing));
        var glazings =
            source.Glazings.IsEmpty ? null : Markup.Of($"<p class=\"methods\">{source.Glazings.Paragraph(works)}</p>\n");
        return $"""
            <p class="methods">{paragraph}</p>
            {glazings}{Credits(samples)}<h3>References</h3>
            <ul class="references">
            {works.Entries.Select(entry => Markup.Of($"<li>{entry}</li>\n"))}</ul>
            """;
    }

    private static Markup? Credits(List<SampleRow> samples)
    {
        TableColumn<SampleRow>[] columns =
        [
            new(new("Sample"), sample => sample.Sample),
            new(new("Specimens", true), sample => Digits.Count(sample.Specimens)),
            new(new("Tested by"), sample => sample.TestedBy),
            new(new("Year", Unit: "of tests or report"), sample => sample.Year),
            new(new("Remark"), sample => sample.Remark ?? ""),
        ];
        bool isKnown = samples.Exists(sample => (sample.TestedBy ?? sample.Year ?? sample.Remark) is not null);
        return isKnown ? columns.Table("Who tested each sample, and when", samples) : null;
    }
}
