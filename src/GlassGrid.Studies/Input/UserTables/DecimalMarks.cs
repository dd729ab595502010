using GlassGrid.Studies.Input.Numbers;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>
/// What a file's numbers show of its decimal mark. Cells such as 0,25 or 1,234.5 can be read one way only, and settle
/// those such as 1,234 that can be read two ways.
/// </summary>
/// <param name="commasAreLikely">Whether the file has semicolons between cells, as files with decimal commas do.</param>
internal sealed class DecimalMarks(bool commasAreLikely)
{
    private bool _points;
    private bool _commas;
    private bool _pointsBetweenThousands;

    /// <summary>Notes a number that can be read with this decimal mark only.</summary>
    public void Saw(char decimalMark, WrittenNumber number)
    {
        _points |= decimalMark == '.';
        _commas |= decimalMark == ',';
        _pointsBetweenThousands |= decimalMark == ',' && number.HasGroupMark;
    }

    /// <summary>The decimal mark of 1.234 or 1,234, given the mark in it; null if the file leaves it open.</summary>
    public char? Settle(char written) => (_points, _commas) switch
    {
        (true, false) => '.',

        // A point among decimal commas is as likely a slip as a thousands separator, unless another cell shows one.
        (false, true) when written == ',' || _pointsBetweenThousands => ',',
        (false, false) when written == '.' && !commasAreLikely => '.',
        _ => null,
    };
}
