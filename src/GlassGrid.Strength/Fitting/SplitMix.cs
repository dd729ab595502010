namespace GlassGrid.Strength.Fitting;

/// <summary>Steele, Lea and Flood's generator. The runtime's seeded one gives related streams for neighbouring seeds.</summary>
internal sealed class SplitMix(long seed, int stream)
{
    private ulong _state = Mix(Mix((ulong)seed) + (ulong)stream);

    /// <summary>Between 0 and 1, and never either.</summary>
    public double Next()
    {
        _state += 0x9E3779B97F4A7C15;
        return ((Mix(_state) >> 12) + 0.5) / (1UL << 52);
    }

    /// <summary>The logarithm of a gamma variate of scale 1, by Marsaglia and Tsang's method.</summary>
    public double LnGamma(double shape)
    {
        if (shape < 1)
        {
            return LnGamma(shape + 1) + (Math.Log(Next()) / shape);
        }

        double d = shape - (1.0 / 3);
        while (true)
        {
            double normal = Math.Sqrt(-2 * Math.Log(Next())) * double.CosPi(2 * Next());
            double v = Math.Pow(1 + (normal / Math.Sqrt(9 * d)), 3);
            if (v > 0 && Math.Log(Next()) < (normal * normal / 2) + (d * (1 - v + Math.Log(v))))
            {
                return Math.Log(d * v);
            }
        }
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
