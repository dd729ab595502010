using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>
/// The lites of one aspect ratio on a sheet, under one load, up to the frame or the model's range. A size on it is ln b.
/// </summary>
internal sealed class ChartRay
{
    private readonly Glazing _unit;
    private readonly ChartSheet _sheet;
    private readonly double _loadPa;
    private readonly double _aspectRatio;

    public ChartRay(FailureModel model, ChartSheet sheet, ChartFrame frame, double loadPa, double lnRatio)
    {
        _sheet = sheet;
        _loadPa = loadPa;
        _aspectRatio = Math.Min(Math.Exp(lnRatio), PlateRange.LargestAspectRatio);
        LnRatio = lnRatio;

        // q̂ grows as b⁴. The last digits are given up, so that rounding puts no lite past a limit.
        _unit = model.Glaze(sheet.LiteOf(_aspectRatio, 1));
        double inRange = Math.Log(_unit.LargestLoadPa / loadPa) / 4;
        double inFrame = Math.Log(Math.Min(frame.ShortM, frame.LongM / _aspectRatio));
        LargestLnSize = Math.Min(inRange, inFrame) - 1e-12;
        EndsAtRange = inRange < inFrame;
    }

    public double LnRatio { get; }

    public double LargestLnSize { get; }

    /// <summary>Whether the model's range ends the ray, and not the frame.</summary>
    public bool EndsAtRange { get; }

    public Lite LiteAt(double lnSize) => GlazingAt(lnSize).Lite;

    public Response ResponseAt(double lnSize) => GlazingAt(lnSize).RespondInRange(_loadPa);

    /// <summary>The sizes that have a risk, sought from a guess.</summary>
    public Crossings Scan(double lnRisk, double guess)
    {
        var target = new RiskTarget(_unit.Material, _sheet.Exposure, lnRisk);
        double least = Math.Min(Math.Log(_sheet.ThicknessM / 100), LargestLnSize - 1);
        return RayScan.Of(lnSize => target.Excess(ResponseAt(lnSize)), least, LargestLnSize, guess);
    }

    /// <summary>A size to start a scan from, where no neighbour gives one.</summary>
    public double FirstGuess(double lnRisk) =>
        RiskSearch.Size(_unit, _loadPa, _sheet.Exposure, lnRisk) is { } found ? Math.Log(found.Glazing.ShortM) : LargestLnSize;

    private Glazing GlazingAt(double lnSize) => _unit.WithSides(_aspectRatio * Math.Exp(lnSize), Math.Exp(lnSize));
}
