namespace GlassGrid.Testing;

/// <summary>A risk that rises with the load, as straight lines between the logarithms of tabulated points.</summary>
internal sealed class RiskCurve
{
    private readonly List<double> _lnLoads = [];
    private readonly List<double> _lnRisks = [];

    public double LargestLoadPa { get; private set; }

    /// <summary>Adds a point above the last, unless there is no risk yet. Says whether it did.</summary>
    public bool Add(double loadPa, double risk)
    {
        if (risk <= 0)
        {
            return false;
        }

        _lnLoads.Add(Math.Log(loadPa));
        _lnRisks.Add(Math.Log(risk));
        LargestLoadPa = loadPa;
        return true;
    }

    public double RiskAt(double loadPa) => loadPa <= LargestLoadPa
        ? Interpolate(_lnLoads, _lnRisks, loadPa)
        : throw new ArgumentOutOfRangeException(nameof(loadPa), loadPa, "The load is beyond the table.");

    /// <summary>Infinite where the table ends before it reaches this risk.</summary>
    public double LoadAt(double risk) =>
        Math.Log(risk) <= _lnRisks[^1] ? Interpolate(_lnRisks, _lnLoads, risk) : double.PositiveInfinity;

    /// <summary>The number of the point that ends the step in which a load lies.</summary>
    public int StepOf(double loadPa) => StepOf(_lnLoads, Math.Log(loadPa));

    private static int StepOf(List<double> rising, double value)
    {
        int found = rising.BinarySearch(value);
        return Math.Clamp(found >= 0 ? found : ~found, 1, rising.Count - 1);
    }

    private static double Interpolate(List<double> lnFrom, List<double> lnTo, double value)
    {
        double ln = Math.Log(value);
        int end = StepOf(lnFrom, ln);
        double share = (ln - lnFrom[end - 1]) / (lnFrom[end] - lnFrom[end - 1]);
        return Math.Exp(double.Lerp(lnTo[end - 1], lnTo[end], share));
    }
}
