namespace GlassGrid.Model.Tests;

/// <summary>The US customary units of the literature, in SI.</summary>
internal static class Us
{
    public const double Inch = 0.0254, Psi = 6894.757293168361, Psf = Psi / 144;

    /// <summary>The glass of Goswami's and Bove's tables.</summary>
    public static Material Glass { get; } = new(10.4e6 * Psi, 0.22, 16);

    /// <summary>The plate that a historical sample was cut to.</summary>
    public static Lite Sample(string name)
    {
        DataRow row = Repository.Csv(Repository.PathOf("studies/data/samples.csv"))
            .Single(sample => sample.Text("sample") == name);
        return new(row["long_in"] * Inch, row["short_in"] * Inch, row["thickness_in"] * Inch);
    }
}
