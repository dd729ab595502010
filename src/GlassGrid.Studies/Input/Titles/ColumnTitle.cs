using GlassGrid.Studies.Input.Numbers;

namespace GlassGrid.Studies.Input.Titles;

/// <summary>Why a title is taken for a column.</summary>
internal enum TitleBasis
{
    Name,
    Synonym,

    /// <summary>The study says so.</summary>
    Assigned,
}

/// <summary>A header cell that names a known column, with its unit if it gives one, or the fault of that unit.</summary>
internal sealed record ColumnTitle(ColumnSpec Spec, Unit? Unit = null, string? Fault = null)
{
    public const int LongestTitle = 200;

    private const string Joiners = " _-.\t\n\u00A0\u202F";

    // Units that nothing here is measured in. After a known name they mark a wrong unit, not another column.
    private const string ForeignUnits =
        " kg kgf g t ton tons tonne tonnes oz dan mn km dm nm yd yard yards mil mils thou atm torr mmhg inhg mmh2o inh2o"
        + " ksf msi psig kpag barg us deg degrees rankine ";

    public TitleBasis Basis { get; init; }

    /// <summary>Whether it is a word such as "time", which could well mean something else.</summary>
    public bool IsVague { get; init; }

    /// <summary>How much it makes its row look like a header: more with a unit, and less as a synonym.</summary>
    public int Weight => 2 + (Unit is null ? 0 : 1) - (Basis == TitleBasis.Synonym ? 1 : 0);

    /// <summary>The column that the title names, by the longest name that starts it; null for any other column.</summary>
    public static ColumnTitle? Match(ReadOnlySpan<char> title, IReadOnlyList<ColumnSpec> columns)
    {
        title = title.TrimStart('#').Trim().TrimEnd("*:?");
        if (title.Length > LongestTitle)
        {
            return null;
        }

        ColumnSpec? best = null;
        var length = 0;
        foreach (var column in columns)
        {
            var spelled = NameLength(title, column.Name);
            if (spelled > length)
            {
                best = column;
                length = spelled;
            }
        }

        return best is null ? null : Qualify(best, title[length..].TrimStart(Joiners).TrimEnd().ToString());
    }

    /// <summary>The columns of which the title is a synonym, by its longest such beginning. Those whose unit fits win.</summary>
    public static List<ColumnTitle> MatchSynonyms(string title, IReadOnlyList<ColumnSpec> columns)
    {
        title = title.TrimStart('#').Trim().TrimEnd('*', ':', '?');
        List<ColumnTitle> faulty = [];
        for (var end = title.Length; end > 0; end--)
        {
            if (!EndsWord(title, end))
            {
                continue;
            }

            var found = SynonymsEndingAt(end, title, columns);
            var sound = found.FindAll(match => match.Fault is null);
            if (sound.Count > 0)
            {
                return sound;
            }

            faulty.AddRange(found.Where(match => !match.IsVague));
        }

        return faulty;
    }

    /// <summary>A title that the study gives to a column. Its unit is the study's, or else the one that it ends with.</summary>
    public static ColumnTitle Assigned(ColumnSpec spec, string title, string? unit)
    {
        var assigned = new ColumnTitle(spec, unit is null ? null : FindUnit(unit)) { Basis = TitleBasis.Assigned };
        if (spec.Kind != CellKind.Quantity)
        {
            return assigned;
        }

        var bracket = title is [.., ')' or ']'] ? title.LastIndexOfAny(['(', '[']) : -1;
        if (bracket >= 0 && FindUnit(title[bracket..]) is { } own)
        {
            if (assigned.Unit is { Notation: Notation.Decimal } && assigned.Unit != own && own.Notation == Notation.Decimal)
            {
                return assigned with { Fault = $"names another unit than the study's {Problem.Quote(unit)}; mend one of them" };
            }

            return own.Dimension == spec.Dimension || assigned.Unit is not null
                ? assigned with { Unit = assigned.Unit ?? own }
                : assigned with { Fault = Quantity.WrongUnit(title.AsSpan()[(bracket + 1)..^1], spec.Dimension) };
        }

        // The longest ending that is a unit decides, so that kN/m2 is not taken for m2.
        var ending = WordEnds(title).Prepend(0).Select(end => FindUnit(title.AsSpan(end).TrimStart(Joiners + ",/").ToString()))
            .FirstOrDefault(found => found is not null);
        return assigned.Unit is null && ending?.Dimension == spec.Dimension ? assigned with { Unit = ending } : assigned;
    }

    /// <summary>Whether the title is the beginning, and then a unit or something in brackets.</summary>
    public static bool AddsOnlyUnit(string title, string beginning) => WordEnds(title).Any(end =>
        ColumnMap.AreSame(title[..end], beginning)
        && title.AsSpan(end).TrimStart(Joiners + ",/").ToString() is var rest
        && (rest is ['(' or '[', .., ')' or ']'] || FindUnit(rest) is not null));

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
        if (written.Length == 0)
        {
            return null;
        }

        var symbol = FullWidth.Narrow(written).Trim('(', ')', '[', ']', '{', '}', ' ').Replace('_', ' ')
            .Replace(" per ", "/", StringComparison.OrdinalIgnoreCase);
        return Spelled(symbol)
            ?? (symbol.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? Spelled(symbol[3..]) : null)
            ?? Notations.Find(symbol);

        static Unit? Spelled(string symbol) => Unit.Find(symbol) ?? Unit.Find(symbol.Replace(' ', '/').Replace('-', '/'));
    }

    /// <summary>The columns of which the title's beginning is a synonym, with what follows it as their unit.</summary>
    private static List<ColumnTitle> SynonymsEndingAt(int end, string title, IReadOnlyList<ColumnSpec> columns)
    {
        var letters = ColumnWords.Letters(title.AsSpan(0, end));
        var suffix = title.AsSpan(end).TrimStart(")]").TrimStart(Joiners).TrimEnd();
        List<ColumnTitle> found = [];
        foreach (var column in columns)
        {
            if (column.Words.Names(letters) && Qualify(column, suffix.ToString()) is { } match)
            {
                found.Add(match with { Basis = TitleBasis.Synonym, IsVague = column.Words.IsVague(letters) });
            }
        }

        return found;
    }

    /// <summary>The places at which a word of the title ends, in rising order.</summary>
    private static IEnumerable<int> WordEnds(string title) => Enumerable.Range(1, title.Length).Where(at => EndsWord(title, at));

    /// <summary>A word ends before a mark or a space, and before a capital that follows a small letter.</summary>
    private static bool EndsWord(ReadOnlySpan<char> title, int at) => char.IsLetterOrDigit(title[at - 1])
        && (at == title.Length || !char.IsLetterOrDigit(title[at]) || (char.IsLower(title[at - 1]) && char.IsUpper(title[at])));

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
            else if (at < title.Length && char.ToLowerInvariant(title[at]) == letter)
            {
                at++;
            }
            else
            {
                return 0;
            }
        }

        var runsIntoUnit = title.Length - at > 1 && Unit.Find(title[at..]) is not null;
        return EndsWord(title, at) || runsIntoUnit ? at : 0;
    }

    /// <summary>A flag's title such as "Censored (0 = yes)" has a code of its own, which is not for us to interpret.</summary>
    private static bool GivesCode(ColumnSpec spec, string remark) => spec.Kind == CellKind.YesNo && remark.Contains('=')
        && ColumnWords.Letters(remark) is not ("1yes" or "1yes0no" or "0no1yes" or "yes1" or "yes1no0");

    private static ColumnTitle? Qualify(ColumnSpec spec, string suffix)
    {
        var bracketed = suffix is ['(' or '[' or '{', .. var inside, ')' or ']' or '}']
            && inside.AsSpan().IndexOfAny("()[]") < 0;
        var afterMark = suffix is [',' or '/' or ':', ..];
        var symbol = suffix switch
        {
            _ when bracketed => suffix[1..^1].Trim(),
            _ when afterMark => suffix[1..].Trim(),
            _ => suffix.Trim(),
        };
        var countsPieces = spec.Dimension == Dimension.Number && spec.Kind == CellKind.Quantity && symbol is "pcs" or "ea" or "n";
        if (symbol is "" or "-" or "–" || countsPieces)
        {
            return new ColumnTitle(spec);
        }

        if (spec.Kind != CellKind.Quantity)
        {
            var isLabel = symbol.TrimEnd('.').ToLowerInvariant() is "#" or "id" or "no" or "nr" or "number" or "name" or "file";
            var isAnswer = spec.Kind == CellKind.YesNo && ColumnWords.Letters(symbol) is "yn" or "yesno" or "flag";
            var isRemark = bracketed && !GivesCode(spec, symbol);
            return isRemark || isAnswer || (isLabel && spec.Kind == CellKind.Text) ? new ColumnTitle(spec) : null;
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
