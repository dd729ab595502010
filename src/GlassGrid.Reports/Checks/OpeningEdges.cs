using GlassGrid.Mechanics;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Checks;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Checks;

/// <summary>An opening in elevation, and how it is held. One that has no width and height lies on its long side.</summary>
internal sealed class OpeningEdges(CheckRow row)
{
    public double WidthM => row.WidthM ?? row.LongM;

    public double HeightM => row.HeightM ?? row.ShortM;

    /// <summary>How many of the top and bottom edges are held.</summary>
    public int HeldLevel => 2 - (IsWide ? Layout.FreeLongEdges : Layout.FreeShortEdges);

    public int HeldUpright => 2 - (IsWide ? Layout.FreeShortEdges : Layout.FreeLongEdges);

    public bool HasFreeEdge => Layout.HasFreeEdge;

    public string Description => GlassWording.Supports(Layout.Name, row.Carried[LiteKeys.Fixity]) + row.Supports switch
    {
        HeldEdges.TopBottom => " (top and bottom)",
        HeldEdges.LeftRight => " (left and right)",
        _ => "",
    };

    private bool IsWide => WidthM >= HeightM;

    private EdgeLayout Layout => row.Supports switch
    {
        HeldEdges.TopBottom => EdgeLayout.Of(IsWide ? Supports.LongEdges : Supports.ShortEdges),
        HeldEdges.LeftRight => EdgeLayout.Of(IsWide ? Supports.ShortEdges : Supports.LongEdges),
        _ => EdgeLayout.Named(row.Supports) ?? throw new InvalidDataException($"The supports '{row.Supports}' are not known."),
    };
}
