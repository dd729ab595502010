using System.Globalization;
using CsCheck;
using static GlassGrid.Studies.Tests.Input.UsersFiles;

namespace GlassGrid.Studies.Tests.Input;

public class TimelineTests
{
    [Theory]
    [InlineData("timestamps.csv")]
    [InlineData("time-of-day.csv")]
    public void A_loggers_file_gives_the_points_of_the_clean_one(string file) =>
        Assert.Equal(History(Stored("clean-history.csv")).Sound().History.Points, History(Stored(file)).Sound().History.Points);

    [Theory]
    [InlineData("Time", "23:59:50", "00:00:10", 20)]
    [InlineData("Time", "11:59:50 PM", "12:00:10 AM", 20)]
    [InlineData("Time (hh:mm)", "23:50", "0:10", 1200)]
    [InlineData("Time (mm:ss)", "0:00", "1:30", 90)]
    [InlineData("Elapsed", "0:00:00", "36:00:00", 129_600)]
    [InlineData("Timestamp", "2024-02-28T23:00:00.000", "2024-03-01T00:00:00.000", 90_000)]
    [InlineData("Timestamp", "2024-03-31T01:59:00+01:00", "2024-03-31T03:01:00+02:00", 120)]
    [InlineData("Timestamp", "05/03/2024 14:02", "05/03/2024 14:03", 60)]
    [InlineData("Timestamp", "12/03/2024 23:59", "13/03/2024 00:01", 120)]
    [InlineData("Time (mm/dd/yyyy hh:mm)", "03/05/2024 23:59", "03/06/2024 00:01", 120)]
    [InlineData("Date/Time", "05.03.2024 23:59", "06.03.2024 00:01", 120)]
    [InlineData("Date", "5 Mar 2024 23:59", "6-Mar-24 00:01", 120)]
    [InlineData("Date,Time", "2024-03-05,14:00", "2024-03-07,14:00", 172_800)]
    [InlineData("Date (dd/mm/yyyy),Time", "05/03/2024,14:00", "06/03/2024,14:00", 86_400)]
    [InlineData("Date,time_s", "Monday,0", "Monday,5", 5)]
    public void Moments_become_seconds_from_the_first(string title, string first, string second, double seconds) => Assert.Equal(
        [0, seconds], History($"{title},load_kpa|{first},1|{second},2").Sound().History.Points.Select(point => point.TimeS));

    [Theory]
    [InlineData("05/03/2024 23:59", "06/03/2024 00:01", "t:3: the dates can be read in more than one order")]
    [InlineData("13/03/2024 23:59", "03/14/2024 00:01", "t:3: this date does not exist")]
    [InlineData("14:02", "14:03", "t:2: time may be minutes and seconds")]
    [InlineData("14:02:10", "14:02:09", "t:3: time runs backwards")]
    [InlineData("3/5/2024 14:02", "3/5/2024 14:02,3|3/5/2024 14:02", "t:4: three rows have the same time")]
    [InlineData("14:02:10", "5 s", "t:3: time is a date or a clock's time in other rows")]
    [InlineData("2024-03-05 14:02:10", "14:02:11", "t:3: time is written otherwise")]
    [InlineData("2024-02-30 14:02:10", "2024-03-01 14:02:10", "is not a time")]
    public void What_is_open_to_doubt_is_refused(string first, string second, string cause) =>
        History($"time,load_kpa|{first},1|{second},2").Says(cause);

    [Fact]
    public void Pascals_with_three_decimals_need_another_cell_to_show_the_point()
    {
        History("time_s,load_pa|0,1.200|0.5,1.773").Says("write 1200 for thousands");
        Assert.Equal(1.773, History("time_s,load_pa|0,0.125|0.5,1.773").Sound().History.PeakPa);
    }

    [Fact]
    public void Dates_in_any_order_are_read_rightly_or_refused()
    {
        Gen<string> formats = Seeded.Pick(
            "yyyy-MM-dd HH:mm:ss", "dd/MM/yyyy HH:mm:ss", "M/d/yy h:mm:ss tt", "yy-MM-dd HH:mm:ss", "d MMM yyyy HH:mm:ss");
        Seeded.Check(
            Gen.Select(Gen.Int[0, 400_000_000], Gen.Int[1, 4_000_000], formats),
            drawn =>
            {
                var (start, seconds, format) = drawn;
                string At(int offset) =>
                    new DateTime(2005, 1, 1).AddSeconds(offset).ToString(format, CultureInfo.InvariantCulture);
                var read = History($"time,load_kpa|{At(start)},1|{At(start + seconds)},2");
                if (read.File is null)
                {
                    read.Says("more than one order");
                }
                else
                {
                    Assert.Equal(seconds, read.File.History.DurationS);
                }
            },
            count: 1000);
    }
}
