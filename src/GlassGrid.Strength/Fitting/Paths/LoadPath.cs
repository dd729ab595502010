using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Fitting.Paths;

/// <summary>
/// A coordinate along a path against which ln S is nearly straight: about the logarithm of the load beyond the onset.
/// </summary>
/// <param name="Coordinate">From a reading of the clock; −∞ before any point is in net tension.</param>
/// <param name="Clock">The way back.</param>
internal sealed record PathScale(Func<double, double> Coordinate, Func<double, double> Clock);

/// <summary>
/// The course that a test takes, and would go on taking. A clock tells how far it has gone, and S grows with that clock. Equal
/// paths are equal values, so that specimens can share a table.
/// </summary>
internal abstract record LoadPath(TestPiece Piece)
{
    /// <summary>S, and its growth against the clock. Null beyond the model's range.</summary>
    public abstract RiskProfile? ProfileAt(double clock, DamageLaw law);

    /// <summary>The largest load up to a reading of the clock.</summary>
    public virtual double PeakLoad(double clock) => clock;

    /// <param name="onsetLoad">The load under which the peak stress reaches the RCSS.</param>
    /// <param name="law">The law of damage.</param>
    public virtual PathScale Scale(double onsetLoad, DamageLaw law) =>
        new(load => Math.Log(Math.Max(load - onsetLoad, 0)), coordinate => onsetLoad + Math.Exp(coordinate));
}

/// <summary>A load that is held for the reference duration. The clock is that load.</summary>
internal sealed record EquivalentPath(TestPiece Piece) : LoadPath(Piece)
{
    public override RiskProfile? ProfileAt(double clock, DamageLaw law) =>
        clock <= Piece.LargestLoad ? RiskProfile.Of(Piece, clock, law.RcssPa) : null;
}

/// <summary>
/// A load that rises steadily. The clock is the load, and damage is summed over load in place of time, so that this one path
/// serves every rate: a rate only scales all damage alike.
/// </summary>
internal sealed record RampPath(TestPiece Piece) : LoadPath(Piece)
{
    private static readonly GaussRule Rule = GaussRule.Of(16);

    public override RiskProfile? ProfileAt(double clock, DamageLaw law)
    {
        if (clock > Piece.LargestLoad)
        {
            return null;
        }

        if (!(Piece.Stress(clock, null) > law.RcssPa))
        {
            return RiskProfile.None;
        }

        Dwell[] dwells = Dwells(Piece.LoadAtStress(law.RcssPa, near: clock), clock);
        return RiskProfile.OfAll(moduli => Piece.IntegralsAfter(dwells, clock, law, moduli));
    }

    /// <summary>
    /// Gauss's rule in v, where the load lies v³ of the way back from the end to the onset. A point that has only just come into
    /// net tension takes all its damage in the last moments, and the cube crowds the rule there.
    /// </summary>
    private static Dwell[] Dwells(double onset, double end) =>
    [
        .. from i in Enumerable.Range(0, Rule.Points.Length)
           let v = (Rule.Points[i] + 1) / 2
           select new Dwell(end - ((end - onset) * v * v * v), (end - onset) * 3 * v * v * Rule.Weights[i]),
    ];
}
