namespace GlassGrid.Page.Results.Tables;

/// <summary>A value as filters and sorting see it. A flag is 0 or 1, and no value is NaN with no text.</summary>
internal readonly record struct Cell(double Number, string? Text)
{
    public static Cell Empty => new(double.NaN, null);

    public bool IsEmpty => Text is null && double.IsNaN(Number);

    public static Cell Of(double number) => new(number, null);

    public static Cell Of(string? text) => new(double.NaN, text);

    /// <summary>Orders two values of one column, neither of them empty.</summary>
    public static int Compare(Cell one, Cell other) =>
        one.Text is null ? one.Number.CompareTo(other.Number) : CompareCodePoints(one.Text, other.Text);

    /// <summary>The order of Parquet's bounds. Ordinal order differs: it puts a surrogate pair before U+E000.</summary>
    private static int CompareCodePoints(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        int shared = one.CommonPrefixLength(other);
        return shared == one.Length || shared == other.Length
            ? one.Length.CompareTo(other.Length)
            : Rank(one[shared]).CompareTo(Rank(other[shared]));

        static int Rank(char letter) => char.IsSurrogate(letter) ? letter + char.MaxValue : letter;
    }
}
