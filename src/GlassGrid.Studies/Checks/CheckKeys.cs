using GlassGrid.Strength;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>The keys of <c>[check.NAME]</c>: its own, and those of a sweep that it does not put another way.</summary>
internal static class CheckKeys
{
    private const int MostAlike = 1_000_000;

    public static readonly TextKey Mark = new("mark", "the opening's name");

    public static readonly QuantityKey Quantity =
        new("quantity", Dimension.Number, Rules.Whole(0, MostAlike), "how many such openings there are (1)") { Default = 1 };

    public static readonly QuantityKey Width = new("width", Dimension.Length, Rules.Positive, "the horizontal side")
    {
        Many = true,
    };

    public static readonly QuantityKey Height = new("height", Dimension.Length, Rules.Positive, "the vertical side")
    {
        Many = true,
    };

    public static readonly TextKey Supports = new(
        LiteKeys.Supports.Name, LiteKeys.Supports.Help, [.. LiteKeys.Supports.Choices, HeldEdges.TopBottom, HeldEdges.LeftRight])
    {
        Many = true,
        Default = LiteKeys.Supports.Default,
        Spell = HeldEdges.Spell,
        Agreement = new([Width, Height, LiteKeys.Fixity], HeldEdges.FaultOf),
    };

    public static readonly QuantityKey Thickness =
        new("thickness", Dimension.Length, new(ThicknessFault), "the nominal thickness of one ply; its minimum is used")
        {
            Many = true,
            IsDiscrete = true,
            Alternatives = [LiteKeys.Nominal.Name, GlazingKeys.Glazing.Name],
        };

    public static readonly TextKey GlassType = new("glass_type", "AN, HS or FT, or a word such as \"tempered\" (annealed)")
    {
        Many = true,
        Spell = GlassKinds.Spell,
        Refuse = GlassKinds.FaultOf,
        Alternatives = [LiteKeys.Rcss.Name],
        Agreement = new([GlazingKeys.Glazing, Thickness, LiteKeys.Nominal, LiteKeys.Rcss], GlassKinds.Contradiction),
    };

    public static readonly QuantityKey Pressure =
        new("pressure", Dimension.Pressure, Rules.NotNegative with { FaultOf = PressureFault }, "the design load inwards")
        {
            Many = true,
        };

    public static readonly QuantityKey Suction =
        new("suction", Dimension.Pressure, Rules.Signed, "the design load outwards, of either sign")
        {
            Many = true,
        };

    public static readonly QuantityKey Load =
        new("load", Dimension.Pressure, Rules.Signed, "one design load that acts both ways, in place of pressure and suction")
        {
            Many = true,
            Alternatives = [Pressure.Name, Suction.Name],
        };

    public static readonly TextKey Limit = new("deflection_limit", "a length, or a share of the span as in \"span/60\"")
    {
        Many = true,
        Refuse = DeflectionLimit.FaultOf,
    };

    public static readonly TextKey Candidates = new("candidates", "glazings, of which the lightest that passes is named")
    {
        Many = true,
        IsOneList = true,
        Refuse = CandidateList.FaultOf,
        Agreement = new([LiteKeys.History, GlazingKeys.ShearModulus], CandidateList.HistoryFault),
    };

    private static readonly Key[] OfGlass = [Thickness, LiteKeys.Nominal, GlazingKeys.Glazing];

    public static IReadOnlyList<Key> All { get; } =
    [
        Mark, Quantity, Width, Height, Supports, Thickness, GlassType, Pressure, Suction, Load, Limit, Candidates,
        .. SweepAnalysis.CaseKeys.Except([LiteKeys.Supports, LiteKeys.Thickness, LiteKeys.Load, GlazingKeys.Direction]),
    ];

    /// <summary>What an opening with these keys lacks, or has too many of; null if it can be judged.</summary>
    public static string? ShapeFault(Func<Key, bool> has, StudyScope scope) =>
        SizeFault(has, scope) ?? GlassFault(has) ?? LoadFault(has) ?? GlazingKeys.ClimateFault(has, scope);

    private static string? SizeFault(Func<Key, bool> has, StudyScope scope)
    {
        if (!has(LiteKeys.Long) && !has(LiteKeys.Short))
        {
            return scope.Lacking(has, Width, Height);
        }

        return has(Width) || has(Height)
            ? "needs either width and height, or long and short, and has some of each"
            : scope.Lacking(has, LiteKeys.Long, LiteKeys.Short);
    }

    private static string? GlassFault(Func<Key, bool> has) => OfGlass.Where(has).ToArray() switch
    {
        [var first, var second, ..] => $"has both {first.Name} and {second.Name}; give one of them",
        [] when !has(Candidates) => "needs glazing or thickness, or else candidates to choose from",
        _ => null,
    };

    private static string? LoadFault(Func<Key, bool> has)
    {
        bool hasDirected = has(Pressure) || has(Suction);
        if (has(LiteKeys.History))
        {
            return hasDirected || has(Load) || has(LiteKeys.Duration)
                ? "has history, which takes the place of the design loads and their duration; leave those out"
                : null;
        }

        return (hasDirected, has(Load)) switch
        {
            (false, false) => "needs pressure or suction",
            (true, true) => "has load, which acts both ways, beside pressure or suction; give one or the other",
            _ => null,
        };
    }

    private static string? PressureFault(double valuePa) => valuePa < 0
        ? "must not be negative; give an outward load as suction, or one that acts both ways as load"
        : Rules.NotNegative.FaultOf(valuePa);

    private static string? ThicknessFault(double valueM) => NominalThickness.Named(valueM) is not null
        ? null
        : "is no nominal thickness; "
            + $"those are {string.Join(", ", NominalThickness.All.Select(nominal => nominal.Millimetres))} mm, or 3/32 in to "
            + "1 in (give any other glass as glazing, such as \"5.8 mm actual\" or \"3 mm + 0.38 mm pvb + 3 mm\")";
}
