using GlassGrid.Studies.Input.Numbers;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input;

/// <summary>Turns a record's timestamps, or its times of day, into seconds from its first row.</summary>
/// <param name="table">The record.</param>
/// <param name="file">Its name in messages.</param>
/// <param name="problems">Where mistakes go.</param>
internal sealed class Timeline(UserTable table, string file, Problems problems)
{
    /// <summary>The seconds of each row, NaN where it has none; or null if a problem was added.</summary>
    /// <param name="time">The column of times, if there is one.</param>
    /// <param name="date">The column of dates, as text, if there is one. Alone, it must give the times too.</param>
    public double[]? Seconds(UserColumn? time, UserColumn? date)
    {
        if (time is { Moments.Count: 0 })
        {
            return [.. Enumerable.Range(0, table.RowCount).Select(row => time.Number(row) ?? double.NaN)];
        }

        if (time is not null && time.Moments.Count < table.RowCount)
        {
            return Fail(time.FirstPlainRow ?? 0, "time is a date or a clock's time in other rows; write it so in every row");
        }

        var isElapsed = time?.Written.Contains("elapsed", StringComparison.OrdinalIgnoreCase) == true
            || time?.Unit?.Notation == Notation.MinutesSeconds;
        var readings = date is null || isElapsed ? time!.Moments : Dated(time, date);
        if (readings is null)
        {
            return null;
        }

        var open = readings.FindIndex(reading => reading.IsOpen);
        if (open >= 0)
        {
            return Fail(open, $"time {ClockCells.OpenFault("time")}");
        }

        var odd = readings.FindIndex(reading => reading.Date.HasValue != readings[0].Date.HasValue
            || reading.OffsetMinutes.HasValue != readings[0].OffsetMinutes.HasValue);
        if (odd >= 0)
        {
            return Fail(odd, "time is written otherwise than in the first row; give every row a date and a zone, or none");
        }

        // Two rows at one time are a jump. More are a clock that was cut short, as spreadsheets do when they save as CSV.
        for (var row = 2; row < readings.Count; row++)
        {
            if (readings[row] == readings[row - 1] && readings[row] == readings[row - 2])
            {
                return Fail(row, "three rows have the same time, so the loads between them would act for none; "
                    + "save the times with their seconds and fractions, or give the elapsed time as a number");
            }
        }

        var stated = time?.Unit?.DateOrder ?? Notations.DateOrderIn($"{date?.Written} {time?.Written}");
        return readings[0].Date is null ? OfClock(readings) : OfCalendar(readings, stated);
    }

    private static long UtcTicks(ClockReading reading) =>
        reading.Ticks - ((reading.OffsetMinutes ?? 0) * TimeSpan.TicksPerMinute);

    private static long UtcTicks(ClockReading dated, DateOrder order) =>
        (dated.Date!.Value.DayNumber(order)!.Value * TimeSpan.TicksPerDay) + UtcTicks(dated);

    private static double[] FromStart(long[] ticks) =>
        Array.ConvertAll(ticks, moment => (double)(moment - ticks[0]) / TimeSpan.TicksPerSecond);

    private double[]? Fail(int row, string cause)
    {
        problems.Add(file, table.Line(row), cause);
        return null;
    }

    private List<ClockReading>? Dated(UserColumn? time, UserColumn date)
    {
        var readings = new List<ClockReading>(table.RowCount);
        for (var row = 0; row < table.RowCount; row++)
        {
            if (time?.Moments[row] is { Date: not null } whole)
            {
                readings.Add(whole);
            }
            else if (ClockReading.Read(date.Text(row)) is { Date: not null } day)
            {
                readings.Add(time is null ? day : time.Moments[row] with { Date = day.Date, IsOpen = false });
            }
            else
            {
                Fail(row, $"column {Problem.Quote(date.Written)}: {Problem.Quote(date.Text(row))} is not a date; "
                    + "write one such as 2024-03-05 in every row");
                return null;
            }
        }

        return readings;
    }

    /// <summary>A clock that falls back by more than half a day has passed midnight. A smaller step back stays one.</summary>
    private double[] OfClock(List<ClockReading> readings)
    {
        var ticks = readings.ConvertAll(UtcTicks).ToArray();
        var isTimeOfDay = readings.TrueForAll(reading => reading.Ticks <= TimeSpan.TicksPerDay);
        long passed = 0;
        for (var row = 1; isTimeOfDay && row < ticks.Length; row++)
        {
            if (ticks[row - 1] - (ticks[row] + passed) > TimeSpan.TicksPerDay / 2)
            {
                if (passed == 0)
                {
                    problems.Warn($"{file}: the times are taken to pass midnight at line {table.Line(row)}");
                }

                passed += TimeSpan.TicksPerDay;
            }

            ticks[row] += passed;
        }

        return FromStart(ticks);
    }

    /// <summary>Every order of day and month that fits all rows must give the same seconds.</summary>
    private double[]? OfCalendar(List<ClockReading> readings, DateOrder? stated)
    {
        double[]? seconds = null;
        var furthest = 0;
        DateOrder[] orders = stated is { } only ? [only] : Enum.GetValues<DateOrder>();
        foreach (var order in orders)
        {
            var misfit = readings.FindIndex(reading => reading.Date!.Value.DayNumber(order) is null);
            if (misfit >= 0)
            {
                furthest = Math.Max(furthest, misfit);
                continue;
            }

            var candidate = FromStart([.. readings.Select(reading => UtcTicks(reading, order))]);
            var same = seconds?.AsSpan().CommonPrefixLength(candidate) ?? candidate.Length;
            if (same < candidate.Length)
            {
                return Fail(same, "the dates can be read in more than one order; write them as 2024-03-05, "
                    + "or say which in the title, as in \"time (dd/mm/yyyy hh:mm)\" or \"date (mm/dd/yyyy)\"");
            }

            seconds = candidate;
        }

        return seconds ?? Fail(furthest, "this date does not exist in the order of day and month that the others have");
    }
}
