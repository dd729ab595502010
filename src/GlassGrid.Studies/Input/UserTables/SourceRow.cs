using System.Globalization;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>How a file stores a cell. In a text file every cell is text.</summary>
internal enum CellFormat
{
    Text,
    Number,

    /// <summary>A number that the workbook shows as a percentage: its text is 0.5 where the user sees 50 %.</summary>
    Percentage,

    /// <summary>Its text is <c>yyyy-MM-ddTHH:mm:ss.fff</c>, a date alone, or <c>H:mm:ss.fff</c> for a time alone.</summary>
    Date,
    Error,

    /// <summary>A formula whose result the workbook does not hold. Its text is the formula.</summary>
    Uncalculated,
}

/// <summary>What a workbook says of a cell beside its value.</summary>
[Flags]
internal enum CellMarks
{
    None = 0,
    StruckThrough = 1,

    /// <summary>Its formula is a statistic of other cells of its column.</summary>
    SumsUpColumn = 2,
    InHiddenColumn = 4,
}

/// <summary>A cell's trimmed text.</summary>
internal readonly record struct SourceCell(ReadOnlyMemory<char> Text, CellFormat Format = CellFormat.Text)
{
    public CellMarks Marks { get; init; }

    /// <summary>The format of a number that a workbook pads with zeros, such as 000 or 0.00.</summary>
    public string? Padding { get; init; }

    public ReadOnlySpan<char> Span => Text.Span;

    /// <summary>Whether it is empty or holds one of the usual signs for no value.</summary>
    public bool HasNoValue => Span switch
    {
        [] or "-" or "--" or "–" or "—" or "−" => true,
        ['n' or 'N' or '#', ..] and { Length: <= 4 } =>
            Span.ToString().ToUpperInvariant() is "NA" or "N/A" or "N.A." or "#N/A" or "NULL",
        _ => false,
    };

    /// <summary>
    /// As a name. A workbook stores 001 as 1, and 1.10 as 1.1, so those get their zeros back. No digit is lost.
    /// </summary>
    public string AsName()
    {
        var invariant = CultureInfo.InvariantCulture;
        if (Padding is null || !double.TryParse(Span, invariant, out var number))
        {
            return Span.ToString();
        }

        var padded = number.ToString(Padding, invariant);
        return double.Parse(padded, invariant) == number ? padded : Span.ToString();
    }

    /// <summary>Whether it starts as a number does.</summary>
    public bool LooksNumeric => Span.TrimStart("+-−.,") is [>= '0' and <= '9', ..];
}

/// <summary>A row of a text file or a sheet that is not blank, and the reason if it could not be split into cells.</summary>
internal sealed record SourceRow(int Line, SourceCell[] Cells, string? Fault = null)
{
    /// <summary>Whether the sheet does not show it, by hand or by a filter.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether a blank row, a rule or a comment parts it from the row before.</summary>
    public bool FollowsGap { get; init; }

    /// <summary>Whether it is a line drawn with dashes or the like.</summary>
    public bool IsRule =>
        Array.TrueForAll(Cells, cell => cell.Span.Trim("-=_+: ").IsEmpty) && Array.Exists(Cells, cell => cell.Text.Length > 2);

    /// <summary>The cell at this place; an empty one past the row's end.</summary>
    public SourceCell this[int index] => index < Cells.Length ? Cells[index] : default;

    /// <summary>The number of cells up to the last one that is not empty.</summary>
    public int Filled
    {
        get
        {
            var count = Cells.Length;
            while (count > 0 && Cells[count - 1].Text.IsEmpty)
            {
                count--;
            }

            return count;
        }
    }
}
