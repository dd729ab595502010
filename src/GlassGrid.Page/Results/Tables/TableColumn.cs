using GlassGrid.Studies.Input;

namespace GlassGrid.Page.Results.Tables;

internal enum ColumnKind
{
    Number,
    Integer,
    Flag,
    Text,
}

/// <summary>A column as a table's file describes it.</summary>
/// <param name="Name">A user's own text, where the column came from a schedule.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Unit">That of the stored values; null for a pure number.</param>
internal sealed record TableColumn(string Name, ColumnKind Kind, string? Unit)
{
    public bool IsNumeric => Kind is ColumnKind.Number or ColumnKind.Integer;

    /// <summary>What its values may be converted from, when a filter is written with a unit.</summary>
    public Dimension Dimension => Unit switch
    {
        "m" => Dimension.Length,
        "m^2" => Dimension.Area,
        "Pa" => Dimension.Pressure,
        "N" => Dimension.Force,
        "s" => Dimension.Duration,
        "K" => Dimension.Temperature,
        _ => Dimension.Number,
    };
}
