using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>A sheet of a workbook.</summary>
/// <param name="Name">As its tab shows it.</param>
/// <param name="IsHidden">Whether the workbook hides that tab.</param>
/// <param name="Head">Its first rows that are not blank, as many as are searched for a header.</param>
/// <param name="Rows">All its rows that are not blank, read from the file on demand.</param>
internal sealed record Sheet(string Name, bool IsHidden, List<SourceRow> Head, IEnumerable<SourceRow> Rows)
{
    public const long MostCells = 100_000_000;

    /// <summary>Whether it spans more than <see cref="MostCells"/>, and so is not read.</summary>
    public bool IsVast { get; init; }
}
