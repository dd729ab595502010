using GlassGrid.Mechanics.Cells;
using GlassGrid.Strength;

namespace GlassGrid.Studies.Analyses;

/// <summary>What one thread needs to compute units of one study.</summary>
internal sealed class Workbench(CellAtlas atlas, Material material, CancellationToken cancellation)
{
    public FailureModel Model { get; } = new(atlas, material);

    public CancellationToken Cancellation => cancellation;
}
