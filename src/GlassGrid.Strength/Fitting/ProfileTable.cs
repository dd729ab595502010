using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// One piece's profiles at even steps of its fitted ln B, with cubics between them. Against its own risk a profile is nearly
/// straight, RCSS or not, and so a million draws need a few dozen integrals each. Serves one thread.
/// </summary>
internal sealed class ProfileTable(TestPiece piece, FlawParameters fitted)
{
    private const double Step = 0.7;
    private const int LowestEntry = -1000;

    private readonly Dictionary<int, RiskProfile?> _entries = [];

    /// <summary>A draw past the model's range survives the last entry within it.</summary>
    public Observation At(double lnRisk, bool broken)
    {
        int top = (int)Math.Floor(lnRisk / Step) + 2;
        while (Entry(top) is null)
        {
            if (top <= LowestEntry)
            {
                throw new ArithmeticException("No load of this specimen is within the model's range.");
            }

            top--;
        }

        // Lagrange's cubic through the entries at t = −3, −2, −1 and 0.
        double t = Math.Min((lnRisk / Step) - top, 0);
        double[] weights =
        [
            -t * (t + 1) * (t + 2) / 6,
            t * (t + 1) * (t + 3) / 2,
            -t * (t + 2) * (t + 3) / 2,
            (t + 1) * (t + 2) * (t + 3) / 6,
        ];
        return new(new(band => Blend(top - 3, weights, band)), broken && lnRisk <= top * Step);
    }

    private StressIntegral[] Blend(int first, double[] weights, int band)
    {
        var values = new StressIntegral[ModulusWeights.Nodes];
        for (int k = 0; k < weights.Length; k++)
        {
            Entry(first + k)!.AddTo(values, band, weights[k]);
        }

        return values;
    }

    private RiskProfile? Entry(int index)
    {
        if (!_entries.TryGetValue(index, out RiskProfile? entry))
        {
            entry = piece.LoadAt(index * Step, fitted) is { } load ? RiskProfile.Of(piece, load, fitted.RcssPa) : null;
            _entries[index] = entry;
        }

        return entry;
    }
}
