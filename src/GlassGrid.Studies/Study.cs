using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;

namespace GlassGrid.Studies;

/// <summary>A study that has been read and found sound. Immutable, so threads may share it.</summary>
internal sealed record Study
{
    public required string Title { get; init; }

    public required UnitSystem Units { get; init; }

    public required Material Material { get; init; }

    /// <summary>In file order.</summary>
    public required IReadOnlyList<Analysis> Analyses { get; init; }

    /// <summary>The parameter sets that the analyses use.</summary>
    public required IReadOnlyList<SetSource> Sets { get; init; }

    public required string Text { get; init; }

    /// <summary>The study file, then the files that it names.</summary>
    public required IReadOnlyList<InputFile> Inputs { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public long Cases => Analyses.Sum(analysis => analysis.Cases);
}
