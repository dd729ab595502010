using System.Globalization;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Schedules;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class CronScheduleTests
{
    /// <summary>
    /// In 2027 Berlin's clocks skip from 02:00 to 03:00 on 28 March, and go back from 03:00 to 02:00 on 31 October.
    /// </summary>
    [Theory]
    [InlineData("2027-03-27T00:00Z", "2027-03-27T01:30Z", "2027-03-28T01:00Z", "2027-03-29T00:30Z")]
    [InlineData("2027-10-30T00:00Z", "2027-10-30T00:30Z", "2027-10-31T00:30Z", "2027-11-01T01:30Z")]
    public void A_time_that_the_clocks_skip_or_repeat_comes_once(string from, params string[] expected)
    {
        Assert.Equal(expected.Select(Moment), Times("30 2 * * *", "Europe/Berlin", Moment(from)).Take(3));
    }

    [Theory]
    [InlineData("Europe/Berlin")]
    [InlineData("America/New_York")]
    [InlineData("America/Santiago")]
    [InlineData("Australia/Lord_Howe")]
    public void Every_time_of_day_comes_once_on_each_day_of_a_year(string zone)
    {
        for (int minutes = 0; minutes < 24 * 60; minutes += 15)
        {
            DateTimeOffset[] times =
                [.. Times($"{minutes % 60} {minutes / 60} * * *", zone, Moment("2027-01-01T00:00Z")).Take(365)];

            Assert.Equal(Enumerable.Range(0, 365).Select(day => times[0].Date.AddDays(day)), times.Select(time => time.Date));
        }
    }

    [Theory]
    [InlineData("every night", "UTC", "is not a cron expression")]
    [InlineData("", "UTC", "is not a cron expression")]
    [InlineData("0 25 * * *", "UTC", "is not a cron expression")]
    [InlineData("0 2 * * *", "Mars/Olympus", "is not a time zone")]
    [InlineData("0 2 * * *", "../../etc/passwd", "is not a time zone")]
    public void Mistakes_are_refused(string cron, string zone, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<ClusterException>(() => new CronSchedule(cron, zone)).Message, StringComparison.Ordinal);

    private static DateTimeOffset Moment(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>As a schedule sees them, asking a moment after each.</summary>
    private static IEnumerable<DateTimeOffset> Times(string cron, string zone, DateTimeOffset moment)
    {
        for (var schedule = new CronSchedule(cron, zone); ;)
        {
            yield return moment = schedule.After(moment.AddMilliseconds(300))!.Value;
        }
    }
}
