using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>Reads a check's table of openings.</summary>
internal static class Schedule
{
    /// <summary>A first reading shows the cells under vague titles, such as "No." or "Type", and the second counts.</summary>
    public static TableAxis? Read(Section section, InputFile file, Key[] keys)
    {
        ColumnSpec[] columns = Array.ConvertAll(keys, ScheduleTitles.ColumnOf);
        TableRequest request = section.Tables.RequestFor(TableOptions.CasesTable, file, columns) with { IsSchedule = true };
        if (UserTable.Read(file.Shown, file.Bytes, request, new Problems()) is { } first)
        {
            request = request with { Columns = Array.ConvertAll(columns, column => WithVagueTitle(column, first, request.Map)) };
        }

        Problems problems = section.Scope.Problems;
        if (UserTable.Read(file.Shown, file.Bytes, request, problems) is not { } table)
        {
            return null;
        }

        ReportRepeatedMarks(file.Shown, table, problems);
        foreach (OtherColumn other in table.Others.Where(other => request.Map?.Ignores(other.Title) != true))
        {
            ReportUnreadLoad(file.Shown, table, other, problems);
            ReportUnreadLayers(file.Shown, table, other, problems);
        }

        return new(file.Shown, table, keys, section);
    }

    private static ColumnSpec WithVagueTitle(ColumnSpec column, UserTable table, ColumnMap? map)
    {
        bool IsMeant(OtherColumn other) =>
            map?.Ignores(other.Title) != true && ScheduleTitles.MeaningOf(other)?.Name == column.Name;
        return !table.Has(column.Name) && table.Others.FirstOrDefault(IsMeant) is { } meant
            ? column with { Words = new(ColumnWords.Letters(meant.Title)) }
            : column;
    }

    private static void ReportRepeatedMarks(string file, UserTable table, Problems problems)
    {
        Dictionary<string, int> lines = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            if (table.Text(CheckKeys.Mark.Name, row) is { } mark && !lines.TryAdd(mark, table.Line(row)))
            {
                problems.Add(file, table.Line(row), $"the mark {Problem.Quote(mark)} is also on line {lines[mark]}; "
                    + "give each opening a mark of its own, and count equal ones in a column quantity");
            }
        }
    }

    /// <summary>Either design load may be missing, so one under an unknown title would go unnoticed.</summary>
    private static void ReportUnreadLoad(string file, UserTable table, OtherColumn other, Problems problems)
    {
        Key? missing = Array.Find([CheckKeys.Suction, CheckKeys.Pressure], key => !table.Has(key.Name));
        bool hasUnit = ColumnTitle.Assigned(CheckKeys.Load.Column, other.Title, unit: null).Unit is not null;
        if (missing is not null && hasUnit && other.Texts.Any(text => text is not null))
        {
            string title = Problem.Quote(other.Title);
            problems.Add(
                file, table.HeaderLine, $"column {title} may be a design load, and ignoring it could change the verdicts; "
                + $"say what it is in the study, as in columns = {{ {missing.Name} = {title} }}, "
                + $"or else columns = {{ {ColumnMap.IgnoreKey} = [{title}] }}");
        }
    }

    /// <summary>A laminate that only a remark mentions would be judged as one ply, which is stronger.</summary>
    private static void ReportUnreadLayers(string file, UserTable table, OtherColumn other, Problems problems)
    {
        for (int row = 0; row < table.RowCount; row++)
        {
            bool isOnePly = (table.Number(CheckKeys.Thickness.Name, row) ?? table.Number(LiteKeys.Nominal.Name, row)) is not null;
            if (isOnePly && other.Texts[row] is { } text && GlassKinds.MentionsLayers(text))
            {
                problems.Add(file, table.Line(row), $"column {Problem.Quote(other.Title)} says {Problem.Quote(text)}, but a "
                    + "thickness stands for one ply; give the layers as glazing, or if it is one ply, write "
                    + $"columns = {{ {ColumnMap.IgnoreKey} = [{Problem.Quote(other.Title)}] }} in the study");
            }
        }
    }
}
