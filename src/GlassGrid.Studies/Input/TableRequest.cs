using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input;

/// <summary>What is asked of a user's table: the columns that it may have, and what the study says of where they are.</summary>
internal sealed record TableRequest(IReadOnlyList<ColumnSpec> Columns)
{
    /// <summary>The sheet of a workbook that the study names; null if it names none.</summary>
    public string? Sheet { get; init; }

    /// <summary>The titles that the study assigns or ignores; null if it says nothing of them.</summary>
    public ColumnMap? Map { get; init; }

    /// <summary>
    /// Whether its rows are a building's openings, with totals and headings among them and other columns to keep.
    /// </summary>
    public bool IsSchedule { get; init; }

    /// <summary>The known column, if any, that each cell would name if the row were the header.</summary>
    public ColumnTitle?[] TitlesOf(SourceRow row) => TitleReader.Read(row, Columns, Map);

    /// <summary>The end of a message that says which header was looked for.</summary>
    public string Expectation =>
        $"expected a row that names columns among {string.Join(", ", Columns.Select(spec => spec.Name))}, each with its unit"
        + $" (other titles go in the study, as in columns = {{ {Columns[^1].Name} = \"its title\" }})";
}
