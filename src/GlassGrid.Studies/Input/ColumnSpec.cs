namespace GlassGrid.Studies.Input;

/// <summary>What the cells of a column hold.</summary>
internal enum CellKind
{
    Quantity,
    Text,
    YesNo,
}

/// <summary>A column that a user's table may have. The name is in lower case, with _ between its words and no unit.</summary>
internal sealed record ColumnSpec(string Name, CellKind Kind, Dimension Dimension = Dimension.Number);
