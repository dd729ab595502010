namespace GlassGrid.Studies.Input;

/// <summary>A header cell that names a known column, with its unit if it gives one, or the fault of that unit.</summary>
internal sealed record ColumnTitle(ColumnSpec Spec, Unit? Unit = null, string? Fault = null)
{
    private const int LongestTitle = 200;
    private const string Joiners = " _-.\t\n\u00A0\u202F";

    // Units that nothing here is measured in. After a known name they mark a wrong unit, not another column.
    private const string ForeignUnits =
        " kg kgf g t ton tons tonne tonnes oz dan mn km dm nm yd yard yards mil mils thou atm torr mmhg inhg mmh2o inh2o"
        + " ksf msi psig kpag barg us deg degrees rankine ";

    /// <summary>How much it makes its row look like a header: a known name counts, and more so with its unit.</summary>
    public int Weight => Unit is null ? 2 : 3;

    /// <summary>The column that the title names, by the longest name that starts it; null for any other column.</summary>
    public static ColumnTitle? Match(ReadOnlySpan<char> title, IReadOnlyList<ColumnSpec> columns)
    {
        title = title.TrimStart('#').Trim().TrimEnd("*:?");
        ColumnSpec? best = null;
        var length = 0;
        foreach (var column in columns)
        {
            if (title.Length <= LongestTitle && NameLength(title, column.Name) is var found && found > length)
            {
                (best, length) = (column, found);
            }
        }

        return best is null ? null : Qualify(best, title[length..].TrimStart(Joiners).TrimEnd().ToString());
    }

    /// <summary>What an unknown title seems to be a typo of, in its name or in its unit; null if nothing.</summary>
    public static string? Meant(string title, IReadOnlyList<ColumnSpec> columns)
    {
        var words = title.Split([.. Joiners, '(', '[', ',', '/'], StringSplitOptions.RemoveEmptyEntries);
        for (var count = Math.Min(words.Length, 4); count > 0 && count >= words.Length - 2; count--)
        {
            var name = string.Join('_', words[..count]);
            if (columns.FirstOrDefault(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } named)
            {
                var suffix = string.Join('_', words[count..]).TrimEnd(')', ']');
                var symbol = Array.Find(Unit.Describe(named.Dimension).Symbols, known => NearestName.IsTypo(suffix, known));
                return symbol is null ? null : $"{named.Name}_{symbol}";
            }

            var nearest = NearestName.Find(name, columns.Select(column => column.Name));
            if (nearest is not null && NearestName.IsTypo(name, nearest))
            {
                return nearest;
            }
        }

        return null;
    }

    /// <summary>The unit in a header's spelling, such as <c>(kPa)</c>, <c>kn_m2</c>, <c>deg_c</c> or <c>in mm</c>.</summary>
    public static Unit? FindUnit(string written)
    {
        var symbol = written.Trim('(', ')', '[', ']', '{', '}', ' ').Replace('_', ' ')
            .Replace(" per ", "/", StringComparison.OrdinalIgnoreCase);
        return Spelled(symbol) ?? (symbol.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? Spelled(symbol[3..]) : null);

        static Unit? Spelled(string symbol) => Unit.Find(symbol) ?? Unit.Find(symbol.Replace(' ', '/').Replace('-', '/'));
    }

    /// <summary>How many characters of the title spell the name as whole words; 0 if they do not.</summary>
    private static int NameLength(ReadOnlySpan<char> title, string name)
    {
        var at = 0;
        foreach (var letter in name)
        {
            if (letter == '_')
            {
                at = title.Length - title[at..].TrimStart(Joiners).Length;
            }
            else if (at == title.Length || char.ToLowerInvariant(title[at++]) != letter)
            {
                return 0;
            }
        }

        var endsWord = at == title.Length || !char.IsLetterOrDigit(title[at])
            || (char.IsLower(title[at - 1]) && char.IsUpper(title[at]));
        return endsWord || (title.Length - at > 1 && Unit.Find(title[at..]) is not null) ? at : 0;
    }

    private static ColumnTitle? Qualify(ColumnSpec spec, string suffix)
    {
        var bracketed = suffix is ['(' or '[' or '{', .. var inside, ')' or ']' or '}']
            && inside.AsSpan().IndexOfAny("()[]") < 0;
        var afterMark = suffix is [',' or '/' or ':', ..];
        var symbol = (bracketed ? suffix[1..^1] : afterMark ? suffix[1..] : suffix).Trim();
        if (symbol is "" or "-" or "–")
        {
            return new ColumnTitle(spec);
        }

        if (spec.Kind != CellKind.Quantity)
        {
            var isLabel = symbol.TrimEnd('.').ToLowerInvariant() is "#" or "id" or "no" or "nr" or "number" or "name" or "file";
            return bracketed || (isLabel && spec.Kind == CellKind.Text) ? new ColumnTitle(spec) : null;
        }

        var unit = FindUnit(symbol);
        if (unit?.Dimension == spec.Dimension)
        {
            return new ColumnTitle(spec, unit);
        }

        var firstWord = symbol.Split([.. Joiners, '/'])[0].ToLowerInvariant();
        var meantAsUnit = bracketed || unit is not null || (afterMark && !symbol.Contains(' ') && !symbol.Contains(','))
            || ForeignUnits.Contains($" {firstWord} ", StringComparison.Ordinal);
        return meantAsUnit ? new ColumnTitle(spec, Fault: Quantity.WrongUnit(symbol, spec.Dimension)) : null;
    }
}
