using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Fits;
using static GlassGrid.Studies.Tests.Input.UsersFiles;

namespace GlassGrid.Studies.Tests.Input;

public class SpecimenColumnTests
{
    private const string Ramp = "failure_load_kpa,failure_time_s";

    [Theory]
    [InlineData("counted.csv", "clean-repeated.csv")]
    [InlineData("censored.csv", "clean-survivors.csv")]
    [InlineData("lab-headers.csv", "clean-specimens.csv")]
    [InlineData("clock-times.csv", "clean-specimens.csv")]
    public void A_laboratorys_file_gives_the_sample_of_the_clean_one(string file, string clean) =>
        Assert.Equal(KeyOf(Specimens(Stored(clean)).Sound()), KeyOf(Specimens(Stored(file)).Sound()));

    [Theory]
    [InlineData("Load at failure [kPa],Test duration (s)", "")]
    [InlineData("Pmax (kPa),t (s)", "")]
    [InlineData("BurstPressure_kPa,\"Time to break, sec\"", "")]
    [InlineData("Bruchdruck (kPa),Zeit (s)", "")]
    [InlineData("PT-1 (kPa),Watch", "columns = { failure_load = 'pt-1', failure_time = { title = 'Watch', unit = 's' } }")]
    [InlineData("gauge kN/m2,failure_time_s", "columns = { failure_load = 'gauge kN/m2' }")]
    public void Titles_are_understood_or_assigned(string header, string keys)
    {
        BreakageRecord record = Specimens($"{header}|9.5,64", keys).Sound().Records.Single();

        Assert.Equal(9500, record.Specimen.History!.PeakPa);
        Assert.Equal(64, record.Specimen.History.DurationS);
    }

    [Fact]
    public void Each_synonym_is_said_once() => Assert.EndsWith(
        "read \"Panel ID\" as specimen, \"Breaking pressure (psf)\" as failure_load, \"Time to failure (sec)\" as failure_time, "
        + "\"X (in)\" as origin_x, \"Y (in)\" as origin_y",
        Assert.Single(Specimens(Stored("lab-headers.csv")).Problems.Warnings),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("Peak pressure (kPa),failure_load_kpa", "")]
    [InlineData("Peak pressure (kPa),Breaking pressure (kPa)", "columns = { failure_load = 'Breaking pressure (kPa)' }")]
    [InlineData("failure_load_kpa,Breaking pressure (kPa)", "columns = { failure_load = 'Breaking pressure' }")]
    [InlineData("Peak pressure (kPa),Breaking pressure (kPa)", "columns = { ignore = ['Peak pressure'] }")]
    [InlineData("Quantity,failure_load_kpa", "columns = { ignore = 'quantity' }")]
    public void The_study_comes_before_a_name_and_a_name_before_a_synonym(string header, string keys) =>
        Assert.Equal(
            9000, Specimens($"{header},failure_time_s|2,9,64", keys).Sound().Records.Single().Specimen.History!.PeakPa);

    [Theory]
    [InlineData("censored", "1", "0")]
    [InlineData("Unbroken?", "yes", "")]
    [InlineData("broken", "no", "yes")]
    [InlineData("Failed (Y/N)", "N", "Y")]
    [InlineData("event", "0", "1")]
    public void A_survivor_is_one_in_either_sense(string title, string survivor, string broken) => Assert.Equal(
        [true, false],
        Specimens($"{Ramp},{title}|9,64,{survivor}|8,50,{broken}").Sound().Records.Select(record => record.Specimen.Survived));

    [Fact]
    public void Words_and_a_column_of_valid_tests_keep_their_sense()
    {
        Sample sample = Specimens(
            $"{Ramp},Result,Valid|9,64,No break,yes|8,50,broken,no", "columns = { survived = 'Result' }").Sound();

        Assert.Equal(
            [(true, false), (false, true)], sample.Records.Select(record => (record.Specimen.Survived, record.Specimen.Excluded)));
    }

    [Fact]
    public void A_count_gives_that_many_specimens() => Assert.Equal(
        ["A (1 of 2)", "A (2 of 2)", "B"],
        Specimens($"specimen,{Ramp},No. of specimens|A,9,64,2|B,8,50,").Sound().Records.Select(record => record.Name));

    [Theory]
    [InlineData("N", "2", "columns = { count = \"N\" }")]
    [InlineData("How many", "2", "looks like a count")]
    [InlineData("Status", "1", "or broken = \"Status\"")]
    [InlineData("Censored (0 = yes)", "0", "did not break")]
    [InlineData("Outlier?", "1", "columns = { ignore = [\"Outlier?\"] }")]
    [InlineData("GASP reading (MPa)", "70", "columns = { rcss = ")]
    [InlineData("count", "1.5", "count must be a whole number")]
    [InlineData("count", "0", "count must be a whole number")]
    [InlineData("count,Qty", "1,2", "looks like a count")]
    [InlineData("broken", "", "has no value")]
    [InlineData("survived,broken", "yes,yes", "contradict")]
    [InlineData("rcss_psi", "10.000", "write 10000 for thousands")]
    public void What_would_change_the_fit_is_not_passed_over(string title, string cell, string cause) =>
        Specimens($"{Ramp},{title}|9,64,{cell}").Says(cause);

    [Theory]
    [InlineData("Peak load (kPa),Breaking load (kPa),failure_time_s|9,9,64", "", "could both give failure_load")]
    [InlineData(Ramp + "|9,64", "columns = { rcss = 'S' }", "no column is titled \"S\"")]
    [InlineData(Ramp + "|9,64", "columns = { rcs = 'S' }", "the nearest known key is \"rcss\"")]
    [InlineData(Ramp + ",S|9,64,1", "columns = { rcss = { title = 'S', unit = 'mm' } }", "is a length")]
    [InlineData(Ramp + ",S (psi)|9,64,1", "columns = { rcss = { title = 'S', unit = 'MPa' } }", "another unit")]
    [InlineData(Ramp + ",Failed|9,64,1", "columns = { survived = 'Failed' }", "says the opposite")]
    [InlineData("failure_load_kpa,failure_time|9,1:04", "", "may be minutes and seconds")]
    [InlineData("failure_load_kpa,failure_time (mm:ss)|9,1.04", "", "another form")]
    [InlineData("failure_load_kpa,failure_time (mm:ss)|9,1:04:50", "", "three parts")]
    [InlineData("failure_load_kpa,failure_time|9,1:04:00|8,0:50:00", "", "whole minute")]
    [InlineData("failure_load_kpa,Time of failure|9,14:02:10", "", "times of day")]
    [InlineData("failure_load_kpa,failure_time|9,1:75.0", "", "is not a time")]
    public void Nothing_is_guessed(string rows, string keys, string cause) => Specimens(rows, keys).Says(cause);

    [Theory]
    [InlineData("failure_time (mm:ss)", "1:04", 64)]
    [InlineData("failure_time_s", "1:04", 64)]
    [InlineData("failure_time", "1:04.25", 64.25)]
    [InlineData("failure_time", "1:01:04", 3664)]
    [InlineData("failure_time (h:mm)", "1:04", 3840)]
    public void A_stopwatch_gives_seconds(string title, string cell, double seconds) =>
        Assert.Equal(seconds, Specimens($"failure_load_kpa,{title}|9,{cell}").Sound().Records[0].Specimen.History!.DurationS);

    private static string KeyOf(Sample sample) =>
        new Fingerprint("sample").AddEstimateOf(new([sample], new(), Replicates: 0, Seed: 1)).ToString();
}
