using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input;

/// <summary>What the cells of a column hold.</summary>
internal enum CellKind
{
    Quantity,
    Text,
    YesNo,
}

/// <summary>What the times in a column are.</summary>
internal enum Timing
{
    /// <summary>Lengths of time that someone chose, and so often round.</summary>
    Chosen,

    /// <summary>Lengths of time that were measured to the second.</summary>
    Measured,

    /// <summary>Moments of a record, which may be timestamps or times of day.</summary>
    Moments,
}

/// <summary>A column that a user's table may have. The name is in lower case, with _ between its words and no unit.</summary>
internal sealed record ColumnSpec(string Name, CellKind Kind, Dimension Dimension = Dimension.Number)
{
    public ColumnWords Words { get; init; } = ColumnWords.None;

    /// <summary>Whether it gives the loads of a record. If any column does, a sheet needs one of those to serve.</summary>
    public bool GivesLoads { get; init; }

    /// <summary>For a column of lengths, whether a cell holds an expression such as span/60. It is then read as text.</summary>
    public Func<string, bool>? IsExpression { get; init; }

    public Timing Timing { get; init; }

    /// <summary>In SI. Where 2.100 would be less than this, its point may well part thousands.</summary>
    public double LeastLikely { get; init; }

    /// <summary>Whether some values of a sound column may be near zero, as in a load history.</summary>
    public bool PassesZero { get; init; }
}
