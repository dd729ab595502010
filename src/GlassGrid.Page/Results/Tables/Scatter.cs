using System.Runtime.CompilerServices;

namespace GlassGrid.Page.Results.Tables;

internal sealed record PlotAxis(TableColumn Column, bool IsLogarithmic)
{
    public bool CanShow(double value) => IsLogarithmic ? value > 0 : !double.IsNaN(value);

    public double Scaled(double value) => IsLogarithmic ? Math.Log10(value) : value;
}

/// <summary>The least and the greatest value that is plotted along an axis.</summary>
internal readonly record struct Extent(double Least, double Greatest)
{
    public static Extent None => new(double.PositiveInfinity, double.NegativeInfinity);

    public Extent With(double value) => new(Math.Min(Least, value), Math.Max(Greatest, value));
}

/// <summary>Counts of rows in a grid that divides both extents evenly, as their axes scale them.</summary>
/// <param name="Across">The bins along x.</param>
/// <param name="Up">The bins along y.</param>
/// <param name="Counts">Line by line, from the least y.</param>
internal sealed record Bins(int Across, int Up, long[] Counts);

/// <summary>One column against another. Few rows are points. Many are counted in bins, so that a lone one still shows.</summary>
/// <param name="Plotted">The rows that are points, or in bins.</param>
/// <param name="LeftOut">Selected rows that lack a value, or whose value a logarithmic axis cannot show.</param>
internal sealed record Scatter(long Plotted, long LeftOut)
{
    public const int MostPoints = 5000;

    private const int BinsAcross = 240;
    private const int BinsUp = 120;

    public Extent? X { get; init; }

    public Extent? Y { get; init; }

    /// <summary>Each as x and y.</summary>
    public IReadOnlyList<double[]>? Points { get; init; }

    public Bins? Bins { get; init; }

    public static async Task<Scatter> OfAsync(Selection selection, PlotAxis x, PlotAxis y, CancellationToken cancellation)
    {
        var survey = new Survey(x, y);
        foreach (RowGroup group in selection.Table.Groups)
        {
            await survey.AddAsync(selection, group, cancellation);
        }

        var scatter = new Scatter(survey.Plotted, survey.Selected - survey.Plotted);
        if (survey.Plotted == 0)
        {
            return scatter;
        }

        scatter = scatter with { X = survey.X, Y = survey.Y };
        if (survey.Plotted <= MostPoints)
        {
            List<double[]> points = [];
            await VisitAsync(selection, survey.Groups, x, y, (across, up) => points.Add([across, up]), cancellation);
            return scatter with { Points = points };
        }

        var columns = new Ruler(x, survey.X, BinsAcross);
        var lines = new Ruler(y, survey.Y, BinsUp);
        long[] counts = new long[BinsAcross * BinsUp];
        await VisitAsync(selection, survey.Groups, x, y, Count, cancellation);
        return scatter with { Bins = new(BinsAcross, BinsUp, counts) };

        void Count(double across, double up) => counts[(lines.BinOf(up) * BinsAcross) + columns.BinOf(across)]++;
    }

    private static async Task VisitAsync(
        Selection selection, List<RowGroup> groups, PlotAxis x, PlotAxis y, Action<double, double> visit,
        CancellationToken cancellation)
    {
        foreach (RowGroup group in groups)
        {
            ReadOnlyMemory<int> places = await selection.PlacesAsync(group, cancellation);
            ColumnBuffer[] cells = await RowFetch.CellsAsync(selection.Table, [x.Column, y.Column], group, cancellation);
            Visit(places.Span, cells, x, y, visit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Visit(
        ReadOnlySpan<int> places, ColumnBuffer[] cells, PlotAxis x, PlotAxis y, Action<double, double> visit)
    {
        ReadOnlySpan<double> across = cells[0].Numbers;
        ReadOnlySpan<double> up = cells[1].Numbers;
        foreach (int place in places)
        {
            if (x.CanShow(across[place]) && y.CanShow(up[place]))
            {
                visit(across[place], up[place]);
            }
        }
    }

    /// <summary>Divides an extent into bins. The greatest value belongs to the last.</summary>
    private sealed class Ruler(PlotAxis axis, Extent extent, int bins)
    {
        private readonly double _start = axis.Scaled(extent.Least);
        private readonly double _length = axis.Scaled(extent.Greatest) - axis.Scaled(extent.Least);

        public int BinOf(double value) =>
            _length > 0 ? Math.Min((int)((axis.Scaled(value) - _start) / _length * bins), bins - 1) : 0;
    }

    /// <summary>The first pass, which finds the extents. The statistics give those of a group that is plotted whole.</summary>
    private sealed class Survey(PlotAxis x, PlotAxis y)
    {
        public long Selected { get; private set; }

        public long Plotted { get; private set; }

        public Extent X { get; private set; } = Extent.None;

        public Extent Y { get; private set; } = Extent.None;

        /// <summary>Those that may have something to plot.</summary>
        public List<RowGroup> Groups { get; } = [];

        public async Task AddAsync(Selection selection, RowGroup group, CancellationToken cancellation)
        {
            ReadOnlyMemory<int> places = await selection.PlacesAsync(group, cancellation);
            Selected += places.Length;
            ColumnBounds across = selection.Table.BoundsOf(x.Column, group);
            ColumnBounds up = selection.Table.BoundsOf(y.Column, group);
            if (places.IsEmpty || across.IsAllEmpty || up.IsAllEmpty)
            {
                return;
            }

            Groups.Add(group);
            if (places.Length == group.Count && ShowsAll(x, across) && ShowsAll(y, up))
            {
                Plotted += group.Count;
                X = X.With(across.Least.Number).With(across.Greatest.Number);
                Y = Y.With(up.Least.Number).With(up.Greatest.Number);
                return;
            }

            ColumnBuffer[] cells = await RowFetch.CellsAsync(selection.Table, [x.Column, y.Column], group, cancellation);
            Visit(places.Span, cells, x, y, Add);
        }

        private static bool ShowsAll(PlotAxis axis, ColumnBounds bounds) =>
            bounds is { AreKnown: true, MayHaveEmpty: false } && axis.CanShow(bounds.Least.Number);

        private void Add(double across, double up)
        {
            Plotted++;
            X = X.With(across);
            Y = Y.With(up);
        }
    }
}
