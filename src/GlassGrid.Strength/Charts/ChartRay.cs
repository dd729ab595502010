using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>
/// The lites of one aspect ratio on a sheet, under one load, up to the frame or the model's range. A size on it is ln b.
/// </summary>
internal sealed class ChartRay
{
    private readonly LiteRisk _risk;
    private readonly ChartSheet _sheet;
    private readonly double _loadPa;
    private readonly double _aspectRatio;

    public ChartRay(LiteRisk risk, ChartSheet sheet, ChartFrame frame, double loadPa, double lnRatio)
    {
        _risk = risk;
        _sheet = sheet;
        _loadPa = loadPa;
        _aspectRatio = Math.Min(Math.Exp(lnRatio), PlateRange.LargestAspectRatio);
        LnRatio = lnRatio;

        // q̂ grows as b⁴. The last digits are given up, so that rounding puts no lite past a limit.
        var unit = new Lite(_aspectRatio, 1, sheet.ThicknessM, sheet.Supports);
        double inRange = Math.Log(PlateRange.LargestLoad(sheet.Supports) * unit.LoadUnitPa(risk.Material) / loadPa) / 4;
        double inFrame = Math.Log(Math.Min(frame.ShortM, frame.LongM / _aspectRatio));
        LargestLnSize = Math.Min(inRange, inFrame) - 1e-12;
        EndsAtRange = inRange < inFrame;
    }

    public double LnRatio { get; }

    public double LargestLnSize { get; }

    /// <summary>Whether the model's range ends the ray, and not the frame.</summary>
    public bool EndsAtRange { get; }

    public Lite LiteAt(double lnSize) =>
        new(_aspectRatio * Math.Exp(lnSize), Math.Exp(lnSize), _sheet.ThicknessM, _sheet.Supports);

    /// <summary>The sizes that have a risk, sought from a guess.</summary>
    public Crossings Scan(double lnRisk, double guess)
    {
        var target = new RiskTarget(_risk, _sheet.Exposure, lnRisk);
        double least = Math.Min(Math.Log(_sheet.ThicknessM / 100), LargestLnSize - 1);
        return RayScan.Of(lnSize => target.Excess(LiteAt(lnSize), _loadPa), least, LargestLnSize, guess);
    }

    /// <summary>A size to start a scan from, where no neighbour gives one.</summary>
    public double FirstGuess(double lnRisk) =>
        new RiskSearch(_risk, Unknown.Size, LiteAt(0), _loadPa, _sheet.Exposure, lnRisk).Find() is { } found
            ? Math.Log(found.Lite.ShortM)
            : LargestLnSize;
}
