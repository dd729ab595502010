using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;

namespace GlassGrid.Studies.Fits;

/// <summary>One specimen of a specimen file.</summary>
/// <param name="Name">Its name in the file, or its number.</param>
/// <param name="Specimen">What the file says of it.</param>
/// <param name="Note">What reading it changed.</param>
internal sealed record BreakageRecord(string Name, Specimen Specimen, string? Note);

/// <summary><c>[sample.NAME]</c>: specimens of one kind and size that were loaded until they broke. Immutable.</summary>
/// <param name="Name">Its name in the study.</param>
/// <param name="Kind">Its kind.</param>
/// <param name="Typical">The shape that its curve and map refer to.</param>
/// <param name="Records">In file order.</param>
internal sealed record Sample(string Name, SampleKind Kind, TestPiece Typical, IReadOnlyList<BreakageRecord> Records)
{
    /// <summary>No result depends on it.</summary>
    public Credit Credit { get; init; } = new();

    public TestSample ToTestSample() => new(Records.Select(record => record.Specimen));

    /// <summary>The same sample, with plates that take their solutions from where a worker's model does.</summary>
    public Sample SolvedBy(FailureModel model)
    {
        TestPiece Rebind(TestPiece piece) => piece is PlatePiece plate ? new PlatePiece(model.Adopt(plate.Glazing)) : piece;
        BreakageRecord RebindRecord(BreakageRecord record) =>
            record with { Specimen = record.Specimen with { Piece = Rebind(record.Specimen.Piece) } };
        return this with { Typical = Rebind(Typical), Records = [.. Records.Select(RebindRecord)] };
    }
}
