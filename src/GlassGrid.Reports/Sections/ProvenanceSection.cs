using System.Globalization;
using GlassGrid.Reports.Text;
using GlassGrid.Studies;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Sections;

/// <summary>What made the results, and from which files.</summary>
internal static class ProvenanceSection
{
    public static Markup Of(Manifest manifest)
    {
        var versions = HtmlTable.Facts(
        [
            ("GlassGrid", manifest.ProgramVersion),
            ("Solver version", Digits.Count(manifest.SolverVersion)),
            ("Results format", Digits.Count(manifest.FormatVersion)),
            ("Runtime", manifest.Runtime),
            ("Finished", Finished(manifest)),
        ]);
        var files = manifest.Inputs.Select(file =>
            Markup.Of($"<li>{file.Path}, {Digits.Count(file.Bytes, "byte")}<br><code>SHA-256 {file.Sha256}</code></li>\n"));
        var credit = manifest.Inputs.Any(file => file.Path.StartsWith(StudyFiles.Published, StringComparison.Ordinal))
            ? Markup.Of($"""
                <p>The <code>{StudyFiles.Published}</code> records belong to those who ran the tests.
                <code>glassgrid new samples</code> says whom to cite.</p>
                """)
            : null;
        return $"""
            {versions}<h3>Input files</h3>
            <ul>{files}</ul>{credit}
            <p>The hashes of the tables and figures are in <code>{Manifest.FileName}</code>.</p>
            """;
    }

    public static string Finished(Manifest manifest) =>
        manifest.Finished.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);
}
