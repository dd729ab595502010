using GlassGrid.Studies.Input.Numbers;
using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>Reads and holds the cells of one known column.</summary>
internal sealed class UserColumn(ColumnTitle title, string written, int index, DecimalMarks marks, Action<int, string> report)
{
    private readonly List<double> _numbers = [];
    private readonly List<string?> _texts = [];
    private readonly List<Doubt> _doubts = [];
    private readonly Dictionary<char, int> _doubtsByMark = [];
    private readonly ClockCells _clock = new(title);
    private bool _lacksUnit;
    private bool _showsDecimalPoint;

    public ColumnTitle Title => title;

    /// <summary>Its title as the file has it.</summary>
    public string Written => written;

    /// <summary>In a column of moments, the cells that are dates or a clock's times.</summary>
    public List<ClockReading> Moments => _clock.Moments;

    /// <summary>In a column of moments, the first row that is neither.</summary>
    public int? FirstPlainRow { get; private set; }

    public ColumnSpec Spec => title.Spec;

    /// <summary>Its place among a row's cells.</summary>
    public int Index => index;

    /// <summary>The unit of its bare numbers.</summary>
    public Unit? Unit { get; set; } = title.Unit;

    public double? Number(int row) => Spec.Kind == CellKind.Quantity && !double.IsNaN(_numbers[row]) ? _numbers[row] : null;

    /// <summary>A column that may hold expressions gives its lengths as text too.</summary>
    public string? Text(int row) => Spec switch
    {
        { Kind: CellKind.Text } => _texts[row],
        { IsExpression: not null } => Number(row) is { } lengthM ? FormattableString.Invariant($"{lengthM:R} m") : _texts[row],
        _ => null,
    };

    public bool Flag(int row) => Spec.Kind == CellKind.YesNo && _numbers[row] == 1;

    /// <summary>Yes or no; null for no value.</summary>
    public bool? Answer(int row) => Spec.Kind == CellKind.YesNo && !double.IsNaN(_numbers[row]) ? Flag(row) : null;

    public void Add(SourceCell cell, int line)
    {
        var empty = cell.HasNoValue;
        if (!empty && cell.Format == CellFormat.Error)
        {
            Report(line, cell.Span, "is a formula's error; mend the formula or clear the cell");
            empty = true;
        }

        if (Spec.IsExpression is { } isExpression)
        {
            var expression = isExpression(cell.Span.ToString()) ? cell.Span.ToString() : null;
            _texts.Add(expression);
            empty |= expression is not null;
        }

        switch (Spec.Kind)
        {
            case CellKind.Text:
                _texts.Add(empty ? null : TextOf(cell));
                break;
            case CellKind.YesNo:
                _numbers.Add(empty ? double.NaN : ReadFlag(cell.Span, line));
                break;
            default:
                _numbers.Add(empty ? double.NaN : ReadNumber(cell, line));
                break;
        }

        if (Spec.Timing == Timing.Moments && Moments.Count < _numbers.Count)
        {
            FirstPlainRow ??= _numbers.Count - 1;
        }
    }

    /// <summary>Settles the numbers that can be read two ways, once the whole file has shown its decimal mark.</summary>
    public void Finish(List<int> lines, Action<string> warn)
    {
        if (_clock.FaultOfAll(Unit, written) is { } fault)
        {
            report(lines[0], $"column {Problem.Quote(written)}: {fault}");
        }

        var warned = false;
        var pointsAreUnlikely = ArePointsUnlikely();
        foreach (var doubt in _doubts)
        {
            var decimalMark = marks.Settle(doubt.Mark);
            if (decimalMark == '.' && doubt.Mark == '.' && pointsAreUnlikely)
            {
                decimalMark = null;
            }

            if (decimalMark == ',')
            {
                _numbers[doubt.Row] = doubt.WithComma;
            }

            var text = doubt.Text ?? $"1{doubt.Mark}234";
            if (decimalMark is null)
            {
                Report(lines[doubt.Row], text, Quantity.Ambiguity(text, doubt.Mark));
            }
            else if (double.IsNaN(_numbers[doubt.Row]))
            {
                Report(lines[doubt.Row], text, "is out of range with the decimal mark that the other cells use");
            }
            else if (decimalMark != doubt.Mark && !warned)
            {
                warned = true;
                warn($"column {Problem.Quote(written)}: the mark in {Problem.Quote(text)} on line {lines[doubt.Row]} "
                    + $"is read as parting thousands, as other cells have a decimal {(decimalMark == '.' ? "point" : "comma")}");
            }
        }

        _doubts.Clear();
        _doubts.TrimExcess();
        _numbers.TrimExcess();
        _texts.TrimExcess();
    }

    /// <summary>Whether cells such as 2.100 would all be too small to believe, were their points decimal.</summary>
    private bool ArePointsUnlikely() => !(Spec.PassesZero && _showsDecimalPoint)
        && _doubts.TrueForAll(doubt => doubt.Mark != '.' || Math.Abs(_numbers[doubt.Row]) < Spec.LeastLikely);

    /// <summary>A text that repeats the one above shares its string.</summary>
    private string TextOf(SourceCell cell) =>
        _texts is [.., { } above] && cell.Padding is null && cell.Span.SequenceEqual(above) ? above : cell.AsName();

    private double Report(int line, ReadOnlySpan<char> text, string fault)
    {
        report(line, $"column {Problem.Quote(written)}: {Problem.Quote(text)} {fault}");
        return double.NaN;
    }

    private double ReadFlag(ReadOnlySpan<char> text, int line) => text.ToString().ToLowerInvariant() switch
    {
        "yes" or "y" or "true" or "1" or "1.0" or "1,0" or "ja" or "oui" or "sí" or "wahr" or "vrai" => 1,
        "no" or "n" or "false" or "0" or "0.0" or "0,0" or "nein" or "non" or "falsch" or "faux" => 0,
        var word when Spec.Words.Answer(word) is { } answer => answer ? 1 : 0,
        _ => Report(line, text, "is neither yes nor no; write yes or no, true or false, or 1 or 0"),
    };

    private double ReadNumber(SourceCell cell, int line)
    {
        var text = cell.Span;
        if (Spec.Dimension == Dimension.Duration && ClockCells.Holds(cell))
        {
            return _clock.Read(cell, Unit, out var seconds) is { } refusal ? Report(line, text, refusal) : seconds;
        }

        if (cell.Format == CellFormat.Date)
        {
            return Report(line, text, "is a date or a time; format the cell as a number and type it again");
        }

        if (cell.Format == CellFormat.Percentage && Quantity.NeedsUnit(Spec.Dimension))
        {
            return Report(line, text, "is formatted as a percentage; format the cell as a number");
        }

        var implied = cell.Format == CellFormat.Percentage ? null : Unit;
        var withPoint = Quantity.TryRead(text, '.', Spec.Dimension, out var number, out var symbol);
        var withComma = false;
        var at = cell.Format == CellFormat.Text ? MarkBeforeDigit(text) : -1;
        if (at >= 0)
        {
            withComma = Quantity.TryRead(text, ',', Spec.Dimension, out var other, out var otherSymbol);
            if (withPoint && withComma)
            {
                return ReadBothWays(text, text[at], number, other, symbol, line);
            }

            if (withComma)
            {
                number = other;
                symbol = otherSymbol;
            }

            if (withPoint || withComma)
            {
                marks.Saw(withComma ? ',' : '.', number);
                _showsDecimalPoint |= withPoint;
            }
        }

        return withPoint || withComma
            ? Convert(text, number, symbol, implied, line)
            : Report(line, text, "is not a number; write one, or - for no value");
    }

    /// <summary>The place of the first point or comma within a number; -1 if there is none. That of "in." is not.</summary>
    private static int MarkBeforeDigit(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length - 1; i++)
        {
            if (text[i] is '.' or ',' && char.IsAsciiDigit(text[i + 1]) && (i == 0 || !char.IsLetter(text[i - 1])))
            {
                return i;
            }
        }

        return -1;
    }

    private double ReadBothWays(
        ReadOnlySpan<char> text, char mark, WrittenNumber point, WrittenNumber comma, ReadOnlySpan<char> symbol, int line)
    {
        var withPoint = Quantity.Convert(point, symbol, Spec.Dimension, Unit, out var first) is null ? first : double.NaN;
        var withComma = Quantity.Convert(comma, symbol, Spec.Dimension, Unit, out var second) is null ? second : double.NaN;
        if (double.IsNaN(withPoint) && double.IsNaN(withComma))
        {
            return Convert(text, point, symbol, Unit, line);
        }

        // Only as many texts are kept as messages can show.
        var count = _doubtsByMark.GetValueOrDefault(mark) + 1;
        _doubtsByMark[mark] = count;
        _doubts.Add(new Doubt(_numbers.Count, mark, withComma, count <= Problems.Limit ? text.ToString() : null));
        return withPoint;
    }

    private double Convert(ReadOnlySpan<char> text, WrittenNumber number, ReadOnlySpan<char> symbol, Unit? implied, int line)
    {
        if (symbol.IsEmpty && implied is null && Quantity.NeedsUnit(Spec.Dimension))
        {
            if (!_lacksUnit)
            {
                var example = $"{Spec.Name}_{Unit.Describe(Spec.Dimension).Symbols[0]}";
                Report(line, text, $"has no unit; name the unit in the header, as in {example}, or write it in every cell");
            }

            _lacksUnit = true;
            return double.NaN;
        }

        if (symbol.IsEmpty && number.Denominator > 1 && implied is not null && implied != Unit.Find("in"))
        {
            return Report(line, text, "is a fraction or a date, in a column that is not in inches; write a decimal number");
        }

        return Quantity.Convert(number, symbol, Spec.Dimension, implied, out var si) is { } fault
            ? Report(line, text, fault)
            : si;
    }

    /// <summary>A cell such as 1,234, which is stored as if the decimal mark were the point until the file is read.</summary>
    private readonly record struct Doubt(int Row, char Mark, double WithComma, string? Text);
}
