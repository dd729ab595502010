using GlassGrid.Mechanics;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.MakeUps;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Charts;

/// <summary>
/// The glazings of one aspect ratio on a sheet, under one load, up to the frame or the model's range. A size on it is ln b.
/// </summary>
internal sealed class ChartRay
{
    /// <summary>The last digits of a size are given up, so that rounding puts no lite past a limit.</summary>
    private const double Margin = 1e-12;

    /// <summary>A unit's range is found by a search, through cells that meet with small steps.</summary>
    private const double SearchMargin = 1e-3;

    /// <summary>
    /// Under a climate, risk has a hump where the lites are too stiff to relieve the gas. That starts above this many
    /// thicknesses.
    /// </summary>
    private const double LeastHumpThicknesses = 10;

    private readonly FailureModel _model;
    private readonly Glazing _unit;
    private readonly ChartSheet _sheet;
    private readonly double _loadPa;
    private readonly double[] _loadsPa;
    private readonly double _aspectRatio;
    private readonly double _lnFrame;
    private readonly Lazy<double> _largest;

    public ChartRay(FailureModel model, ChartSheet sheet, ChartFrame frame, double loadPa, double lnRatio)
    {
        _model = model;
        _sheet = sheet;
        _loadPa = loadPa;
        _loadsPa = sheet.LoadsUpTo(loadPa);
        _aspectRatio = Math.Min(Math.Exp(lnRatio), PlateRange.LargestAspectRatio);
        _unit = sheet.Glaze(model, sheet.LiteOf(_aspectRatio, 1));
        _lnFrame = Math.Log(Math.Min(frame.ShortM, frame.LongM / _aspectRatio)) - Margin;
        LnRatio = lnRatio;
        SureLnSize = Math.Min(SizeOfWeakestRange(), _lnFrame);
        _largest = new(() => _unit.IsSealed ? SizeOfSharedRange() : SureLnSize, LazyThreadSafetyMode.None);
    }

    public double LnRatio { get; }

    /// <summary>
    /// The ray's end. For a sealed unit it takes the costliest cells to find, so it is sought only when asked for.
    /// </summary>
    public double LargestLnSize => _largest.Value;

    /// <summary>A size that is within the ray however the lites share the load. With one lite it is the ray's end.</summary>
    public double SureLnSize { get; }

    /// <summary>Whether the model's range ends the ray, and not the frame.</summary>
    public bool EndsAtRange => LargestLnSize < _lnFrame;

    public Lite LiteAt(double lnSize) => GlazingAt(lnSize).Lite;

    /// <summary>The response in the direction of most risk. Null if lites touch in any.</summary>
    public Response? GoverningAt(double lnSize)
    {
        Response[] responses = Array.ConvertAll(_loadsPa, GlazingAt(lnSize).RespondInRange);
        if (Array.Exists(responses, response => response.LitesTouch))
        {
            return null;
        }

        return responses is [var only] ? only : responses.MaxBy(response => BreakageRisk.Of(response, _sheet.Exposure).LnRisk);
    }

    /// <summary>The sizes that have a risk, sought from a guess.</summary>
    public Crossings Scan(double lnRisk, double guess)
    {
        if (!_unit.HasClimateLoad)
        {
            return Scan(_unit, lnRisk, guess, humps: null);
        }

        // Well past the size that the wind alone breaks, no climate saves the unit.
        double[] calm = Scan(_unit with { CavityClimate = CavityClimate.AsSealed }, lnRisk, guess, humps: null).LnSizes;
        double from = Math.Log(LeastHumpThicknesses * _sheet.MakeUp.Plies.Min(ply => ply.ThicknessM));
        return Scan(_unit, lnRisk, guess, (from, calm is [.., var last] ? last + 0.15 : double.PositiveInfinity));
    }

    /// <summary>
    /// A size to start a scan from, where no neighbour gives one. It is that of a single ply of about this strength.
    /// </summary>
    public double FirstGuess(double lnRisk)
    {
        var ply = new MakeUp(new Ply(_sheet.MakeUp.LooseThicknessM, _sheet.MakeUp.LeastRcssPa));
        return RiskSearch.Size(_model.Glaze(ply, _aspectRatio, 1, _sheet.Edges), _loadPa, _sheet.Exposure, lnRisk) is { } found
            ? Math.Log(found.Glazing.ShortM)
            : SureLnSize;
    }

    private Crossings Scan(Glazing unit, double lnRisk, double guess, (double From, double To)? humps)
    {
        var target = new RiskTarget(unit.Material, _sheet.Exposure, lnRisk);
        double least = Math.Min(Math.Log(_sheet.MakeUp.LooseThicknessM / 100), SureLnSize - 1);
        Crossings found = RayScan.Of(ExcessAt, least, SureLnSize, guess, humps);
        return found.ReachesEnd && LargestLnSize > SureLnSize ? RayScan.Of(ExcessAt, least, LargestLnSize, guess, humps) : found;

        double ExcessAt(double lnSize)
        {
            Glazing glazing = unit.WithSides(_aspectRatio * Math.Exp(lnSize), Math.Exp(lnSize));
            double excess = double.NegativeInfinity;
            foreach (double loadPa in _loadsPa)
            {
                // A step between cells may leave a gap in the range just short of its end.
                excess = Math.Max(excess, glazing.RespondFreely(loadPa) is { } response ? target.Excess(response) : 1);
            }

            return excess;
        }
    }

    /// <summary>The size at which the most slender lite would leave its range if it bore the whole load.</summary>
    private double SizeOfWeakestRange()
    {
        // q̂ grows as b⁴, and in a laminate a little more slowly, since its plies act together more.
        double Excess(double lnSize)
        {
            double leastPa = double.PositiveInfinity;
            foreach (SizedLite lite in GlazingAt(lnSize).SizedLites)
            {
                leastPa = Math.Min(leastPa, lite.LargestLoadPa);
            }

            return Math.Log(_loadPa / leastPa);
        }

        double first = -Excess(0) / 4;
        return _unit.MakeUp.IsMonolithic
            ? first - Margin
            : Roots.Rising(Excess, first, 0.2, first - 30, first + 30)!.Value - 1e-8;
    }

    private double SizeOfSharedRange()
    {
        double Excess(double lnSize) => Math.Log(_loadsPa.Max(GlazingAt(lnSize).RangeUsedBy)) + SearchMargin;
        return SureLnSize >= _lnFrame
            ? _lnFrame
            : Math.Max(SureLnSize, Roots.Rising(Excess, SureLnSize, 0.1, SureLnSize - 1, _lnFrame) ?? _lnFrame);
    }

    private Glazing GlazingAt(double lnSize) => _unit.WithSides(_aspectRatio * Math.Exp(lnSize), Math.Exp(lnSize));
}
