using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Beams;
using GlassGrid.Studies.Charts;
using GlassGrid.Studies.Checks;
using GlassGrid.Studies.Comparisons;
using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Toml;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Proofs;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies;

/// <summary>A kind of named table in a study file, such as <c>[sweep.NAME]</c>. Reading one may give an analysis.</summary>
internal sealed record SectionKind(string Name, IReadOnlyList<Key> Keys, Func<string, Section, Analysis?> Read, string Help)
{
    public SectionKind(AnalysisKind kind, IReadOnlyList<Key> keys, Func<string, Section, Analysis?> read, string help)
        : this(kind.Name(), keys, read, help)
    {
    }
}

/// <summary>Reads a study file and all that it names, and checks the whole of it.</summary>
internal static class StudyReader
{
    public const string MaterialTable = "material";

    /// <summary>In the order of reading, in which each kind comes after those that it can name.</summary>
    public static IReadOnlyList<SectionKind> Kinds { get; } =
    [
        new("parameters", GivenSet.Keys, GivenSet.Read, "flaw parameters that you type in"),
        new("sample", SampleReader.Keys, SampleReader.Read, "the breakage records of one series of tests"),
        new(AnalysisKind.Fit, FitSettings.Keys, FitAnalysis.Read, "flaw parameters fitted to samples"),
        new(AnalysisKind.Sweep, SweepAnalysis.Keys, SweepAnalysis.Read, "lites, each solved for load, probability or thickness"),
        new(AnalysisKind.Chart, ChartAnalysis.Keys, ChartAnalysis.Read, "load-resistance charts"),
        new(AnalysisKind.Compare, CompareAnalysis.Keys, CompareAnalysis.Read, "a sweep with each set against a reference"),
        new(AnalysisKind.Proof, ProofKeys.All, ProofAnalysis.Read, "plans and verdicts of proof tests"),
        new(AnalysisKind.Beam, BeamKeys.All, BeamAnalysis.Read, "a sweep of strips with a hole, in bending"),
        new(AnalysisKind.Check, CheckKeys.All, CheckAnalysis.Read, "verdicts on the openings of a building"),
    ];

    /// <summary>Gives null if there is any problem.</summary>
    public static Study? Read(string path, Problems problems) =>
        Read(path, StudyFiles.In(Path.GetDirectoryName(path) ?? ""), problems);

    /// <summary>Reads the study of that file name from among the files. Gives null if there is any problem.</summary>
    public static Study? Read(string path, StudyFiles files, Problems problems)
    {
        if (files.Read(Path.GetFileName(path), Limits.StudyBytes, out string cause) is not { } file
            || !TextFile.TryDecode(file.Bytes, out string text, out cause))
        {
            problems.Add(path, null, cause.Replace($" (looked for {path})", "", StringComparison.Ordinal));
            return null;
        }

        TextFile.WarnIfGuessed(path, file.Bytes, text.Split('\n'), problems);
        if (TomlFile.Parse(path, text, problems) is not { } root)
        {
            return null;
        }

        var scope = new StudyScope(path, files, problems);
        string[] known = [StudyKeys.Title.Name, StudyKeys.Units.Name, MaterialTable, .. Kinds.Select(kind => kind.Name)];
        var top = new Section(scope, "the study", root, known);
        string title = top.Text(StudyKeys.Title)?.Trim() is [_, ..] given ? given : Path.GetFileNameWithoutExtension(path);
        scope.Units = Enum.Parse<UnitSystem>(top.Text(StudyKeys.Units) ?? "both", ignoreCase: true);
        if (TableAt(scope, root.Entries.FirstOrDefault(entry => entry.Key == MaterialTable), "[material]") is { } material)
        {
            scope.Material = StudyKeys.ReadMaterial(new(scope, "[material]", material, StudyKeys.OfMaterial));
        }

        List<Analysis> analyses = ReadAnalyses(scope, root);
        if (analyses.Count == 0 && problems.Count == 0)
        {
            problems.Add(
                path, null, "the study asks for nothing; add a table such as [chart.NAME], or start from `glassgrid new chart`");
        }

        return problems.Count > 0 ? null : new Study
        {
            Title = title,
            Units = scope.Units,
            Material = scope.Material,
            Analyses = analyses,
            Sets = scope.UsedSets.Values,
            Text = text,
            Inputs = files.All,
            Warnings = problems.Warnings,
        };
    }

    private static List<Analysis> ReadAnalyses(StudyScope scope, TableNode root)
    {
        List<(int Line, Analysis Analysis)> found = [];
        foreach (SectionKind kind in Kinds)
        {
            foreach ((string name, TableNode table) in NamedTables(scope, root, kind.Name))
            {
                if (kind.Read(name, new(scope, $"[{kind.Name}.{name}]", table, kind.Keys)) is { } analysis)
                {
                    found.Add((table.Line, analysis));
                }
            }
        }

        found = [.. found.OrderBy(item => item.Line)];
        long cases = 0;
        foreach ((int line, Analysis analysis) in found)
        {
            cases += analysis.Cases;
            if (cases > Limits.Cases)
            {
                scope.Fault(
                    line, $"this brings the study to {cases:N0} cases, past the limit of {Limits.Cases:N0}; split the study");
                break;
            }
        }

        return found.ConvertAll(item => item.Analysis);
    }

    private static IEnumerable<(string Name, TableNode Table)> NamedTables(StudyScope scope, TableNode root, string kind)
    {
        TableNode? group = TableAt(scope, root.Entries.FirstOrDefault(entry => entry.Key == kind), $"[{kind}.NAME]");
        if (group is not null && (group.Entries.Count == 0 || group.Entries.Any(entry => entry.Value is not TableNode)))
        {
            scope.Fault(group.Line, $"[{kind}] needs a name of your choice, as in [{kind}.mine]");
            yield break;
        }

        foreach (Entry entry in group?.Entries ?? [])
        {
            if (string.IsNullOrWhiteSpace(entry.Key))
            {
                scope.Fault(entry.Line, $"the name in [{kind}.NAME] is empty");
            }

            yield return (entry.Key, (TableNode)entry.Value);
        }
    }

    private static TableNode? TableAt(StudyScope scope, Entry? entry, string header)
    {
        if (entry?.Value is not (null or TableNode or BrokenNode))
        {
            scope.Fault(entry.Line, $"{entry.Key} must be a table: write {header} on a line of its own, in single brackets");
        }

        return entry?.Value as TableNode;
    }
}
