namespace GlassGrid.Strength.Fitting;

/// <summary>The flaw parameters that best explain some breakages, or the reason why there are none. Immutable.</summary>
public sealed class FlawFit
{
    /// <summary>A test rejects where its p-value is below this.</summary>
    internal const double Significance = 0.05;

    internal FlawFit(IEnumerable<SpecimenResult> specimens, FlawEstimate estimate)
    {
        Specimens = [.. specimens];
        Estimate = estimate;
    }

    internal FlawFit(IEnumerable<SpecimenResult> specimens, FitRefusal refusal)
    {
        Specimens = [.. specimens];
        Refusal = refusal;
    }

    /// <summary>Null if the fit was refused.</summary>
    public FlawEstimate? Estimate { get; }

    /// <summary>Null if there is an estimate.</summary>
    public FitRefusal? Refusal { get; }

    /// <summary>Every specimen, excluded or not, sample by sample. A refused fit has their equivalent loads too.</summary>
    public IReadOnlyList<SpecimenResult> Specimens { get; }

    /// <summary>Fits one sample, or pools several. Data that cannot be fitted give a <see cref="Refusal"/>.</summary>
    /// <exception cref="ArgumentException">The samples do not go with each other, or with the options.</exception>
    public static FlawFit Of(
        IEnumerable<TestSample> samples, FitOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(samples);
        TestSample[] all = [.. samples];
        options ??= new();
        return FaultOf(all, options) is { } fault
            ? throw new ArgumentException(fault, nameof(samples))
            : new FitEstimator(all, options, cancellation).Run();
    }

    private static string? FaultOf(TestSample[] samples, FitOptions options)
    {
        if (samples.Length == 0 || samples.Any(sample => sample is null))
        {
            return "A fit needs at least one sample, and none may be null.";
        }

        if (samples.Distinct().Count() < samples.Length)
        {
            return "A sample is given twice, which would count its specimens double.";
        }

        TestPiece[] pieces = [.. samples.SelectMany(sample => sample.Specimens).Select(specimen => specimen.Piece)];
        if (pieces.Any(piece => piece.FlawKind != pieces[0].FlawKind))
        {
            return "No one set describes both surface flaws and line flaws.";
        }

        if (pieces.Any(piece => piece.Material.FatigueExponent != pieces[0].Material.FatigueExponent))
        {
            return "The specimens of a fit must share their fatigue exponent.";
        }

        RcssChoice rcss = options.RcssFor(samples);
        if (rcss.NeedsMeasurements && samples.Any(sample => sample.MeanRcssPa is null))
        {
            return $"The RCSS choice {rcss} needs measurements in every sample.";
        }

        return options switch
        {
            { Method: FitMethod.Moments } when rcss.Method == RcssMethod.Estimate =>
                "The method of moments cannot estimate the RCSS.",
            { Method: FitMethod.Moments, Pooling: Pooling.Population } => "The method of moments cannot fit a population.",
            { Method: not FitMethod.Exact, FatigueExponent: not null } => "Only the exact method takes a fatigue exponent.",
            { Pooling: Pooling.Population } when samples.Length < 2 => "A population needs at least two samples.",
            _ => null,
        };
    }
}
