namespace GlassGrid.Strength.Risk;

/// <summary>Gathers the risk of a glazing surface by surface, in its caller's buffers.</summary>
internal readonly ref struct RiskSums
{
    /// <summary>In ln B. Of surfaces that mirror each other, rounding must not choose.</summary>
    private const double Tie = 1e-9;

    private readonly Span<double> _lnRisks;
    private readonly Span<double> _largestNetsPa;

    /// <param name="lnRisks">Takes each surface's ln B.</param>
    /// <param name="largestNetsPa">Takes each ply's largest net stress.</param>
    public RiskSums(Span<double> lnRisks, Span<double> largestNetsPa)
    {
        _lnRisks = lnRisks;
        _largestNetsPa = largestNetsPa;
        lnRisks.Fill(double.NegativeInfinity);
        largestNetsPa.Fill(double.NegativeInfinity);
    }

    /// <summary>From 0; null if no surface has any risk.</summary>
    public int? RiskiestSurface => PlaceOfLargest(_lnRisks) is var place && double.IsFinite(_lnRisks[place]) ? place : null;

    public int MostStressedPly => PlaceOfLargest(_largestNetsPa);

    public void Add(int ply, double lnRisk, double outerShare, double largestNetPa)
    {
        _largestNetsPa[ply] = Math.Max(_largestNetsPa[ply], largestNetPa);
        if (double.IsFinite(lnRisk))
        {
            _lnRisks[2 * ply] = Weibull.LnSum(_lnRisks[2 * ply], lnRisk + Math.Log(outerShare));
            _lnRisks[(2 * ply) + 1] = Weibull.LnSum(_lnRisks[(2 * ply) + 1], lnRisk + Math.Log(1 - outerShare));
        }
    }

    private static int PlaceOfLargest(ReadOnlySpan<double> values)
    {
        int place = 0;
        for (int i = 1; i < values.Length; i++)
        {
            place = values[i] > values[place] + Tie ? i : place;
        }

        return place;
    }
}
