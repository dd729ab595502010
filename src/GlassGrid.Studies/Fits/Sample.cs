using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;

namespace GlassGrid.Studies.Fits;

/// <summary>One row of a specimen file.</summary>
internal sealed record BreakageRecord(string Name, TestPiece Piece)
{
    /// <summary>What it bore; null where its load is equivalent already, or where it is excluded and has none.</summary>
    public LoadHistory? History { get; init; }

    /// <summary>Whether the history is a ramp that was made up from a failure load and time.</summary>
    public bool IsRamp { get; init; }

    public double? EquivalentLoad { get; init; }

    public Origin? Origin { get; init; }

    public double? ThicknessM { get; init; }

    public double? RcssPa { get; init; }

    public bool Excluded { get; init; }

    public bool Survived { get; init; }

    public string? Note { get; init; }
}

/// <summary><c>[sample.NAME]</c>: specimens of one kind and size that were loaded until they broke. Immutable.</summary>
/// <param name="Name">Its name in the study.</param>
/// <param name="Kind">Its kind.</param>
/// <param name="Typical">The shape that its curve and map refer to.</param>
/// <param name="Records">In file order.</param>
internal sealed record Sample(string Name, SampleKind Kind, TestPiece Typical, IReadOnlyList<BreakageRecord> Records)
{
    /// <summary>The mean of the measured RCSS of the specimens that count; null if there is none.</summary>
    public double? MeanRcssPa { get; } = Records.Where(record => !record.Excluded).Average(record => record.RcssPa);

    /// <summary>Adds all but its name, which stored work leaves out.</summary>
    public Fingerprint Describe(Fingerprint fingerprint)
    {
        fingerprint.Add(Kind.Name).Add(Typical.ToString()).Add(Records.Count);
        foreach (BreakageRecord record in Records)
        {
            // A record prints all its values with every digit, except its history's.
            fingerprint.Add(record.ToString()).Add(record.History?.Points.Count);
            foreach (LoadPoint point in record.History?.Points ?? [])
            {
                fingerprint.Add(point.TimeS).Add(point.LoadPa).Add(point.Climate?.TemperatureK).Add(point.Climate?.Humidity);
            }
        }

        return fingerprint;
    }
}
