using System.Globalization;
using System.Text.RegularExpressions;

namespace GlassGrid.Studies.Input.Numbers;

/// <summary>A time as a stopwatch, a clock or a logger shows it, before it is known what its parts mean.</summary>
/// <param name="Date">The date before it, if any.</param>
/// <param name="Ticks">The time. Two parts alone count as hours and minutes until <see cref="AsMinutesAndSeconds"/>.</param>
/// <param name="IsOpen">Whether it has two parts, and nothing in the cell says which they are.</param>
/// <param name="OffsetMinutes">How far its zone is ahead of UTC, if it says.</param>
internal readonly partial record struct ClockReading(WrittenDate? Date, long Ticks, bool IsOpen, short? OffsetMinutes)
{
    private const int LongestText = 60;

    public double Seconds => (double)Ticks / TimeSpan.TicksPerSecond;

    public ClockReading AsMinutesAndSeconds() => this with { Ticks = Ticks / 60, IsOpen = false };

    /// <summary>Null if the text is no date or time, or one that cannot be, such as 1:75.</summary>
    public static ClockReading? Read(ReadOnlySpan<char> text)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        var written = text.ToString();
        if (!text.Contains(':'))
        {
            return WrittenDate.Read(written) is { } day ? new ClockReading(day, 0, IsOpen: false, null) : null;
        }

        if (Time().Match(written) is not { Success: true } time)
        {
            return null;
        }

        var before = written[..time.Index].TrimEnd(' ', ',', 'T', '_');
        var date = before.Length == 0 ? null : WrittenDate.Read(before);
        if ((before.Length > 0 && date is null) || TicksOf(time, date is not null) is not { } ticks)
        {
            return null;
        }

        var hasMore = date is not null || time.Groups["third"].Success || time.Groups["fraction"].Success
            || time.Groups["half"].Success || time.Groups["zone"].Success;
        return new ClockReading(date, ticks, !hasMore, OffsetOf(time));
    }

    private static long Whole(Group digits) => digits.Success ? long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static long? TicksOf(Match time, bool hasDate)
    {
        var first = Whole(time.Groups["first"]);
        var second = Whole(time.Groups["second"]);
        var half = time.Groups["half"];
        var fraction = long.Parse(time.Groups["fraction"].Value.PadRight(7, '0')[..7], CultureInfo.InvariantCulture);
        if (!time.Groups["third"].Success && time.Groups["fraction"].Success)
        {
            return hasDate || half.Success ? null : (((first * 60) + second) * TimeSpan.TicksPerSecond) + fraction;
        }

        if ((half.Success && first > 12) || (hasDate && first > 24))
        {
            return null;
        }

        var hours = half.Success ? first % 12 : first;
        if (half.Value is "p" or "P")
        {
            hours += 12;
        }

        return (((hours * 3600) + (second * 60) + Whole(time.Groups["third"])) * TimeSpan.TicksPerSecond) + fraction;
    }

    private static short? OffsetOf(Match time)
    {
        var minutes = (Whole(time.Groups["zoneHours"]) * 60) + Whole(time.Groups["zoneMinutes"]);
        var signed = time.Groups["sign"].Value == "-" ? -minutes : minutes;
        return time.Groups["zone"].Success ? (short)signed : null;
    }

    [GeneratedRegex(
        @"(?<![0-9:])(?<first>[0-9]{1,5}):(?<second>[0-5][0-9])(:(?<third>[0-5][0-9]))?([.,](?<fraction>[0-9]+))?"
        + @"\s*((?<half>[aApP])\.?[mM]\.?)?\s*"
        + @"(?<zone>Z|UTC|GMT|(UTC|GMT)?(?<sign>[-+])(?<zoneHours>[01][0-9]):?(?<zoneMinutes>[0-5][0-9])?)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Time();
}
