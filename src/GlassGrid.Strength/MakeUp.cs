using System.Diagnostics.CodeAnalysis;
using GlassGrid.Mechanics;
using GlassGrid.Strength.MakeUps;

namespace GlassGrid.Strength;

/// <summary>
/// The layers of a glazing, from the loaded (outer) face inwards. Plies that interlayers bond are one lite, and cavities part the
/// lites. Immutable, and compared by value.
/// </summary>
public sealed class MakeUp : IEquatable<MakeUp>
{
    /// <summary>The most plies in one lite.</summary>
    public const int MostPlies = 5;

    /// <summary>The most lites in one glazing.</summary>
    public const int MostLites = 4;

    private readonly Layer[] _layers;

    /// <summary>Takes plies, with one interlayer or cavity between each two.</summary>
    public MakeUp(params IEnumerable<Layer> layers)
    {
        _layers = [.. layers];
        if (LayerOrder.FaultOf(_layers) is var (index, fault))
        {
            throw new ArgumentException($"Layer {index + 1} {fault}.", nameof(layers));
        }

        LeastRcssPa =
            Array.Exists(_layers, layer => layer is Ply { RcssPa: not null }) ? Plies.Min(ply => ply.RcssPa ?? 0) : null;
    }

    /// <summary>From the outside inwards.</summary>
    public IReadOnlyList<Layer> Layers => Array.AsReadOnly(_layers);

    /// <summary>The plies of all lites, from the outside inwards.</summary>
    public IReadOnlyList<Ply> Plies => [.. _layers.OfType<Ply>()];

    /// <summary>Each lite as a make-up of its own, from the outside inwards.</summary>
    public IReadOnlyList<MakeUp> Lites => [.. LayersByLite().Select(layers => new MakeUp(layers))];

    /// <summary>Whether it is one ply alone.</summary>
    public bool IsMonolithic => _layers.Length == 1;

    /// <summary>Whether it has a cavity.</summary>
    public bool IsSealed => Array.Exists(_layers, layer => layer is Cavity);

    /// <summary>Whether it has an interlayer.</summary>
    public bool IsLaminated => Array.Exists(_layers, layer => layer is Interlayer);

    /// <summary>The true thickness of all its glass, which its weight goes with.</summary>
    public double GlassThicknessM => _layers is [var only] ? only.ThicknessM : Plies.Sum(ply => ply.ThicknessM);

    internal int PlyCount => (_layers.Length + 1) / 2;

    /// <summary>Whether its plies have an RCSS of their own, in place of the exposure's.</summary>
    internal bool HasOwnRcss => LeastRcssPa is not null;

    /// <summary>Of any ply; null where all have the exposure's.</summary>
    internal double? LeastRcssPa { get; }

    /// <summary>
    /// Whether suction does to it what pressure does, in a mirror. That never holds with a cavity, whose gas gives way more
    /// easily as it expands.
    /// </summary>
    internal bool IsReversible => IsMonolithic || (!IsSealed && _layers.SequenceEqual(Enumerable.Reverse(_layers)));

    /// <summary>The thickness of one ply that is as stiff as all its plies would be if loose.</summary>
    internal double LooseThicknessM =>
        _layers is [var only] ? only.ThicknessM : Math.Cbrt(Plies.Sum(ply => Math.Pow(ply.ThicknessM, 3)));

    /// <summary>Of each lite.</summary>
    /// <exception cref="ArgumentException">An interlayer has no shear modulus.</exception>
    internal LiteSection[] Sections =>
        field ??= IsMonolithic
            ? [new(_layers, HasOwnRcss)]
            : [.. LayersByLite().Select(lite => new LiteSection(lite, HasOwnRcss))];

    /// <summary>Of each cavity.</summary>
    internal double[] CavityWidthsM => field ??= [.. _layers.OfType<Cavity>().Select(cavity => cavity.ThicknessM)];

    /// <summary>
    /// Reads layers such as <c>6 mm HS + 12 mm gap + 4 mm + 0.76 mm pvb + 4 mm</c>. A ply's thickness is a nominal one, taken at
    /// its minimum, unless it says <c>actual</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is no make-up. The message points at the layer.</exception>
    public static MakeUp Parse(string text) =>
        TryParse(text, out MakeUp? makeUp, out string? fault) ? makeUp : throw new FormatException($"In \"{text}\", {fault}.");

    /// <summary>Reads what <see cref="Parse"/> does, or gives a fault that points at the layer.</summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out MakeUp? makeUp, [NotNullWhen(false)] out string? fault)
    {
        ArgumentNullException.ThrowIfNull(text);
        fault = MakeUpText.Read(text, out Layer[] layers);
        makeUp = fault is null ? new(layers) : null;
        return fault is null;
    }

    /// <summary>The same with one shear modulus for every interlayer.</summary>
    public MakeUp WithShearModulus(double shearModulusPa) => WithShearModulus(_ => shearModulusPa);

    /// <summary>The same with a shear modulus for each kind of interlayer.</summary>
    public MakeUp WithShearModulus(Func<InterlayerKind, double> shearModulusPa) =>
        new(_layers.Select(layer => layer is Interlayer film ? film with { ShearModulusPa = shearModulusPa(film.Kind) } : layer));

    /// <summary>
    /// Whether the model can hold it so. A sealed unit needs all four edges held, or its gas would have no walls.
    /// </summary>
    public bool Suits(Edges edges) => !edges.HasFreeEdge || !IsSealed;

    /// <inheritdoc/>
    public bool Equals(MakeUp? other) =>
        ReferenceEquals(this, other) || (other is not null && _layers.SequenceEqual(other._layers));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as MakeUp);

    /// <inheritdoc/>
    public override int GetHashCode() => _layers.Aggregate(0, HashCode.Combine);

    /// <summary>As <see cref="Parse"/> reads it, in millimetres and without shear moduli.</summary>
    public override string ToString() => string.Join(" + ", _layers.AsEnumerable());

    private IEnumerable<Layer[]> LayersByLite()
    {
        int start = 0;
        for (int end = 1; end <= _layers.Length; end++)
        {
            if (end == _layers.Length || _layers[end] is Cavity)
            {
                yield return _layers[start..end];
                start = end + 1;
            }
        }
    }
}
