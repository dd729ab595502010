using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Fitting;

/// <summary>Where a plate's fracture started, in the axes of <see cref="GlassSurface.StressAt"/>.</summary>
/// <param name="XM">The distance along the long side from a corner.</param>
/// <param name="YM">The distance along the short side from that corner.</param>
public readonly record struct FractureOrigin(double XM, double YM);

/// <summary>The record of one test: a piece, the load that it bore, and how it ended. Immutable.</summary>
public sealed record Specimen
{
    private Specimen(TestPiece piece) => Piece = piece ?? throw new ArgumentNullException(nameof(piece));

    /// <summary>What was tested. It sets the unit of every load.</summary>
    public TestPiece Piece { get; internal init; }

    /// <summary>What it bore; null where only its equivalent load is known.</summary>
    public LoadHistory? History { get; private init; }

    /// <summary>A constant load that refers to the fit's duration; null where it has a history.</summary>
    public double? EquivalentLoad { get; private init; }

    /// <summary>A point within a plate. Without one, the peak stress stands in for that at the origin.</summary>
    public FractureOrigin? Origin
    {
        get;
        init => field = value is not { } origin || Contains(origin)
            ? value
            : throw new ArgumentException("An origin must lie within a plate.", nameof(value));
    }

    /// <summary>Its measured residual compressive surface stress, at least 0. Without one it takes its sample's mean.</summary>
    public double? RcssPa { get; init => field = value is { } rcss ? Require.NotNegative(rcss) : null; }

    /// <summary>Whether the test stopped without a breakage from the flaws that are fitted.</summary>
    public bool Survived { get; init; }

    /// <summary>Whether it is only listed, with its equivalent load and probability, and not fitted.</summary>
    public bool Excluded { get; init; }

    /// <summary>Whether the history was made up from a failure load and time.</summary>
    internal bool IsRamp { get; private init; }

    /// <summary>A specimen whose load rose steadily from nothing. The load and time are above 0.</summary>
    public static Specimen Ramp(TestPiece piece, double load, double timeS) =>
        new(piece) { History = LoadHistory.Ramp(Require.Positive(load), Require.Positive(timeS)), IsRamp = true };

    /// <summary>A specimen whose load was recorded until the test ended. A beam's history holds newtons.</summary>
    public static Specimen Recorded(TestPiece piece, LoadHistory history) =>
        new(piece) { History = history ?? throw new ArgumentNullException(nameof(history)) };

    /// <summary>A specimen whose load, above 0, already refers to the fit's duration.</summary>
    public static Specimen Equivalent(TestPiece piece, double load) => new(piece) { EquivalentLoad = Require.Positive(load) };

    /// <summary>A specimen whose load is lost, and that can only be listed.</summary>
    internal static Specimen WithoutLoad(TestPiece piece) => new(piece) { Excluded = true };

    private bool Contains(FractureOrigin origin) =>
        Piece is PlatePiece { Glazing: var glazing }
        && origin.XM >= 0 && origin.XM <= glazing.LongM
        && origin.YM >= 0 && origin.YM <= glazing.ShortM;
}
