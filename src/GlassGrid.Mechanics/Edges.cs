namespace GlassGrid.Mechanics;

/// <summary>How a rectangular plate is held. The default is four edges that turn freely.</summary>
public readonly record struct Edges
{
    /// <summary>Edges that turn freely.</summary>
    public Edges(Supports supports) => Supports = EdgeLayout.Of(supports).Supports;

    /// <summary>The edges that are held.</summary>
    public Supports Supports { get; }

    /// <summary>How far the held edges resist turning.</summary>
    public double Fixity { get; }

    /// <summary>The largest q̂ = q (ab)² / (E h⁴) that the model takes, inclusive to a relative 1e-9.</summary>
    public double LargestLoad => Resolution.LargestLoad;

    internal EdgeLayout Layout => EdgeLayout.Of(Supports);

    internal Plates.Resolution Resolution => Layout.Hinged;

    internal bool HasFreeEdge => Layout.HasFreeEdge;

    /// <summary>The same as the constructor.</summary>
    public static implicit operator Edges(Supports supports) => new(supports);

    /// <summary>The length of the edges that are not held.</summary>
    internal double FreeLength(double longSide, double shortSide) =>
        (Layout.FreeLongEdges * longSide) + (Layout.FreeShortEdges * shortSide);
}
