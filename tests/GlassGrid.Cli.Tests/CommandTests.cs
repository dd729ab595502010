using System.Text.Json;

namespace GlassGrid.Cli.Tests;

/// <summary>The commands that answer at once, without a results folder.</summary>
public sealed class CommandTests : IDisposable
{
    private const string BeasonsLite = "plate --long 1600mm --short 1000mm --nominal-thickness 6mm ";
    private const string Tender = "proof --design-load 30psf --design-probability 0.008 --factor 1.6 ";

    private readonly Desk _desk = new();

    /// <summary>Beason, Kohutek and Bracci 1998: J ≈ 17.2 and P ≈ 0.004 at 2.1 kPa, and about 1.9 kPa for 60 s.</summary>
    [Fact]
    public async Task Plate_gives_Beasons_worked_example()
    {
        JsonElement risk = await JsonAsync(BeasonsLite + "--load 2.1kPa");
        JsonElement resistance = await JsonAsync(BeasonsLite + "--probability 0.008 --duration 60s");

        Near.Absolute(17.2, risk.GetProperty("j").GetDouble(), 0.1);
        Near.Absolute(0.004, risk.GetProperty("probability").GetDouble(), 0.0005);
        Near.Absolute(1900, resistance.GetProperty("load_pa").GetDouble(), 50);
        Assert.Empty(Directory.GetFileSystemEntries(_desk.Root));
    }

    [Fact]
    public async Task Plate_verifies_its_answer_in_text_and_in_JSON()
    {
        const string Command = BeasonsLite + "--probability 0.008 --verify";
        JsonElement row = await JsonAsync(Command);
        JsonElement load = row.GetProperty("verify").GetProperty("load_pa");
        Outcome text = await _desk.RunAsync(Command.Split(' '));

        Assert.Equal(row.GetProperty("load_pa").GetDouble(), load.GetProperty("answer").GetDouble());
        Assert.InRange(Math.Abs(load.GetProperty("relative_difference").GetDouble()), double.Epsilon, 1e-3);
        Assert.Matches(@"without cells:[\s\S]*\nload_pa .* %", text.Expect(0).Output);
    }

    [Fact]
    public async Task Plate_and_run_agree_to_the_last_bit()
    {
        JsonElement plate = await JsonAsync(BeasonsLite + "--probability 0.008 --rcss 24MPa");
        (await _desk.RunStudyAsync(
            "[sweep.s]\nlong = ['3 m', '1.6 m']\nshort = '1 m'\n"
            + "nominal_thickness = '6 mm'\nprobability = 0.008\nrcss = '24 MPa'")).Expect(0);
        DataRow row = _desk.Results().Query("from sweeps")[1];

        Assert.All(
            ["load_pa", "j", "deflection_m", "peak_stress_pa"],
            name => Assert.Equal(plate.GetProperty(name).GetDouble(), row[name]));
    }

    [Theory]
    [InlineData("--long 1600 mm", true)]
    [InlineData("--long=1600 mm", true)]
    [InlineData("--long 1600 wide", false)]
    public async Task A_unit_that_a_space_cut_off_gets_a_hint(string flag, bool hinted)
    {
        Outcome outcome = await _desk.RunAsync($"plate {flag} --short 1m --thickness 6mm --load 1kPa".Split(' '));

        Assert.Equal(hinted, outcome.Expect(2).Error.Contains("as in 1600mm, or put both in quotes", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Plate_outside_the_range_gives_the_reason_and_status_1()
    {
        Outcome outcome = await _desk.RunAsync("plate --long 11m --short 1m --thickness 6mm --load 1kPa".Split(' '));

        Assert.Matches("status +aspect ratio above 10", outcome.Expect(1).Output);
    }

    [Fact]
    public async Task Plate_follows_a_history_and_names_the_row_where_its_time_runs_backwards()
    {
        File.WriteAllText(Path.Combine(_desk.Root, "held.csv"), "time_s,load_kpa\n0,-2.1\n3,-2.1\n");
        File.WriteAllText(Path.Combine(_desk.Root, "back.csv"), "time_s,load_kpa\n0,0\n5,2\n4,1\n");

        JsonElement held = await JsonAsync(BeasonsLite + "--history held.csv");
        Outcome back = await _desk.RunAsync((BeasonsLite + "--history back.csv").Split(' '));

        Near.Absolute(0.004, held.GetProperty("probability").GetDouble(), 0.0005);
        Assert.Contains("back.csv:4: time runs backwards", back.Expect(2).Error, StringComparison.Ordinal);
    }

    /// <summary>ASTM E997 prints 11 specimens for this test, with no break allowed.</summary>
    [Fact]
    public async Task Proof_plans_a_test_and_judges_one()
    {
        JsonElement plan = await JsonAsync(Tender + "--cov 0.2");
        JsonElement enough = await JsonAsync(Tender + "--cov 0.2 --tested 11 --broken 0");
        JsonElement few = await JsonAsync(Tender + "--cov 0.2 --tested 10 --broken 0");

        Assert.Equal(11, plan.GetProperty("sample_size").GetInt32());
        Near.Relative(48 * 47.880259, plan.GetProperty("proof_load_pa").GetDouble(), 1e-9);
        Assert.Equal(("pass", "fail"), (enough.GetProperty("verdict").GetString(), few.GetProperty("verdict").GetString()));
    }

    [Fact]
    public async Task Proof_without_an_answer_gives_the_reason_and_status_1()
    {
        Outcome outcome = await _desk.RunAsync((Tender + "--cov 0.5").Split(' '));

        Assert.Matches("status +the normal model has no answer", outcome.Expect(1).Output);
    }

    [Fact]
    public async Task Parameters_lists_each_set_with_its_source()
    {
        JsonElement[] sets = [.. (await JsonAsync("parameters")).EnumerateArray()];
        JsonElement standard = sets.Single(set => set.GetProperty("parameters").GetString() == "e1300");

        Near.Relative(1.365e-29, standard.GetProperty("k_in_lbf").GetDouble(), 1e-11);
        Near.Relative(2.86e-53, Math.Exp(standard.GetProperty("ln_k_si").GetDouble()), 0.002);
        Assert.All(sets, set => Assert.Matches(@"\d{4}", set.GetProperty("source").GetString()));
    }

    [Theory]
    [InlineData(BeasonsLite + "--load 2.1", "--load: \"2.1\" has no unit")]
    [InlineData(BeasonsLite + "--duration 3s", "needs two of --load, --probability and --nominal-thickness")]
    [InlineData(BeasonsLite + "--lod 2kPa", "--lod")]
    [InlineData(BeasonsLite + "--load 1kPa --edge-parameters e1300", "--edge-parameters: \"e1300\" describes surface flaws")]
    [InlineData(Tender + "--cov 0.2 --tested 2 --broken 3", "--broken is more than --tested")]
    [InlineData("new essay", "essay")]
    [InlineData("run missing.toml", "missing.toml: does not exist")]
    [InlineData("run missing.toml --workers 0", "--workers must be from 1")]
    [InlineData("run missing.toml --figures gif", "\"gif\" is not one of")]
    public async Task A_bad_command_line_gives_its_cause_and_status_2(string command, string cause)
    {
        Outcome outcome = (await _desk.RunAsync(command.Split(' '))).Expect(2);

        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
        Assert.Empty(outcome.Output);
        Assert.Empty(Directory.GetFileSystemEntries(_desk.Root));
    }

    public void Dispose() => _desk.Dispose();

    private async Task<JsonElement> JsonAsync(string command) =>
        JsonElement.Parse((await _desk.RunAsync([.. command.Split(' '), "--json"])).Expect(0).Output);
}
