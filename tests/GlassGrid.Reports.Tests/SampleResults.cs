using System.Text.RegularExpressions;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Reports.Tests;

/// <summary>A results folder filled from closed forms that have the shape of real results.</summary>
internal sealed class SampleResults : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly List<Row> _rows = [];
    private readonly List<AnalysisSummary> _analyses = [];

    public static double[] RoundLoads { get; } =
        [500, 750, 1000, 1250, 1500, 2000, 2500, 3000, 4000, 5000, 7000, 10_000, 15_000];

    public string Title { get; set; } = "Weathered glass against E1300";

    public UnitSystem Units { get; set; }

    public string Root => _folder.Root;

    public string[] FigureFiles =>
        [.. Directory.GetFiles(_folder.PathOf("figures")).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public static ChartSheetRow Sheet(double nominalMm = 6, double minimumMm = 5.56) => new()
    {
        Parameters = "e1300",
        Supports = "four-edges",
        NominalThicknessM = nominalMm / 1e3,
        ThicknessM = minimumMm / 1e3,
        DurationS = 3,
        Probability = 0.008,
        LongLimitM = Math.Ceiling(minimumMm * 1.7) / 2,
        ShortLimitM = Math.Ceiling(minimumMm * 1.2) / 2,
    };

    /// <summary>
    /// Contours of nearly constant area by the diagonal that flatten to a constant short side, cut off by the frame.
    /// </summary>
    public static List<ChartRow> Points(ChartSheetRow sheet, IEnumerable<double> loads) =>
    [
        .. from load in loads
           from step in Enumerable.Range(0, 61)
           let aspect = Math.Pow(10, step / 60.0)
           let side = 440 * sheet.ThicknessM * Math.Pow(load / 1000, -0.68)
           let shortM = side * Math.Pow((0.97 / (aspect * aspect)) + 0.03, 0.25)
           where shortM <= sheet.ShortLimitM && aspect * shortM <= sheet.LongLimitM
           select new ChartRow
           {
               Sheet = 1, Piece = 1, LoadPa = load, LongM = aspect * shortM, ShortM = shortM, DeflectionM = 0.012 * shortM,
           },
    ];

    /// <summary>A lite whose load resistance in pascals is 3000 over its area.</summary>
    public static SweepRow Lite(double longM, double shortM) => new()
    {
        Parameters = "e1300",
        Supports = "four-edges",
        LongM = longM,
        ShortM = shortM,
        NominalThicknessM = 0.006,
        ThicknessM = 0.00556,
        DurationS = 3,
        Probability = 0.008,
        Solved = "load",
        LoadPa = 3000 / (longM * shortM),
        DeflectionM = 0.0123 * shortM,
        PeakStressPa = 27.31e6,
        J = 17.231,
    };

    public static string[] Matches(string html, string pattern) =>
        [.. Regex.Matches(html, pattern).Select(match => match.Groups[1].Value)];

    /// <summary>The cells of one row, counted over the bodies of all tables.</summary>
    public static string[] Cells(string html, int row) => Matches(Matches(html, "<tr>(<td.*?)</tr>")[row], "<td.*?>(.*?)<");

    public void AddChart(string name, params IEnumerable<ChartSheetRow> sheets) => Add(
        "chart",
        name,
        sheets.Select(sheet => (Row[])[.. sheet.Status == Row.Ok ? Points(sheet, RoundLoads) : [], sheet with { Sheet = 1 }]));

    public void AddSweep(string name, params IEnumerable<SweepRow> lites) =>
        Add("sweep", name, lites.Select(lite => new Row[] { lite with { Case = 1 } }));

    public void AddFit(string name, FitRow fit, Row[] samples) => Add("fit", name, [[.. samples, fit with { }]]);

    /// <summary>The overlays and any other rows come with the first case.</summary>
    public void AddComparison(string name, IReadOnlyList<ComparisonRow> cases, params IEnumerable<Row> others) => Add(
        "compare", name,
        cases.Select(
            (row, i) => (Row[])[.. i == 0 ? SampleComparison.Overlays(cases).Concat(others) : [], row with { Case = 1 }]));

    public void AddProof(string name, params IEnumerable<ProofRow> cases) =>
        Add("proof", name, cases.Select(row => new Row[] { row with { Case = 1 } }));

    /// <summary>The rim comes with the first case.</summary>
    public void AddBeams(string name, params IEnumerable<BeamRow> beams) =>
        Add("beam", name, beams.Select((beam, i) => (Row[])[.. i == 0 ? BeamReportTests.Rim(null) : [], beam with { Case = 1 }]));

    public void AddSet(ParameterRow set) => _rows.Add(set);

    public string PathOf(string relative) => _folder.PathOf(relative);

    /// <summary>Writes the tables and then the report, and returns the report's text.</summary>
    public async Task<string> ReportAsync(FigureFormats formats = FigureFormats.Svg, CancellationToken? cancellation = null)
    {
        var e1300 = new ParameterRow
        {
            Parameters = "e1300",
            M = 7,
            LnKSi = Math.Log(2.86e-53),
            KMmN = 2.86e-17,
            KInLbf = 1.365e-29,
            DurationS = 60,
            Source = "ASTM E1300",
        };
        foreach (var table in _rows.Append(e1300).GroupBy(row => row.GetType()))
        {
            var titles = table.OfType<CheckRow>().SelectMany(row => row.Others).Select(cell => cell.Title);
            using var writer =
                new TableWriter(Table.Of(table.Key).WithUsersColumns(titles), _folder.PathOf("tables"), csv: false);
            writer.Add([.. table]);
            writer.Complete();
        }

        await ReportWriter.WriteAsync(Root, Manifest(), formats, cancellation ?? TestContext.Current.CancellationToken);
        return (await File.ReadAllTextAsync(_folder.PathOf("report.html"))).Replace('\u00A0', ' ');
    }

    public Manifest Manifest() => new()
    {
        FormatVersion = 1,
        ProgramVersion = "1.2.3",
        SolverVersion = 1,
        Runtime = ".NET 10 x64",
        Finished = new DateTimeOffset(2026, 3, 4, 7, 6, 0, TimeSpan.FromHours(2)),
        Title = Title,
        Units = Units,
        ModulusPa = 71.7e9,
        Poisson = 0.22,
        FatigueExponent = 16,
        Study = $"title = \"{Title}\"\n",
        Inputs = [new FileDigest("study.toml", 1234, new string('a', 64))],
        Warnings = [],
        Analyses = _analyses,
    };

    public void Dispose() => _folder.Dispose();

    public void Add(string kind, string name, IEnumerable<Row[]> cases)
    {
        var outcomes = new List<ICaseRow>();
        foreach (var made in cases)
        {
            Array.ForEach(made, row => row.Place(name, outcomes.Count));
            outcomes.Add((ICaseRow)made[^1]);
            _rows.AddRange(made);
        }

        List<Tally> Count(Func<ICaseRow, string?> text) =>
        [
            .. outcomes.Index().GroupBy(each => text(each.Item)).Where(same => same.Key is not (null or Row.Ok))
                .Select(same => new Tally(same.Key!, same.Count(), same.First().Index + 1)),
        ];
        _analyses.Add(new AnalysisSummary(kind, name, outcomes.Count, Count(row => row.Status), Count(row => row.Note)));
    }
}
