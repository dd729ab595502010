namespace GlassGrid.Studies;

/// <summary>What a study may ask for. Past these it is refused before anything is computed.</summary>
internal static class Limits
{
    public const long StudyBytes = 1L << 20;

    public const long DataFileBytes = 256L << 20;

    /// <summary>The study file and all that it names, together.</summary>
    public const long AllFileBytes = 1L << 30;

    public const long Cases = 500_000_000;

    /// <summary>Each value in a range of whole numbers or nominal thicknesses has to be checked.</summary>
    public const long DiscreteSteps = 1_000_000;

    /// <summary>The specimens that a sample's counts may come to.</summary>
    public const long CountedSpecimens = 1_000_000;

    public const long ChartSheets = 5_000;

    public const int ContourLevels = 40;
}
