using GlassGrid.Mechanics.Cells;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Analyses;

/// <summary>Gives the rows of a finished unit by its key; null if it is not stored.</summary>
internal delegate List<Row>? StoredUnits(string key);

/// <summary>A unit needs an earlier one, which failed or has been lost.</summary>
internal sealed class MissingUnitException(string message) : Exception(message);

/// <summary>What one thread needs to compute units of one study.</summary>
internal sealed class Workbench(CellAtlas atlas, Material material, StoredUnits stored, CancellationToken cancellation)
{
    private readonly Dictionary<SetSource, ResolvedSet?> _sets = [];

    public FailureModel Model { get; } = new(atlas, material);

    public TypeFactorCheck TypeFactors => field ??= new(Model);

    public StoredUnits Stored => stored;

    public CancellationToken Cancellation => cancellation;

    /// <summary>A bench that finds its earlier units elsewhere.</summary>
    public Workbench Reading(StoredUnits other) => new(atlas, material, other, cancellation);

    /// <summary>Null for a fit that was refused.</summary>
    public ResolvedSet? Resolve(SetSource source)
    {
        if (!_sets.TryGetValue(source, out ResolvedSet? set))
        {
            set = source.Resolve(stored);
            _sets[source] = set;
        }

        return set;
    }
}
