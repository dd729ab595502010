using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Results;

/// <summary>A finished unit of work.</summary>
/// <param name="Blocks">
/// Its rows by table, without the study's names and numbering, so that they outlive an edit of those.
/// </param>
/// <param name="Placed">Null if the unit is too small to be joined into the tables as it is.</param>
internal sealed record StoredUnit(IReadOnlyList<RowBlock> Blocks, PlacedUnit? Placed)
{
    public List<Row> Decode() => [.. Blocks.SelectMany(block => block.Decode())];
}

/// <summary>A unit as it goes into the tables of the study that it was computed for.</summary>
/// <param name="Place">A hash of the names and numbering that the rows were given.</param>
/// <param name="Blocks">One for each of the stored blocks.</param>
/// <param name="Tally">Of these rows.</param>
internal sealed record PlacedUnit(string Place, IReadOnlyList<RowBlock> Blocks, UnitTally Tally);
