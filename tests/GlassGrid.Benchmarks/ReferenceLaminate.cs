namespace GlassGrid.Benchmarks;

/// <summary>An annealed laminate on four edges, with the independent solver's ln B and deflection.</summary>
internal sealed record ReferenceLaminate(Glazing Glazing, double LoadPa, double LnRisk, double DeflectionM)
{
    public static Exposure Exposure { get; } = new(FlawParameters.E1300);

    public static IReadOnlyList<ReferenceLaminate> All { get; } =
    [
        Find("3 mm + 0.76 mm pvb + 3 mm", 1600, 0.44),
        Find("3 mm + 0.76 mm pvb + 3 mm", 1600, 8.06),
        Find("6 mm + 1.52 mm pvb + 10 mm + 1.52 mm pvb + 6 mm", 2400, 0.44),
    ];

    /// <summary>Whether a deflection is within 0.3 % of its own.</summary>
    public bool Deflects(double deflectionM) => Math.Abs((deflectionM / DeflectionM) - 1) <= 0.003;

    public override string ToString()
    {
        double? modulusPa = Glazing.MakeUp.Layers.OfType<Interlayer>().First().ShearModulusPa;
        string plies = string.Join(" + ", Glazing.MakeUp.Plies.Select(ply => 1000 * ply.NominalThicknessM));
        return $"{plies} mm, {Glazing.LongM} × {Glazing.ShortM} m, G = {modulusPa / 1e6} MPa";
    }

    private static ReferenceLaminate Find(string makeUp, double longMm, double shearModulusMPa)
    {
        DataRow row = Repository.Data("reference/glazing.csv").Single(
            row => row.Text("glazing") == makeUp && row["long_mm"] == longMm && row["shear_modulus_mpa"] == shearModulusMPa);
        var glazing =
            new Glazing(MakeUp.Parse(makeUp).WithShearModulus(shearModulusMPa * 1e6), longMm / 1000, row["short_mm"] / 1000);
        return new(glazing, row["load_kpa"] * 1000, row["ln_risk"], row["deflection_mm"] / 1000);
    }
}
