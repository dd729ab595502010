using GlassGrid.Mechanics;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>An opening's supports, which a schedule may name by where they are.</summary>
internal static class HeldEdges
{
    public const string TopBottom = "top-bottom", LeftRight = "left-right";

    private static readonly ColumnWords Horizontal = new("top+|and+bottom head+|and+sill");
    private static readonly ColumnWords Vertical = new("left+|and+right jambs");
    private static readonly ColumnWords AllRound = new("4|four|all+|edge|edges|side|sides|sided");

    /// <summary>The program's name for the words of a schedule; any other text as it is.</summary>
    public static string Spell(string text) => ColumnWords.Letters(text) switch
    {
        var letters when Horizontal.Names(letters) => TopBottom,
        var letters when Vertical.Names(letters) => LeftRight,
        var letters when AllRound.Names(letters) => NameOf(Supports.FourEdges),
        var letters => LiteKeys.Supports.Choices.FirstOrDefault(name => ColumnWords.Letters(name) == letters) ?? text,
    };

    /// <summary>The name of the edge layout. The top and bottom edges are as long as the opening is wide.</summary>
    public static string LayoutIn(Case values)
    {
        bool isWide = values[CheckKeys.Width] >= values[CheckKeys.Height];
        return CheckKeys.Supports.ValueIn(values)! switch
        {
            TopBottom => NameOf(isWide ? Supports.LongEdges : Supports.ShortEdges),
            LeftRight => NameOf(isWide ? Supports.ShortEdges : Supports.LongEdges),
            var name => name,
        };
    }

    public static string? FaultOf(Case values)
    {
        if (values[CheckKeys.Supports] is TopBottom or LeftRight)
        {
            return values.Has(CheckKeys.Width)
                ? null
                : $"\"{values[CheckKeys.Supports]}\" needs width and height, since long and short do not say which way is up";
        }

        bool isCantilever = EdgeLayout.All[LiteKeys.Supports.IndexOf(LayoutIn(values))].IsCantilever;
        return isCantilever && values[LiteKeys.Fixity] is not (null or 1)
            ? $"\"{values[CheckKeys.Supports]}\" is a cantilever, which is fixed at its one edge, so its fixity must be 1 or none"
            : null;
    }

    private static string NameOf(Supports supports) => EdgeLayout.All[(int)supports].Name;
}
