using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Tests.Input;

public class ColumnTitleTests
{
    [Theory]
    [InlineData("long_mm", "long", 0.001)]
    [InlineData("LONG IN", "long", 0.0254)]
    [InlineData("Long in mm", "long", 0.001)]
    [InlineData("Failure  load (kPa)", "failure_load", 1000)]
    [InlineData("FailureLoadKPa", "failure_load", 1000)]
    [InlineData("load [kPa]", "load", 1000)]
    [InlineData("Load, kPa", "load", 1000)]
    [InlineData("Load（kPa）", "load", 1000)]
    [InlineData("Load\u3000［ｋＮ／ｍ２］", "load", 1000)]
    [InlineData("Long【mm】", "long", 0.001)]
    [InlineData("humidity（％）", "humidity", 0.01)]
    [InlineData("load_kn_m2", "load", 1000)]
    [InlineData("rcss_mpa", "rcss", 1e6)]
    [InlineData("RCSS (N/mm²)", "rcss", 1e6)]
    [InlineData("time/s", "time", 1)]
    [InlineData("time_min", "time", 60)]
    [InlineData("nominal_thickness_mm", "nominal_thickness", 0.001)]
    [InlineData("temperature_deg_c", "temperature", 274.15)]
    [InlineData("humidity (%)", "humidity", 0.01)]
    [InlineData("humidity", "humidity", 1)]
    [InlineData("Probability [-]", "probability", 1)]
    public void A_title_gives_its_column_and_unit(string title, string column, double one)
    {
        var table = Tables.Read($"\"{title}\"\n1").Good();
        Assert.Equal([column], table.Columns);
        Assert.Equal(one, table.Number(column, 0));
    }

    [Theory]
    [InlineData("long,load\n（mm）,（kPa）\n1500,2")]
    [InlineData("long（mm）,Wind\n,load（kPa）\n1500,2")]
    [InlineData("long （mm） load （kPa）\n1500 2")]
    public void Full_width_brackets_give_the_unit_in_any_layout(string text)
    {
        var table = Tables.Read(text).Good();
        Assert.Equal(1.5, table.Number("long", 0));
        Assert.Equal(2000, table.Number("load", 0));
    }

    [Theory]
    [InlineData("center_deflection_in")]
    [InlineData("load_rate_psi_min")]
    [InlineData("Load rate (psi/min)")]
    [InlineData("thickness_source")]
    [InlineData("thickness_min_mm")]
    [InlineData("longitude")]
    [InlineData("timestamp")]
    [InlineData("exclude_reason")]
    public void Other_columns_are_ignored_and_named(string title)
    {
        var read = Tables.Read($"rcss_mpa,{title}\n1,x\n2,y");
        Assert.Equal(["rcss"], read.Good().Columns);
        Assert.Equal([$"t: ignored the column \"{title}\""], read.Problems.Warnings);
    }

    [Theory]
    [InlineData("thikness_mm", "thickness")]
    [InlineData("Failure laod (psf)", "failure_load")]
    [InlineData("long_mmm", "long_mm")]
    public void A_typo_is_named_with_what_was_meant(string title, string meant) =>
        Assert.Contains($"did you mean {meant}?", Assert.Single(Tables.Read($"rcss_mpa,{title}\n1,2").Problems.Warnings));

    [Theory]
    [InlineData("long_kg", "unknown unit \"kg\"")]
    [InlineData("long (furlong)", "unknown unit \"furlong\"")]
    [InlineData("Load (mm)", "is a length")]
    [InlineData("load_kgf_cm2", "unknown unit")]
    [InlineData("probability (%)", "is a percentage")]
    [InlineData("RCSS (psi)", "both give rcss")]
    public void A_wrong_unit_or_a_second_column_is_a_problem(string title, string cause) =>
        Tables.Read($"rcss_mpa,{title}\n1,2").Fails(1, cause);

    [Fact]
    public void Any_title_gives_only_fitting_units_and_sound_suggestions() =>
        Seeded.Check(Seeded.Soup("load|Long|time|_| |(|)|[|]|,|/|mm|kPa|s|in|%|#|²|x", 6), title =>
        {
            var match = ColumnTitle.Match(title, Tables.Columns);
            Assert.True(match?.Unit is null || match.Unit.Dimension == match.Spec.Dimension);
            var meant = ColumnTitle.Meant(title, Tables.Columns);
            Assert.True(meant is null || ColumnTitle.Match(meant, Tables.Columns) is { Fault: null });
        });
}
