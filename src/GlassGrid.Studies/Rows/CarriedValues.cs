using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Rows;

/// <summary>A row that describes a lite.</summary>
internal interface ICarryingRow
{
    CarriedValues Carried { get; set; }
}

/// <summary>Says whose keys a row's <see cref="CarriedValues"/> hold. Its table has a column for each of them.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class CarriesAttribute(Takers taker) : Attribute
{
    public Takers Taker => taker;
}

/// <summary>
/// The values, as used, of the keys for which a row has no property of its own. Immutable, and compared by value.
/// </summary>
/// <remarks>
/// Neighbouring rows mostly have the same values. So each instance remembers the last one that was made from it, and such rows
/// share one instance and allocate nothing. Threads may race for that memory, which costs only a copy.
/// </remarks>
internal sealed class CarriedValues : IEquatable<CarriedValues>
{
    /// <summary>By <see cref="Key.Slot"/>, and without those that have no value.</summary>
    private readonly Entry[] _entries;
    private readonly int _hash;
    private Step? _lastStep;

    private CarriedValues(Entry[] entries)
    {
        _entries = entries;
        _hash = entries.Aggregate(0, HashCode.Combine);
    }

    public static CarriedValues None { get; } = new([]);

    public double? this[QuantityKey key] => Find(key).Number;

    public string? this[TextKey key] => Find(key).Text;

    /// <summary>What a case gives these keys, or else their defaults.</summary>
    public static CarriedValues Of(Case values, ReadOnlySpan<Key> keys)
    {
        CarriedValues carried = None;
        foreach (Key key in keys)
        {
            carried = key switch
            {
                QuantityKey quantity => carried.With(quantity, quantity.ValueIn(values)),
                TextKey text => carried.With(text, text.ValueIn(values)),
                _ => carried,
            };
        }

        return carried;
    }

    /// <summary>The number or the text.</summary>
    public object? ValueOf(Key key) => Find(key).Text ?? (object?)Find(key).Number;

    public CarriedValues With(QuantityKey key, double? number) => With(key, new Entry(key.Slot, number, null));

    public CarriedValues With(TextKey key, string? text) => With(key, new Entry(key.Slot, null, text));

    public bool Equals(CarriedValues? other) =>
        ReferenceEquals(this, other) || (other is not null && _entries.AsSpan().SequenceEqual(other._entries));

    public override bool Equals(object? obj) => Equals(obj as CarriedValues);

    public override int GetHashCode() => _hash;

    private Entry Find(Key key)
    {
        foreach (Entry entry in _entries)
        {
            if (entry.Slot == key.Slot)
            {
                return entry;
            }
        }

        return new(key.Slot, null, null);
    }

    private CarriedValues With(Key key, Entry entry)
    {
        if (_lastStep is { } step && step.Entry == entry)
        {
            return step.Result;
        }

        return Find(key) == entry ? this : Change(entry);
    }

    private CarriedValues Change(Entry entry)
    {
        List<Entry> entries = [.. _entries];
        entries.RemoveAll(other => other.Slot == entry.Slot);
        if (entry.Number is not null || entry.Text is not null)
        {
            entries.Add(entry);
        }

        entries.Sort((a, b) => a.Slot.CompareTo(b.Slot));
        var result = new CarriedValues([.. entries]);
        _lastStep = new(entry, result);
        return result;
    }

    private readonly record struct Entry(int Slot, double? Number, string? Text);

    private sealed record Step(Entry Entry, CarriedValues Result);
}
