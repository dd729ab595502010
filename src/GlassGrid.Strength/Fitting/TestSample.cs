namespace GlassGrid.Strength.Fitting;

/// <summary>Specimens of one glass, such as those from one building. Immutable.</summary>
public sealed class TestSample
{
    /// <summary>Takes at least one specimen.</summary>
    public TestSample(IEnumerable<Specimen> specimens)
    {
        ArgumentNullException.ThrowIfNull(specimens);
        Specimens = [.. specimens];
        if (Specimens.Count == 0 || Specimens.Any(specimen => specimen is null))
        {
            throw new ArgumentException("A sample needs at least one specimen, and none may be null.", nameof(specimens));
        }

        MeanRcssPa = Specimens.Where(specimen => !specimen.Excluded).Average(specimen => specimen.RcssPa);
    }

    /// <summary>In the order given.</summary>
    public IReadOnlyList<Specimen> Specimens { get; }

    /// <summary>The mean of the measured RCSS of the specimens that count; null if there is none.</summary>
    public double? MeanRcssPa { get; }
}
