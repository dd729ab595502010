using GlassGrid.Strength.Fitting;

namespace GlassGrid.Testing.Coverage;

/// <summary>A programme of tests on known glass, and the way in which its records are fitted.</summary>
/// <param name="Name">What selects it.</param>
/// <param name="Title">What the table calls it.</param>
/// <param name="Options">How it is fitted.</param>
internal sealed record CoverageCase(string Name, string Title, FitOptions Options)
{
    /// <summary>1 psi an hour, which breaks an annealed plate in about half an hour.</summary>
    public const double SlowPaS = 6894.757 / 3600;

    /// <summary>This breaks an annealed plate in about a minute.</summary>
    public const double QuickPaS = 100;

    private const int PlatesInASample = 20;

    private static readonly FitOptions Exact = new() { Method = FitMethod.Exact };
    private static readonly FitOptions Mle = new() { Method = FitMethod.Mle };

    /// <summary>It breaks well into large deflection.</summary>
    public static Lite Tested { get; } = new(1.5, 1, 0.00556);

    /// <summary>The lite for which the bounds are asked.</summary>
    public static Lite Designed { get; } = new(2, 1.2, 0.00742);

    public static IReadOnlyList<CoverageCase> All { get; } =
    [
        new("quick", "Exact, quick ramps", Exact),
        new("slow", "Exact, slow ramps", Exact) { RatesPaS = [SlowPaS] },
        new("survivors", "Exact, 30 % survive", Exact) { ShareBroken = 0.7 },
        Known("known-24", "Exact", Exact, 24),
        Known("known-69", "Exact", Exact, 69),
        Estimated("estimated-0", "Exact", Exact, 0),
        Estimated("estimated-24", "Exact", Exact, 24),
        Estimated("estimated-69", "Exact", Exact, 69),
        Estimated("estimated-slow", "Exact, slow ramps", Exact, 24) with { RatesPaS = [SlowPaS] },
        new("fatigue", "Exact, estimated n of 20, four rates", Exact with { FatigueExponent = FatigueChoice.Estimate })
        {
            Truth = FlawParameters.E1300 with { FatigueExponent = 20 },
            RatesPaS = [1, 10, 100, 1000],
        },
        new("population", "Exact, population", Exact with { Pooling = Pooling.Population }) { Buildings = 14, Spread = 0.8 },
        new("mle-quick", "MLE, quick ramps", Mle),
        new("mle-slow", "MLE, slow ramps", Mle) { RatesPaS = [SlowPaS] },
        Estimated("mle-estimated-0", "MLE", Mle, 0),
        Estimated("mle-estimated-24", "MLE", Mle, 24),
        Estimated("mle-estimated-69", "MLE", Mle, 69),
        new("mle-population", "MLE, population", Mle with { Pooling = Pooling.Population }) { Buildings = 14, Spread = 0.8 },
        new("held", "MLE, held loads", Mle) { RatesPaS = [] },
        Known("held-69", "MLE, held loads", Mle, 69) with { RatesPaS = [] },
        new("held-survivors", "MLE, held loads, 30 % survive", Mle) { RatesPaS = [], ShareBroken = 0.7 },
        new("moments", "Moments, held loads", new() { Method = FitMethod.Moments }) { RatesPaS = [] },
    ];

    public FlawParameters Truth { get; init; } = FlawParameters.E1300;

    /// <summary>
    /// The plates of a sample take these in turn. With none, each record is a load held for the fit's duration.
    /// </summary>
    public IReadOnlyList<double> RatesPaS { get; init; } = [QuickPaS];

    /// <summary>The tests stop at the load that breaks this share of all such plates.</summary>
    public double ShareBroken { get; init; } = 1;

    /// <summary>Each gives one sample.</summary>
    public int Buildings { get; init; } = 1;

    /// <summary>The variance of the density of flaws from building to building.</summary>
    public double Spread { get; init; }

    /// <summary>It comes from the name, so that each case has luck of its own and nobody chooses it.</summary>
    public int Seed => Name.Aggregate(0, (hash, letter) => ((31 * hash) + letter) % 1_000_003);

    public static CoverageCase Named(string name) => All.Single(one => one.Name == name);

    /// <summary>The records of the whole programme, carried out once.</summary>
    public TestSample[] Draw(BreakageSimulator simulator, Random random) =>
    [
        .. Enumerable.Range(0, Buildings).Select(_ => BreakageSimulator.DrawDensity(random, Spread)).Select(density =>
            new TestSample([.. Enumerable.Range(0, PlatesInASample).Select(plate => Test(simulator, random, plate, density))])),
    ];

    private static CoverageCase Known(string name, string method, FitOptions options, double rcssMPa) =>
        new(name, $"{method}, known RCSS of {rcssMPa} MPa", options with { Rcss = RcssChoice.Given(rcssMPa * 1e6) })
        {
            Truth = FlawParameters.E1300 with { RcssPa = rcssMPa * 1e6 },
        };

    private static CoverageCase Estimated(string name, string method, FitOptions options, double rcssMPa) =>
        new(name, $"{method}, estimated RCSS of {rcssMPa} MPa", options with { Rcss = RcssChoice.Estimate })
        {
            Truth = FlawParameters.E1300 with { RcssPa = rcssMPa * 1e6 },
        };

    private Specimen Test(BreakageSimulator simulator, Random random, int plate, double density)
    {
        if (RatesPaS.Count == 0)
        {
            return simulator.Held(random, Options.DurationS, simulator.HeldLoad(ShareBroken, Options.DurationS), density);
        }

        double rate = RatesPaS[plate % RatesPaS.Count];
        return simulator.Ramp(random, rate, simulator.RampLoad(ShareBroken, rate), density);
    }
}
