using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Tests;

/// <summary>The rows of a fit whose samples lie exactly on P = 1 − exp(−(q / 5 kPa)^7), with bounds 20 % either side.</summary>
internal static class WeibullSample
{
    public const int Tested = 20;

    public static FitRow Fit { get; } = new()
    {
        Method = "mle",
        Specimens = Tested,
        Broken = Tested,
        DurationS = 60,
        M = 7,
        MLow = 5.2,
        MHigh = 9.1,
        LnKSi = Math.Log(2.86e-53),
        RcssPa = 0,
        RcssMethod = "none",
        LogLikelihood = -160.256,
        Ks = 0.11,
        KsP = 0.62,
        Ad = 0.35,
        AdP = 0.48,
        Confidence = 0.9,
        Replicates = 1000,
    };

    public static double Load(double probability) => 5000 * Math.Pow(-Math.Log(1 - probability), 1 / 7.0);

    /// <summary>A plate of 2 × 1 m with its risk in the middle. Specimen i breaks at x = i / 10 m, y = 0.25 m.</summary>
    public static Row[] Plate(string name, Func<int, SpecimenRow, SpecimenRow>? change = null) =>
    [
        new SampleRow
        {
            Sample = name,
            Kind = "plate",
            LongM = 2,
            ShortM = 1,
            ThicknessM = 0.00556,
            Specimens = Tested,
            Broken = Tested,
            OwnM = 6.54,
        },
        .. Enumerable.Range(1, Tested).Select(i => change is null ? Specimen(name, i) : change(i, Specimen(name, i))),
        .. from p in new[] { 0.001, 0.008, 0.05, 0.2, 0.5, 0.9, 0.99 }
           select new FitCurveRow
           {
               Sample = name, Probability = p, LoadPa = Load(p), LoadLowPa = 0.8 * Load(p), LoadHighPa = 1.2 * Load(p),
           },
        .. from i in Enumerable.Range(0, 21)
           from j in Enumerable.Range(0, 21)
           let x = 1 - Math.Cos(Math.PI * i / 20)
           let y = (1 - Math.Cos(Math.PI * j / 20)) / 2
           let hump = Math.Sin(Math.PI * x / 2) * Math.Sin(Math.PI * y)
           select new RiskMapRow { Sample = name, XM = x, YM = y, Density = 256 / 25.0 * Math.Pow(hump, 6) },
    ];

    private static SpecimenRow Specimen(string sample, int i)
    {
        double rank = (i - 0.3) / (Tested + 0.4);
        return new()
        {
            Sample = sample,
            Specimen = $"s{i}",
            EquivalentLoadPa = Load(rank),
            TypicalLoadPa = Load(rank),
            MedianRank = rank,
            OriginXM = i / 10.0,
            OriginYM = 0.25,
        };
    }
}
