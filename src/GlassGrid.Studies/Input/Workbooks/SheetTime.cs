using System.Globalization;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>Writes a workbook's dates and times as the text of <see cref="CellFormat.Date"/>, to the millisecond.</summary>
internal static class SheetTime
{
    public static SourceCell Cell(DateTime date, bool showsTime)
    {
        var rounded = new DateTime(Rounded(TimeSpan.FromTicks(date.Ticks)).Ticks);
        var format = showsTime || rounded.TimeOfDay != TimeSpan.Zero ? "yyyy-MM-dd'T'HH:mm:ss.fff" : "yyyy-MM-dd";
        return new SourceCell(rounded.ToString(format, CultureInfo.InvariantCulture).AsMemory(), CellFormat.Date);
    }

    public static SourceCell Cell(TimeSpan time)
    {
        var length = Rounded(time.Duration());
        var sign = time < TimeSpan.Zero ? "-" : "";
        var text = string.Create(CultureInfo.InvariantCulture, $@"{sign}{(long)length.TotalHours}:{length:mm\:ss\.fff}");
        return new SourceCell(text.AsMemory(), CellFormat.Date);
    }

    private static TimeSpan Rounded(TimeSpan time) =>
        TimeSpan.FromMilliseconds((time.Ticks + (TimeSpan.TicksPerMillisecond / 2)) / TimeSpan.TicksPerMillisecond);
}
