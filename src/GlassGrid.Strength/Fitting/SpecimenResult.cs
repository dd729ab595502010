using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>What a fit made of one specimen. Immutable.</summary>
public sealed record SpecimenResult
{
    internal SpecimenResult(Specimen specimen, int sampleIndex, double rcssPa)
    {
        Specimen = specimen;
        SampleIndex = sampleIndex;
        RcssPa = rcssPa;
    }

    /// <summary>Its record.</summary>
    public Specimen Specimen { get; }

    /// <summary>The place of its sample among those of the fit.</summary>
    public int SampleIndex { get; }

    /// <summary>The RCSS behind which its damage was summed.</summary>
    public double RcssPa { get; }

    /// <summary>The constant load that does its damage in the fit's duration; null if there is none.</summary>
    public double? EquivalentLoad { get; internal init; }

    /// <summary>The stress that this load gives at the origin, or without one the peak stress.</summary>
    public double? EquivalentStressPa { get; internal init; }

    /// <summary>Its fitted probability of breakage; null without an estimate or a load.</summary>
    public double? Probability => LnRisk is { } lnRisk ? Weibull.Probability(Population.LnHazard(lnRisk, Spread)) : null;

    /// <summary>Within its sample, by probability; null for a survivor or an excluded specimen.</summary>
    public double? MedianRank { get; internal init; }

    /// <summary>In the order of <see cref="SpecimenNote"/>.</summary>
    public IReadOnlyList<SpecimenNote> Notes { get; internal init; } = [];

    /// <summary>Whether a fit to the others makes it very unlikely.</summary>
    public bool IsOutlier => Notes.Any(note => note is SpecimenNote.WeakOutlier or SpecimenNote.StrongOutlier);

    internal double? LnRisk { get; init; }

    internal double Spread { get; init; }

    internal SpecimenResult Noting(SpecimenNote note) => this with { Notes = [.. Notes, note] };
}
