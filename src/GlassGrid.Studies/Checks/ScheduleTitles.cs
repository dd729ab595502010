using GlassGrid.Strength;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Checks;

/// <summary>What schedules call their columns.</summary>
internal static class ScheduleTitles
{
    private const string Pane = "glass|pane|panel|lite|opening|window|unit";
    private const string Wind = "|design|wind|design_wind|max|peak";

    private const string Marks = $"{Pane}|item|glazing+mark|id|no|nr|number|ref|reference|tag|name "
        + "opening window id ref reference tag label pos position";

    private const string Quantities =
        $"qty count pcs no_off anzahl stück stückzahl menge quantité cantidad number|no+of+{Pane}+s";

    private const string Types = "type_of_glass |glass|heat+treatment heat_treat temper glasart";

    /// <summary>Titles whose meaning only their cells can tell.</summary>
    private static readonly ColumnWords Number = new("no nr number num"), Glass = new("type glass glazing_type construction");

    private static readonly Dictionary<string, ColumnWords> Words = new()
    {
        ["mark"] = new(Marks),
        ["quantity"] = new(Quantities),
        ["width"] = new($"{Pane}+width breadth breite largeur ancho", "w b"),
        ["height"] = new($"{Pane}+height höhe hauteur alto", "h"),
        ["long"] = new("long|longer+side|edge|dimension"),
        ["short"] = new("short|shorter+side|edge|dimension"),
        ["thickness"] = new("glass|pane|lite|nom+thickness|thk thk thick dicke glasdicke épaisseur espesor", "t"),
        ["nominal_thickness"] = ColumnWords.None,
        ["glass_type"] = new(Types),
        ["load"] = new("wind|design|design_wind+load wind windlast"),
        ["pressure"] = new($"{Wind}+|positive|pos|inward+pressure positive|pos|inward+|wind|design+|load|pressure "
            + "pressure|wind|load+positive|pos druck winddruck"),
        ["suction"] = new($"{Wind}+suction {Wind}+negative|neg|outward+|wind|design+|load|pressure "
            + "pressure|wind|load+negative|neg suction+pressure|load sog windsog")
        {
            Subject = "a suction",
            Hints = "suction negative neg_ outward uplift",
        },
        ["deflection_limit"] = new("allowable|allowed|permissible|max|maximum|limiting+deflection|defl defl+limit")
        {
            Subject = "a deflection limit",
            Hints = "defl",
        },
        ["supports"] = new("support |edge+support|supports|condition+|condition|conditions|type supported|held+edges|sides")
        {
            Subject = "the supports",
            Hints = "support",
        },
    };

    public static ColumnSpec ColumnOf(Key key)
    {
        ColumnSpec column = key == CheckKeys.Limit
            ? new(key.Name, CellKind.Quantity, Dimension.Length) { IsExpression = DeflectionLimit.IsShare }
            : key.Column;
        return column with { Words = Words.GetValueOrDefault(key.Name, column.Words) };
    }

    /// <summary>The key that a column with a vague title gives, to judge by its cells; null if it gives none.</summary>
    public static Key? MeaningOf(OtherColumn column)
    {
        string letters = ColumnWords.Letters(column.Title);
        string[] cells = [.. column.Texts.OfType<string>()];
        if (Number.Names(letters))
        {
            return AreCounts(cells) ? CheckKeys.Quantity : CheckKeys.Mark;
        }

        if (!Glass.Names(letters))
        {
            return null;
        }

        if (cells.Any(cell => MakeUp.TryParse(cell, out _, out _)))
        {
            return Sweeps.GlazingKeys.Glazing;
        }

        return cells.Any(cell => GlassKinds.KindOf(cell) is not null) ? CheckKeys.GlassType : null;
    }

    /// <summary>Numbers that only ever rise, or have a zero before them, number the rows.</summary>
    private static bool AreCounts(string[] cells)
    {
        if (!cells.All(cell => cell is not ['0', _, ..] && cell.Length < 8 && cell.All(char.IsAsciiDigit)))
        {
            return false;
        }

        int[] numbers = Array.ConvertAll(cells, int.Parse);
        bool rise = numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
        bool inSteps = numbers.Length > 1 && numbers[^1] - numbers[0] == numbers.Length - 1;
        return !(rise && (inSteps || numbers.Length > 5));
    }
}
