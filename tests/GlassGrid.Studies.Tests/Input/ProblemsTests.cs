using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

public class ProblemsTests
{
    [Fact]
    public void Problems_come_once_each_by_file_and_line()
    {
        var problems = new Problems();
        problems.Add("z.toml", 9, "late");
        problems.Add("a.csv", null, "empty");
        problems.Add("z.toml", 2, "early");
        problems.Add("z.toml", 9, "late");
        Assert.Equal(["z.toml:2: early", "z.toml:9: late", "a.csv: empty"], problems.All.Select(problem => problem.ToString()));
        Assert.Equal(4, problems.Count);
    }

    [Fact]
    public void A_long_list_ends_with_how_many_more_there_are()
    {
        var problems = new Problems();
        for (var line = 1; line <= 250; line++)
        {
            problems.Add("a.csv", line, "bad");
        }

        Assert.Equal(201, problems.All.Count);
        Assert.Equal("and 50 more problems", problems.All[^1].Cause);
    }

    [Fact]
    public void Messages_cannot_drive_a_terminal()
    {
        var problems = new Problems();
        problems.Warn("a\e[2J");
        problems.Warn("a\e[2J");
        Assert.Equal(["a\uFFFD[2J"], problems.Warnings);
        Assert.Equal("a b:1: \uFFFD[31m\uFFFD", new Problem("a\nb", 1, "\e[31m\u202E").ToString());
    }

    [Theory]
    [InlineData("lnog", "long")]
    [InlineData("THICKNES", "thickness")]
    [InlineData("nominal", "nominal_thickness")]
    [InlineData("prob", "probability")]
    [InlineData("laod", "load")]
    public void The_nearest_name_is_what_was_meant(string written, string meant) =>
        Assert.Equal(meant, NearestName.Find(written, ["long", "load", "nominal_thickness", "thickness", "probability"]));

    [Fact]
    public void There_is_a_nearest_name_unless_none_is_known()
    {
        Assert.Equal("long", NearestName.Find("???", ["long"]));
        Assert.Null(NearestName.Find("long", []));
    }
}
