using System.Runtime.InteropServices;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>
/// Tells a case from those before it by all its inputs. Where the ranges of the two sides overlap, a lite comes twice, the
/// second time with its sides swapped. Sizes are kept as bits in tiles of 8 × 8, so that a grid of millions takes little memory.
/// </summary>
/// <param name="capacity">The most entries to keep. Past it, a case that is not known counts as new.</param>
internal sealed class SeenLites(int capacity = 500_000)
{
    private const int TileSide = 8;

    private readonly Dictionary<Setting, int> _settings = [];
    private readonly Dictionary<long, int> _sides = [];
    private readonly Dictionary<Tile, ulong> _tiles = [];

    /// <summary>Whether some case could not be remembered.</summary>
    public bool Overflowed { get; private set; }

    private bool IsFull => _settings.Count + _sides.Count + _tiles.Count >= capacity;

    /// <summary>False if the case was seen before.</summary>
    public bool Add(LiteRow row)
    {
        if (IndexIn(_settings, Setting.Of(row)) is not { } setting
            || IndexIn(_sides, CaseExtent.Nanometres(row.LongM)) is not { } across
            || IndexIn(_sides, CaseExtent.Nanometres(row.ShortM)) is not { } up)
        {
            return true;
        }

        Unknown solved = row.SolvedFor();
        double Given(Unknown quantity, double? value) => solved == quantity ? 0 : value ?? 0;
        var tile = new Tile(
            setting,
            Given(Unknown.Thickness, row.ThicknessM),
            Given(Unknown.Load, row.LoadPa),
            Given(Unknown.Probability, row.Probability),
            across / TileSide,
            up / TileSide);
        if (IsFull && !_tiles.ContainsKey(tile))
        {
            Overflowed = true;
            return true;
        }

        ulong bit = 1UL << ((across % TileSide * TileSide) + (up % TileSide));
        ref ulong seen = ref CollectionsMarshal.GetValueRefOrAddDefault(_tiles, tile, out _);
        bool isNew = (seen & bit) == 0;
        seen |= bit;
        return isNew;
    }

    private int? IndexIn<TKey>(Dictionary<TKey, int> known, TKey key)
        where TKey : notnull
    {
        if (known.TryGetValue(key, out int index))
        {
            return index;
        }

        if (IsFull)
        {
            Overflowed = true;
            return null;
        }

        known.Add(key, known.Count);
        return known.Count - 1;
    }

    private readonly record struct Tile(int Setting, double ThicknessM, double LoadPa, double Probability, int Across, int Up);

    /// <summary>The inputs that seldom take many values.</summary>
    private readonly record struct Setting(
        string Solved, string Parameters, string? EdgeParameters, string Supports, string? History,
        double? RcssPa, double? DurationS, double? TemperatureK, double? Humidity, CarriedValues Carried,
        string? Direction, string? Beside)
    {
        public static Setting Of(LiteRow row) => new(
            row.Solved, row.Parameters, row.EdgeParameters, row.Supports, row.History,
            row.RcssPa, row.DurationS, row.TemperatureK, row.Humidity, row.Carried,
            row.Direction, (row as SweepRow)?.Beside);
    }
}
