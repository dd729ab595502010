using System.Text;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports;

/// <summary>
/// The report as one web page that runs no script and asks for no other file: any verdict, findings, contents, then sections.
/// </summary>
internal sealed class ReportPage(Manifest manifest)
{
    private readonly List<Markup> _findings = [];
    private readonly List<Markup> _contents = [];
    private readonly List<Markup> _sections = [];
    private readonly List<Lead> _leads = [];
    private readonly List<Markup> _sheets = [];
    private Markup? _verdict;
    private int _analyses;

    /// <summary>The anchor of the analysis at this index of the manifest.</summary>
    public static string IdOf(int index) => $"analysis-{index + 1}";

    /// <summary>"Sweep: window".</summary>
    public static string TitleOf(AnalysisSummary analysis) =>
        $"{char.ToUpperInvariant(analysis.Kind[0])}{analysis.Kind[1..]}: {analysis.Name}";

    /// <summary>
    /// Analyses come in the manifest's order. One that is not listed stays out of the findings and the contents.
    /// </summary>
    public void Add(AnalysisSummary analysis, Section section, bool listed)
    {
        string id = IdOf(_analyses);
        _analyses++;
        string title = TitleOf(analysis);
        var opening = Open(id, title, $"{section.Finding}{WarningsSection.Flag(analysis)}", section.Detail, listed);
        var ownVerdict = _verdict is null ? null : section.Verdict;
        _verdict ??= section.Verdict;
        Add(id, title, $"{ownVerdict}{opening}{section.Body}", listed);
        if (section.Lead is { } lead)
        {
            _leads.Add(lead);
        }

        if (section.Sheets is { } sheets)
        {
            _sheets.Add(sheets);
        }
    }

    /// <summary>Closes the page with the calculation sheets of its checks, if there are any.</summary>
    public void AddSheets()
    {
        if (_sheets.Count > 0)
        {
            _contents.Add($"<li><a href=\"#sheets\">Calculation sheets</a></li>\n");
            _sections.Add($"<section id=\"sheets\" aria-label=\"Calculation sheets\">\n{_sheets}</section>\n");
        }
    }

    /// <summary>A section over several analyses. It leads, among the findings, where they are not listed themselves.</summary>
    public void AddOverview(string id, string title, Section section, bool leads)
    {
        var opening = Open(id, title, $"{section.Finding}", section.Detail, leads);
        Add(id, title, $"{opening}{section.Body}");
    }

    public void Add(string id, string title, Markup body, bool listed = true)
    {
        if (listed)
        {
            _contents.Add($"<li><a href=\"#{id}\">{title}</a></li>\n");
        }

        _sections.Add($"<section id=\"{id}\">\n<h2>{title}</h2>\n{body}\n</section>\n");
    }

    public byte[] ToUtf8()
    {
        string title = string.IsNullOrWhiteSpace(manifest.Title) ? "GlassGrid report" : manifest.Title;
        var verdict =
            _verdict is null ? null : Markup.Of($"<section id=\"verdict\" aria-label=\"Verdict\">\n{_verdict}</section>\n");
        var leads = _leads.OrderByDescending(lead => lead.CallsForAction).Select(lead => lead.Body);
        return Document(title, $"""
            <header>
            <h1>{title}</h1>
            <p class="byline">GlassGrid {manifest.ProgramVersion.Split('+')[0]}, {ProvenanceSection.Finished(manifest)}</p>
            </header>
            <main>
            {leads}{verdict}<p class="terms">A lite is one pane of glass. RCSS is the residual compressive surface stress
            that heat treatment leaves in it.</p>
            <section id="findings">
            <h2>Findings</h2>
            <ul class="findings">
            {_findings}</ul>
            <p class="notice">GlassGrid is a research tool. Its results are no substitute for ASTM E1300, or for the standard
            that governs your design.</p>
            </section>
            <nav aria-label="Contents">
            <h2>Contents</h2>
            <ol>
            {_contents}</ol>
            </nav>
            {_sections}</main>

            """);
    }

    /// <summary>A whole web page in the report's style.</summary>
    public static byte[] Document(string title, Markup body)
    {
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>
            {Styles()}</style>
            </head>
            <body>
            {body}</body>
            </html>

            """;
        return Encoding.UTF8.GetBytes(page.ToString());
    }

    /// <summary>A finding stands once: at the top of the page, or else in the opening of its section, which this gives.</summary>
    private Markup? Open(string id, string title, Markup finding, string detail, bool atTop)
    {
        if (!atTop)
        {
            return $"<p>{finding} {detail}</p>\n";
        }

        _findings.Add($"<li><a href=\"#{id}\"><b>{title}</b></a><br>{finding}</li>\n");
        return detail.Length == 0 ? null : Markup.Of($"<p>{detail}</p>\n");
    }

    private static Markup Styles()
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        var styles = new Markup();
        styles.AppendLiteral(reader.ReadToEnd());
        return styles;
    }
}
