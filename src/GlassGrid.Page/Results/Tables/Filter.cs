namespace GlassGrid.Page.Results.Tables;

/// <summary>How many rows of a group pass, as far as its statistics tell.</summary>
internal enum Passing
{
    None,
    Unknown,
    All,
}

/// <summary>A condition on one column.</summary>
internal abstract record Filter(TableColumn Column)
{
    protected virtual bool PassesEmpty => false;

    public bool Passes(Cell cell) => cell.IsEmpty ? PassesEmpty : PassesValue(cell);

    public Passing Judge(ColumnBounds bounds)
    {
        Passing empties = AllOrNone(PassesEmpty);
        if (bounds.IsAllEmpty)
        {
            return empties;
        }

        Passing values = bounds.IsOneValue ? AllOrNone(PassesValue(bounds.Least)) : JudgeValues(bounds);
        return !bounds.MayHaveEmpty || values == empties ? values : Passing.Unknown;
    }

    protected static Passing AllOrNone(bool passes) => passes ? Passing.All : Passing.None;

    protected abstract bool PassesValue(Cell cell);

    /// <summary>Of the cells that are not empty.</summary>
    protected virtual Passing JudgeValues(ColumnBounds bounds) => Passing.Unknown;
}

internal sealed record EmptyFilter(TableColumn Column, bool Negated) : Filter(Column)
{
    protected override bool PassesEmpty => !Negated;

    protected override bool PassesValue(Cell cell) => Negated;

    protected override Passing JudgeValues(ColumnBounds bounds) => AllOrNone(Negated);
}

/// <summary>From one value to another, both included. Negated, it passes all the other rows, the empty ones too.</summary>
internal sealed record RangeFilter(TableColumn Column, Cell Low, Cell High, bool Negated = false) : Filter(Column)
{
    protected override bool PassesEmpty => Negated;

    protected override bool PassesValue(Cell cell) => Holds(cell) != Negated;

    protected override Passing JudgeValues(ColumnBounds bounds) => bounds switch
    {
        { AreKnown: false } => Passing.Unknown,
        _ when Holds(bounds.Least) && Holds(bounds.Greatest) => AllOrNone(!Negated),
        _ when Cell.Compare(bounds.Greatest, Low) < 0 || Cell.Compare(bounds.Least, High) > 0 => AllOrNone(Negated),
        _ => Passing.Unknown,
    };

    private bool Holds(Cell cell) => Cell.Compare(cell, Low) >= 0 && Cell.Compare(cell, High) <= 0;
}

/// <summary>Texts that hold a piece, in any letter case.</summary>
internal sealed record ContainsFilter(TableColumn Column, string Piece) : Filter(Column)
{
    protected override bool PassesValue(Cell cell) => cell.Text!.Contains(Piece, StringComparison.OrdinalIgnoreCase);
}
