using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Laminates;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics;

/// <summary>
/// All that fixes a nondimensional plate problem but its aspect ratio a/b and its load q̂ = q (ab)² / (E h⁴). Immutable.
/// </summary>
public sealed record PlateFamily
{
    /// <summary>Describes a family.</summary>
    /// <param name="edges">How its plates are held.</param>
    /// <param name="poisson">Poisson's ratio, from 0 up to but not including 0.5.</param>
    public PlateFamily(Edges edges, double poisson = 0.22)
    {
        Edges = edges;
        Poisson = Require.That(PlateRange.HoldsPoisson(poisson), poisson, "must be at least 0 and below 0.5");
    }

    /// <summary>How its plates are held.</summary>
    public Edges Edges { get; }

    /// <summary>Poisson's ratio ν.</summary>
    public double Poisson { get; }

    /// <summary>The largest q̂ that the model takes, inclusive to a relative 1e-9.</summary>
    public double LargestLoad => LargestLoadOf(Edges, Stack is not null);

    /// <summary>Null for a single ply.</summary>
    internal Stack? Stack { get; init; }

    /// <summary>A laminate's slip is singular too where a fixed edge meets a free one, as in any sheet that is held so.</summary>
    internal bool HasSingularCorner =>
        Edges.HasSingularCorner || (Stack is not null && Edges is { HasFreeEdge: true, Fixity: 1 });

    /// <summary>The bending rigidity D = 1 / 12(1 − ν²) of a plate of unit thickness and modulus.</summary>
    internal double Rigidity => 1 / (12 * (1 - (Poisson * Poisson)));

    /// <summary>Whether a plate lies within the model's range.</summary>
    public bool Holds(double aspectRatio, double load) =>
        PlateRange.HoldsAspectRatio(aspectRatio) && load >= 0 && load <= LargestLoad * PlateRange.Slack;

    /// <summary>Solves one plate from no load up.</summary>
    /// <param name="aspectRatio">a/b, from 1 to 10.</param>
    /// <param name="load">q̂, above 0 and up to <see cref="LargestLoad"/>.</param>
    public PlateSolution Solve(double aspectRatio, double load)
    {
        Require.That(PlateRange.HoldsAspectRatio(aspectRatio), aspectRatio, "must be from 1 to 10");
        Require.That(load > 0 && Holds(aspectRatio, load), load, "must be above 0 and within the model's range");
        return Solve(ElementFor((aspectRatio, aspectRatio), load), aspectRatio, load);
    }

    internal static double LargestLoadOf(Edges edges, bool isLaminated) =>
        isLaminated ? Math.Min(edges.LargestLoad, Stack.LargestLoad) : edges.LargestLoad;

    internal PlateSolution Solve(Element element, PlateShape shape, double load)
    {
        double[] coefficients = new double[element.SolutionLength];
        Continuation.Solve(this, element, shape, load).CopySolutionTo(coefficients);
        return new(this, shape, load, new Coefficients(element, coefficients));
    }

    /// <summary>
    /// Solves without a cell, and on a finer element than the cell's, to show how far the usual answer has converged.
    /// </summary>
    internal PlateSolution SolveFinely(PlateShape shape, double load)
    {
        Element usual = CellHolding(shape, load).Element;
        return Solve(ElementOf(Finer(usual.X.Terms), Finer(usual.Y.Terms)), shape, load);

        static int Finer(int terms) => terms + Math.Max(6, terms / 3);
    }

    /// <summary>The element with so many terms along the long and the short side.</summary>
    internal Element ElementOf(int longTerms, int shortTerms) =>
        new(new(Edges.Layout.AlongLong, longTerms), new(Edges.Layout.AlongShort, shortTerms), Stack?.Modes.Length ?? 0);

    /// <summary>
    /// The element that resolves plates of these aspect ratios, and laminates of these couplings, up to this load.
    /// </summary>
    internal Element ElementFor((double From, double To) aspectRatios, double load, (double From, double To) couplings = default)
    {
        (int longTerms, int shortTerms) = Edges.Resolution.TermsFor(aspectRatios, load);
        if (Stack is null)
        {
            return ElementOf(longTerms, shortTerms);
        }

        (int longForSlip, int shortForSlip) = SlipResolution.TermsFor(Stack, Edges, aspectRatios, couplings);
        return ElementOf(Math.Max(longTerms, longForSlip), Math.Max(shortTerms, shortForSlip));
    }

    /// <summary>The cell of a plate within the model's range.</summary>
    internal CellKey CellHolding(PlateShape shape, double load) => Holds(shape.AspectRatio, load)
        ? CellKey.Holding(this, shape, Math.Min(load, LargestLoad))
        : throw new ArgumentOutOfRangeException(
            nameof(load), $"a/b = {shape.AspectRatio} at q̂ = {load} is outside the model's range.");
}
