namespace GlassGrid.Model.Tests.Glazings;

public class GlazingReferenceTests
{
    [Fact]
    public void Every_glazing_of_the_independent_solver_is_matched()
    {
        DataRow[] rows = [.. Repository.Data("reference/glazing.csv")];
        Assert.Equal(100, rows.Length);
        foreach (DataRow row in rows)
        {
            var makeUp = MakeUp.Parse(row.Text("glazing"));
            makeUp = makeUp.WithShearModulus(_ => row["shear_modulus_mpa"] * 1e6);
            var glazing = new Glazing(
                makeUp, row["long_mm"] / 1000, row["short_mm"] / 1000, EdgeLayout.Named(row.Text("supports"))!.Supports)
            {
                CavityClimate = makeUp.IsSealed
                    ? new() { TemperatureK = row["cavity_temperature_c"] + 273.15, AirPressurePa = row["air_pressure_kpa"] * 1000 }
                    : CavityClimate.AsSealed,
            };
            Exposure exposure =
                Glazed.Weathered with { ProtectedFlaws = PublishedSets.Named(row.Text("protected_parameters")).Flaws };

            Response response = glazing.Respond(row["load_kpa"] * 1000)!;
            Near.Absolute(row["ln_risk"], response.LnRisk(exposure), 0.01, row);
            Near.Relative(row["deflection_mm"] / 1000, response.DeflectionM, 0.0015, row);
            Near.Relative(row["peak_stress_mpa"] * 1e6, response.PeakStressPa, 0.005, row);
            Near.Relative(row["first_lite_load_kpa"] * 1000, response.Lites[0].NetLoadPa, 0.0004, row);
        }
    }
}
