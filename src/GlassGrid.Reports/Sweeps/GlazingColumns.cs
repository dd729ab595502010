using GlassGrid.Reports.Beside;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using Column = GlassGrid.Reports.Sweeps.CaseColumn<GlassGrid.Studies.Rows.LiteRow>;

namespace GlassGrid.Reports.Sweeps;

/// <summary>The columns of a table of lites that only a make-up, or a simplified method beside it, fills.</summary>
internal static class GlazingColumns
{
    public static Column Glazing { get; } =
        new("Glazing", row => row.Glazing) { Phrase = (row, _) => Names.Quote(row.Glazing!) };

    /// <summary>Of a solved load. A given one has its sign.</summary>
    public static Column Direction { get; } = new("Direction", row => row.SolvedFor() == Unknown.Load ? row.Direction : null)
    {
        IsUsualIn = row => row.Glazing is null && row.Direction == GlazingKeys.NameOfDirection(1),
    };

    public static IReadOnlyList<Column> Results { get; } =
    [
        new("Outer lite's load", Measure.Pressure, row => IsSealed(row)
            ? row.FirstLiteLoadPa
            : null) { IsComputedIn = _ => true },
        new("Governing surface", row => row is { Glazing: not null, GoverningSurface: { } number } ? Digits.Count(number) : null)
        {
            IsComputedIn = _ => true,
        },
    ];

    public static Column Method { get; } = new("Beside", row => (row as SweepRow)?.Beside);

    public static Column MethodsLoad { get; } =
        new("Load by the method", Measure.Pressure, row => (row as SweepRow)?.BesidePa()) { IsComputedIn = _ => true };

    public static IReadOnlyList<Column> BesideResults { get; } =
    [
        MethodsLoad,
        new("Model over method", Measure.Number, row => row is SweepRow { Beside: not null } own
            ? BesideDigest.RatioOf(own)
            : null)
        {
            IsComputedIn = _ => true,
        },
        new("Probability at the method's load", Measure.Number, row => (row as SweepRow)?.BesideProbability)
        {
            IsComputedIn = _ => true,
            IsProbability = true,
        },
    ];

    public static bool IsSealed(LiteRow row) => row.Carried[GlazingKeys.SealedPressure] is not null;
}
