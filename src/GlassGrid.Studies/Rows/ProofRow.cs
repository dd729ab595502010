using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Rows;

/// <summary>
/// A proof test by ASTM E997's normal model and, where a lite is given, by the failure model too (the <c>Model</c> columns).
/// Without a coefficient of variation only those are set.
/// </summary>
[Table("proofs")]
internal sealed record ProofRow : Row, ICaseRow, ICarryingRow
{
    public string Proof { get; set; } = "";

    public long Case { get; set; }

    public double DesignProbability { get; set; }

    public double? Cov { get; set; }

    /// <summary>The proof load over the design load: as given, or the least that serves.</summary>
    public double? Factor { get; set; }

    /// <summary>How many specimens may break; after a test, how many did.</summary>
    public long Breaks { get; set; }

    public double Confidence { get; set; }

    /// <summary>As given, or the fewest specimens that serve.</summary>
    public long? SampleSize { get; set; }

    public double? ProofLoadPa { get; set; }

    public string Status { get; set; } = Ok;

    public string? Note { get; set; }

    /// <summary>"sample_size" or "factor".</summary>
    public string Solved { get; set; } = "";

    public double? DesignLoadPa { get; set; }

    /// <summary>The chance that a specimen which only just meets the design probability breaks under the proof load.</summary>
    public double? ProofProbability { get; set; }

    public long? Tested { get; set; }

    public long? Broken { get; set; }

    public double? ConfidenceReached { get; set; }

    /// <summary>"pass" if the test shows the design probability with the confidence asked for, and otherwise "fail".</summary>
    public string? Verdict { get; set; }

    public string? Parameters { get; set; }

    public string? Supports { get; set; }

    public double? LongM { get; set; }

    public double? ShortM { get; set; }

    public double? ThicknessM { get; set; }

    public double? RcssPa { get; set; }

    public double? ModelProofProbability { get; set; }

    /// <summary>Where the sample size is solved.</summary>
    public long? ModelSampleSize { get; set; }

    /// <summary>Where the factor is solved.</summary>
    public double? ModelFactor { get; set; }

    /// <summary>What the test that was run, or else the standard's plan, shows under the failure model.</summary>
    public double? ModelConfidence { get; set; }

    public string? ModelVerdict { get; set; }

    /// <summary>Where the lite was given by it.</summary>
    public double? NominalThicknessM { get; set; }

    [Carries(Takers.Proof)]
    public CarriedValues Carried { get; set; } = CarriedValues.None;

    public override void Place(string analysis, long casesBefore)
    {
        Proof = analysis;
        Case += casesBefore;
    }
}
