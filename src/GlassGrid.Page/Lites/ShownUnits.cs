using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

/// <summary>A number as the page shows it.</summary>
internal sealed record Reading(string Label, double Value, string Unit = "");

/// <summary>A unit without an offset.</summary>
internal sealed class ShownUnit(string symbol)
{
    private readonly double _si = Quantity.Si(1, symbol);

    public string Symbol => symbol;

    public double From(double si) => si / _si;

    public Reading? Read(string label, double? si) => si is { } value ? new(label, From(value), symbol) : null;
}

/// <summary>The units in which the page shows numbers. Its scripts convert nothing.</summary>
internal sealed record ShownUnits(string Name, ShownUnit Length, ShownUnit Load, ShownUnit Stress)
{
    public static ShownUnits Si { get; } = new("si", new("mm"), new("kPa"), new("MPa"));

    public static ShownUnits Us { get; } = new("us", new("in"), new("psf"), new("psi"));

    /// <summary>The keys whose fields change their unit with the system.</summary>
    public IReadOnlyList<(QuantityKey Key, ShownUnit Unit)> Fields =>
    [
        (LiteKeys.Long, Length), (LiteKeys.Short, Length), (LiteKeys.Thickness, Length), (LiteKeys.Load, Load),
        (LiteKeys.Rcss, Stress),
    ];

    /// <summary>The values of those keys and of the probability, as far as they can be read, by the keys' names.</summary>
    public Dictionary<string, double> Restate(LiteQuery query)
    {
        Dictionary<string, double> given = [];
        foreach ((QuantityKey key, ShownUnit unit) in Fields)
        {
            if (ValueOf(key) is { } si && double.IsFinite(unit.From(si)))
            {
                given[key.Name] = unit.From(si);
            }
        }

        if (ValueOf(LiteKeys.Probability) is { } probability)
        {
            given[LiteKeys.Probability.Name] = probability;
        }

        return given;

        double? ValueOf(QuantityKey key) => Quantity.TryParse(query[key] ?? "", key.Dimension, out double si, out _) ? si : null;
    }
}
