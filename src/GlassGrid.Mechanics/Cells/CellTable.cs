namespace GlassGrid.Mechanics.Cells;

/// <summary>A result at one point of a cell.</summary>
/// <param name="Value">What must be matched within the table's tolerance.</param>
/// <param name="ByProduct">What is interpolated along with it, unchecked.</param>
internal readonly record struct Tabulated(double Value, double ByProduct = 0)
{
    /// <summary>Of an interpolated value, the sum of its series' highest terms.</summary>
    public double Doubt { get; init; }
}

/// <summary>
/// A costly result of the plate, as Chebyshev series over one cell. A patch whose series does not die away is quartered, and one
/// that still fails, as across a kink, gives no value. Patches are fixed, and made when first asked for, so an answer does not
/// depend on what else was asked. Thread-safe.
/// </summary>
internal sealed class CellTable
{
    /// <summary>Stands for no load, where a result over the load has a limit but no value.</summary>
    private const double LeastLoad = 1e-9;

    private readonly CellKey _key;
    private readonly Func<PlateShape, double, Tabulated> _compute;
    private readonly double _tolerance;
    private readonly double _lastTolerance;
    private readonly Patch _whole;

    /// <param name="key">The cell.</param>
    /// <param name="compute">The result at a shape and q̂.</param>
    /// <param name="tolerance">For the sum of the highest terms, which is some times the error.</param>
    /// <param name="quarterings">How often a patch may be quartered.</param>
    /// <param name="noise">How far the result itself may scatter, which a patch that cannot be quartered is allowed.</param>
    public CellTable(
        CellKey key, Func<PlateShape, double, Tabulated> compute, double tolerance, int quarterings, double noise = 0)
    {
        _lastTolerance = Math.Max(tolerance, noise);
        _key = key;
        _compute = compute;
        _tolerance = tolerance;
        Stretch ratios = new(Math.Log(key.AspectRatioSpan.From), Math.Log(key.AspectRatioSpan.To));
        Stretch loads = new(Coordinate(key.LoadSpan.From), Coordinate(key.LoadSpan.To));
        Couplings = new(Math.Log(key.CouplingSpan.From), Math.Log(key.CouplingSpan.To));
        _whole = new(this, ratios, loads, quarterings);
    }

    private Stretch Couplings { get; }

    private bool IsLaminate => _key.Family.Stack is not null;

    /// <summary>Null where the result must be computed for itself.</summary>
    public Tabulated? At(PlateShape shape, double load)
    {
        Point point = PointOf(shape, load);
        Patch patch = PatchHolding(point);
        return patch.HasFailed ? null : patch.At(point);
    }

    /// <summary>A value even where the finest patch failed, which is fit only for a first guess.</summary>
    public double Roughly(PlateShape shape, double load)
    {
        Point point = PointOf(shape, load);
        return PatchHolding(point).At(point).Value;
    }

    private Point PointOf(PlateShape shape, double load) =>
        new(Math.Log(shape.AspectRatio), IsLaminate ? Couplings.Scaled(Math.Log(shape.Coupling)) : 0, Coordinate(load));

    private Patch PatchHolding(Point point)
    {
        Patch patch = _whole;
        while (patch.HasFailed && patch.QuarterHolding(point.Ratio, point.Along) is { } quarter)
        {
            patch = quarter;
        }

        return patch;
    }

    private double Coordinate(double load) => _key.Row == 0 ? load : Math.Log(load);

    private Tabulated Compute(double ratio, double coupling, double along) => _compute(
        new(Math.Exp(ratio), IsLaminate ? Math.Exp(coupling) : 0), _key.Row == 0 ? Math.Max(along, LeastLoad) : Math.Exp(along));

    /// <summary>The coupling is already scaled, since quartering leaves its span whole.</summary>
    private readonly record struct Point(double Ratio, double ScaledCoupling, double Along);

    private readonly record struct Stretch(double From, double To)
    {
        public double Middle => (From + To) / 2;

        public double Scaled(double value) => ((2 * value) - From - To) / (To - From);

        public double At(double scaled) => double.Lerp(From, To, (scaled + 1) / 2);

        public Stretch Half(bool upper) => upper ? this with { From = Middle } : this with { To = Middle };
    }

    private sealed class Patch
    {
        private const int RatioTerms = 7, LaminateTerms = 6;

        private readonly CellTable _table;
        private readonly int _quarterings;
        private readonly Patch?[] _quarters = new Patch?[4];

        public Patch(CellTable table, Stretch ratios, Stretch loads, int quarterings)
        {
            _table = table;
            _quarterings = quarterings;
            Ratios = ratios;
            Loads = loads;
            (int ratioTerms, int couplingTerms) = table.IsLaminate ? (LaminateTerms, LaminateTerms) : (RatioTerms, 1);
            var values = new ChebyshevSeries(ratioTerms, couplingTerms);
            ByProducts = new(ratioTerms, couplingTerms);
            for (int node = 0; node < values.NodeCount; node++)
            {
                (double x, double y, double z) = values.NodeAt(node);
                (values[node], ByProducts[node]) = table.Compute(ratios.At(x), table.Couplings.At(y), loads.At(z));
            }

            values.Fit();
            ByProducts.Fit();
            Values = values;
            HasFailed = !(values.Tail <= (quarterings > 0 ? table._tolerance : table._lastTolerance));
        }

        public Stretch Ratios { get; }

        public Stretch Loads { get; }

        /// <summary>Whether the series is not good enough.</summary>
        public bool HasFailed { get; }

        public ChebyshevSeries Values { get; }

        public ChebyshevSeries ByProducts { get; }

        public Tabulated At(Point point)
        {
            (double value, double byProduct) = ChebyshevSeries.Both(
                Values, ByProducts, Ratios.Scaled(point.Ratio), point.ScaledCoupling, Loads.Scaled(point.Along));
            return new(value, byProduct) { Doubt = Values.Tail };
        }

        /// <summary>Two threads may both make a quarter, and then make the same.</summary>
        public Patch? QuarterHolding(double ratio, double along)
        {
            bool isLonger = ratio > Ratios.Middle;
            bool isHeavier = along > Loads.Middle;
            return _quarterings == 0
                ? null
                : _quarters[(isLonger ? 2 : 0) + (isHeavier ? 1 : 0)] ??=
                    new(_table, Ratios.Half(isLonger), Loads.Half(isHeavier), _quarterings - 1);
        }
    }
}
