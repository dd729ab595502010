using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

/// <summary>A mistake or a warning in the command's words, and the field that it belongs beside.</summary>
/// <param name="Field">The name of its key. Null if it concerns the whole case.</param>
/// <param name="Text">Without the key's flag before it.</param>
/// <param name="IsFault">Whether it leaves no result.</param>
internal sealed record FieldMessage(string? Field, string Text, bool IsFault)
{
    public static IEnumerable<FieldMessage> OfReading(Problems problems, LiteQuery query) =>
    [
        .. problems.All.Select(problem => OfProblem(problem, query)),
        .. problems.Warnings.Select(warning => OfFlag(warning, isFault: false)),
    ];

    public static IEnumerable<FieldMessage> OfRow(SweepRow row, LiteQuery query)
    {
        if (row.Status != Row.Ok)
        {
            yield return new(FieldOf(row.Status, query), row.Status, IsFault: true);
        }

        foreach (string note in Row.NotesIn(row.Note))
        {
            yield return new(FieldOf(note, query), note, IsFault: false);
        }
    }

    /// <summary>A mistake within a file goes beside the key that names the file.</summary>
    private static FieldMessage OfProblem(Problem problem, LiteQuery query)
    {
        Key[] naming = [LiteKeys.History, GlazingKeys.InterlayerTable];
        return naming.FirstOrDefault(key => query[key] == problem.File) is { } key
            ? new(key.Name, problem.ToString(), IsFault: true)
            : OfFlag(Problem.Harmless(problem.Cause), isFault: true);
    }

    private static FieldMessage OfFlag(string text, bool isFault)
    {
        string first = text.Split(':', ' ')[0];
        return CaseForm.Plate.Keys.FirstOrDefault(key => key.Flag == first) is { } key
            ? new(key.Name, text[first.Length..].TrimStart(':', ' '), isFault)
            : new(null, text, isFault);
    }

    /// <summary>The first that was given of the keys that a user would change on reading a remark.</summary>
    private static string? FieldOf(string remark, LiteQuery query)
    {
        Key[] causes = remark switch
        {
            Remarks.AspectRatioBeyond => [LiteKeys.Long],
            Remarks.SurfaceOnly or Remarks.SealedNeedsFourEdges => [LiteKeys.Supports],
            Remarks.RcssTwice or Remarks.AboveTypeFactor => [LiteKeys.Rcss, LiteKeys.Parameters, GlazingKeys.Glazing],
            Remarks.LitesTouch => [GlazingKeys.Glazing],
            Remarks.NoLoadToResist or Remarks.NoNominalServes => [LiteKeys.Load],
            _ when remark.StartsWith(Remarks.LoadAbove, StringComparison.Ordinal) => [LiteKeys.Load, LiteKeys.Probability],
            _ when ThicknessSlip.Is(remark) => [LiteKeys.Thickness],
            _ => [],
        };
        return causes.FirstOrDefault(key => query[key] is not null)?.Name;
    }
}
