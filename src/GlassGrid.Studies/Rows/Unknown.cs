namespace GlassGrid.Studies.Rows;

/// <summary>What a lite or a beam is solved for.</summary>
internal enum Unknown
{
    Probability,
    Load,
    Thickness,
}

internal static class UnknownNames
{
    /// <summary>Its word in the column <c>solved</c>.</summary>
    public static string Name(this Unknown unknown) => unknown switch
    {
        Unknown.Probability => "probability",
        Unknown.Load => "load",
        Unknown.Thickness => "thickness",
    };

    public static Unknown Parse(string solved) => solved switch
    {
        "probability" => Unknown.Probability,
        "load" => Unknown.Load,
        "thickness" => Unknown.Thickness,
        _ => throw new InvalidDataException($"A case was solved for '{solved}', which this version does not know."),
    };

    public static Unknown SolvedFor(this LiteRow row) => Parse(row.Solved);
}
