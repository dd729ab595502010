using System.Globalization;

namespace GlassGrid.Mechanics.Laminates;

/// <summary>One way in which the plies of a laminate slip over each other, independently of the others.</summary>
/// <param name="Stiffening">The bending rigidity that it adds when it cannot slip, over that of the loose plies.</param>
/// <param name="RelativeCoupling">How firmly the interlayers resist it, over how firmly they resist the first mode.</param>
internal readonly record struct SlipMode(double Stiffening, double RelativeCoupling);

/// <summary>
/// What a laminate's plies and interlayers mean to its nondimensional plate problem. The one thing that changes with the size
/// and the shear modulus is the coupling g = G λ ab / E of the first mode, where λ is that mode's eigenvalue. Immutable.
/// </summary>
internal sealed class Stack : IEquatable<Stack>
{
    /// <summary>
    /// Beyond these the plies are as good as loose, or as good as one section: the solution moves by under 1e-4.
    /// </summary>
    public const double LeastCoupling = 1e-6, LargestCoupling = 1e9;

    /// <summary>
    /// The largest q̂. Slip softens a laminate's edges, so that at couplings near 1,000 they wrinkle from about 9,400.
    /// </summary>
    public const double LargestLoad = 8000;

    /// <summary>The square of the wave number of the wrinkles that end the model's range, on a plate of unit area.</summary>
    private const double WrinkleWaves = 2000;

    private readonly SlipMode[] _modes;
    private readonly int _hash;

    public Stack(IEnumerable<SlipMode> modes)
    {
        _modes = [.. modes];
        _hash = _modes.Aggregate(0, HashCode.Combine);
    }

    /// <summary>By rising coupling.</summary>
    public ReadOnlySpan<SlipMode> Modes => _modes;

    /// <summary>Reads what <see cref="ToString"/> writes.</summary>
    public static Stack Parse(string text) => new(
        text.Split([';', ':']).Select(number => double.Parse(number, CultureInfo.InvariantCulture)).Chunk(2)
            .Select(pair => new SlipMode(pair[0], pair[1])));

    /// <summary>
    /// The rigidity that q̂ is measured by, over that of the loose plies. It is the rigidity against short waves, so that a
    /// laminate's corners need no finer an element than a single lite's at the same q̂.
    /// </summary>
    public double ReferenceRigidity(double coupling)
    {
        double rigidity = 1;
        foreach (SlipMode mode in _modes)
        {
            double own = mode.RelativeCoupling * coupling;
            rigidity += mode.Stiffening * own / (own + WrinkleWaves);
        }

        return rigidity;
    }

    public bool Equals(Stack? other) => ReferenceEquals(this, other) || (other is not null && Modes.SequenceEqual(other.Modes));

    public override bool Equals(object? obj) => Equals(obj as Stack);

    public override int GetHashCode() => _hash;

    public override string ToString() => string.Join(
        ';', _modes.Select(
            mode => string.Create(CultureInfo.InvariantCulture, $"{mode.Stiffening:R}:{mode.RelativeCoupling:R}")));
}
