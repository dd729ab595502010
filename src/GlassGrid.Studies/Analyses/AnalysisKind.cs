namespace GlassGrid.Studies.Analyses;

/// <summary>
/// Every kind of analysis. The switches over it have no default arm, so a new kind does not compile until it has a name here
/// and a section in the report.
/// </summary>
internal enum AnalysisKind
{
    Fit,
    Sweep,
    Chart,
    Compare,
    Proof,
    Beam,
    Check,
}

internal static class AnalysisKinds
{
    /// <summary>Its table in a study file. Manifests and cache keys store this word, so it never changes.</summary>
    public static string Name(this AnalysisKind kind) => kind switch
    {
        AnalysisKind.Fit => "fit",
        AnalysisKind.Sweep => "sweep",
        AnalysisKind.Chart => "chart",
        AnalysisKind.Compare => "compare",
        AnalysisKind.Proof => "proof",
        AnalysisKind.Beam => "beam",
        AnalysisKind.Check => "check",
    };

    /// <summary>The kind that a manifest names. Null for a name that this version does not know.</summary>
    public static AnalysisKind? Named(string name)
    {
        foreach (AnalysisKind kind in Enum.GetValues<AnalysisKind>())
        {
            if (kind.Name() == name)
            {
                return kind;
            }
        }

        return null;
    }
}
