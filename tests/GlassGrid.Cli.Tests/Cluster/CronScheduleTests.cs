using System.Globalization;
using CsCheck;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Schedules;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class CronScheduleTests
{
    /// <summary>
    /// In 2027 Berlin's clocks skip from 02:00 to 03:00 on 28 March, and go back from 03:00 to 02:00 on 31 October.
    /// </summary>
    [Theory]
    [InlineData(true, "W. Europe Standard Time", "Europe/Berlin")]
    [InlineData(false, "Europe/Berlin", "W. Europe Standard Time")]
    public void An_unknown_zone_is_answered_with_one_that_the_system_has(bool onWindows, string known, string unknown)
    {
        string message = CronSchedule.ExplainUnknownZone("Mars/Olympus", onWindows);

        Assert.Contains(known, message, StringComparison.Ordinal);
        Assert.DoesNotContain(unknown, message, StringComparison.Ordinal);
    }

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
    [InlineData("H 2 * * *", "UTC", "in place of H")]
    [InlineData("0 H/4 * * *", "UTC", "is not a cron expression")]
    [InlineData("H(0-29) 2 * * *", "UTC", "is not a cron expression")]
    [InlineData("0 0 2 1 * H", "UTC", "is not a cron expression")]
    [InlineData("@reboot", "UTC", "is not a cron expression")]
    [InlineData("*/0 2 * * *", "UTC", "is not a cron expression")]
    [InlineData("0 2 * * *", "Mars/Olympus", "is not a time zone")]
    [InlineData("0 2 * * *", "../../etc/passwd", "is not a time zone")]
    public void Mistakes_are_refused(string cron, string zone, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<ClusterException>(() => new CronSchedule(cron, zone)).Message, StringComparison.Ordinal);

    /// <summary>The first is the example of crontab(5). 1 January 2027 is a Friday.</summary>
    [Theory]
    [InlineData("30 4 1,15 * 5", "01-01 01-08 01-15 01-22 01-29 02-01 02-05")]
    [InlineData("0 30 4 13 * MON", "01-04 01-11 01-13 01-18")]
    [InlineData("30 4 30 2 1", "02-01 02-08")]
    [InlineData("30 4 */2 * 5", "01-01 01-15 01-29 02-05")]
    [InlineData("30 4 13 * *", "01-13 02-13")]
    [InlineData("30 4 ? * 1", "01-04 01-11")]
    public void A_day_and_a_weekday_mean_what_they_do_in_crontab(string cron, string days)
    {
        string[] expected = days.Split(' ');

        Assert.Equal(
            expected.Select(day => Moment($"2027-{day}T04:30Z")),
            Times(cron, "UTC", Moment("2027-01-01T00:00Z")).Take(expected.Length));
    }

    [Fact]
    public void A_stored_schedule_needs_both_until_its_expression_changes_or_it_is_cancelled()
    {
        DateTimeOffset now = Moment("2027-01-01T12:00Z");
        var stored = new ScheduleState { Cron = "0 2 13 * 5", TimeZone = "UTC", Next = Moment("2027-08-13T02:00Z") };

        Assert.Equal(stored.Next, FirstAfterSubmitting(stored, "0 2 13 * 5"));
        Assert.Equal(Moment("2027-01-08T03:00Z"), FirstAfterSubmitting(stored, "0 3 13 * 5"));
        Assert.Equal(Moment("2027-01-08T02:00Z"), FirstAfterSubmitting(stored with { Next = null }, "0 2 13 * 5"));

        DateTimeOffset? FirstAfterSubmitting(ScheduleState state, string cron) =>
            state.With("s-0123456789", "T", new([new("s.toml", 1, "00")], false, "Svg", cron, "UTC"), now).Times().After(now);
    }

    [Fact]
    public void Any_expression_is_either_followed_or_refused()
    {
        string[] words = "* * 1 2 5 31 ? H L LW L-3 5L 1W 1#5 5-1 */7 1, MON 99999999999 é".Split(' ');
        Gen<string> field = Gen.Int[0, words.Length - 1].Select(index => words[index]);
        field.Array[4, 7].ForEach(fields =>
        {
            Exception? error = Record.Exception(
                () => new CronSchedule(string.Join(' ', fields), "UTC").After(Moment("2027-01-01T00:00Z")));

            Assert.True(error is null or ClusterException, $"{string.Join(' ', fields)}: {error}");
        });
    }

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
