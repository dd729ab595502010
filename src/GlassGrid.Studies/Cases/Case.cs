using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Cases;

/// <summary>The values of one case, by key; null where it has none. It is refilled for case after case.</summary>
internal sealed class Case
{
    private readonly double?[] _numbers = new double?[Key.Defined];
    private readonly string?[] _texts = new string?[Key.Defined];

    public double? this[QuantityKey key]
    {
        get => key.Slot < _numbers.Length ? _numbers[key.Slot] : null;
        set => _numbers[key.Slot] = value;
    }

    public string? this[TextKey key]
    {
        get => key.Slot < _texts.Length ? _texts[key.Slot] : null;
        set => _texts[key.Slot] = value;
    }

    public bool Has(Key key) => key switch
    {
        QuantityKey quantity => this[quantity] is not null,
        TextKey text => this[text] is not null,
        _ => false,
    };

    public Fingerprint Describe(IEnumerable<Key> keys, StudyScope scope, Fingerprint fingerprint) => keys.Aggregate(
        fingerprint,
        (all, key) => key switch
        {
            QuantityKey quantity => all.Add(this[quantity]),
            TextKey text => all.Add(this[text] is { } value ? scope.Identity(text, value) : null),
            _ => all,
        });

    public Case Copy()
    {
        var copy = new Case();
        _numbers.CopyTo(copy._numbers, 0);
        _texts.CopyTo(copy._texts, 0);
        return copy;
    }

    public void Remove(Key key)
    {
        _numbers[key.Slot] = null;
        _texts[key.Slot] = null;
    }
}
