using GlassGrid.Studies.Input.Numbers;
using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>Reads those cells of a column of times that are written as a clock shows them.</summary>
internal sealed class ClockCells(ColumnTitle title)
{
    /// <summary>Few tests take longer than this, and few are run earlier in the day.</summary>
    private const long EarlyMorning = 5 * TimeSpan.TicksPerHour;

    private int _count;
    private int _wholeMinutes;
    private int _workingHours;

    /// <summary>In a column of moments, the readings in order of their rows.</summary>
    public List<ClockReading> Moments { get; } = [];

    /// <summary>Whether the cell is meant as a date or a time, rightly written or not.</summary>
    public static bool Holds(SourceCell cell) => cell.Format == CellFormat.Date || cell.Span.Contains(':')
        || (cell.Format == CellFormat.Text && HasDateMarks(cell.Span) && WrittenDate.Read(cell.Span.ToString()) is not null);

    /// <summary>Gives null, or else the fault as words that follow the quoted cell. The unit is the column's.</summary>
    public string? Read(SourceCell cell, Unit? unit, out double seconds)
    {
        seconds = double.NaN;
        if (ClockReading.Read(cell.Span) is not { } reading)
        {
            return "is not a time; write one such as 1:04.5, 0:01:04 or 2024-03-05 14:02:10";
        }

        if (reading.IsOpen && unit is null && title.Spec.Timing != Timing.Moments)
        {
            return OpenFault(title.Spec.Name);
        }

        if (unit?.Notation == Notation.MinutesSeconds && cell.Format == CellFormat.Text && cell.Span.Count(':') > 1)
        {
            return "has three parts, but the title says minutes and seconds; write a fraction after a point, as in 1:04.5";
        }

        if (reading.IsOpen && unit is not null)
        {
            reading = CountsMinutes(unit) ? reading.AsMinutesAndSeconds() : reading with { IsOpen = false };
        }

        seconds = reading.Seconds;
        _count++;
        var showsNoSeconds = cell.Span.Count(':') == 2 && reading.Ticks % TimeSpan.TicksPerMinute == 0;
        if (showsNoSeconds && reading.Date is null)
        {
            _wholeMinutes++;
        }

        if (reading.Ticks is >= EarlyMorning and < TimeSpan.TicksPerDay)
        {
            _workingHours++;
        }

        if (title.Spec.Timing == Timing.Moments)
        {
            Moments.Add(reading);
            return null;
        }

        return FaultAsDuration(reading, cell.Span);
    }

    /// <summary>What is suspect about all the cells together, as words that follow the column's title; null if nothing.</summary>
    public string? FaultOfAll(Unit? unit, string written)
    {
        var name = title.Spec.Name;
        var isMeasured = title.Spec.Timing == Timing.Measured;
        var hasSeconds = unit?.Notation == Notation.MinutesSeconds || (isMeasured && (unit is null || CountsMinutes(unit)));
        if (hasSeconds && _count > 1 && _wholeMinutes == _count)
        {
            return "every time is a whole minute, as when a spreadsheet takes 1:04 for hours and minutes; "
                + $"type 0:01:04 or seconds, or if the times are right, title the column \"{name} (h:mm:ss)\"";
        }

        return isMeasured && title.Basis != TitleBasis.Assigned && _count > 0 && _workingHours == _count
            ? "these look like times of day; give how long each test took, or if these are that, "
                + $"write columns = {{ {name} = {Problem.Quote(written)} }} in the study"
            : null;
    }

    /// <summary>The fault of a time such as 1:04 under a title that does not say what it is.</summary>
    public static string OpenFault(string column) => "may be minutes and seconds, or hours and minutes; "
        + $"say which in the title, as in \"{column} (mm:ss)\" or \"{column} (hh:mm)\"";

    /// <summary>Whether 1:04 under this unit is minutes and seconds.</summary>
    private static bool CountsMinutes(Unit unit) =>
        unit is { Notation: Notation.MinutesSeconds } or { Notation: Notation.Decimal, Scale: <= 60 };

    private static bool HasDateMarks(ReadOnlySpan<char> text) =>
        text.Count('-') == 2 || text.Count('/') == 2 || text.Count('.') == 2 || text.Count(' ') == 2;

    private string? FaultAsDuration(ClockReading reading, ReadOnlySpan<char> text)
    {
        if (reading.Date is not null || reading.OffsetMinutes is not null || text.ContainsAny('m', 'M'))
        {
            return "is a date or a time of day; write how long it took, as a number or as h:mm:ss";
        }

        return title.IsVague && reading.Ticks >= TimeSpan.TicksPerHour
            ? $"may be a time of day; if it is how long the test took, title the column {title.Spec.Name}"
            : null;
    }
}
