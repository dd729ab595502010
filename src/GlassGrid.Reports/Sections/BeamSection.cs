using GlassGrid.Reports.Beams;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>One sweep of holed beams: its design curves or another figure, the stress round a hole, and its cases.</summary>
internal static class BeamSection
{
    /// <summary>More cases than this are folded away where curves show them.</summary>
    private const int MaxUnfolded = 40;

    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        var rims = await source.Rows<HoleStressRow>().Where(row => row.Sample is null).ToLookupAsync(row => row.Analysis);

        // The table does not say whether a stress concentration was given. It was, where no case has the computed one.
        bool HasComputed(BeamRow row)
        {
            double? difference = row.StressConcentration - rims[row.Beam].FirstOrDefault()?.StressConcentration;
            return difference is > -1e-9 and < 1e-9;
        }

        var computed = await source.Rows<BeamRow>()
            .Where(HasComputed)
            .Select(row => row.Beam)
            .ToHashSetAsync();
        bool IsGiven(string name) => rims.Contains(name) && !computed.Contains(name);
        var digests = await source.DigestAsync(
            (BeamRow row) => row.Beam,
            row => new SweepDigest<BeamRow>(BeamColumns.Kind(IsGiven(row.Beam))),
            (digest, row) => digest.Add(row));
        return digests.Select(digest => (Name: digest.FirstRows[0].Beam, Digest: digest)).ToDictionary(
            each => each.Name, each => Write(source, each.Name, each.Digest, [.. rims[each.Name]], IsGiven(each.Name)));
    }

    private static Section Write(
        ReportSource source, string name, SweepDigest<BeamRow> sweep, List<HoleStressRow> rim, bool given)
    {
        string boundsName = source.BoundsName(sweep.BoundedSets);
        var tables = new SweepTables<BeamRow>(sweep, source.Units, boundsName, source.Doubts);
        var sheets = DesignCurves.Of(sweep, source.Units);
        List<Markup> paper = Paper(source, name, sheets, boundsName);
        int offPaper = sheets.Count == 0 ? 0 : sweep.FirstRows.Count(DesignCurves.IsOffPaper);
        string unplaced = offPaper > 0
            ? $" The curves leave out {Digits.Count(offPaper, "case")} with no load, or a probability too near 0 or 1."
            : "";
        var plain = sheets.Count == 0 && SweepFigure<BeamRow>.Of(sweep, source.Units, boundsName) is { } other
            ? source.Figures.Save(other, other.Description, "beam", name)
            : null;
        Markup? hole = Hole(source, name, rim, given);
        var cases = sheets.Count > 0 && sweep.Count > MaxUnfolded
            ? Markup.Of($"<details><summary>The cases behind the curves</summary>{tables.Cases("beams")}</details>")
            : tables.Cases("beams");
        Markup body = $"""
            <p>Each beam has a central hole and is in four-point bending. The load is the sum of the two that bend it, the stress
            concentration is on the net section, and only the flaws round the hole count.{unplaced}</p>
            {tables.Constants()}{plain}<div class="pair">{paper}{hole}</div>
            {cases}
            """;
        return new(tables.Finding(), body) { Detail = tables.Extremes() };
    }

    private static List<Markup> Paper(ReportSource source, string name, List<DesignCurves> sheets, string boundsName)
    {
        List<Markup> shown = [];
        foreach (var (i, sheet) in sheets.Index())
        {
            var figure = sheet.ToFigure(boundsName);
            string[] nameParts = sheets.Count == 1 ? [name] : [name, Digits.Count(i + 1)];
            shown.Add(source.Figures.Save(figure, figure.Description, "beam", nameParts));
        }

        return shown;
    }

    private static Markup? Hole(ReportSource source, string name, List<HoleStressRow> rim, bool concentrationGiven)
    {
        if (rim.Count == 0)
        {
            return null;
        }

        var figure = RimFigure.Of(rim, source.Units);
        string caption = concentrationGiven ? figure.Description + RimFigure.GivenInstead : figure.Description;
        return source.Figures.Save(figure, caption, "hole", name);
    }
}
