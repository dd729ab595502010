namespace GlassGrid.Studies.Tests.Analyses;

public class MistakeTests
{
    private const string Sound = "[sweep.s]\nshort = '1 m'\nload = '1 kPa'\n";

    [Theory]
    [InlineData("long = 1600", "has no unit")]
    [InlineData("long = '1600'", "has no unit")]
    [InlineData("long = '2 kPa'", "is a pressure or stress; write a length")]
    [InlineData("long = '2 cubits'", "unknown unit \"cubits\"")]
    [InlineData("long = '-2 m'", "must be above zero")]
    [InlineData("long = '0 m'", "must be above zero")]
    [InlineData("long = 'NaN m'", "not a finite number")]
    [InlineData("long = 'wide'", "not a finite number")]
    [InlineData("long = ['2 m', '1e999 m']", "1e999")]
    [InlineData("long = []", "empty list")]
    [InlineData("long = '2 m", "quote")]
    [InlineData("lnog = '2 m'", "the nearest known key is \"long\"")]
    [InlineData("long = { from = '1 m', to = '2 m' }", "steps")]
    [InlineData("long = { from = '1 m', to = '2 m', steps = 2.5 }", "whole number")]
    [InlineData("long = { from = '1 m', to = '2 m', steps = 1 }", "at least 2")]
    [InlineData("parameters = 'e130'\nlong = '2 m'", "the nearest is \"e1300\"")]
    [InlineData("supports = 'glued'\nlong = '2 m'", "is not one of \"four-edges\"")]
    [InlineData("rcss = '-1 MPa'\nlong = '2 m'", "must not be negative")]
    [InlineData("cases = 'missing.csv'", "does not exist")]
    public void One_mistake_gives_one_message_with_its_line_and_cause(string line, string cause)
    {
        string message = Assert.Single(Written.Mistakes($"{Sound}{line}\nthickness = '5 mm'"));

        Assert.StartsWith("study.toml:4: ", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "study.toml: the study asks for nothing")]
    [InlineData("[chart.c]\nnominal_thickness = '7 mm'", "study.toml:2: nominal_thickness: \"7 mm\" is no nominal thickness")]
    [InlineData("[chart.c]\nthickness = '5 mm'\nprobability = 1", "study.toml:3: probability")]
    [InlineData("[chart.c]\nthickness = '5 mm'\nnominal_thickness = '5 mm'", "study.toml:1: [chart.c] has both")]
    [InlineData(
        "[chart.c]\nnominal_thickness = { from = '3 mm', to = '6 mm', steps = 400000000 }",
        "study.toml:2: the range of nominal_thickness has more than 1,000,000 steps")]
    [InlineData("[chart]\nthickness = '5 mm'", "study.toml:1: [chart] needs a name")]
    [InlineData("[charts.c]\nthickness = '5 mm'", "study.toml:1: unknown key \"charts\"")]
    [InlineData(Sound + "long = '2 m'", "study.toml:1: [sweep.s] needs two of")]
    [InlineData(Sound + "long = '2 m'\nthickness = '5 mm'\nprobability = 0.1", "study.toml:1: [sweep.s] needs two of")]
    [InlineData("[material]\npoisson = 0.5", "study.toml:2: poisson")]
    [InlineData("[parameters.p]\nm = 7\nk = 1e-29\nduration = '60 s'", "study.toml:1: [parameters.p] needs k_units")]
    [InlineData(
        "[parameters.e1300]\nm = 7\nk = 1e-29\nk_units = 'm-N'\nduration = '60 s'", "study.toml:1: there is a parameter set")]
    public void A_study_that_makes_no_sense_is_refused(string study, string start) =>
        Assert.StartsWith(start, Assert.Single(Written.Mistakes(study)), StringComparison.Ordinal);

    [Fact]
    public void A_table_has_its_mistakes_reported_on_its_own_lines()
    {
        string[] messages = Written.Mistakes(
            Sound + "cases = 'lites.csv'",
            "long_mm,nominal_thickness_mm,parameters\n2000,6,\n-5,6,\n2000,7,\n2000,6,nobody\n2000,,\n");

        Assert.Equal(
            ["lites.csv:3", "lites.csv:4", "lites.csv:5", "lites.csv:6"], messages.Select(message => message.Split(": ")[0]));
    }

    [Fact]
    public void The_limit_on_cases_is_inclusive_and_holds_for_the_whole_study()
    {
        Assert.Equal(500_000_000, Written.Study(Sweep("a", 20_000, 25_000)).Cases);
        Assert.All(
            [Sweep("a", 20_000, 25_001), Sweep("a", 500_000_000, 500_000_000), Sweep("a", 20_000, 25_000) + Sweep("b", 2, 2)],
            study => Assert.Contains(
                "past the limit of 500,000,000", Assert.Single(Written.Mistakes(study)), StringComparison.Ordinal));

        static string Sweep(string name, int longs, int shorts) => $$"""
            [sweep.{{name}}]
            long = { from = '1 m', to = '2 m', steps = {{longs}} }
            short = { from = '1 m', to = '2 m', steps = {{shorts}} }
            load = '1 kPa'
            probability = 0.008

            """;
    }

    [Theory]
    [InlineData("thickness = { from = '2 mm', to = '9 mm', steps = 5001 }", "past the limit of 5,000")]
    [InlineData("thickness = '5 mm'\nloads = { from = '1 kPa', to = '9 kPa', steps = 41 }", "40 contours at most")]
    public void A_chart_has_limits_of_its_own(string keys, string cause) =>
        Assert.Contains(cause, Assert.Single(Written.Mistakes("[chart.c]\n" + keys)), StringComparison.Ordinal);

    [Fact]
    public void A_study_in_a_code_page_warns_that_its_letters_are_a_guess()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("s.toml"), "title = 'Süd'\n[chart.c]\nthickness = '5 mm'", System.Text.Encoding.Latin1);

        Study study = StudyReader.Read(folder.PathOf("s.toml"), new())!;

        Assert.Equal("Süd", study.Title);
        Assert.Contains("read as Windows-1252; if \"title = 'Süd'\" looks wrong", Assert.Single(study.Warnings));
    }

    [Theory]
    [InlineData("914.400 mm", "long: \"914.400 mm\" is read with a decimal point; for thousands, write \"914400 mm\"")]
    [InlineData("1.524 mm", "long: \"1.524 mm\" is read with a decimal point; for thousands, write \"1524 mm\"")]
    [InlineData("1.600 m", null)]
    [InlineData("1600.000 mm", null)]
    [InlineData("914.4 mm", null)]
    public void A_point_that_may_part_thousands_gets_a_warning(string side, string? warning) =>
        Assert.Equal(warning, Written.Study($"{Sound}long = '{side}'\nthickness = '5.556 mm'").Warnings.SingleOrDefault());

    [Fact]
    public void A_blank_title_gives_way_to_the_files_name() =>
        Assert.Equal("study", Written.Study("title = ' '\n[chart.c]\nthickness = '5 mm'").Title);

    [Fact]
    public void A_study_file_may_fill_one_mebibyte_and_no_more()
    {
        string full = "[chart.c]\nthickness = '5 mm'\n#".PadRight(1 << 20, 'x');

        Assert.Equal(1, Written.Study(full).Cases);
        Assert.Equal(["study.toml: is larger than the limit of 1 MiB"], Written.Mistakes(full + "x"));
    }
}
