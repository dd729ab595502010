namespace GlassGrid.Reports.Comparisons;

/// <summary>
/// The least of some value at each size of lite, in bounded memory. Past <see cref="MaxSizes"/>, neighbouring sizes merge into
/// squares, each of which keeps its least.
/// </summary>
internal sealed class SizePlane
{
    public const int MaxSizes = 1000;

    private Dictionary<(double Long, double Short), double?> _least = [];

    /// <summary>Null at a size where no case has a value.</summary>
    public IReadOnlyDictionary<(double Long, double Short), double?> Least => _least;

    /// <summary>The side of the squares, or 0 while every size stands alone. A power of two, so that squares nest.</summary>
    public double SquareM { get; private set; }

    public void Add(double longM, double shortM, double? value)
    {
        Keep(longM, shortM, value);
        while (_least.Count > MaxSizes)
        {
            var finer = _least;
            _least = [];
            SquareM = Math.Max(1.0 / 1024, 2 * SquareM);
            foreach (var (size, kept) in finer)
            {
                Keep(size.Long, size.Short, kept);
            }
        }
    }

    private double Centre(double side) => SquareM == 0 ? Math.Round(side, 9) : (Math.Floor(side / SquareM) + 0.5) * SquareM;

    private void Keep(double longM, double shortM, double? value)
    {
        var size = (Centre(longM), Centre(shortM));
        if (_least.GetValueOrDefault(size) is not { } known || value < known)
        {
            _least[size] = value;
        }
    }
}
