namespace GlassGrid.Strength;

/// <summary>A parameter set with a name, and where it comes from. Immutable.</summary>
public sealed record ParameterSet
{
    internal ParameterSet(string name, FlawParameters flaws, string source)
    {
        Name = name;
        Flaws = flaws;
        Source = source;
    }

    /// <summary>What a study calls it.</summary>
    public string Name { get; internal init; }

    /// <summary>Its m, k and RCSS.</summary>
    public FlawParameters Flaws { get; internal init; }

    /// <summary>The publication, and the glass that was tested.</summary>
    public string Source { get; }

    /// <summary>
    /// For the set of a population, the variance θ of k from sample to sample over its mean; otherwise 0. A lite from an unknown
    /// sample then breaks with P = 1 − (1 + θB)^(−1/θ), which at design probabilities is just under the ordinary one.
    /// </summary>
    public double Spread { get; internal init; }

    /// <summary>Whether it was fitted to heat-treated glass as if that had no RCSS, so that m and k hold its strength.</summary>
    public bool HidesRcss { get; internal init; }

    /// <summary>Whether it was fitted to glass that was made as fully tempered, whatever its RCSS came to.</summary>
    public bool IsFullyTempered { get; internal init; }

    /// <summary>For a published set: whether a test at the 5 % level rejects the fit of the sample that it comes from.</summary>
    public bool IsRejected { get; internal init; }
}

/// <summary>The parameter sets that the literature gives.</summary>
public static class PublishedSets
{
    private const double Psi = 4.4482216152605 / (0.0254 * 0.0254);

    /// <summary>Every set, as <c>glassgrid parameters</c> lists them.</summary>
    public static IReadOnlyList<ParameterSet> All { get; } =
    [
        new("e1300", FlawParameters.E1300, "ASTM E1300; Beason, Kohutek and Bracci 1998: weathered glass"),
        new("abiassi-new", FlawParameters.FromK(9, 3.02e-38, FlawUnits.InchPound, 60), "Abiassi 1981: new glass"),
        new("brown-plate", FlawParameters.FromK(6.8706, 2.324e-29, FlawUnits.InchPound, 60), "Brown 1974: plate glass, recast"),
        Goswami("W01", 5.74, 7.06e-15), Goswami("W02", 5.42, 1.87e-14), Goswami("W03", 5.61, 3.25e-15),
        Goswami("W04", 5.12, 2.51e-14), Goswami("W05", 3.92, 4.49e-12), Goswami("W06", 4.07, 1.36e-13),
        Goswami("W07", 3.86, 2.66e-13), Goswami("W08", 3.97, 5.00e-13), Goswami("W09", 7.66, 9.43e-19),
        Goswami("W10", 4.47, 4.38e-13), Goswami("W11", 7.74, 1.41e-18), Goswami("W12", 5.76, 1.91e-15),
        Goswami("W13", 3.81, 2.30e-12), Goswami("W14", 7.20, 2.06e-18), Goswami("N01", 7.84, 2.78e-20),
        Goswami("N02", 6.78, 3.08e-18), Goswami("N03", 8.48, 1.43e-21), Goswami("N04", 8.34, 1.80e-20),
        Goswami("N05", 9.14, 5.51e-22), Goswami("N06", 9.92, 3.49e-24), Goswami("N07", 9.58, 1.27e-22),
        Goswami("N08", 8.87, 9.81e-21), Goswami("N09", 5.82, 1.19e-16), Goswami("H1", 7.22, 1.52e-18, 9317),
        Goswami("H2", 6.77, 1.08e-18, 6160), Goswami("F1", 6.79, 3.21e-18, 11119), Goswami("F2", 6.25, 5.11e-17, 9921),
        Goswami("F3", 3.82, 2.28e-12, 11943), Goswami("F4", 3.25, 2.33e-11, 12278),
        new("goswami-hole-2p", Hole(20.2, 1.23e-48), "Goswami 2022: holes in Cervenka's tempered beams, fitted without RCSS")
        {
            HidesRcss = true,
        },
        new(
            "goswami-hole-3p",
            Hole(6.65, 4.60e-14) with { RcssPa = 126e6 },
            "Goswami 2022: the same holes, fitted with their base RCSS"),
        new(
            "goswami-hole-pseudo",
            Hole(20.2, 1.23e-48) with { RcssPa = 126e6, FittedOnRcssPa = 126e6 },
            "Goswami 2022: the 2p set, to carry to another RCSS"),
        new("schultz-hole", Hole(15.25, 5.06e-37), "Schultz, as given by Goswami 2022: the same holes, without RCSS")
        {
            HidesRcss = true,
        },
    ];

    /// <summary>The set of a name such as <c>e1300</c> or <c>goswami-W01</c>, in any letter case.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the names.</exception>
    public static ParameterSet Named(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return All.FirstOrDefault(set => set.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new KeyNotFoundException(
                $"No published set is named \"{name}\". There are {string.Join(", ", All.Select(set => set.Name))}.");
    }

    private static FlawParameters Hole(double m, double k) =>
        FlawParameters.FromK(m, k, FlawUnits.MillimetreNewton, 3, FlawKind.Line);

    /// <summary>
    /// Goswami prints k in two systems, and m to two decimals. The error from that rounding grows with the logarithm of the
    /// stress in k's own unit, so the value in millimetres and newtons is the better one.
    /// </summary>
    private static ParameterSet Goswami(string sample, double m, double k, double rcssPsi = 0)
    {
        string glass = sample[0] switch { 'W' => "weathered", 'N' => "new", 'H' => "heat-strengthened", _ => "fully tempered" };
        return new(
            "goswami-" + sample,
            FlawParameters.FromK(m, k, FlawUnits.MillimetreNewton, 3) with { RcssPa = rcssPsi * Psi },
            $"Goswami 2022, Table {(rcssPsi > 0 ? "3.3" : "2.3")}: {glass} glass")
        {
            IsFullyTempered = sample[0] == 'F',
            IsRejected = sample is "W05" or "W07" or "N02" or "N08" or "N09",
        };
    }
}
